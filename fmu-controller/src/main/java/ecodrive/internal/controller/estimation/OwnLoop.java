package ecodrive.internal.controller.estimation;

import ecodrive.internal.controller.model.CommandMap;

/**
 * A vehicle whose command is an acceleration, and which finds the force for it by itself.
 *
 * @param resistance what holds the present speed, per mass
 */
public record OwnLoop(double resistance) implements CommandModel {
  @Override
  public CommandMap map() {
    return CommandMap.IDEAL;
  }

  @Override
  public double force(double command, double speed) {
    return command + resistance;
  }

  @Override
  public CommandModel at(Felt felt, int gear) {
    return new OwnLoop(felt.load() + felt.bias());
  }
}

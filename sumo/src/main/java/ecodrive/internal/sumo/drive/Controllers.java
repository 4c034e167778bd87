package ecodrive.internal.sumo.drive;

import ecodrive.internal.master.slave.Slave;
import ecodrive.internal.master.trip.Sample;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/** Drives a day with a controller and a plant in each equipped car. */
public final class Controllers {
  /**
   * One car's models and their settings, in SI units. The models are started as the car sets off.
   *
   * @param timeLimit when to give the trip up
   * @param signalTiming whether the controller is told when signals will be green
   */
  public record Setup(
      Supplier<Slave> controller,
      Supplier<Slave> plant,
      double sampleTime,
      double timeHeadway,
      double timeLimit,
      boolean signalTiming) {}

  /** The day, and the first car's trip if that car drove. */
  public record Result(DayResult day, Optional<ControlledTrip> first) {}

  private Controllers() {}

  /**
   * Drives all the cars on one day.
   *
   * @param gui whether to show it in sumo-gui
   * @param observer is shown the first car's samples
   */
  public static Result drive(
      Day day, Function<Car, Setup> setups, boolean gui, Consumer<Sample> observer) {
    List<Coupling> first = new ArrayList<>();
    DayResult result =
        DaySimulation.run(
            day,
            // The device would lower the car's speed factor, and with it the limit that it sees.
            Habits.OWN.withGlosa(false),
            gui,
            (poller, network, car) -> {
              Coupling coupling = new Coupling(poller, network, car, setups.apply(car.car()));
              if (car.car().id().equals(day.cars().get(0).id())) {
                coupling.record(observer);
                first.add(coupling);
              }
              return coupling;
            });
    return new Result(result, first.stream().findFirst().flatMap(Coupling::trip));
  }
}

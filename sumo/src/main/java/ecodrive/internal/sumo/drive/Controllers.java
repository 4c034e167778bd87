package ecodrive.internal.sumo.drive;

import ecodrive.internal.master.slave.Slave;
import ecodrive.internal.master.trip.Sample;
import ecodrive.internal.sumo.sense.CarState;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/** Drives a day with a controller in each equipped car. */
public final class Controllers {
  /**
   * One car's controller.
   *
   * @param timeLimit when to give the trip up, in s
   * @param signalTiming whether the controller is told when signals will be green
   */
  public record Setup(Starter controller, double timeLimit, boolean signalTiming) {}

  /** Starts a car's controller. */
  public interface Starter {
    /** For the state in which the car has entered the road, and SUMO's step in s. */
    Slave start(CarState entry, double stepLength);
  }

  /** The day, and the first car's trip if that car drove. */
  public record Result(DayResult day, Optional<ControlledTrip> first) {}

  private Controllers() {}

  /**
   * Drives all the cars on one day.
   *
   * @param name goes into the names of SUMO's output files
   * @param gui whether to show it in sumo-gui
   * @param observer is shown the first car's samples
   */
  public static Result drive(
      Day day, String name, Function<Car, Setup> setups, boolean gui, Consumer<Sample> observer) {
    List<Coupling> first = new ArrayList<>();
    DayResult result =
        DaySimulation.run(
            day,
            Habits.beside(name),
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

package ecodrive.internal.cli.replay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ecodrive.internal.cli.input.InputFile;
import ecodrive.internal.cli.input.Samples;
import ecodrive.internal.identification.Course;
import ecodrive.internal.identification.FuelLog;
import ecodrive.internal.identification.LoggedTrip;
import ecodrive.internal.identification.MapFit;
import ecodrive.internal.master.setup.Models;
import ecodrive.internal.master.setup.Side;
import ecodrive.internal.master.slave.Component;
import ecodrive.internal.master.slave.Port;
import ecodrive.internal.master.slave.Slave;
import ecodrive.vehicle.Vehicle;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The drive creeps at 2 m/s from about 30 to 105 s. */
class LoggedLeaderTest {
  private static final Course COURSE = course();

  /** Holds whatever is set, as both the controller and the plant. */
  private static final class Signals implements Slave {
    private final Map<String, Double> values = new HashMap<>();

    @Override
    public Map<String, Port> ports() {
      return Map.of();
    }

    @Override
    public double get(String name) {
      return values.getOrDefault(name, Double.NaN);
    }

    @Override
    public void set(String name, double value) {
      values.put(name, value);
    }

    @Override
    public void step(double time, double size) {}

    @Override
    public void close() {}
  }

  @Test
  void aVehicleThatRepeatsTheDriveFollowsAFewSecondsBehind() {
    Signals seen = follow(0, 70);
    assertThat(seen.get("leadSpeed")).isCloseTo(2, within(0.1));
    assertThat(seen.get("leadGap")).isCloseTo(7.5 + 6.2 * 2, within(1.0));
  }

  @Test
  void theQueueIsStillThereForAVehicleThatComesTwoMinutesLate() {
    Signals seen = follow(120, 190);
    assertThat(seen.get("leadSpeed")).isBetween(1.0, 2.1);
    assertThat(seen.get("leadGap")).isLessThan(80);
  }

  /** What a vehicle that repeats the drive so many s late sees at a time in s. */
  private static Signals follow(double late, double until) {
    Signals signals = new Signals();
    try (Component controller = new Models(true).openController()) {
      LoggedLeader leader = new LoggedLeader(COURSE, new Side(controller.ports(), Map.of()));
      for (double time = 0; time <= until; time += 0.5) {
        signals.set("position", COURSE.positionAt(Math.max(0, time - late)));
        leader.show(signals, time, signals);
      }
    }
    return signals;
  }

  private static Course course() {
    FuelLog log =
        InputFile.read(Samples.named("queue_then_open_road.csv"), text -> new FuelLog(text, 745));
    return new LoggedTrip(log, new MapFit(log, Vehicle.CAR), Vehicle.CAR).course();
  }
}

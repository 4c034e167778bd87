package ecodrive.internal.controller.session;

import ecodrive.controller.value.Command;
import ecodrive.controller.value.Measurement;
import ecodrive.internal.controller.control.Briefing;
import ecodrive.internal.controller.control.Driver;
import ecodrive.internal.controller.control.Settings;
import ecodrive.internal.controller.memory.Recollection;
import ecodrive.internal.controller.memory.RoadKey;
import ecodrive.internal.controller.memory.RoadMemory;
import ecodrive.internal.text.TextFile;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInput;
import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One trip as a host sees it: the memory is read at the start, the {@link Driver} is asked on the
 * sample grid, and the trip is stored at arrival. The FMU and the Java API are both thin layers
 * over this.
 */
public final class Session {
  private final Setup setup;
  private final double length;
  private final int trip;

  /** The briefing as bytes, so that a saved state needs neither the memory nor the route file. */
  private final byte[] briefing;

  private final Driver driver;
  private final Keeper keeper;
  private final Commentary commentary;
  private SampleClock clock;
  private Command command;

  private Session(
      Setup setup,
      SavedSession at,
      byte[] briefing,
      Driver driver,
      Keeper keeper,
      Commentary commentary) {
    this.setup = setup;
    this.briefing = briefing;
    this.driver = driver;
    this.keeper = keeper;
    this.commentary = commentary;
    length = at.length();
    trip = at.trip();
    clock = new SampleClock(setup.settings().sampleTime(), at.nextSample());
    command = at.command();
  }

  /**
   * Reads the memory, learns from it and prepares the trip.
   *
   * @throws IllegalArgumentException if the deadline is out of reach or the memory cannot be used
   */
  public static Session start(Setup setup, Road road, Journal journal) {
    double length = road.route().length();
    Optional<RoadMemory> memory = memory(setup, length);
    Recollection past =
        memory
            .map(stored -> stored.load(damage -> journal.warn("memory: skipped " + damage)))
            .orElse(Recollection.NOTHING);
    Settings settings = setup.settings();
    Briefing briefing = Briefing.learn(settings, road.route(), road.useElevation(), past.trips());
    Driver driver;
    try {
      driver = new Driver(settings, briefing);
    } catch (IllegalArgumentException e) {
      if (past.trips().isEmpty()) {
        throw e;
      }
      // Trips of another road or a miswired plant can be the cause, and only the user can know.
      String source = TextFile.oneLine(memory.orElseThrow().folder().toString());
      throw new IllegalArgumentException(
          e.getMessage() + "; the road was learned from " + source, e);
    }
    int trip = past.nextNumber();
    journal.event("trip " + trip + " starts; trips learned from: " + past.trips().size());
    SavedSession at = new SavedSession(length, trip, 0, driver.initialCommand(), Keeper.NO_RECEIPT);
    return new Session(
        setup, at, bytesOf(briefing), driver, new Keeper(journal), new Commentary(journal));
  }

  /**
   * The session that {@link #save} wrote, with the memory brought in step with it. Bad bytes leave
   * the memory as it is.
   *
   * @param running the session that this one replaces, which is not to be stepped again even after
   *     a failure. Its driver is used again if it fits, since a new one plans the whole trip.
   */
  public static Session restore(
      Setup setup, DataInput in, Journal journal, @Nullable Session running) throws IOException {
    SavedSession at = SavedSession.read(in);
    byte[] briefing = SavedSession.readBlock(in);
    Driver driver =
        running != null && running.hasDriverFor(setup.settings(), briefing)
            ? running.driver
            : driverFrom(setup.settings(), briefing);
    driver.restore(in);
    Keeper keeper = running == null ? new Keeper(journal) : running.keeper;
    Commentary commentary = running == null ? new Commentary(journal) : running.commentary;
    Session session = new Session(setup, at, briefing, driver, keeper, commentary);
    Optional<RoadMemory> memory = session.memoryToLearnIn();
    if (memory.isPresent() && driver.finished() && at.receipt() != Keeper.NO_RECEIPT) {
      keeper.hold(new Keeper.Claim(memory.get(), at.trip(), at.receipt()), driver::trip);
    } else {
      keeper.release();
    }
    return session;
  }

  /** 1 on a road's first trip. */
  public int trip() {
    return trip;
  }

  /** The command in force. */
  public Command command() {
    return command;
  }

  /**
   * The command for a step of the host's, which is a new one if a sample is due.
   *
   * @param elapsed from the start to the beginning of the step, in s; never less than the last time
   * @param stepSize in s
   */
  public Command step(double elapsed, double stepSize, Measurement raw) {
    Measurement measured = Input.saturated(raw);
    boolean underWay = !driver.finished();
    if (underWay) {
      commentary.step(stepSize);
    }
    if (clock.isDue(elapsed)) {
      sample(elapsed, stepSize, measured);
      if (underWay && driver.finished()) {
        memoryToLearnIn().ifPresent(memory -> keeper.store(memory, trip, driver.trip()));
      }
    }
    return command;
  }

  public void save(DataOutput out) throws IOException {
    new SavedSession(length, trip, clock.next(), command, keeper.receipt()).write(out);
    SavedSession.writeBlock(out, briefing);
    driver.save(out);
  }

  /** Withdraws the trip if it was stored, because the host has gone back to before its start. */
  public void abandon() {
    keeper.release();
  }

  private void sample(double elapsed, double stepSize, Measurement measured) {
    if (clock.next() == 0) {
      commentary.firstSample(measured);
    }
    double time = clock.timeOf(elapsed);
    double period = Math.max(clock.sampleTime(), SampleClock.snap(stepSize));
    Command before = command;
    command = driver.sample(time, period, measured);
    clock = clock.after(elapsed);
    commentary.sample(time, before, command);
  }

  private boolean hasDriverFor(Settings settings, byte[] otherBriefing) {
    return setup.settings().equals(settings) && Arrays.equals(briefing, otherBriefing);
  }

  private Optional<RoadMemory> memoryToLearnIn() {
    return setup.learn() ? memory(setup, length) : Optional.empty();
  }

  private static Optional<RoadMemory> memory(Setup setup, double length) {
    return Optional.ofNullable(setup.memory())
        .map(directory -> new RoadMemory(directory, RoadKey.of(setup.routeId(), length)));
  }

  private static Driver driverFrom(Settings settings, byte[] briefing) throws IOException {
    try {
      return new Driver(
          settings, Briefing.read(new DataInputStream(new ByteArrayInputStream(briefing))));
    } catch (IllegalArgumentException e) {
      throw new IOException("no trip can have started from it: " + e.getMessage(), e);
    }
  }

  private static byte[] bytesOf(Briefing briefing) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      briefing.write(new DataOutputStream(bytes));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }
}

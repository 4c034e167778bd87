package ecodrive.internal.controller.state;

import ecodrive.controller.value.ActiveConstraint;
import ecodrive.controller.value.Command;
import ecodrive.controller.value.Status;
import ecodrive.internal.controller.ControllerState;
import ecodrive.internal.controller.TripRecord;
import ecodrive.internal.controller.identification.LearnedModel;
import ecodrive.internal.controller.trip.OpenInputs;
import ecodrive.internal.controller.trip.Sample;
import ecodrive.internal.controller.trip.Settings;
import ecodrive.internal.vehicle.driveline.Gearbox;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;

/**
 * All that a saved state holds, so that restoring it needs no memory and no file.
 *
 * @param length of the road, in m
 * @param nextSample the multiple of the sample time that is due next
 * @param receipt by which the stored trip is found again; zero if none was stored
 * @param givenSines of the route's elevation, while the deadline is still to be judged by it
 * @param record of the trip so far
 */
public record SavedSession(
    double length,
    int trip,
    long nextSample,
    Command command,
    long receipt,
    OpenInputs open,
    List<Double> givenSines,
    LearnedModel learned,
    ControllerState state,
    TripRecord record) {
  private static final int VERSION = 3;

  record TripSoFar(ControllerState state, List<Sample> samples) {}

  public void write(DataOutput data) throws IOException {
    StateOutput out = new StateOutput(data);
    out.count(VERSION);
    out.numbers(length);
    out.count(trip);
    data.writeLong(nextSample);
    out.numbers(command.tractionForce(), command.brakeForce());
    out.flags(command.arrived());
    data.writeUTF(command.status().name());
    out.numbers(command.expectedArrival(), command.gradeEstimate());
    data.writeUTF(command.activeConstraint().name());
    out.numbers(command.acceleratorPedal(), command.brakePedal());
    out.numbers(command.targetAcceleration(), command.targetSpeed());
    out.count(command.gearRequest());
    out.count(command.coastRequest());
    data.writeLong(receipt);
    out.flags(open.leadGap(), open.stopLineDistance(), open.speedLimit());
    out.list(givenSines, out::numbers);
    LearnedModelFormat.write(out, learned);
    ControllerStateFormat.write(out, state);
    LearnedModelFormat.writeSamples(out, record.samples());
  }

  /**
   * Reads this version, or any released one before it.
   *
   * @param settings of the run, which the state does not repeat
   */
  public static SavedSession read(DataInput data, Settings settings) throws IOException {
    int version = data.readInt();
    if (version < 1 || version > VERSION) {
      throw new IOException(
          "it has version " + version + ", and this release reads 1 to " + VERSION);
    }
    StateInput in = new StateInput(data, version);
    double length = in.finite();
    int trip = data.readInt();
    long nextSample = data.readLong();
    Command command =
        new Command(
            in.finite(),
            in.finite(),
            in.flag(),
            in.named(Status::valueOf),
            in.finite(),
            in.finite(),
            in.since(3, () -> in.named(ActiveConstraint::valueOf), ActiveConstraint.PLAN),
            in.since(3, in::finite, 0.0),
            in.since(3, in::finite, 0.0),
            in.since(3, in::finite, 0.0),
            in.since(3, in::finite, 0.0),
            in.since(3, () -> in.count(Gearbox.MOST_GEARS), 0),
            in.since(3, () -> in.count(2), 0));
    long receipt = data.readLong();
    OpenInputs open =
        version == 1 ? OpenInputs.NONE : new OpenInputs(in.flag(), in.flag(), in.flag());
    StateInput.require(length > 0 && trip > 0 && nextSample >= 0);
    StateInput.require(command.tractionForce() >= 0 && command.brakeForce() <= 0);
    List<Double> givenSines = version == 1 ? List.of() : LearnedModelFormat.readSines(in);
    LearnedModel learned =
        version == 1
            ? Version1Format.readLearned(in, settings.vehicle())
            : LearnedModelFormat.read(in, settings.vehicle());
    TripSoFar driven =
        version == 1
            ? Version1Format.readTrip(in, learned, settings.tunables())
            : new TripSoFar(
                ControllerStateFormat.read(in, learned), LearnedModelFormat.readSamples(in, 0));
    StateInput.require(!driven.state().progress().finished() || !driven.samples().isEmpty());
    return new SavedSession(
        length,
        trip,
        nextSample,
        command,
        receipt,
        open,
        givenSines,
        learned,
        driven.state(),
        TripRecord.of(driven.samples()));
  }
}

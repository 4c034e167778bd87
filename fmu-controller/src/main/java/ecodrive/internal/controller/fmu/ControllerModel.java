package ecodrive.internal.controller.fmu;

import ecodrive.controller.value.ActiveConstraint;
import ecodrive.controller.value.Command;
import ecodrive.controller.value.Status;
import ecodrive.internal.controller.session.Input;
import ecodrive.internal.controller.session.Journal;
import ecodrive.internal.controller.session.Session;
import ecodrive.internal.controller.session.Setup;
import ecodrive.internal.controller.state.SavedSession;
import ecodrive.internal.controller.trip.Start;
import ecodrive.internal.runtime.BooleanVariable;
import ecodrive.internal.runtime.Context;
import ecodrive.internal.runtime.IntegerVariable;
import ecodrive.internal.runtime.LogCategory;
import ecodrive.internal.runtime.Model;
import ecodrive.internal.runtime.RealVariable;
import ecodrive.internal.runtime.Snapshot;
import ecodrive.internal.runtime.Variables;
import ecodrive.internal.vehicle.driveline.Gearbox;
import ecodrive.vehicle.VehicleParameter;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The controller FMU: a {@link Session} behind FMI variables. */
public final class ControllerModel implements Model {
  private final Variables variables =
      new Variables(
          "EcoDriveController",
          "A cruise controller that learns its road, saves fuel and arrives by a deadline");

  private final Map<Input, RealVariable> inputs = declareInputs(variables);

  private final BooleanVariable driverOverride =
      variables.booleanInput(
          68,
          "driverOverride",
          "The commands are not being obeyed: a pedal is pressed, or the system is off");
  private final IntegerVariable gear =
      variables.integerInput(
          69,
          "gear",
          0,
          0,
          Gearbox.MOST_GEARS,
          "The engaged gear, from 1; 0 in neutral; 0 throughout for none");
  private final RealVariable tractionForce =
      variables.realOutput(
          7, "tractionForce", "N", 0, VehicleParameter.MAX_FORCE.max(), "Commanded traction");
  private final RealVariable brakeForce =
      variables.realOutput(
          8,
          "brakeForce",
          "N",
          VehicleParameter.MIN_FORCE.min(),
          0,
          "Commanded braking; zero while there is traction");
  private final IntegerVariable trip =
      variables.integerOutput(9, "trip", 1, Integer.MAX_VALUE, "1 on a road's first trip");
  private final BooleanVariable arrived =
      variables.booleanOutput(
          10,
          "arrived",
          "At rest at the end, and held from then on; or past it, with trip.endSpeed");
  private final IntegerVariable status =
      variables.integerOutput(
          11,
          "status",
          0,
          Status.values().length - 1,
          "0 normal; 1 this sample used the fallback; 2 the deadline can no longer be met");
  private final RealVariable expectedArrival =
      variables.realOutput(
          12, "expectedArrival", "s", 0, 1e9, "Expected arrival, counted from the start time");
  private final RealVariable gradeEstimate =
      variables.realOutput(
          13,
          "gradeEstimate",
          "rad",
          -Math.PI / 2,
          Math.PI / 2,
          "Estimated road angle at the vehicle; positive uphill");

  private final IntegerVariable activeConstraint =
      variables.integerOutput(
          71,
          "activeConstraint",
          0,
          ActiveConstraint.values().length - 1,
          "What decides the command: 0 the plan; 1 a limit, a bend or the band; 2 a leader;"
              + " 3 a stop line; 4 a stop of the route; 5 the vehicle's force or power;"
              + " 6 the safety filter; 7 the driver");
  private final RealVariable acceleratorPedal =
      variables.realOutput(73, "acceleratorPedal", "1", 0, 1, "Commanded accelerator pedal");
  private final RealVariable brakePedal =
      variables.realOutput(
          74,
          "brakePedal",
          "1",
          0,
          1,
          "Commanded brake pedal; zero while the accelerator is pressed");
  private final RealVariable targetAcceleration =
      variables.realOutput(
          75,
          "targetAcceleration",
          "m/s2",
          -1e9,
          1e9,
          "For a vehicle with its own acceleration loop, which allows for the grade itself");
  private final RealVariable targetSpeed =
      variables.realOutput(
          76,
          "targetSpeed",
          "m/s",
          0,
          1e9,
          "For a vehicle or a traffic simulator with its own speed loop; changes at every step");
  private final IntegerVariable gearRequest =
      variables.integerOutput(
          79,
          "gearRequest",
          0,
          Gearbox.MOST_GEARS,
          "The gear to engage, from 1; 0 leaves it to the gearbox");
  private final IntegerVariable coastRequest =
      variables.integerOutput(
          80,
          "coastRequest",
          0,
          2,
          "0 in gear; 1 neutral; 2 neutral with the engine stopped. It outranks gearRequest");
  private final ControllerParameters parameters = new ControllerParameters(variables);
  private @Nullable Session session;

  private record Held(SavedSession session) implements Snapshot {
    @Override
    public void writeTo(DataOutput out) throws IOException {
      session.write(out);
    }
  }

  public ControllerModel() {}

  @Override
  public Variables variables() {
    return variables;
  }

  @Override
  public void initialize(Context context, double startTime) {
    Optional<Start> start = parameters.start(new Start(input(Input.POSITION), input(Input.SPEED)));
    session =
        Session.start(parameters.setup(context), parameters.road(context), start, journal(context));
    trip.set(session.trip());
    publish(session.command());
  }

  @Override
  public void step(double elapsed, double stepSize) {
    Session running = Objects.requireNonNull(session);
    running.tune(parameters.tunables());
    publish(
        running.step(
            elapsed, stepSize, Input.measurement(this::input, driverOverride.get(), gear.get())));
  }

  private double input(Input input) {
    return Objects.requireNonNull(inputs.get(input)).get();
  }

  @Override
  public void terminate() {
    Objects.requireNonNull(session).terminate();
  }

  @Override
  public void save(DataOutput out) throws IOException {
    snapshot().writeTo(out);
  }

  @Override
  public Snapshot snapshot() {
    return new Held(Objects.requireNonNull(session).save());
  }

  @Override
  public void restore(Context context, DataInput in) throws IOException {
    Setup setup = parameters.setupToRestore(context);
    session =
        Session.restore(setup, SavedSession.read(in, setup.settings()), journal(context), session);
  }

  @Override
  public void restore(Context context, Snapshot snapshot) throws IOException {
    session =
        Session.restore(
            parameters.setupToRestore(context),
            ((Held) snapshot).session(),
            journal(context),
            session);
  }

  @Override
  public void rollBackAll() {
    if (session != null) {
      session.abandon();
    }
  }

  @SuppressWarnings("EnumOrdinal") // These enums define their ordinals as the outputs.
  private void publish(Command command) {
    tractionForce.set(command.tractionForce());
    brakeForce.set(command.brakeForce());
    arrived.set(command.arrived());
    status.set(command.status().ordinal());
    expectedArrival.set(command.expectedArrival());
    gradeEstimate.set(command.gradeEstimate());
    activeConstraint.set(command.activeConstraint().ordinal());
    acceleratorPedal.set(command.acceleratorPedal());
    brakePedal.set(command.brakePedal());
    targetAcceleration.set(command.targetAcceleration());
    targetSpeed.set(command.targetSpeed());
    gearRequest.set(command.gearRequest());
    coastRequest.set(command.coastRequest());
  }

  private static Journal journal(Context context) {
    return new Journal(
        message -> context.log(LogCategory.EVENT, message),
        message -> context.log(LogCategory.WARNING, message));
  }

  private static Map<Input, RealVariable> declareInputs(Variables variables) {
    Map<Input, RealVariable> declared = new EnumMap<>(Input.class);
    for (Input i : Input.values()) {
      declared.put(
          i,
          variables.realInput(
              i.valueReference(),
              i.key(),
              i.unit(),
              i.defaultValue(),
              i.min(),
              i.max(),
              i.description()));
    }
    return declared;
  }
}

package ecodrive.internal.controller.identification;

import ecodrive.internal.controller.trip.DrivelineOptions;
import ecodrive.internal.controller.trip.Sample;
import ecodrive.internal.controller.trip.Settings;
import ecodrive.internal.controller.trip.StoredTrip;
import ecodrive.internal.controller.trip.Trip;
import ecodrive.internal.vehicle.learning.Agreement;
import ecodrive.internal.vehicle.learning.LearnedPowertrain;
import ecodrive.internal.vehicle.learning.MeterLog;
import ecodrive.internal.vehicle.learning.PowertrainLearner;
import ecodrive.internal.vehicle.learning.PowertrainLearner.Check;
import ecodrive.internal.vehicle.learning.driveline.DrivelineLog;
import ecodrive.internal.vehicle.learning.driveline.GearLearner;
import ecodrive.internal.vehicle.learning.driveline.LearnedGears;
import ecodrive.internal.vehicle.learning.driveline.RequestLearner;
import ecodrive.internal.vehicle.powertrain.EngineDrag;
import ecodrive.internal.vehicle.powertrain.Powertrain;
import ecodrive.vehicle.EnergyMap.Source;
import ecodrive.vehicle.Vehicle;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * What the meters of stored trips say about the powertrain. The meter outranks the declared model,
 * but a declared model that the meter confirms stays, since it also holds beyond the data.
 */
public final class MeteredPowertrain {
  /** A declared model with a smaller {@link Agreement#error} is right, and nothing is learned. */
  private static final double CONFIRMED = 0.01;

  /** A map that was fitted to the readings must bring the declared model's error to this share. */
  private static final double CLEARLY_BETTER = 0.7;

  /** A poor map that explains less of the meter's variance than this is no guide at all. */
  private static final double LEAST_EXPLAINED = 0.85;

  /** Beyond this error, the meter follows something besides speed and force. */
  private static final double DESCRIBED = 0.04;

  /**
   * In traffic or through gears it is enough that this share of its variance is explained. The rate
   * swings so far there that a small error in timing looks large, and whole trips scatter too much
   * to compare.
   */
  private static final double EXPLAINED_IN_TRAFFIC = 0.95;

  /** A run that ended further from the end than this, in m, is no whole trip. */
  private static final double AT_END = 10;

  private final Vehicle declared;
  private final Meters meters;
  private final List<StoredTrip> trips;
  private final DrivelineLog driveline;
  private final List<MeterLog> logs;

  /**
   * The model to drive by.
   *
   * @param learned the map that outranks the declared model, if one does
   * @param describesMeter whether that model can be trusted to tell which trip uses less
   * @param meterLag by how many seconds the meter is behind the wheel force
   */
  public record Choice(Optional<Powertrain> learned, boolean describesMeter, double meterLag) {}

  private MeteredPowertrain(Vehicle declared, Meters meters, List<StoredTrip> trips) {
    this.declared = declared;
    this.meters = meters;
    this.trips = trips;
    driveline =
        new DrivelineLog(trips.stream().map(stored -> meters.readings(stored.trip())).toList());
    logs = driveline.automatic();
  }

  /**
   * From a vehicle's trips that had the same meters as the newest; empty if none had a meter.
   *
   * @param batteryEquivalent in g/J
   * @param trips oldest first
   */
  public static Optional<MeteredPowertrain> of(
      Vehicle declared, double batteryEquivalent, List<StoredTrip> trips) {
    List<StoredTrip> metered =
        trips.stream()
            .filter(
                stored -> LearnedRoad.isSameVehicle(stored.trip().summary().vehicle(), declared))
            .filter(stored -> stored.trip().summary().vehicle().fuel().equals(declared.fuel()))
            .filter(stored -> stored.trip().samples().stream().anyMatch(Sample::isMetered))
            .toList();
    if (metered.isEmpty()) {
      return Optional.empty();
    }
    Meters meters = Meters.of(metered.stream().map(StoredTrip::trip).toList(), batteryEquivalent);
    List<StoredTrip> alike =
        metered.stream().filter(stored -> meters.wereOn(stored.trip())).toList();
    return Optional.of(new MeteredPowertrain(declared, meters, alike));
  }

  /** Those that it learns from, oldest first. */
  public List<StoredTrip> trips() {
    return trips;
  }

  /** The gears for which requests have mostly been ignored. */
  public List<Integer> refusedGears() {
    return driveline.refusedGears();
  }

  /** The map and its figures, whatever was declared; empty after too little driving. */
  public Optional<LearnedPowertrain> learn() {
    return PowertrainLearner.learn(meters.source(), declared, logs);
  }

  /**
   * The engine and so many gears; empty if they were not reported, or no map is a guide to the
   * meter.
   */
  public Optional<LearnedGears> learnGears(int gears) {
    return gears > 0 && hasDriveline()
        ? GearLearner.learn(declared, driveline, gears)
            .filter(learned -> isGuide(learned.agreement()))
        : Optional.empty();
  }

  /** For a powertrain whose map cannot know the gear that the gearbox will be in. */
  EngineDrag engineDrag() {
    return learnGears(driveline.highestGear())
        .map(learned -> learned.powertrain().engine())
        .map(engine -> new EngineDrag(engine.gearing(), engine.cutOff()))
        .orElse(EngineDrag.UNKNOWN);
  }

  private boolean hasDriveline() {
    return meters.source() == Source.FUEL && driveline.isConnected();
  }

  /** With the modes that may be requested, as far as they are known to be obeyed. */
  public Choice choose(DrivelineOptions options) {
    Optional<LearnedGears> gears = learnGears(options.gears());
    Choice inGear =
        gears
            .map(
                learned ->
                    new Choice(
                        Optional.of(learned.powertrain()),
                        describesMeter(learned.agreement()),
                        learned.lag().total()))
            .orElseGet(this::leftToGearbox);
    if (!hasDriveline()) {
      return inGear;
    }
    Powertrain pulling = inGear.learned().orElseGet(() -> Powertrain.of(declared));
    return new Choice(
        Optional.of(
            RequestLearner.learn(pulling, driveline, options.coasting(), inGear.meterLag())),
        inGear.describesMeter(),
        inGear.meterLag());
  }

  /**
   * The numbers of the trips that must stay loaded while requests are made: the newest of the
   * longest that show the gearbox's own ways, and for a time the newest that shows whether they are
   * obeyed.
   */
  List<Integer> drivelineTrips() {
    int newest = trips.get(trips.size() - 1).number();
    int automatic = 0;
    int requested = 0;
    double reach = 0;
    for (StoredTrip stored : trips) {
      if (stored.trip().samples().stream().noneMatch(Sample::requests)) {
        automatic = stored.trip().reach() > reach - AT_END ? stored.number() : automatic;
        reach = Math.max(reach, stored.trip().reach());
      } else if (stored.number() > newest - MeterGuard.EXPIRY) {
        requested = stored.number();
      }
    }
    return IntStream.of(automatic, requested)
        .filter(number -> number > 0 && hasDriveline())
        .boxed()
        .toList();
  }

  private Choice leftToGearbox() {
    Optional<Check> check = checkDeclared();
    double declaredError = check.map(c -> c.agreement().error()).orElse(Double.POSITIVE_INFINITY);
    double declaredLag = check.map(c -> c.lag().total()).orElse(0.0);
    Optional<LearnedPowertrain> learned = declaredError < CONFIRMED ? Optional.empty() : learn();
    if (learned.isEmpty()) {
      return new Choice(Optional.empty(), true, declaredLag);
    }
    Agreement agreement = learned.get().agreement();
    if (!isGuide(agreement) || agreement.error() > CLEARLY_BETTER * declaredError) {
      boolean described = check.filter(c -> describesMeter(c.agreement())).isPresent();
      return new Choice(Optional.empty(), described, declaredLag);
    }
    return new Choice(
        Optional.of(learned.get().powertrain()),
        describesMeter(agreement),
        learned.get().lag().total());
  }

  private boolean isGuide(Agreement agreement) {
    return agreement.explained() >= LEAST_EXPLAINED || describesMeter(agreement);
  }

  /** Whether a model can be trusted to tell which of two trips uses less. */
  public boolean describesMeter(Agreement agreement) {
    return agreement.error() < DESCRIBED
        || (agreement.explained() > EXPLAINED_IN_TRAFFIC
            && (hasDriveline()
                || trips.stream().anyMatch(stored -> stored.trip().summary().hindered())));
  }

  private Optional<Check> checkDeclared() {
    Powertrain powertrain = Powertrain.of(declared);
    if (powertrain.isElectric() != (meters.source() == Source.BATTERY)) {
      return Optional.empty();
    }
    return Optional.of(
        PowertrainLearner.check(powertrain::steadyRate, meters.source(), declared, logs));
  }

  /**
   * The guard's verdict on the chosen mode.
   *
   * @param length of the road, in m
   * @param sameTask tells the trips that can be compared with the next one
   */
  MeterGuard guard(Choice choice, Settings settings, double length, Predicate<Trip> sameTask) {
    if (settings.isBaseline() || (choice.describesMeter() && choice.learned().isEmpty())) {
      return MeterGuard.IDLE;
    }
    StoredTrip newest = trips.get(trips.size() - 1);
    List<StoredTrip> comparable =
        trips.stream()
            .filter(
                stored -> sameTask.test(stored.trip()) && stored.trip().reach() > length - AT_END)
            .filter(stored -> stored.trip().start().serves(newest.trip().start()))
            .toList();
    return MeterGuard.of(
        settings.mode(), comparable, newest.number(), meters::total, choice.describesMeter());
  }
}

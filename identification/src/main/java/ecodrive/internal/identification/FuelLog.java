package ecodrive.internal.identification;

import static ecodrive.internal.table.Quantity.DISTANCE;
import static ecodrive.internal.table.Quantity.ELEVATION;
import static ecodrive.internal.table.Quantity.GRADE;
import static ecodrive.internal.table.Quantity.LATITUDE;
import static ecodrive.internal.table.Quantity.LONGITUDE;
import static ecodrive.internal.table.Quantity.SPEED;
import static ecodrive.internal.table.Quantity.TIME;

import ecodrive.internal.route.bend.Bends;
import ecodrive.internal.route.format.Recording;
import ecodrive.internal.table.Column;
import ecodrive.internal.table.Conventions;
import ecodrive.internal.table.Quantity;
import ecodrive.internal.table.Table;
import ecodrive.internal.table.Timeline;
import ecodrive.internal.table.Unit;
import ecodrive.internal.text.TextFile;
import ecodrive.internal.text.Words;
import ecodrive.vehicle.EnergyMap.Source;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A log of speed and energy in SI units and grams, with whatever it says about the force. */
public final class FuelLog {
  /** Where the traction force comes from, the best first. */
  enum Force {
    COMMANDED,
    AT_WHEELS,
    FROM_MOTION
  }

  /**
   * One reading of the speed, with all else at that time. What the log does not have is zero.
   *
   * @param index its row of the table
   * @param force as {@link #force()} says
   * @param wheelForce as measured, or else the same
   * @param rate in g/s or W
   * @param fuelUsed in g since any start
   */
  record Row(
      int index,
      double time,
      double position,
      double speed,
      double force,
      double wheelForce,
      double rate,
      double fuelUsed) {
    private boolean isComplete() {
      return Double.isFinite(time + position + speed + force + wheelForce + rate + fuelUsed);
    }
  }

  private static final Quantity TRACTION = force("traction force", "traction(force)?|ft");
  private static final Quantity WHEEL_FORCE =
      force("wheel force", "f|(wheel|(dyno)?tractive|driv(e|ing))?force|(dyno)?tractiveeffort");
  private static final Quantity WHEEL_POWER =
      Quantity.of(
          "wheel power", "pwheel(in)?|(wheel|tractive)power", 5e6, Unit.KILOWATT, Unit.WATT);
  private static final List<Quantity> QUANTITIES =
      Stream.concat(
              Stream.of(
                  TIME,
                  SPEED,
                  DISTANCE,
                  GRADE,
                  ELEVATION,
                  LATITUDE,
                  LONGITUDE,
                  TRACTION,
                  WHEEL_FORCE,
                  WHEEL_POWER),
              Meter.QUANTITIES.stream())
          .toList();

  /** Below this speed, in m/s, a power tells no force. */
  private static final double CREEPING = 0.1;

  private final TextFile file;
  private final Table table;
  private final Conventions conventions;
  private final Set<String> notes = new LinkedHashSet<>();
  private final boolean hasTime;
  private final Timeline times;
  private final Meter meter;
  private final IntToDoubleFunction speeds;
  private final double[] distances;

  /** Every reading of the speed, and those that lack nothing else. */
  private final List<Row> motion;

  private final List<Row> rows;
  private final boolean hasTotal;
  private @Nullable IntToDoubleFunction sines;

  /** Reads a log that has its times, and whose volumes are of a fuel of this density, in g/L. */
  public FuelLog(TextFile file, double density) {
    this(file, density, OptionalDouble.empty());
  }

  /** Likewise, with the rows a second of a log that has no times. */
  public FuelLog(TextFile file, double density, OptionalDouble sampleRate) {
    this.file = file;
    table = Table.read(file, QUANTITIES, "time_s,speed_mps,fuel_rate_gps");
    conventions = new Conventions(table, notes::add);
    hasTime = table.has(TIME) || sampleRate.isPresent();
    requireColumns();
    times =
        sampleRate.isEmpty() && hasTime
            ? conventions.timeline()
            : Timeline.atRate(table.rows(), sampleRate.orElse(1));
    meter = Meter.of(table, density, this::atEveryRow, notes::add);
    Column speed = conventions.speed();
    if (!hasTime && !hasRate()) {
      throw lacksTime();
    }
    if (hasTime) {
      Recording.check(table, speed, times, notes::add);
      times.notePauses(speed, notes::add);
    }
    IntToDoubleFunction logged = Meter.checked(table, SPEED);
    speeds = hasTime ? SpeedReadings.mended(speed, times, notes::add) : logged;
    distances = times.distances(speeds);
    motion = readRows(speeds);
    rows = complete(motion);
    hasTotal =
        meter.total().isPresent() && (!hasRate() || Counter.isBetterThanRate(rows, notes::add));
  }

  /** A missing column is refused before the values of another are blamed. */
  private void requireColumns() {
    Meter.requireColumns(table);
    if (!table.has(SPEED)) {
      throw table.lacks("speed", List.of(SPEED), "\"speed [m/s]\"");
    }
    if (!hasTime && force() == Force.FROM_MOTION) {
      throw lacksTime();
    }
  }

  private IllegalArgumentException lacksTime() {
    return table.lacks(
        "time", List.of(TIME), "\"time [s]\", or give the rows a second with --sample-rate");
  }

  public TextFile file() {
    return file;
  }

  public Source source() {
    return meter.source();
  }

  List<Row> rows() {
    return rows;
  }

  /** False for a map of steady operating points, whose rows each count as one second. */
  public boolean hasTime() {
    return hasTime;
  }

  boolean hasRate() {
    return meter.rate().isPresent();
  }

  /** Whether the fuel is best taken from a counter. */
  boolean hasTotal() {
    return hasTotal;
  }

  Force force() {
    if (table.has(TRACTION)) {
      return Force.COMMANDED;
    }
    return hasWheelForce() ? Force.AT_WHEELS : Force.FROM_MOTION;
  }

  /** Whether the force is worked out from the motion, so that the vehicle's mass matters. */
  public boolean needsMass() {
    return force() == Force.FROM_MOTION;
  }

  /** Whether the log says anything of the hills: by a grade or an elevation. */
  public boolean knowsHills() {
    return table.has(GRADE) || table.has(ELEVATION);
  }

  public List<String> columns() {
    return table.usedColumns();
  }

  public List<String> notes() {
    List<String> all = new ArrayList<>(notes);
    all.addAll(table.notes());
    return all;
  }

  /** The motion over a span. Where the grade is unknown, the road is level. */
  Step step(Span span) {
    Row from = span.first();
    Row to = span.last();
    double sine = (sines().applyAsDouble(from.index()) + sines().applyAsDouble(to.index())) / 2;
    return new Step(span.duration(), from.speed(), to.speed(), Double.isFinite(sine) ? sine : 0, 0);
  }

  /** The whole drive of a log that has times, with or without the meter, but for its pauses. */
  List<Span> spans() {
    double longest = times.longestGap(speeds);
    return Span.of(
        motion,
        Span.SHORTEST_FOR_ACCELERATION,
        row -> motion.get(row).time() - motion.get(row - 1).time() > longest);
  }

  /** The greatest curvature in 1/m over a span, if the log has positions. */
  ToDoubleFunction<Span> curvatures() {
    Bends bends = Recording.bends(table, distances);
    return span -> bends.sharpest(distances[span.first().index()], distances[span.last().index()]);
  }

  /** The sine of the road angle by row of the table. */
  private IntToDoubleFunction sines() {
    if (sines == null) {
      GradeEvidence evidence = new GradeEvidence(times, speeds, meter);
      sines = atEveryRow(Slopes.of(table, conventions, distances, evidence, notes::add));
    }
    return sines;
  }

  private boolean hasWheelForce() {
    return table.has(WHEEL_FORCE) || table.hasWithUnit(WHEEL_POWER);
  }

  private List<Row> readRows(IntToDoubleFunction speed) {
    IntToDoubleFunction none = row -> 0;
    IntToDoubleFunction rate = meter.rate().orElse(none);
    IntToDoubleFunction used = meter.total().orElse(none);
    boolean commanded = force() == Force.COMMANDED;
    IntToDoubleFunction command = commanded ? atEveryRow(Meter.checked(table, TRACTION)) : none;
    boolean measured =
        commanded ? table.peek(WHEEL_FORCE).filter(Column::hasUnit).isPresent() : hasWheelForce();
    IntToDoubleFunction wheel = measured ? atEveryRow(wheelForce(speed)) : command;
    boolean positions =
        meter.total().isPresent() && table.peek(DISTANCE).filter(Column::hasUnit).isPresent();
    IntToDoubleFunction position = positions ? atEveryRow(conventions.distance()::value) : none;
    return Arrays.stream(times.rowsWith(speed))
        .mapToObj(
            row ->
                new Row(
                    row,
                    times.at(row),
                    position.applyAsDouble(row),
                    Math.max(0, speed.applyAsDouble(row)),
                    (commanded ? command : wheel).applyAsDouble(row),
                    wheel.applyAsDouble(row),
                    rate.applyAsDouble(row),
                    used.applyAsDouble(row)))
        .toList();
  }

  private List<Row> complete(List<Row> readings) {
    IntToDoubleFunction sine = needsMass() ? sines() : row -> 0;
    List<Row> complete =
        readings.stream()
            .filter(row -> row.isComplete() && Double.isFinite(sine.applyAsDouble(row.index())))
            .toList();
    if (complete.isEmpty()) {
      throw file.problem("its speed and its other columns were never logged at the same time");
    }
    if (complete.size() < readings.size()) {
      notes.add("left out " + Words.count(readings.size() - complete.size(), "incomplete row"));
    }
    return complete;
  }

  private IntToDoubleFunction wheelForce(IntToDoubleFunction speed) {
    if (table.has(WHEEL_FORCE)) {
      return Meter.checked(table, WHEEL_FORCE);
    }
    IntToDoubleFunction power = Meter.checked(table, WHEEL_POWER);
    return row ->
        speed.applyAsDouble(row) < CREEPING
            ? 0
            : power.applyAsDouble(row) / speed.applyAsDouble(row);
  }

  /** Sensors are asked in turn, so a row may have only some. Steady points have no neighbours. */
  private IntToDoubleFunction atEveryRow(IntToDoubleFunction readings) {
    if (!hasTime) {
      return readings;
    }
    double[] values = times.interpolated(readings);
    return row -> values[row];
  }

  private static Quantity force(String label, String names) {
    return Quantity.of(label, names, 1e6, Unit.NEWTON, Unit.KILONEWTON, Unit.POUND_FORCE);
  }
}

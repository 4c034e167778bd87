package ecodrive.internal.master.plant;

import ecodrive.internal.master.expression.Expression;
import ecodrive.internal.master.expression.Expression.Variable;
import ecodrive.internal.master.slave.Slave;
import ecodrive.internal.text.Decimals;
import ecodrive.internal.text.TextFile;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** A user's FMU in our names and units. Whatever goes wrong in it is bad input to ecodrive. */
final class PlantSignals implements AutoCloseable {
  /** Magnitudes that no road vehicle reaches, in our units. */
  private static final Map<String, Double> DIVERGED =
      Map.of(
          Signal.SPEED,
          300.0,
          Signal.WHEEL_FORCE,
          1e7,
          Signal.BATTERY_POWER,
          1e9,
          Signal.FUEL_RATE,
          1e6);

  private final String name;
  private final Slave fmu;
  private final Wiring wiring;
  private double now;
  private double lastStep;

  /** Takes over an initialised FMU. */
  PlantSignals(String name, Slave fmu, Wiring wiring) {
    this.name = name;
    this.fmu = fmu;
    this.wiring = wiring;
  }

  static IllegalArgumentException unusable(IllegalStateException failure) {
    return new IllegalArgumentException(failure.getMessage(), failure);
  }

  IllegalArgumentException problem(String cause) {
    return new IllegalArgumentException(name + ": " + cause);
  }

  /** A signal as the plant gives it, or else the estimate. */
  double readOr(String signal, double estimate) {
    Expression reading = wiring.readings().get(signal);
    if (reading == null) {
      return estimate;
    }
    double value = finite(signal, reading.evaluate(this::read));
    if (Math.abs(value) > DIVERGED.getOrDefault(signal, Double.MAX_VALUE)) {
      String size = String.format(Locale.ROOT, "%.3g", value);
      throw problem("diverged: its %s is %s at %s%s".formatted(signal, size, seconds(), advice()));
    }
    return value;
  }

  /** Sets the inputs from our signals, and takes so many steps of this size; times are in s. */
  void advance(ToDoubleFunction<String> signals, double time, double size, int count) {
    // Every input is computed before any is set, so the order of the lines does not matter.
    double[] values =
        wiring.feeds().values().stream()
            .mapToDouble(
                feed ->
                    feed.evaluate(
                        each -> each.ofPlant() ? read(each) : signals.applyAsDouble(each.name())))
            .toArray();
    int next = 0;
    for (String input : wiring.feeds().keySet()) {
      fmu.set(input, finite(input, values[next++]));
    }
    try {
      fmu.step(time, size, count);
    } catch (IllegalStateException e) {
      throw new IllegalArgumentException(e.getMessage() + ", in the step from " + seconds(), e);
    }
    now = time + count * size;
    lastStep = size;
  }

  private double read(Variable variable) {
    double value;
    try {
      value = fmu.get(variable.name());
    } catch (IllegalStateException e) {
      throw unusable(e);
    }
    if (!Double.isFinite(value)) {
      throw problem(
          "its output %s is %s at %s%s"
              .formatted(TextFile.quote(variable.name()), value, seconds(), advice()));
    }
    return value;
  }

  private double finite(String subject, double value) {
    if (!Double.isFinite(value)) {
      throw problem(
          "the mapping makes %s %s at %s; keep a divisor from zero, as in max(speed, 1)"
              .formatted(TextFile.quote(subject), value, seconds()));
    }
    return value;
  }

  private String advice() {
    return lastStep == 0
        ? ""
        : "; its solver may need a shorter --plant-step than %s s, or a scale in the mapping is off"
            .formatted(Decimals.rounded(lastStep, 6));
  }

  private String seconds() {
    return Decimals.rounded(now, 3) + " s";
  }

  @Override
  public void close() {
    try {
      fmu.close();
    } catch (IllegalStateException e) {
      throw unusable(e);
    }
  }
}

package ecodrive.internal.cli.fuel;

import ecodrive.internal.cli.input.InputFile;
import ecodrive.internal.identification.FuelLog;
import ecodrive.internal.identification.MassEstimate;
import ecodrive.internal.text.Decimals;
import ecodrive.vehicle.Vehicle;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command that reads a log, as a picocli mixin. */
public final class LogOptions {
  private static final double LIGHTEST_FUEL = 300;
  private static final double HEAVIEST_FUEL = 1200;
  private static final double SLOWEST_RATE = 0.01;
  private static final double FASTEST_RATE = 10_000;

  @Option(
      names = "--fuel-density",
      paramLabel = "G_PER_L",
      defaultValue = "745",
      description = "For a log of volumes (default: ${DEFAULT-VALUE}, petrol; diesel is 835).")
  private double density;

  @Option(
      names = "--sample-rate",
      paramLabel = "HZ",
      description = "Rows a second, for a log with no usable times.")
  private @Nullable Double sampleRate;

  /** What to tell a user who gave no mass, where the built-in one stands unless it is estimated. */
  public static String massWarning(Optional<MassEstimate> estimate, Vehicle vehicle) {
    String taken =
        estimate
            .map(MassEstimate::description)
            .orElse(
                "the log cannot tell the mass, so the fit is for the default mass of %s kg"
                    .formatted(Decimals.rounded(vehicle.mass(), 0)));
    return taken + "; give yours with --set vehicle.mass=KG or --vehicle";
  }

  public FuelLog read(Path file) {
    if (!(density >= LIGHTEST_FUEL && density <= HEAVIEST_FUEL)) {
      throw new IllegalArgumentException(
          "--fuel-density is " + density + ", but must be in g/L, such as 745 or 835");
    }
    if (sampleRate != null && !(sampleRate >= SLOWEST_RATE && sampleRate <= FASTEST_RATE)) {
      throw new IllegalArgumentException(
          "--sample-rate is " + sampleRate + ", but must be the rows a second, such as 1 or 10");
    }
    OptionalDouble rate =
        sampleRate == null ? OptionalDouble.empty() : OptionalDouble.of(sampleRate);
    return InputFile.read(file, text -> new FuelLog(text, density, rate));
  }
}

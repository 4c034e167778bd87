package ecodrive.internal.cli.fuel;

import ecodrive.internal.identification.Coefficient;
import ecodrive.internal.identification.FitSummary;
import ecodrive.internal.identification.FuelLog;
import ecodrive.internal.identification.Identification;
import ecodrive.internal.master.vehicle.ParameterSet;
import ecodrive.internal.master.vehicle.VehicleFile;
import ecodrive.internal.master.vehicle.VehicleSettings;
import ecodrive.internal.table.Table;
import ecodrive.internal.text.OutputFile;
import ecodrive.internal.text.TextFile;
import ecodrive.vehicle.Vehicle;
import ecodrive.vehicle.VehicleParameter;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code ecodrive fit-fuel}. */
@Command(
    name = "fit-fuel",
    description = "Fit the six fuel coefficients to a log, and write them as a vehicle file.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class FitFuelCommand implements Runnable {
  private static final double LIGHTEST_FUEL = 300;
  private static final double HEAVIEST_FUEL = 1200;

  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "LOG",
      description = "A table of time, speed and fuel, with force or grade if they are known.")
  private Path logFile;

  @Option(
      names = "--vehicle",
      paramLabel = "FILE",
      description = "The vehicle that was logged (default: the built-in car).")
  private @Nullable Path vehicleFile;

  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      description = "One of its parameters, such as vehicle.mass=1700.")
  private List<String> changes = new ArrayList<>();

  @Option(
      names = "--fuel-density",
      paramLabel = "G_PER_L",
      defaultValue = "745",
      description = "For a log of volumes (default: ${DEFAULT-VALUE}, petrol; diesel is 835).")
  private double density;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "The vehicle file, with its .ssv beside it (default: LOG-fit.vehicle, here).")
  private @Nullable Path out;

  @Override
  public void run() {
    if (!(density >= LIGHTEST_FUEL && density <= HEAVIEST_FUEL)) {
      throw new IllegalArgumentException(
          "--fuel-density is " + density + ", but must be in g/L, such as 745 or 835");
    }
    VehicleSettings settings = new VehicleSettings();
    if (vehicleFile != null) {
      VehicleFile.read(vehicleFile).forEach(settings::set);
    }
    changes.forEach(settings::set);
    Vehicle vehicle = settings.vehicle();
    FuelLog log = new FuelLog(TextFile.read(logFile, Table.MAX_MEGABYTES), density);
    Identification result = Identification.of(log, vehicle, settings.maxSpeed().orElse(0));

    FitSummary summary = new FitSummary(result);
    boolean massGiven = settings.values().containsKey(VehicleParameter.MASS.key());
    List<String> warnings =
        summary.warnings(vehicle, massGiven).stream().map(text -> "Warning: " + text).toList();
    List<String> comments = new ArrayList<>();
    comments.add("Fuel coefficients fitted to " + logFile.getFileName() + ". Error:");
    comments.addAll(summary.errors());
    comments.addAll(warnings);
    String written = write(withFit(settings, result), comments);

    PrintWriter printer = spec.commandLine().getOut();
    printer.println(TextFile.oneLine(logFile.toString()));
    summary.lines().forEach(printer::println);
    warnings.forEach(printer::println);
    printer.println("Wrote " + TextFile.oneLine(written));
  }

  /** The coefficients hold only with the mass and the resistances, so all of them are written. */
  private static VehicleSettings withFit(VehicleSettings given, Identification result) {
    VehicleSettings fitted = given.withDefaults();
    try {
      for (Coefficient coefficient : Coefficient.values()) {
        fitted.set(coefficient.parameter().key(), FitSummary.text(result.fit().value(coefficient)));
      }
    } catch (IllegalArgumentException e) {
      throw result.log().file().problem("fits no vehicle, check its units: " + e.getMessage());
    }
    return fitted;
  }

  private String write(VehicleSettings settings, List<String> comments) {
    Path named = out == null ? Path.of(stem(logFile) + "-fit.vehicle") : out;
    boolean namesSet = named.toString().toLowerCase(Locale.ROOT).endsWith(".ssv");
    Path lines = namesSet ? named.resolveSibling(stem(named) + ".vehicle") : named;
    Path parameterSet = namesSet ? named : named.resolveSibling(stem(named) + ".ssv");
    for (Path output : List.of(lines, parameterSet)) {
      OutputFile.requireDistinct(output, logFile);
      if (vehicleFile != null) {
        OutputFile.requireDistinct(output, vehicleFile);
      }
    }
    VehicleFile.write(lines, comments, settings.values());
    ParameterSet.write(parameterSet, settings.values());
    return lines + " and " + parameterSet;
  }

  private static String stem(Path file) {
    return String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
  }
}

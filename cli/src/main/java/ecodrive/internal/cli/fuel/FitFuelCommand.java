package ecodrive.internal.cli.fuel;

import ecodrive.internal.identification.Coefficient;
import ecodrive.internal.identification.Coverage;
import ecodrive.internal.identification.FitSummary;
import ecodrive.internal.identification.FuelLog;
import ecodrive.internal.identification.Identification;
import ecodrive.internal.identification.MapFit;
import ecodrive.internal.identification.MassEstimate;
import ecodrive.internal.master.setup.Settings;
import ecodrive.internal.master.vehicle.ParameterSet;
import ecodrive.internal.master.vehicle.VehicleFile;
import ecodrive.internal.master.vehicle.VehicleSettings;
import ecodrive.internal.text.Decimals;
import ecodrive.internal.text.OutputFile;
import ecodrive.internal.text.TextFile;
import ecodrive.internal.text.Words;
import ecodrive.vehicle.EnergyMap;
import ecodrive.vehicle.EnergyMaps;
import ecodrive.vehicle.Vehicle;
import ecodrive.vehicle.VehicleParameter;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code ecodrive fit-fuel}. */
@Command(
    name = "fit-fuel",
    description = "Fit the fuel coefficients or an energy map to a log, and write a vehicle file.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class FitFuelCommand implements Runnable {
  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "LOG",
      description = "Time, speed, and fuel, air flow or battery power; force or grade if known.")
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

  @Mixin private LogOptions logOptions = new LogOptions();

  @Option(
      names = "--map",
      paramLabel = "FILE",
      description =
          "Also learn an energy map, with idling, cut-off or regeneration, as CSV."
              + " The vehicle file then names it.")
  private @Nullable Path mapFile;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description =
          "The vehicle file, with an .ssv for each FMU beside it"
              + " (default: LOG-fit.vehicle, here).")
  private @Nullable Path out;

  private final List<String> lines = new ArrayList<>();
  private final List<String> comments = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();

  @Override
  public void run() {
    VehicleSettings given = new VehicleSettings();
    if (vehicleFile != null) {
      VehicleFile.read(vehicleFile).forEach(given::set);
    }
    changes.forEach(given::set);
    FuelLog log = logOptions.read(logFile);
    List<Path> written = TextFile.withinMemory(logFile, () -> fitAndWrite(log, given));

    PrintWriter printer = spec.commandLine().getOut();
    printer.println(TextFile.oneLine(log.file().name()));
    Words.labelled("columns", log.columns()).forEach(printer::println);
    Words.labelled("notes", log.notes()).forEach(printer::println);
    lines.forEach(printer::println);
    warnings.forEach(warning -> printer.println("Warning: " + warning));
    String names = written.stream().map(Path::toString).collect(Collectors.joining(" and "));
    printer.println("Wrote " + TextFile.oneLine(names));
  }

  /** A fit holds only with the mass and the resistances, so all of them are written. */
  private List<Path> fitAndWrite(FuelLog log, VehicleSettings given) {
    if (log.hasTime()) {
      Coverage coverage = Coverage.of(log);
      lines.addAll(Words.labelled("drive", List.of(coverage.description())));
      coverage.warning().ifPresent(warnings::add);
    }
    if (log.needsMass() && !given.values().containsKey(VehicleParameter.MASS.key())) {
      Optional<MassEstimate> estimate = MassEstimate.of(log);
      estimate.ifPresent(
          found -> given.set(VehicleParameter.MASS.key(), Decimals.exact(found.mass())));
      warnings.add(LogOptions.massWarning(estimate, given.vehicle()));
    }
    VehicleSettings fitted = given.withDefaults();
    // The six coefficients describe no battery, so an electric car always gets a map.
    boolean burnsFuel = log.source() == EnergyMap.Source.FUEL;
    if (burnsFuel) {
      fitCoefficients(log, given, fitted);
    }
    boolean withMap = mapFile != null || !burnsFuel;
    List<Path> outputs = outputs(withMap, given);
    if (withMap) {
      EnergyMaps.write(outputs.get(3), fitMap(log, given.vehicle()));
      fitted.set(Settings.POWERTRAIN_FILE, outputs.get(3).toString());
    }
    warnings.forEach(warning -> comments.add("Warning: " + warning));
    VehicleFile.write(outputs.get(0), comments, fitted.values());
    ParameterSet.write(outputs.get(1), fitted.values());
    ParameterSet.write(outputs.get(2), fitted.valuesOfThePlant());
    return outputs;
  }

  private void fitCoefficients(FuelLog log, VehicleSettings given, VehicleSettings fitted) {
    Vehicle vehicle = given.vehicle();
    Identification result = Identification.of(log, vehicle, given.maxSpeed().orElse(0));
    try {
      for (Coefficient coefficient : Coefficient.values()) {
        fitted.set(coefficient.parameter().key(), FitSummary.text(result.fit().value(coefficient)));
      }
    } catch (IllegalArgumentException e) {
      throw log.file().problem("fits no vehicle, check its units: " + e.getMessage());
    }
    FitSummary summary = new FitSummary(result);
    lines.addAll(summary.lines());
    lines.add("");
    warnings.addAll(summary.warnings(vehicle));
    comments.add("Fuel coefficients fitted to " + logFile.getFileName() + ". Error:");
    comments.addAll(summary.errors());
  }

  private EnergyMap fitMap(FuelLog log, Vehicle vehicle) {
    MapFit fit = new MapFit(log, vehicle);
    lines.addAll(Words.labelled("map", fit.figures()));
    lines.addAll(Words.labelled("map error", fit.errors()));
    warnings.addAll(fit.warnings());
    comments.add(
        "Energy map fitted to "
            + logFile.getFileName()
            + ", which takes the place of fuel.*. Error:");
    comments.addAll(fit.errors());
    return fit.map();
  }

  /** The vehicle file, the parameter sets of both FMUs, and the map if there is to be one. */
  private List<Path> outputs(boolean withMap, VehicleSettings given) {
    Path named = out == null ? Path.of(stem(logFile) + "-fit.vehicle") : out;
    boolean namesSet = named.toString().toLowerCase(Locale.ROOT).endsWith(".ssv");
    List<Path> outputs = new ArrayList<>();
    outputs.add(namesSet ? named.resolveSibling(stem(named) + ".vehicle") : named);
    outputs.add(namesSet ? named : named.resolveSibling(stem(named) + ".ssv"));
    outputs.add(named.resolveSibling(stem(named) + "-plant.ssv"));
    if (withMap) {
      outputs.add(mapFile == null ? named.resolveSibling(stem(named) + "-map.csv") : mapFile);
    }
    if (outputs.stream().map(path -> path.toAbsolutePath().normalize()).distinct().count()
        < outputs.size()) {
      throw new IllegalArgumentException("--map and --out name the same file; give each its own");
    }
    String givenMap = given.values().getOrDefault(Settings.POWERTRAIN_FILE, "");
    for (Path output : outputs) {
      OutputFile.requireDistinct(output, logFile);
      if (vehicleFile != null) {
        OutputFile.requireDistinct(output, vehicleFile);
      }
      if (!givenMap.isEmpty()) {
        OutputFile.requireDistinct(output, Path.of(givenMap));
      }
    }
    return outputs;
  }

  private static String stem(Path file) {
    return String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
  }
}

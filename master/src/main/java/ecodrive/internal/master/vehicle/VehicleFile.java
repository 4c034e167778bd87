package ecodrive.internal.master.vehicle;

import ecodrive.internal.text.Decimals;
import ecodrive.internal.text.OutputFile;
import ecodrive.internal.text.TextFile;
import ecodrive.internal.text.XmlFile;
import ecodrive.internal.vehicle.driveline.file.DrivelineFile;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A vehicle as NAME=VALUE lines with # comments, as an SSP parameter set, as a driveline's
 * description, or as FASTSim's.
 */
public final class VehicleFile {
  private static final int MAX_MEGABYTES = 1;
  private static final Pattern QUOTED_SETTING = Pattern.compile("[^#=]*+=\\s*+\"[^\"]*+\"");

  private VehicleFile() {}

  /**
   * The settings in a vehicle file, by FMU variable name. Each value is a number within its range,
   * or the path of a map or a driveline. The file names those relative to itself. A FASTSim
   * vehicle's map is made here, in a temporary file that lasts until the command ends.
   *
   * @throws IllegalArgumentException with one line that names the file, the line and the cause
   */
  public static Map<String, String> read(Path path) {
    if (DrivelineFile.recognises(path)) {
      VehicleSettings settings = new VehicleSettings();
      settings.set(VehicleSettings.DRIVELINE, path.toString());
      return withBodyOfDriveline(settings);
    }
    TextFile file = TextFile.read(path, MAX_MEGABYTES);
    if (FastsimFile.recognises(file)) {
      return FastsimVehicle.convert(new FastsimFile(file)).values();
    }
    VehicleSettings settings = XmlFile.isXml(file) ? ParameterSet.read(file) : readLines(file);
    if (settings.values().isEmpty()) {
      throw file.problem("sets no parameter; write lines such as vehicle.mass=1700");
    }
    for (String key : VehicleSettings.FILES) {
      String name = settings.values().getOrDefault(key, "");
      if (!name.isEmpty()) {
        settings.set(key, beside(path, key, name, file).toString());
      }
    }
    return withBodyOfDriveline(settings);
  }

  /** Whether {@link #read} makes this file's map, so that no lasting file holds it. */
  public static boolean isConverted(Path path) {
    return !DrivelineFile.recognises(path)
        && FastsimFile.recognises(TextFile.read(path, MAX_MEGABYTES));
  }

  /** A driveline's description may state the body too, for all that the settings leave out. */
  private static Map<String, String> withBodyOfDriveline(VehicleSettings settings) {
    String driveline = settings.values().getOrDefault(VehicleSettings.DRIVELINE, "");
    if (!driveline.isEmpty()) {
      DrivelineFile.read(Path.of(driveline))
          .body()
          .forEach(
              (parameter, value) -> {
                if (!settings.values().containsKey(parameter.key())) {
                  settings.set(parameter.key(), Decimals.exact(value));
                }
              });
    }
    return settings.values();
  }

  private static Path beside(Path path, String key, String name, TextFile file) {
    try {
      // A file that was written on Windows is read elsewhere too.
      Path named = path.resolveSibling(name.replace('\\', '/'));
      if (Files.exists(named)) {
        return named;
      }
      throw file.problem("its " + key + " names " + named + ": no such file");
    } catch (InvalidPathException e) {
      throw file.problem("its " + key + " " + TextFile.quote(name) + " is no path");
    }
  }

  /** The way to a map from a vehicle file. */
  private static String relative(Path path, String map) {
    Path from = path.toAbsolutePath().normalize().resolveSibling("");
    Path to = Path.of(map).toAbsolutePath().normalize();
    String way =
        (Objects.equals(from.getRoot(), to.getRoot()) ? from.relativize(to) : to).toString();
    return way.contains("#") ? '"' + way + '"' : way.replace('\\', '/');
  }

  /** Writes settings as NAME=VALUE lines, under some lines of comment. */
  public static void write(Path path, List<String> comments, Map<String, String> settings) {
    StringBuilder text = new StringBuilder();
    comments.forEach(comment -> text.append("# ").append(TextFile.oneLine(comment)).append('\n'));
    settings.forEach(
        (name, value) -> {
          if (VehicleSettings.FILES.contains(name)) {
            text.append(name)
                .append('=')
                .append(value.isEmpty() ? "" : relative(path, value))
                .append('\n');
            return;
          }
          String unit = VehicleSettings.parameter(name).unit();
          text.append(name).append('=').append(value);
          text.append(unit.equals("1") ? "" : "  # " + unit).append('\n');
        });
    OutputFile.write(path, text.toString());
  }

  /** A # within quotes is part of a path. */
  private static String withoutComment(String line) {
    Matcher quoted = QUOTED_SETTING.matcher(line);
    int comment = line.indexOf('#', quoted.lookingAt() ? quoted.end() : 0);
    return comment < 0 ? line : line.substring(0, comment);
  }

  private static VehicleSettings readLines(TextFile file) {
    VehicleSettings settings = new VehicleSettings();
    List<String> lines = file.text().lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      String setting = withoutComment(lines.get(i)).replace('\u00A0', ' ').strip();
      try {
        if (!setting.isEmpty()) {
          settings.setOnce(setting);
        }
      } catch (IllegalArgumentException e) {
        throw file.problem(i + 1, String.valueOf(e.getMessage()));
      }
    }
    return settings;
  }
}

package ecodrive.internal.master.vehicle;

import ecodrive.internal.text.OutputFile;
import ecodrive.internal.text.TextFile;
import ecodrive.internal.text.XmlFile;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** A vehicle as NAME=VALUE lines with # comments, or as an SSP parameter set. */
public final class VehicleFile {
  private static final int MAX_MEGABYTES = 1;

  private VehicleFile() {}

  /**
   * The settings in a vehicle file, by FMU variable name. Each value is a number within its range.
   *
   * @throws IllegalArgumentException with one line that names the file, the line and the cause
   */
  public static Map<String, String> read(Path path) {
    TextFile file = TextFile.read(path, MAX_MEGABYTES);
    VehicleSettings settings = XmlFile.isXml(file) ? ParameterSet.read(file) : readLines(file);
    if (settings.values().isEmpty()) {
      throw file.problem("sets no parameter; write lines such as vehicle.mass=1700");
    }
    return settings.values();
  }

  /** Writes settings as NAME=VALUE lines, under some lines of comment. */
  public static void write(Path path, List<String> comments, Map<String, String> settings) {
    StringBuilder text = new StringBuilder();
    comments.forEach(comment -> text.append("# ").append(TextFile.oneLine(comment)).append('\n'));
    settings.forEach(
        (name, value) -> {
          String unit = VehicleSettings.parameter(name).unit();
          text.append(name).append('=').append(value);
          text.append(unit.equals("1") ? "" : "  # " + unit).append('\n');
        });
    OutputFile.write(path, text.toString());
  }

  private static VehicleSettings readLines(TextFile file) {
    VehicleSettings settings = new VehicleSettings();
    List<String> lines = file.text().lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      String setting = lines.get(i).split("#", 2)[0].replace('\u00A0', ' ').strip();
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

package ecodrive.internal.vehicle.driveline.file;

import ecodrive.internal.text.FileKind;
import ecodrive.internal.text.TextFile;
import ecodrive.internal.vehicle.driveline.Driveline;
import ecodrive.vehicle.VehicleParameter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/**
 * A driveline as a description and the tables beside it give it.
 *
 * @param body what the description says of the vehicle around the driveline
 * @param checksum of the text of all the files
 */
public record DrivelineFile(
    Driveline driveline, Map<VehicleParameter, Double> body, long checksum) {
  /** The description in a folder. */
  private static final String USUAL_NAME = "vehicle.toml";

  private static final int DESCRIPTION_MEGABYTES = 1;
  private static final int TABLE_MEGABYTES = 16;

  /** Whether a path is, by its name, a description or a folder with one. */
  public static boolean recognises(Path path) {
    return Files.isDirectory(path)
        ? Files.exists(path.resolve(USUAL_NAME))
        : path.toString().toLowerCase(Locale.ROOT).endsWith(".toml");
  }

  /**
   * Reads a description, or the one in a folder.
   *
   * @throws IllegalArgumentException with one line that names the file, the line and the cause
   */
  public static DrivelineFile read(Path fileOrFolder) {
    Path path = Files.isDirectory(fileOrFolder) ? fileOrFolder.resolve(USUAL_NAME) : fileOrFolder;
    TextFile file = TextFile.read(path, DESCRIPTION_MEGABYTES);
    if (FileKind.of(file).equals(Optional.of(FileKind.ENGINE_MAP))) {
      throw file.problem(
          "is only a table of an engine; name it in a driveline's description, beside the gears");
    }
    Description description = new Description(file);
    TextFile fuel = table(path, description, Key.FUEL_MAP, "fuel.csv");
    TextFile limits = table(path, description, Key.FULL_LOAD, "limits.csv");
    Optional<TextFile> shift =
        description.has(Key.SHIFT_LINES) || Files.exists(path.resolveSibling("shift.csv"))
            ? Optional.of(table(path, description, Key.SHIFT_LINES, "shift.csv"))
            : Optional.empty();
    CRC32 checksum = new CRC32();
    Stream.concat(Stream.of(file, fuel, limits), shift.stream())
        .forEach(read -> checksum.update(read.text().getBytes(StandardCharsets.UTF_8)));
    return new DrivelineFile(
        new DrivelineBuilder(description).build(fuel, limits, shift),
        body(description),
        checksum.getValue());
  }

  private static TextFile table(Path beside, Description description, Key key, String usualName) {
    String name = description.text(key).orElse(usualName);
    try {
      // A file that was written on Windows is read elsewhere too.
      Path path = beside.resolveSibling(name.replace("\\\\", "/").replace('\\', '/'));
      if (!Files.exists(path)) {
        throw description.problem(
            key,
            description.has(key)
                ? "names " + path + ": no such file"
                : "is not set, and there is no " + usualName + " beside this file");
      }
      return TextFile.read(path, TABLE_MEGABYTES);
    } catch (InvalidPathException e) {
      throw description.problem(key, "is " + TextFile.quote(name) + ", which is no path");
    }
  }

  private static Map<VehicleParameter, Double> body(Description description) {
    Map<VehicleParameter, Double> body = new EnumMap<>(VehicleParameter.class);
    Map.of(
            Key.MASS, VehicleParameter.MASS,
            Key.ROLLING, VehicleParameter.ROLLING_COEFFICIENT,
            Key.DRAG_AREA, VehicleParameter.FRONTAL_AREA,
            Key.AIR_DENSITY, VehicleParameter.AIR_DENSITY,
            Key.TORQUE_LAG, VehicleParameter.FORCE_TIME_CONSTANT,
            Key.MAX_FORCE, VehicleParameter.MAX_FORCE,
            Key.MIN_FORCE, VehicleParameter.MIN_FORCE)
        .forEach(
            (key, parameter) -> {
              if (description.has(key)) {
                body.put(parameter, description.number(key));
              }
            });
    body.computeIfPresent(
        VehicleParameter.MASS,
        (parameter, mass) -> mass + description.numberOr(Key.WHEEL_INERTIA_MASS, 0));
    body.computeIfPresent(
        VehicleParameter.FRONTAL_AREA,
        (parameter, dragArea) -> dragArea / VehicleParameter.DRAG_COEFFICIENT.defaultValue());
    return body;
  }
}

package ecodrive.internal.vehicle.driveline.file;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** The least files that make a driveline, any of which a test may then replace. */
record DrivelineFolder(Path path) {
  static final String DESCRIPTION =
      """
      idle_rpm = 800
      gear_ratios = [3.5, 2, 1]
      axle_ratio = 4
      wheel_radius = 0.3
      """;
  static final String LIMITS = "rpm,full_load_nm,drag_nm\n800,160,-20\n6000,160,-20\n";

  /** Gives one row of a table, for a speed in rpm and a torque in N·m. */
  interface Row {
    Object[] cells(double rpm, double torque);
  }

  static DrivelineFolder in(Path path) {
    return new DrivelineFolder(path)
        .with("vehicle.toml", DESCRIPTION)
        .with("limits.csv", LIMITS)
        .with("fuel.csv", fuelTable());
  }

  /** The engine's fuel rate in g/s, which is a Willans line. */
  static double rate(double rpm, double torque) {
    return 6e-6 * rpm * (torque + 20);
  }

  static String fuelTable() {
    return table("rpm,torque_nm,fuel_gps", "%s,%s,%s", (n, m) -> new Object[] {n, m, rate(n, m)});
  }

  /** Rows for 2,000 to 4,000 rpm and 40 to 120 N·m, which is less than the engine can do. */
  static String table(String header, String format, Row row) {
    StringBuilder text = new StringBuilder(header).append('\n');
    for (double rpm = 2000; rpm <= 4000; rpm += 1000) {
      for (double torque = 40; torque <= 120; torque += 40) {
        text.append(String.format(Locale.ROOT, format, row.cells(rpm, torque))).append('\n');
      }
    }
    return text.toString();
  }

  DrivelineFolder with(String name, String text) {
    try {
      Files.writeString(path.resolve(name), text);
      return this;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  DrivelineFile read() {
    return DrivelineFile.read(path);
  }
}

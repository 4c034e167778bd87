package ecodrive.internal.controller.memory;

import ecodrive.internal.controller.trip.Sample;
import ecodrive.internal.text.TextFile;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** A trip's samples as a table whose numbers read back to the bit. */
final class SamplesCsv {
  static final String NAME = "samples.csv";
  static final int MOST_SAMPLES = 1_000_000;

  /** Holds the most samples at the longest that their numbers can be. */
  static final int MOST_MEGABYTES = 330;

  /** No time, position, speed or force comes near this, and its square is still harmless. */
  static final double LARGEST_VALUE = 1e9;

  /** Each version has added columns at the end. */
  private static final List<String> COLUMNS =
      List.of(
          "time_s",
          "position_m",
          "speed_mps",
          "wheel_force_n",
          "command_n",
          "traffic_delay_s",
          "fuel_rate_gps",
          "battery_power_w",
          "stop_line_distance_m",
          "speed_limit_mps",
          "overridden",
          "gear",
          "engine_speed_radps",
          "gear_request",
          "coast_request",
          "pedal");

  private static final List<Integer> COLUMNS_BY_VERSION = List.of(6, 9, COLUMNS.size());

  private SamplesCsv() {}

  /** Refuses samples that {@link #read} would not take back. */
  static String write(List<Sample> samples) {
    check(samples, new TextFile(NAME, ""));
    StringBuilder text = new StringBuilder(header(COLUMNS.size()));
    for (Sample sample : samples) {
      for (double cell : cells(sample)) {
        text.append(cell).append(',');
      }
      text.setCharAt(text.length() - 1, '\n');
    }
    return text.toString();
  }

  static List<Sample> read(TextFile file) {
    String text = file.text();
    int columns =
        COLUMNS_BY_VERSION.stream()
            .filter(count -> text.startsWith(header(count)))
            .findFirst()
            .orElse(0);
    if (columns == 0 || !text.endsWith("\n")) {
      throw file.problem("is not a whole table of samples");
    }
    List<Sample> samples = new ArrayList<>();
    // The columns that an earlier version lacks keep the values that mean "none".
    double[] row = cells(new Sample(0, 0, 0, 0, 0, 0));
    int start = text.indexOf('\n') + 1;
    while (start < text.length() && samples.size() <= MOST_SAMPLES) {
      for (int column = 0; column < columns; column++) {
        int end = text.indexOf(column == columns - 1 ? '\n' : ',', start);
        try {
          row[column] = Double.parseDouble(text.substring(start, Math.max(start, end)));
        } catch (NumberFormatException e) {
          throw file.problem(lineOf(samples.size()), "is not " + columns + " numbers");
        }
        start = end + 1;
      }
      samples.add(
          new Sample(
              row[0],
              row[1],
              row[2],
              row[3],
              row[4],
              row[5],
              row[6],
              row[7],
              row[8],
              row[9],
              row[10] != 0,
              (int) row[11],
              row[12],
              (int) row[13],
              (int) row[14],
              row[15]));
    }
    check(samples, file);
    return Collections.unmodifiableList(samples);
  }

  private static void check(List<Sample> samples, TextFile file) {
    if (samples.size() < 2 || samples.size() > MOST_SAMPLES) {
      String count = samples.size() < 2 ? "fewer than 2" : "more than " + MOST_SAMPLES;
      throw file.problem("has " + count + " samples");
    }
    for (int i = 0; i < samples.size(); i++) {
      Sample sample = samples.get(i);
      for (double cell : cells(sample)) {
        if (!(Math.abs(cell) <= LARGEST_VALUE)) {
          throw file.problem(lineOf(i), cell + " is out of range");
        }
      }
      if (i == 0 ? sample.time() < 0 : sample.time() <= samples.get(i - 1).time()) {
        throw file.problem(lineOf(i), "the time does not increase");
      }
    }
  }

  private static double[] cells(Sample sample) {
    return new double[] {
      sample.time(),
      sample.position(),
      sample.speed(),
      sample.wheelForce(),
      sample.command(),
      sample.trafficDelay(),
      sample.fuelRate(),
      sample.batteryPower(),
      sample.stopLineDistance(),
      sample.speedLimit(),
      sample.overridden() ? 1 : 0,
      sample.gear(),
      sample.engineSpeed(),
      sample.gearRequest(),
      sample.coastRequest(),
      sample.pedal()
    };
  }

  private static String header(int columns) {
    return String.join(",", COLUMNS.subList(0, columns)) + "\n";
  }

  private static int lineOf(int sampleIndex) {
    return sampleIndex + 2;
  }
}

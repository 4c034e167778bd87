package ecodrive.internal.sumo.type;

import ecodrive.internal.sumo.traci.Simulation;
import ecodrive.internal.sumo.traci.Traci;
import ecodrive.internal.text.Decimals;
import ecodrive.internal.text.TextFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the body that belongs to a PHEMlight class from its {@code .PHEMLight.veh} file. */
final class PhemlightFile {
  private static final int LARGEST_MEGABYTES = 1;

  /** Its rolling resistance grows with speed, and is taken at this one, in m/s. */
  private static final double USUAL_SPEED = 14;

  /** A value's name in version 5, which is JSON, and its place among version 4's lines. */
  private enum Field {
    MASS("Mass", 0),
    LOAD("Loading", 1),
    DRAG("Cw", 2),
    AREA("A", 3),
    WHEELS("RedMassWheel", 6),
    ROLLING_0("Fr0", 13),
    ROLLING_1("Fr1", 14),
    ROLLING_4("Fr4", 17);

    private final String key;
    private final int place;

    Field(String key, int place) {
      this.key = key;
      this.place = place;
    }
  }

  private final TextFile file;

  private PhemlightFile(TextFile file) {
    this.file = file;
  }

  /** Looks where SUMO does, for a class such as "PHEMlight/PC_G_EU4". */
  static Body find(String emissionClass, Traci traci, Optional<Path> home) {
    int slash = emissionClass.indexOf('/');
    String model = emissionClass.substring(0, slash);
    String name = emissionClass.substring(slash + 1) + ".PHEMLight.veh";
    Stream<Optional<Path>> folders =
        Stream.of(
            Optional.of(Path.of(traci.ask(Simulation.option("phemlight-path")))),
            Optional.ofNullable(System.getenv("PHEMLIGHT_PATH")).map(Path::of),
            home.map(folder -> folder.resolve("data/emissions").resolve(model)));
    return folders
        .flatMap(Optional::stream)
        .map(folder -> folder.resolve(name))
        .filter(Files::isRegularFile)
        .findFirst()
        .map(PhemlightFile::read)
        .orElseThrow(
            () ->
                new IllegalStateException("SUMO's file " + name + " was not found; set SUMO_HOME"));
  }

  static Body read(Path path) {
    return new PhemlightFile(TextFile.read(path, LARGEST_MEGABYTES)).body();
  }

  private Body body() {
    double rolling =
        value(Field.ROLLING_0)
            + value(Field.ROLLING_1) * USUAL_SPEED
            + value(Field.ROLLING_4) * Math.pow(USUAL_SPEED, 4);
    return new Body(
        value(Field.MASS) + value(Field.LOAD) + value(Field.WHEELS),
        rolling,
        value(Field.AREA),
        value(Field.DRAG));
  }

  private double value(Field field) {
    String text = file.text().stripLeading().startsWith("{") ? byName(field) : byPlace(field);
    double value = Decimals.parse(text.strip());
    if (Double.isNaN(value)) {
      throw file.problem("it has no number for " + field.key);
    }
    return value;
  }

  private String byName(Field field) {
    Matcher entry = Pattern.compile("\"" + field.key + "\"\\s*:([^,}]*)").matcher(file.text());
    return entry.find() ? entry.group(1) : "";
  }

  private String byPlace(Field field) {
    return file.text()
        .lines()
        .skip(1)
        .filter(line -> !line.isBlank() && !line.startsWith("c"))
        .skip(field.place)
        .findFirst()
        .orElse("")
        .replaceFirst(",.*", "");
  }
}

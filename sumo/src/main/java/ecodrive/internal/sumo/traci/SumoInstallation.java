package ecodrive.internal.sumo.traci;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Where SUMO is.
 *
 * @param home the folder that holds its {@code data}, where the emission models are
 */
public record SumoInstallation(Path program, Optional<Path> home) {
  /** Looks in {@code SUMO_HOME/bin}, then on the {@code PATH}. */
  public static SumoInstallation find(Map<String, String> environment) {
    Optional<Path> given = path(environment.getOrDefault("SUMO_HOME", ""));
    String searchPath = environment.getOrDefault("PATH", environment.getOrDefault("Path", ""));
    Stream<Path> folders =
        Stream.concat(
            given.map(home -> home.resolve("bin")).stream(),
            Arrays.stream(searchPath.split(File.pathSeparator)).flatMap(s -> path(s).stream()));
    Path program =
        folders
            .flatMap(folder -> Stream.of(folder.resolve("sumo"), folder.resolve("sumo.exe")))
            .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
            .findFirst()
            .orElseThrow(
                () ->
                    new IllegalStateException(
                        "SUMO was not found in SUMO_HOME/bin or on the PATH; install SUMO 1.15 or"
                            + " later (on Debian: apt install sumo), or set SUMO_HOME"));
    Optional<Path> home =
        Stream.concat(given.stream(), homesNear(program))
            .filter(folder -> Files.isDirectory(folder.resolve("data/emissions")))
            .findFirst();
    return new SumoInstallation(program, home);
  }

  /** The same installation's sumo-gui. */
  public SumoInstallation withGui() {
    String name = String.valueOf(program.getFileName()).replaceFirst("^sumo", "sumo-gui");
    Path gui = program.resolveSibling(name);
    if (!Files.isExecutable(gui)) {
      throw new IllegalStateException("--gui needs sumo-gui, and there is none beside " + program);
    }
    return new SumoInstallation(gui, home);
  }

  private static Stream<Path> homesNear(Path program) {
    try {
      Path bin = program.toRealPath().resolveSibling("");
      return Stream.of(bin.resolve(".."), bin.resolve("../share/sumo")).map(Path::normalize);
    } catch (IOException e) {
      return Stream.empty();
    }
  }

  private static Optional<Path> path(String text) {
    try {
      return text.isEmpty() ? Optional.empty() : Optional.of(Path.of(text).toAbsolutePath());
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }
}

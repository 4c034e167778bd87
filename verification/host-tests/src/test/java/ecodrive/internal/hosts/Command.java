package ecodrive.internal.hosts;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A program that a test runs to its end. */
final class Command {
  /** -Decodrive.soak runs the soaks at full length. */
  static final boolean SOAK = Boolean.getBoolean("ecodrive.soak");

  /** Leaves out the optimising compiler, which costs a short run more than it gives. */
  static final String QUICK_START = "-XX:TieredStopAtLevel=1";

  private static final int PATIENCE_MINUTES = SOAK ? 30 : 10;

  private final ProcessBuilder builder;

  /** A list among the words stands for its elements. */
  Command(Object... words) {
    builder =
        new ProcessBuilder(
            Arrays.stream(words)
                .flatMap(word -> word instanceof List<?> list ? list.stream() : Stream.of(word))
                .map(String::valueOf)
                .toList());
    Map<String, String> environment = builder.environment();
    environment.keySet().removeIf(name -> name.matches("ECODRIVE_(HEAP_MB|SOAK)"));
    if (SOAK) {
      environment.put("ECODRIVE_SOAK", "1");
    }
  }

  /** The main class on the tests' own class path. */
  static Command java(List<String> options, Class<?> main, Object... arguments) {
    return new Command(
        Path.of(System.getProperty("java.home"), "bin", "java"),
        options,
        "-cp",
        System.getProperty("java.class.path"),
        main.getName(),
        List.of(arguments));
  }

  Command in(Path directory) {
    builder.directory(directory.toFile());
    return this;
  }

  Command with(String variable, Object value) {
    builder.environment().put(variable, value.toString());
    return this;
  }

  Command without(String variable) {
    builder.environment().remove(variable);
    return this;
  }

  /** Fails unless the program succeeds; returns what it printed. */
  String run() {
    try {
      Path log = Files.createTempFile(Workspace.folder(), "output", ".txt");
      Process process = builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
      if (!process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES)) {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly();
      }
      String output = new String(Files.readAllBytes(log), StandardCharsets.UTF_8);
      assertThat(process.waitFor()).as("exit status of %s%n%s", builder.command(), output).isZero();
      return output;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }
}

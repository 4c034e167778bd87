package ecodrive.internal.sumo.traci;

import ecodrive.internal.master.system.Scratch;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The child process, and what it printed. */
final class SumoProcess implements AutoCloseable {
  private static final int LOG_TAIL_BYTES = 16_384;
  private static final int LONGEST_COMPLAINT = 400;
  private static final long KILL_SECONDS = 2;
  private static final String REFUSAL = "Answered with error to command";

  private final Process process;
  private final Scratch folder;

  private SumoProcess(Process process, Scratch folder) {
    this.process = process;
    this.folder = folder;
  }

  static SumoProcess start(SumoInstallation sumo, List<String> arguments, int port) {
    List<String> command = new ArrayList<>(List.of(sumo.program().toString()));
    command.addAll(arguments);
    command.addAll(List.of("--remote-port", Integer.toString(port)));
    Scratch folder = Scratch.create();
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    builder.redirectOutput(log(folder).toFile());
    sumo.home().ifPresent(home -> builder.environment().put("SUMO_HOME", home.toString()));
    try {
      return new SumoProcess(builder.start(), folder);
    } catch (IOException e) {
      folder.close();
      throw new IllegalStateException("SUMO cannot be started: " + e.getMessage(), e);
    }
  }

  boolean alive() {
    return process.isAlive();
  }

  boolean endsWithin(Duration time) {
    try {
      return process.waitFor(time.toMillis(), TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted");
    }
  }

  int exitStatus() {
    return process.exitValue();
  }

  /** Its error messages as one line; empty if it printed none. */
  String complaint() {
    return shortened(
        logLines()
            .dropWhile(text -> !text.startsWith("Error:"))
            .takeWhile(text -> !text.startsWith("Quitting"))
            .map(text -> text.replaceFirst("^Error:", "").strip())
            .collect(Collectors.joining(" ")));
  }

  /** The last line that it printed, which after a crash is the failed assertion or the like. */
  String lastLine() {
    return shortened(logLines().reduce("", (earlier, later) -> later));
  }

  private static String shortened(String text) {
    String line = text.strip();
    return line.length() > LONGEST_COMPLAINT ? line.substring(0, LONGEST_COMPLAINT) + "..." : line;
  }

  /** Without the queries that it refused, which did not stop it. */
  private Stream<String> logLines() {
    return logTail().lines().filter(text -> !text.isBlank() && !text.contains(REFUSAL));
  }

  private String logTail() {
    try (InputStream in = Files.newInputStream(log(folder))) {
      in.skipNBytes(Math.max(0, Files.size(log(folder)) - LOG_TAIL_BYTES));
      return new String(in.readNBytes(LOG_TAIL_BYTES), StandardCharsets.UTF_8);
    } catch (IOException e) {
      return "";
    }
  }

  private static Path log(Scratch folder) {
    return folder.path().resolve("sumo.log");
  }

  /** Kills it, with its children: some installations start SUMO through a script. */
  @Override
  public void close() {
    if (process.isAlive()) {
      List<ProcessHandle> children = process.descendants().toList();
      process.destroyForcibly();
      children.forEach(ProcessHandle::destroyForcibly);
      // Unlike waitFor, this also waits on a thread that Ctrl-C has interrupted.
      process.onExit().completeOnTimeout(process, KILL_SECONDS, TimeUnit.SECONDS).join();
    }
    folder.close();
  }
}

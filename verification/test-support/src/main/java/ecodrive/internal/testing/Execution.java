package ecodrive.internal.testing;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Assertions;

/** What a program printed and returned. */
public record Execution(int status, String out, String err) {
  /** Only so that a hang fails its test. */
  private static final long LIMIT_MINUTES = 10;

  /** A command to be run in a folder. */
  public static ProcessBuilder command(Path folder, Object... words) {
    ProcessBuilder command =
        new ProcessBuilder(Arrays.stream(words).map(String::valueOf).toArray(String[]::new));
    // With these set, every JVM prints a line of its own.
    command.environment().remove("JAVA_TOOL_OPTIONS");
    command.environment().remove("JDK_JAVA_OPTIONS");
    command.environment().remove("_JAVA_OPTIONS");
    return command.directory(folder.toFile());
  }

  /** Runs a command to its end. */
  public static Execution of(ProcessBuilder command) throws IOException, InterruptedException {
    return of(command.start());
  }

  /** Waits for the end of a process. */
  public static Execution of(Process process) throws IOException, InterruptedException {
    process.getOutputStream().close();
    CompletableFuture<String> out = collect(process.getInputStream());
    CompletableFuture<String> err = collect(process.getErrorStream());
    if (!process.waitFor(LIMIT_MINUTES, TimeUnit.MINUTES)) {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
      Assertions.fail("the program did not end");
    }
    return new Execution(process.exitValue(), out.join(), err.join());
  }

  public Execution assertDone() {
    Assertions.assertEquals(0, status, out + err);
    return this;
  }

  private static CompletableFuture<String> collect(InputStream stream) {
    return CompletableFuture.supplyAsync(() -> read(stream), task -> new Thread(task).start());
  }

  private static String read(InputStream stream) {
    try (stream) {
      return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

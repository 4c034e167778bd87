package ecodrive.internal.hosts;

import ecodrive.internal.testing.Prerequisites;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Runs Windows programs, in a prefix of the tests' own. */
final class Wine {
  /** Kept between runs, because making it takes longer than the tests. */
  private static final Path PREFIX =
      Prerequisites.projectRoot().resolve("verification/host-tests/target/wine");

  private static boolean started;

  private Wine() {}

  static synchronized Command command(Object... words) {
    Path wine = Prerequisites.tool("wine64", "wine");
    if (!started) {
      Path server = Prerequisites.tool("wineserver");
      PREFIX.toFile().mkdirs();
      inPrefix(new Command(server, "--persistent=600")).run();
      Runtime.getRuntime()
          .addShutdownHook(new Thread(inPrefix(new Command(server, "--kill"))::run));
      inPrefix(new Command(wine, "wineboot")).run();
      started = true;
    }
    return inPrefix(new Command(Stream.concat(Stream.of(wine), Stream.of(words)).toArray()));
  }

  /** Makes \\server\share lead to a folder. */
  static void share(Path folder) {
    command();
    try {
      Path share =
          Files.createDirectories(PREFIX.resolve("dosdevices/unc/server")).resolve("share");
      Files.deleteIfExists(share);
      Files.createSymbolicLink(share, folder);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Command inPrefix(Command command) {
    return command
        .with("WINEPREFIX", PREFIX)
        .with("WINEDEBUG", "-all")
        .with("WINEDLLOVERRIDES", "mscoree,mshtml,winemenubuilder.exe=")
        .without("DISPLAY");
  }
}

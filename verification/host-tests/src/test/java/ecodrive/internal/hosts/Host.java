package ecodrive.internal.hosts;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The C host of src/test/c on each kind of build, with the unpacked FMUs that it loads. */
enum Host {
  /** The FMUs just as they were packed. */
  LINUX,
  /** Their sources and the host under AddressSanitizer and UBSan. */
  SANITIZED,
  /** The win64 binaries. */
  WINE;

  private Path program;
  private Path plant;
  private Path controller;

  /** With no scenario, it drives the built-in commute. */
  Command command(String... scenario) {
    prepare();
    if (this == WINE) {
      return Wine.command(program, "Z:" + plant, "Z:" + controller, List.of(scenario));
    }
    return new Command(program, plant, controller, List.of(scenario))
        .with("LANG", "C")
        .with("LC_ALL", "C");
  }

  List<String> scenarios() {
    prepare();
    String listing = (this == WINE ? Wine.command(program) : new Command(program)).run();
    List<String> names =
        listing.lines().filter(l -> l.startsWith("scenario ")).map(l -> l.split(" ")[1]).toList();
    assertThat(names).as(listing).isNotEmpty();
    return names;
  }

  private synchronized void prepare() {
    if (program != null) {
      return;
    }
    CCompiler.requireLinux();
    plant = PackagedFmu.PLANT.unpack();
    controller = PackagedFmu.CONTROLLER.unpack();
    Path probe = PackagedFmu.unzip(ProbeFmu.file(), Path.of(plant + " probe"));
    if (this == SANITIZED) {
      CCompiler.requireSanitizers();
      Stream.of(
              CCompiler.rebuild(controller, CCompiler.SANITIZERS),
              CCompiler.rebuild(plant, CCompiler.SANITIZERS),
              CCompiler.rebuild(probe, CCompiler.SANITIZERS))
          .parallel()
          .forEach(Command::run);
    }
    if (this == WINE) {
      Wine.share(plant);
    }
    program =
        this == WINE
            ? CCompiler.windowsHost()
            : CCompiler.linuxHost(name(), this == SANITIZED ? CCompiler.SANITIZERS : List.of());
  }
}

package ecodrive.internal.hosts;

import static org.assertj.core.api.Assertions.assertThat;

import ecodrive.internal.testing.Prerequisites;
import java.nio.file.Path;
import java.util.List;

/** The C host of src/test/c on each kind of build, with the unpacked FMUs that it loads. */
enum Host {
  /** The FMUs just as they were packed. */
  LINUX,
  /** Their sources and the host under AddressSanitizer and UBSan. */
  SANITIZED,
  /** The plant, the probe and the host with 32-bit pointers, as on many a rig. It is emulated. */
  LINUX32,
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
    return new Command(launcher(), plant, controller, List.of(scenario))
        .with("LANG", "C")
        .with("LC_ALL", "C");
  }

  List<String> scenarios() {
    prepare();
    String listing = (this == WINE ? Wine.command(program) : new Command(launcher())).run();
    List<String> names =
        listing.lines().filter(l -> l.startsWith("scenario ")).map(l -> l.split(" ")[1]).toList();
    assertThat(names).as(listing).isNotEmpty();
    return names;
  }

  /** Not every 64-bit kernel runs 32-bit programs. */
  private List<Path> launcher() {
    return this == LINUX32 ? List.of(Prerequisites.tool("qemu-i386"), program) : List.of(program);
  }

  private synchronized void prepare() {
    if (program != null) {
      return;
    }
    CCompiler.requireLinux();
    plant = PackagedFmu.PLANT.unpack();
    controller = PackagedFmu.CONTROLLER.unpack();
    Path probe = PackagedFmu.unzip(ProbeFmu.file(), Path.of(plant + " probe"));
    List<String> options =
        switch (this) {
          case SANITIZED -> CCompiler.sanitizers();
          case LINUX32 -> CCompiler.for32Bits();
          default -> List.of();
        };
    List<Path> rebuilt =
        switch (this) {
          case SANITIZED -> List.of(controller, plant, probe);
          case LINUX32 -> List.of(plant, probe);
          default -> List.of();
        };
    rebuilt.parallelStream().forEach(fmu -> CCompiler.rebuild(fmu, options));
    if (this == WINE) {
      Wine.share(plant);
    }
    program = this == WINE ? CCompiler.windowsHost() : CCompiler.linuxHost(name(), options);
  }
}

package ecodrive.internal.hosts;

import ecodrive.internal.hosts.probe.Probe;
import ecodrive.internal.packaging.Packager;
import ecodrive.internal.runtime.Model;
import ecodrive.internal.testing.Prerequisites;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Packs models of the tests as the build packs the real ones. */
final class ProbeFmu {
  private static final Path ROOT = Prerequisites.projectRoot();

  /** Kept between runs, like the build's own output. */
  private static final Path FOLDER = ROOT.resolve("verification/host-tests/target/probe");

  private static boolean packed;

  private ProbeFmu() {}

  /** The FMU of {@link Probe}. */
  static synchronized Path file() {
    if (!packed) {
      packager(Probe.class, FOLDER).with("MACOS_CC", "").run();
      packed = true;
    }
    return FOLDER.resolve("Probe.fmu");
  }

  static Command packager(Class<? extends Model> model, Path out) {
    String classes =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .filter(
                path -> path.matches(".*(fmu-native|fmu-runtime|test-classes|teavm|joda|jzlib).*"))
            .collect(Collectors.joining(File.pathSeparator));
    return new Command(
        Path.of(System.getProperty("java.home"), "bin", "java"),
        List.of(
            Command.QUICK_START, "-XX:+UseSerialGC", "-Xmn400m", "-XX:+UseTransparentHugePages"),
        List.of("-cp", classes, Packager.class.getName()),
        List.of("model=" + model.getName(), "version=1", "stopTime=1", "stepSize=1"),
        List.of("project=" + ROOT, "out=" + out));
  }
}

package ecodrive.internal.cli.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ecodrive.internal.cli.Cli;
import ecodrive.internal.cli.input.Samples;
import ecodrive.internal.master.vehicle.VehicleFile;
import ecodrive.route.Routes;
import ecodrive.vehicle.EnergyMaps;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReplayCommandTest {
  @TempDir Path folder;

  @Test
  void aPhonesLogGivesARoadAVehicleAndTheSavingInTheSameTime() throws IOException {
    Path log = Samples.named("obd_app_no_fix_yet.csv");
    String out =
        Cli.run("replay", log, "--direct", "--trips=2", "--out", folder).assertDone().out();

    assertThat(out).contains("took 239 s and 189.7 g", "the mass is taken as 1325 kg");
    Matcher drive = find("by the fitted vehicle +([\\d.]+) g +(\\d+)", out);
    Matcher ours = find("trip 2 +([\\d.]+) g +(\\d+) +([\\d.]+)", out);
    assertThat(number(ours, 2)).isBetween(number(drive, 2) - 5, number(drive, 2));
    assertThat(number(ours, 3))
        .isBetween(15.0, 40.0)
        .isCloseTo(100 * (1 - number(ours, 1) / number(drive, 1)), within(0.1));
    assertThat(Files.readString(folder.resolve("report.html"))).contains("189.7 g", "% less");
    assertThat(Routes.read(folder.resolve("logged-road.csv")).length()).isBetween(3740.0, 4100.0);
    String map = VehicleFile.read(folder.resolve("logged.vehicle")).get("powertrain.file");
    assertThat(EnergyMaps.read(Path.of(map)).rate(15, 0)).isCloseTo(0.3, within(0.02));
  }

  @Test
  void aLogThatIsNoDriveIsRefusedAndATraceIsNotOverwritten() throws IOException {
    Path out = folder.resolve("out");
    Cli.run("replay", Samples.named("cycle_pause.csv"), "--direct", "--out", out)
        .assertRefused("no values of fuel");
    assertThat(out).doesNotExist();
    Path trace = Files.copy(Samples.named("obd_app_log.csv"), folder.resolve("trip-001.csv"));
    Cli.run("replay", trace, "--direct", "--out", folder).assertRefused("is the input");
  }

  private static Matcher find(String pattern, String text) {
    Matcher matcher = Pattern.compile(pattern).matcher(text);
    assertThat(matcher.find()).as(text).isTrue();
    return matcher;
  }

  private static double number(Matcher matcher, int group) {
    return Double.parseDouble(matcher.group(group));
  }
}

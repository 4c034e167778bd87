package ecodrive.internal.cosim.sumo;

import static org.assertj.core.api.Assertions.assertThat;

import ecodrive.internal.cosim.sumo.road.Scenario;
import ecodrive.internal.cosim.sumo.traci.SumoInstallation;
import ecodrive.internal.testing.Prerequisites;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** A small SUMO network, built as a user builds one. The vehicle to drive is "ego". */
public record TestRoad(Path folder) {
  public static SumoInstallation sumo() {
    Prerequisites.tool("sumo");
    return SumoInstallation.find(System.getenv());
  }

  /** Builds a network from the contents of its plain node and edge files. */
  public static TestRoad build(Path folder, String nodes, String edges) throws Exception {
    Files.writeString(folder.resolve("road.nod.xml"), "<nodes>" + nodes + "</nodes>");
    Files.writeString(folder.resolve("road.edg.xml"), "<edges>" + edges + "</edges>");
    Path log = folder.resolve("netconvert.log");
    Process netconvert =
        new ProcessBuilder(
                Prerequisites.tool("netconvert").toString(),
                "--node-files=road.nod.xml",
                "--edge-files=road.edg.xml",
                "--output-file=road.net.xml",
                "--no-turnarounds",
                "--xml-validation=never")
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try {
      assertThat(netconvert.waitFor(1, TimeUnit.MINUTES)).isTrue();
      assertThat(netconvert.exitValue()).as(Files.readString(log)).isZero();
    } finally {
      netconvert.destroyForcibly();
    }
    return new TestRoad(folder);
  }

  /** Edges "in" and "out" of 300 m, which meet at node "middle" of this type. */
  public static TestRoad straight(Path folder, String junctionType, double limit) throws Exception {
    return build(
        folder,
        """
        <node id="start" x="0" y="0"/>
        <node id="middle" x="300" y="0" type="%s"/>
        <node id="end" x="600" y="0"/>
        """
            .formatted(junctionType),
        """
        <edge id="in" from="start" to="middle" speed="%1$s"/>
        <edge id="out" from="middle" to="end" speed="%1$s"/>
        """
            .formatted(limit));
  }

  /** Writes a configuration with these routes, additional elements and options. */
  public Scenario scenario(String routes, String additional, String options) throws IOException {
    Files.writeString(folder.resolve("road.rou.xml"), "<routes>" + routes + "</routes>");
    Files.writeString(
        folder.resolve("road.add.xml"), "<additional>" + additional + "</additional>");
    String configuration =
        """
        <configuration>
          <net-file value="road.net.xml"/>
          <route-files value="road.rou.xml"/>
          <additional-files value="road.add.xml"/>
          %s
        </configuration>
        """
            .formatted(options);
    return new Scenario(
        sumo(), Files.writeString(folder.resolve("road.sumocfg"), configuration), "ego");
  }

  public Scenario scenario(String routes) throws IOException {
    return scenario(routes, "", "");
  }

  /** The SUMO processes that run under a process. */
  public static List<ProcessHandle> sumosUnder(ProcessHandle parent) {
    return parent
        .descendants()
        .filter(child -> child.info().commandLine().orElse("").contains("--remote-port"))
        .toList();
  }

  public static void assertNoSumoIsLeft() {
    assertThat(sumosUnder(ProcessHandle.current())).isEmpty();
  }
}

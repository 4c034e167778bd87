package ecodrive.internal.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Assertions;

/** A small SUMO network, built as a user builds one. */
public record SumoNetwork(Path folder) {
  /** Builds a network from the contents of its plain node and edge files. */
  public static SumoNetwork build(Path folder, String nodes, String edges) throws Exception {
    return build(folder, nodes, edges, "");
  }

  /** The same with those of a connection file. */
  public static SumoNetwork build(Path folder, String nodes, String edges, String connections)
      throws Exception {
    Files.writeString(
        folder.resolve("road.con.xml"), "<connections>" + connections + "</connections>");
    Files.writeString(folder.resolve("road.nod.xml"), "<nodes>" + nodes + "</nodes>");
    Files.writeString(folder.resolve("road.edg.xml"), "<edges>" + edges + "</edges>");
    Path log = folder.resolve("netconvert.log");
    Process netconvert =
        new ProcessBuilder(
                Prerequisites.tool("netconvert").toString(),
                "--node-files=road.nod.xml",
                "--edge-files=road.edg.xml",
                "--connection-files=road.con.xml",
                "--output-file=road.net.xml",
                "--no-turnarounds",
                "--xml-validation=never")
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try {
      Assertions.assertTrue(netconvert.waitFor(1, TimeUnit.MINUTES));
      Assertions.assertEquals(0, netconvert.exitValue(), Files.readString(log));
    } finally {
      netconvert.destroyForcibly();
    }
    return new SumoNetwork(folder);
  }

  /** Edges "in" and "out" of 300 m, which meet at node "middle" of this type. */
  public static SumoNetwork straight(Path folder, String junctionType, double limit)
      throws Exception {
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
  public Path configuration(String routes, String additional, String options) throws IOException {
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
    return Files.writeString(folder.resolve("road.sumocfg"), configuration);
  }

  public Path configuration(String routes) throws IOException {
    return configuration(routes, "", "");
  }

  /** The SUMO processes that run under a process. */
  public static List<ProcessHandle> sumosUnder(ProcessHandle parent) {
    return parent
        .descendants()
        .filter(child -> child.info().commandLine().orElse("").contains("--remote-port"))
        .toList();
  }

  public static void assertNoSumoIsLeft() {
    Assertions.assertEquals(List.of(), sumosUnder(ProcessHandle.current()));
  }
}

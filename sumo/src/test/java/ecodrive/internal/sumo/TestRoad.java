package ecodrive.internal.sumo;

import ecodrive.internal.sumo.road.Fleet;
import ecodrive.internal.sumo.road.Scenario;
import ecodrive.internal.sumo.road.Selection;
import ecodrive.internal.sumo.road.Survey;
import ecodrive.internal.sumo.traci.SumoInstallation;
import ecodrive.internal.testing.Prerequisites;
import ecodrive.internal.testing.SumoNetwork;
import java.io.IOException;
import java.nio.file.Path;

/** Scenarios on a small network. The vehicle to drive is "ego". */
public record TestRoad(SumoNetwork network) {
  public static SumoInstallation sumo() {
    Prerequisites.tool("sumo");
    return SumoInstallation.find(System.getenv());
  }

  public static TestRoad build(Path folder, String nodes, String edges) throws Exception {
    return new TestRoad(SumoNetwork.build(folder, nodes, edges));
  }

  public static TestRoad straight(Path folder, String junctionType, double limit) throws Exception {
    return new TestRoad(SumoNetwork.straight(folder, junctionType, limit));
  }

  public Scenario scenario(String routes, String additional, String options) throws IOException {
    return new Scenario(sumo(), network.configuration(routes, additional, options));
  }

  public static Fleet survey(Scenario scenario) {
    return Survey.of(scenario, Selection.of("ego"), 1);
  }

  public Scenario scenario(String routes) throws IOException {
    return scenario(routes, "", "");
  }
}

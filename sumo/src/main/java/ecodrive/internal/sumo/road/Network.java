package ecodrive.internal.sumo.road;

import ecodrive.internal.sumo.traci.LaneId;
import ecodrive.internal.sumo.traci.Lanes;
import ecodrive.internal.sumo.traci.Lanes.Link;
import ecodrive.internal.sumo.traci.Simulation;
import ecodrive.internal.sumo.traci.Traci;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/**
 * How lanes lie and join up. Each fact is asked for once, for all the simulations of a scenario.
 */
public final class Network {

  /** SUMO's default for a link's visibility, in m. */
  private static final double VIEW = 4.5;

  /** SUMO's vehicle class that may use every lane. */
  private static final String ANY_CLASS = "ignoring";

  /** Simulations may run side by side. */
  private static final class Facts {
    private final Map<String, Integer> laneCounts = new ConcurrentHashMap<>();
    private final Map<LaneId, Double> lengths = new ConcurrentHashMap<>();
    private final Map<LaneId, List<String>> allowed = new ConcurrentHashMap<>();

    private final Map<LaneId, List<Link>> links = new ConcurrentHashMap<>();
    private final Map<LaneId, List<LaneId>> crossingFoes = new ConcurrentHashMap<>();
  }

  private final Traci traci;
  private final Visibility visibility;
  private final Facts facts;
  private final String vehicleClass;

  private Network(Traci traci, Visibility visibility, Facts facts, String vehicleClass) {
    this.traci = traci;
    this.visibility = visibility;
    this.facts = facts;
    this.vehicleClass = vehicleClass;
  }

  /** The network that this SUMO has loaded. */
  static Network of(Traci traci) {
    Path file = Path.of(traci.ask(Simulation.option("net-file")));
    return new Network(traci, Visibility.read(file), new Facts(), ANY_CLASS);
  }

  /** The same network in another simulation. */
  public Network in(Traci simulation) {
    return new Network(simulation, visibility, facts, vehicleClass);
  }

  /** The same network, in which a route keeps to the lanes that a vehicle class may use. */
  Network forClass(String user) {
    return new Network(traci, visibility, facts, user);
  }

  /** From left to right, so that footways and cycle lanes come last. */
  List<LaneId> lanes(String edge) {
    int count = facts.laneCounts.computeIfAbsent(edge, key -> traci.ask(Lanes.count(key)));
    return IntStream.range(0, count).mapToObj(i -> new LaneId(edge, count - 1 - i)).toList();
  }

  /** In m. */
  public double length(LaneId lane) {
    return facts.lengths.computeIfAbsent(lane, key -> traci.ask(Lanes.length(key)));
  }

  /** The links from a lane. The state of one that has a signal is out of date. */
  List<Link> links(LaneId lane) {
    return facts.links.computeIfAbsent(lane, key -> traci.ask(Lanes.links(key)));
  }

  /**
   * The link from a lane to the first of these edges: if there are several, one whose lane also
   * leads to the second. Empty where a vehicle must change lane.
   */
  Optional<Link> linkAlong(LaneId lane, List<String> edges) {
    List<Link> choices = openLinksTo(lane, edges.get(0));
    return choices.stream()
        .filter(link -> edges.size() > 1 && !openLinksTo(link.to(), edges.get(1)).isEmpty())
        .findFirst()
        .or(() -> choices.stream().findFirst());
  }

  private List<Link> openLinksTo(LaneId lane, String edge) {
    return linksTo(lane, edge).stream()
        .filter(link -> isOpen(lane) && isOpen(link.next()) && isOpen(link.to()))
        .toList();
  }

  private boolean isOpen(LaneId lane) {
    List<String> classes =
        facts.allowed.computeIfAbsent(lane, key -> traci.ask(Lanes.allowed(key)));
    return classes.isEmpty() || classes.contains(vehicleClass) || vehicleClass.equals(ANY_CLASS);
  }

  private List<Link> linksTo(LaneId lane, String edge) {
    return links(lane).stream().filter(link -> link.to().edge().equals(edge)).toList();
  }

  /** The lanes that a link takes through its junction: two where vehicles wait inside it. */
  List<LaneId> internalLanes(Link link) {
    List<LaneId> lanes = new ArrayList<>();
    for (Link part = link; part.via().isPresent(); part = links(part.next()).get(0)) {
      lanes.add(part.next());
    }
    return lanes;
  }

  /** Whether a lane ends at a waiting place inside its junction. */
  public boolean leadsToWaitingPlace(LaneId lane) {
    return lane.internal() && links(lane).stream().anyMatch(link -> link.via().isPresent());
  }

  /** The distance in m before a link's line from which SUMO's drivers see its foes. */
  double visibility(LaneId from, Link link) {
    return visibility.of(from, link.to()).orElse(VIEW);
  }

  /** The lanes that SUMO's drivers watch while they are on this one, within a junction. */
  public List<LaneId> crossingFoes(LaneId internal) {
    return facts.crossingFoes.computeIfAbsent(
        internal, key -> traci.ask(Lanes.crossingFoes(key)).stream().distinct().toList());
  }
}

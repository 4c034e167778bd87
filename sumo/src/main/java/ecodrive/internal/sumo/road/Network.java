package ecodrive.internal.sumo.road;

import ecodrive.internal.sumo.traci.LaneId;
import ecodrive.internal.sumo.traci.Lanes;
import ecodrive.internal.sumo.traci.Lanes.Link;
import ecodrive.internal.sumo.traci.Poller;
import ecodrive.internal.sumo.traci.Simulation;
import ecodrive.internal.sumo.traci.Traci;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * How lanes lie and join up. Each fact is asked for once, for all the simulations of a scenario.
 */
public final class Network {
  /** The state of a link at which everyone must stop. */
  public static final char ALL_WAY_STOP = 'w';

  public static final char ZIPPER = 'Z';

  /** SUMO's defaults for a link's visibility, in m. */
  private static final double VIEW = 4.5;

  private static final double ZIPPER_VIEW = 100;

  /** The states that a signal can show. The others never change. */
  private static final String SIGNAL_STATES = "GgyYrusOo";

  /** The states of a link that has the right of way. */
  private static final String PRIORITY = "GM";

  /** SUMO's name for a pedestrian crossing. */
  private static final Pattern FOOTWAY = Pattern.compile(":.*_c\\d+");

  /** SUMO's vehicle class that may use every lane. */
  private static final String ANY_CLASS = "ignoring";

  private record Turn(LaneId from, LaneId to) {}

  /** Simulations may run side by side. */
  private static final class Facts {
    private final Map<String, Integer> laneCounts = new ConcurrentHashMap<>();
    private final Map<LaneId, Double> lengths = new ConcurrentHashMap<>();
    private final Map<LaneId, List<String>> allowed = new ConcurrentHashMap<>();
    private final Map<LaneId, Shape> shapes = new ConcurrentHashMap<>();
    private final Map<LaneId, List<Link>> links = new ConcurrentHashMap<>();
    private final Map<LaneId, List<LaneId>> crossingFoes = new ConcurrentHashMap<>();
    private final Map<Turn, List<LaneId>> priorityFoes = new ConcurrentHashMap<>();
    private final Map<LaneId, List<Conflict>> conflicts = new ConcurrentHashMap<>();

    /** By each crossing that someone must give way at, the walking area that leads onto it. */
    private final Map<LaneId, LaneId> kerbs = new ConcurrentHashMap<>();
  }

  private final Poller poller;
  private final Traci traci;
  private final Visibility visibility;
  private final Facts facts;
  private final String vehicleClass;

  private Network(Poller poller, Visibility visibility, Facts facts, String vehicleClass) {
    this.poller = poller;
    this.visibility = visibility;
    this.facts = facts;
    this.vehicleClass = vehicleClass;
    traci = poller.traci();
  }

  /** The network that this SUMO has loaded. */
  static Network of(Traci traci) {
    Path file = Path.of(traci.ask(Simulation.option("net-file")));
    return new Network(new Poller(traci), Visibility.read(file), new Facts(), ANY_CLASS);
  }

  /** The same network in another simulation. */
  public Network in(Poller simulation) {
    return new Network(simulation, visibility, facts, vehicleClass);
  }

  /** The same network, in which a route keeps to the lanes that a vehicle class may use. */
  public Network forClass(String user) {
    return new Network(poller, visibility, facts, user);
  }

  /**
   * Call this before the first step: a SUMO 1.15 built with assertions, as Debian's, aborts when
   * asked for the links at an all-way stop that has traffic.
   */
  void readLinksAlong(List<String> edges) {
    for (String edge : edges) {
      for (LaneId lane : lanes(edge)) {
        for (Link link : links(lane)) {
          if (link.state() == ALL_WAY_STOP) {
            priorityFoes(lane, link).forEach(this::links);
          }
          internalLanes(link).stream()
              .flatMap(via -> conflicts(via).stream())
              .forEach(conflict -> readAround(conflict, lane, link));
        }
      }
    }
  }

  private void readAround(Conflict conflict, LaneId from, Link link) {
    links(exit(conflict.foe()));
    if (conflict.kind() == Conflict.Kind.FOOTWAY) {
      priorityFoes(from, link).stream()
          .filter(foe -> !linksTo(foe, conflict.foe().edge()).isEmpty())
          .forEach(kerb -> facts.kerbs.put(conflict.foe(), kerb));
    }
  }

  /** Whether people may now step onto a crossing without waiting for a gap. */
  public boolean walkersHavePriority(LaneId crossing) {
    LaneId kerb = facts.kerbs.get(crossing);
    return kerb != null
        && linksTo(kerb, crossing.edge()).stream()
            .anyMatch(link -> PRIORITY.indexOf(stateNow(kerb, link)) >= 0);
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

  public Shape shape(LaneId lane) {
    return facts.shapes.computeIfAbsent(
        lane, key -> new Shape(traci.ask(Lanes.shape(key)), length(key)));
  }

  /** The links from a lane. The state of one that has a signal is out of date. */
  public List<Link> links(LaneId lane) {
    return facts.links.computeIfAbsent(lane, key -> traci.ask(Lanes.links(key)));
  }

  /** The links from a lane, with the states that their signals show now. */
  public List<Link> linksNow(LaneId lane) {
    return links(lane).stream().anyMatch(Network::changes)
        ? poller.get(Lanes.links(lane))
        : links(lane);
  }

  /** The state now of one of a lane's {@link #links}. */
  public char stateNow(LaneId lane, Link link) {
    return changes(link)
        ? poller.get(Lanes.links(lane)).get(links(lane).indexOf(link)).state()
        : link.state();
  }

  private static boolean changes(Link link) {
    return SIGNAL_STATES.indexOf(link.state()) >= 0;
  }

  /**
   * The link from a lane to the first of these edges: if there are several, one whose lane also
   * leads to the second. Empty where a vehicle must change lane.
   */
  public Optional<Link> linkAlong(LaneId lane, List<String> edges) {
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

  /** Whether a lane further left on the same edge leads to the first of these edges. */
  public boolean leadsOnFromTheLeft(LaneId lane, List<String> edges) {
    return lanes(lane.edge()).stream()
        .anyMatch(other -> other.index() > lane.index() && linkAlong(other, edges).isPresent());
  }

  /** The lanes that a link takes through its junction: two where vehicles wait inside it. */
  public List<LaneId> internalLanes(Link link) {
    List<LaneId> lanes = new ArrayList<>();
    for (Link part = link; part.via().isPresent(); part = links(part.next()).get(0)) {
      lanes.add(part.next());
    }
    return lanes;
  }

  /** In m. */
  public double lengthAcross(Link link) {
    return internalLanes(link).stream().mapToDouble(this::length).sum();
  }

  /** Whether a lane ends at a waiting place inside its junction. */
  public boolean leadsToWaitingPlace(LaneId lane) {
    return lane.internal() && links(lane).stream().anyMatch(link -> link.via().isPresent());
  }

  /** The distance in m before a link's line from which SUMO's drivers see its foes. */
  public double visibility(LaneId from, Link link) {
    return visibility.of(from, link.to()).orElse(link.state() == ZIPPER ? ZIPPER_VIEW : VIEW);
  }

  /** The lanes whose traffic has the right of way over a link. */
  public List<LaneId> priorityFoes(LaneId from, Link link) {
    return facts.priorityFoes.computeIfAbsent(
        new Turn(from, link.to()),
        turn -> traci.ask(Lanes.priorityFoes(turn.from(), turn.to())).stream().distinct().toList());
  }

  /** The lanes that SUMO's drivers watch while they are on this one, within a junction. */
  public List<LaneId> crossingFoes(LaneId internal) {
    return facts.crossingFoes.computeIfAbsent(
        internal, key -> traci.ask(Lanes.crossingFoes(key)).stream().distinct().toList());
  }

  /** Where those lanes meet this one. */
  public List<Conflict> conflicts(LaneId internal) {
    return facts.conflicts.computeIfAbsent(
        internal,
        lane ->
            crossingFoes(lane).stream()
                .flatMap(
                    foe -> Conflict.between(shape(lane), foe, shape(foe), kind(lane, foe)).stream())
                .filter(conflict -> !liesBeyondWaitingPlace(lane, conflict))
                .toList());
  }

  /** Such a conflict is awaited at that place, and is one of the next lane's. */
  private boolean liesBeyondWaitingPlace(LaneId internal, Conflict conflict) {
    boolean partsFromOurs = conflict.kind() != Conflict.Kind.FOOTWAY && conflict.ours().from() == 0;
    return leadsToWaitingPlace(internal)
        && conflict.ours().to() >= length(internal)
        && !partsFromOurs;
  }

  /** Whether an edge is a pedestrian crossing. */
  public static boolean isFootway(String edge) {
    return FOOTWAY.matcher(edge).matches();
  }

  private Conflict.Kind kind(LaneId internal, LaneId foe) {
    if (isFootway(foe.edge())) {
      return Conflict.Kind.FOOTWAY;
    }
    boolean joins = !leadsToWaitingPlace(foe) && exit(foe).equals(exit(internal));
    return joins && !leadsToWaitingPlace(internal) ? Conflict.Kind.MERGE : Conflict.Kind.CROSSING;
  }

  /** The lane beyond the junction to which one within it leads. */
  private LaneId exit(LaneId internal) {
    return links(internal).stream().map(Link::to).findFirst().orElse(internal);
  }
}

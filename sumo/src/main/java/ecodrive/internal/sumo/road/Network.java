package ecodrive.internal.sumo.road;

import ecodrive.internal.sumo.traci.LaneId;
import ecodrive.internal.sumo.traci.Lanes;
import ecodrive.internal.sumo.traci.Lanes.Link;
import ecodrive.internal.sumo.traci.Traci;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** How lanes join up along a route. Each lane is asked for once. */
public final class Network {
  /** The state of a link at which everyone must stop. */
  public static final char ALL_WAY_STOP = 'w';

  /** The states that a signal can show. The others never change. */
  private static final String SIGNAL_STATES = "GgyYrusOo";

  private final Traci traci;
  private final Map<LaneId, Double> lengths = new HashMap<>();
  private final Map<LaneId, List<Link>> links = new HashMap<>();

  /**
   * Must be made before the first step: a SUMO 1.15 built with assertions, as Debian's, aborts when
   * asked for the links at an all-way stop that has traffic.
   */
  public Network(Traci traci, List<String> edges) {
    this.traci = traci;
    for (String edge : edges) {
      for (LaneId lane : lanes(edge)) {
        for (Link link : links(lane)) {
          if (link.state() == ALL_WAY_STOP) {
            traci.ask(Lanes.priorityFoes(lane, link.to())).forEach(this::links);
          }
        }
      }
    }
  }

  /** From left to right, so that footways and cycle lanes come last. */
  List<LaneId> lanes(String edge) {
    int count = traci.ask(Lanes.count(edge));
    return IntStream.range(0, count).mapToObj(i -> new LaneId(edge, count - 1 - i)).toList();
  }

  /** In m. */
  public double length(LaneId lane) {
    return lengths.computeIfAbsent(lane, key -> traci.ask(Lanes.length(key)));
  }

  /** The links from a lane, with the states that their signals show now. */
  public List<Link> linksNow(LaneId lane) {
    boolean fixed = links(lane).stream().allMatch(link -> SIGNAL_STATES.indexOf(link.state()) < 0);
    return fixed ? links(lane) : traci.ask(Lanes.links(lane));
  }

  /** The state now of a link that {@link #linkAlong} gave. */
  public char stateNow(LaneId lane, Link link) {
    return linksNow(lane).get(links(lane).indexOf(link)).state();
  }

  private List<Link> links(LaneId lane) {
    return links.computeIfAbsent(lane, key -> traci.ask(Lanes.links(key)));
  }

  /**
   * The link from a lane to the first of these edges: if there are several, one whose lane also
   * leads to the second. Empty where a vehicle must change lane.
   */
  public Optional<Link> linkAlong(LaneId lane, List<String> edges) {
    List<Link> choices = linksTo(lane, edges.get(0));
    return choices.stream()
        .filter(link -> edges.size() > 1 && !linksTo(link.to(), edges.get(1)).isEmpty())
        .findFirst()
        .or(() -> choices.stream().findFirst());
  }

  /** The lanes that a link takes through its junction: two where vehicles wait inside it. */
  public List<LaneId> internalLanes(Link link) {
    List<LaneId> lanes = new ArrayList<>();
    for (Link part = link; part.via().isPresent(); part = links(part.next()).get(0)) {
      lanes.add(part.next());
    }
    return lanes;
  }

  private List<Link> linksTo(LaneId lane, String edge) {
    return links(lane).stream().filter(link -> link.to().edge().equals(edge)).toList();
  }
}

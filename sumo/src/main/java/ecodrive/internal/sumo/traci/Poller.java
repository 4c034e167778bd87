package ecodrive.internal.sumo.traci;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;

/**
 * Steps the simulation, and answers questions about its present state. What was asked in one step
 * is asked again, in one message, after the next. So callers can ask one thing at a time, and a
 * step still takes about two round trips however many cars there are.
 */
public final class Poller {
  private static final class Entry {
    private Answer<?> answer;
    private boolean wanted;

    Entry(Answer<?> answer) {
      this.answer = answer;
    }
  }

  private final Traci traci;
  private final Map<Query<?>, Entry> entries = new LinkedHashMap<>();
  private final Set<String> gone = new LinkedHashSet<>();

  public Poller(Traci traci) {
    this.traci = traci;
  }

  /** For commands, and for questions that are asked once. */
  public Traci traci() {
    return traci;
  }

  public <T> T get(Query<T> query) {
    return request(query).get();
  }

  /** Queues a query, so that several new ones share a round trip. */
  @SuppressWarnings("unchecked") // Equal queries have answers of one type.
  public <T> Answer<T> request(Query<T> query) {
    Entry entry = entries.computeIfAbsent(query, key -> new Entry(traci.askLater(key)));
    entry.wanted = true;
    return (Answer<T>) entry.answer;
  }

  /** Drops the answers about a vehicle, after a command that has changed them. */
  public void forget(String vehicle) {
    entries.keySet().removeIf(query -> query.subject().equals(vehicle));
  }

  /**
   * Takes a vehicle out with the next step, unless SUMO has done so. Until then, answers already
   * given may name it.
   */
  public void remove(String vehicle) {
    gone.add(vehicle);
  }

  public Events step() {
    gone.forEach(vehicle -> traci.offer(VehicleOrders.remove(vehicle)));
    Events events = traci.step();
    gone.addAll(events.arrived());
    entries.entrySet().removeIf(e -> !e.getValue().wanted || gone.contains(e.getKey().subject()));
    gone.clear();
    entries.forEach(
        (query, entry) -> {
          entry.answer = traci.askLater(query);
          entry.wanted = false;
        });
    return events;
  }
}

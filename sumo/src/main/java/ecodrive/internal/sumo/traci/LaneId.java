package ecodrive.internal.sumo.traci;

/** A lane, which SUMO names by its edge and its index from the right. */
public record LaneId(String edge, int index) {
  public static LaneId parse(String id) {
    int separator = id.lastIndexOf('_');
    return new LaneId(id.substring(0, separator), Integer.parseInt(id.substring(separator + 1)));
  }

  /** Whether it lies within a junction. */
  public boolean internal() {
    return edge.startsWith(":");
  }

  @Override
  public String toString() {
    return edge + "_" + index;
  }
}

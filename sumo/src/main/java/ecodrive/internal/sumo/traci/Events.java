package ecodrive.internal.sumo.traci;

import java.util.List;
import java.util.Optional;

/**
 * What happened in one step.
 *
 * @param time when the next step begins, in s
 * @param expected zero once no vehicle is on the road or still to come
 * @param teleported the vehicles that SUMO began to teleport
 * @param collisions those that began or went on, with pedestrians too
 */
public record Events(
    double time,
    int expected,
    List<String> departed,
    List<String> arrived,
    List<String> teleported,
    List<Collision> collisions) {
  private static final int SUBSCRIBE = 0xdb;
  private static final int ANSWER = 0xeb;
  private static final int TIME = 0x66;
  private static final int EXPECTED = 0x7d;
  private static final int DEPARTED = 0x74;
  private static final int ARRIVED = 0x7a;
  private static final int TELEPORTED = 0x76;
  private static final int COLLISIONS = 0x23;
  private static final List<Integer> VARIABLES =
      List.of(TIME, EXPECTED, DEPARTED, ARRIVED, TELEPORTED, COLLISIONS);

  /** A collision, with SUMO's word for its kind, such as "junction". */
  public record Collision(String collider, String victim, String kind, String lane) {
    /** The other party, if this one was in it. */
    public Optional<String> partnerOf(String id) {
      if (collider.equals(id)) {
        return Optional.of(victim);
      }
      return victim.equals(id) ? Optional.of(collider) : Optional.empty();
    }
  }

  /** Makes the events come with the answer to each step, which saves a round trip. */
  static Query<Boolean> subscription() {
    Payload request = new Payload().rawDouble(Payload.NONE).rawDouble(Payload.NONE).rawText("");
    request.rawByte(VARIABLES.size());
    VARIABLES.forEach(request::rawByte);
    return new Query<>(new Command(SUBSCRIBE, request), "", reply -> true);
  }

  /** Picks them from the subscriptions' results that follow a step. */
  static Events read(Reply afterStep) {
    for (int left = afterStep.rawInt(); left > 0; left--) {
      Reply result = afterStep.section();
      if (result.rawByte() == ANSWER) {
        result.skipText().expect(VARIABLES.size());
        return new Events(
            result.subscribed(TIME).real(),
            result.subscribed(EXPECTED).integer(),
            result.subscribed(DEPARTED).texts(),
            result.subscribed(ARRIVED).texts(),
            result.subscribed(TELEPORTED).texts(),
            result.subscribed(COLLISIONS).counted(() -> collision(result)));
      }
    }
    throw Reply.malformed("a step without its events");
  }

  private static Collision collision(Reply reply) {
    String collider = reply.text();
    String victim = reply.text();
    reply.text(); // collider's type
    reply.text(); // victim's type
    reply.real(); // collider's speed
    reply.real(); // victim's speed
    Collision collision = new Collision(collider, victim, reply.text(), reply.text());
    reply.real(); // position
    return collision;
  }
}

package ecodrive.internal.identification;

import ecodrive.route.Route;
import ecodrive.route.Route.Point;
import java.util.ArrayList;
import java.util.List;

/**
 * The road under a drive. A log knows no limits, so the vehicle must stand where the driver stood,
 * and may go only a little faster than the driver did at about that time.
 */
final class DrivenRoad {
  /** Points are at least this far apart, in m, and stops this far, so that a queue is one stop. */
  private static final double SPACING = 5;

  private static final double QUEUE = 25;

  /** The limit is the driver's top speed within this many s, plus a margin, rounded up. */
  private static final double NEIGHBOURHOOD = 8;

  /** In m/s. */
  private static final double MARGIN = 2 / 3.6;

  private static final double LIMIT_STEP = 2 / 3.6;

  /** No bend is tighter than the driver could take at this many m/s². */
  private static final double LATERAL_ACCELERATION = 2.5;

  /** A point, and what was met from it to the next. */
  private static final class Place {
    private final double time;
    private final double distance;
    private final double height;
    private double fastest;
    private double curvature;
    private double stop;

    Place(double time, double distance, double height) {
      this.time = time;
      this.distance = distance;
      this.height = height;
    }
  }

  private final List<Place> places = new ArrayList<>(List.of(new Place(0, 0, 0)));

  private DrivenRoad() {}

  /** The road under steps that cover some metres. */
  static Route of(List<Step> steps) {
    DrivenRoad road = new DrivenRoad();
    road.follow(steps);
    List<Point> points = new ArrayList<>();
    for (int i = 0; i < road.places.size(); i++) {
      Place place = road.places.get(i);
      double limit = LIMIT_STEP * Math.ceil((road.fastestNear(i) + MARGIN) / LIMIT_STEP);
      points.add(new Point(place.distance, place.height, limit, place.stop, place.curvature));
    }
    return new Route(points);
  }

  private void follow(List<Step> steps) {
    double time = 0;
    double distance = 0;
    double height = 0;
    Place here = places.get(0);
    Place lastStop = here;
    for (Step step : steps) {
      double speed = step.speed();
      time += step.duration();
      distance += speed * step.duration();
      height += speed * step.duration() * step.sine();
      here.fastest = Math.max(here.fastest, Math.max(step.startSpeed(), step.endSpeed()));
      here.curvature = Math.max(here.curvature, step.curvature());
      if (speed < Step.STANDING) {
        boolean queues = lastStop.stop > 0 && distance - lastStop.distance < QUEUE;
        lastStop = queues ? lastStop : here;
        lastStop.stop += step.duration();
      }
      if (distance - here.distance >= SPACING) {
        here.curvature =
            Math.min(
                here.curvature, LATERAL_ACCELERATION / Math.max(1, here.fastest * here.fastest));
        here = new Place(time, distance, height);
        places.add(here);
      }
    }
    // Stops at the ends would not be made, and their time would pass for slack.
    int last = places.size() - 1;
    if (last > 1) {
      places.get(1).stop += places.get(0).stop;
      places.get(last - 1).stop += places.get(last).stop;
      places.get(0).stop = 0;
      places.get(last).stop = 0;
    }
  }

  private double fastestNear(int index) {
    double here = places.get(index).time;
    double fastest = 0;
    for (int i = index; i >= 0 && here - places.get(i).time <= NEIGHBOURHOOD; i--) {
      fastest = Math.max(fastest, places.get(i).fastest);
    }
    for (int i = index; i < places.size() && places.get(i).time - here <= NEIGHBOURHOOD; i++) {
      fastest = Math.max(fastest, places.get(i).fastest);
    }
    return fastest;
  }
}

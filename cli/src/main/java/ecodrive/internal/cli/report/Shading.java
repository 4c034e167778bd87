package ecodrive.internal.cli.report;

import ecodrive.controller.value.ActiveConstraint;
import ecodrive.internal.master.trip.Sample;
import ecodrive.internal.master.trip.Trace;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/**
 * The stretches of road on which something other than the plan decided a trip's commands.
 *
 * @param title of the legend
 */
record Shading(String title, List<Shade> shades) {
  static final Shading NONE = new Shading("", List.of());

  /** Along the road, in km. */
  record Span(double from, double to) {}

  /** Where one constraint decided. */
  record Shade(ActiveConstraint constraint, List<Span> spans) {
    String label() {
      return switch (constraint) {
        case PLAN -> "the plan";
        case LIMIT -> "a speed limit, a bend or the speed band";
        case LEADER -> "the vehicle ahead";
        case STOP_LINE -> "a traffic light or stop line";
        case STOP -> "a stop, or the end of the road";
        case VEHICLE -> "full force or power";
        case SAFETY_FILTER -> "the safety filter";
        case DRIVER -> "the driver";
      };
    }
  }

  /** A command holds from its sample's place to the next one's, so a standstill shades nothing. */
  static Shading of(Trace trace, String tripName) {
    Map<ActiveConstraint, List<Span>> spans = new EnumMap<>(ActiveConstraint.class);
    List<Sample> samples = trace.samples();
    for (int i = 1; i < samples.size(); i++) {
      ActiveConstraint constraint = samples.get(i - 1).activeConstraint();
      double from = Curves.kilometres(samples.get(i - 1).position());
      double to = Curves.kilometres(samples.get(i).position());
      if (constraint != ActiveConstraint.PLAN && to > from) {
        append(spans.computeIfAbsent(constraint, unused -> new ArrayList<>()), new Span(from, to));
      }
    }
    List<Shade> shades = new ArrayList<>();
    spans.forEach((constraint, where) -> shades.add(new Shade(constraint, where)));
    return new Shading("What decided the speed of " + tripName + ", where not the plan:", shades);
  }

  private static void append(List<Span> spans, Span span) {
    int last = spans.size() - 1;
    if (last >= 0 && spans.get(last).to() == span.from()) {
      spans.set(last, new Span(spans.get(last).from(), span.to()));
    } else {
      spans.add(span);
    }
  }
}

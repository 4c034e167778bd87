package ecodrive.internal.cli.report;

import ecodrive.controller.value.ActiveConstraint;
import ecodrive.internal.master.trip.Sample;
import ecodrive.internal.master.trip.Trace;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Stretches of road that are marked behind a chart's lines.
 *
 * @param title of the legend
 */
record Shading(String title, List<Shade> shades) {
  static final Shading NONE = new Shading("", List.of());

  /** Along the road, in km. */
  record Span(double from, double to) {}

  /**
   * Where one thing held.
   *
   * @param kind by which {@code report.js} gives it a colour
   */
  record Shade(String kind, String label, List<Span> spans) {}

  /** Where something other than the plan decided a trip's commands. */
  static Shading of(Trace trace, String tripName) {
    List<ActiveConstraint> active = trace.samples().stream().map(Sample::activeConstraint).toList();
    return new Shading(
        "What decided the speed of " + tripName + ", where not the plan:",
        shades(trace, active, ActiveConstraint.PLAN, Shading::label));
  }

  /** Where a geared vehicle rolled without power. */
  static Shading rolling(Trace trace, String tripName) {
    return new Shading(
        "Where " + tripName + " rolled:",
        shades(trace, Rolling.along(trace), Rolling.FIRED, Rolling::label));
  }

  private static String label(ActiveConstraint constraint) {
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

  /** A state holds from its sample's place to the next one's, so a standstill shades nothing. */
  private static <S extends Enum<S>> List<Shade> shades(
      Trace trace, List<S> states, S unshaded, Function<S, String> label) {
    Map<S, List<Span>> spans = new EnumMap<>(unshaded.getDeclaringClass());
    List<Sample> samples = trace.samples();
    for (int i = 1; i < samples.size(); i++) {
      S state = states.get(i - 1);
      double from = Curves.kilometres(samples.get(i - 1).position());
      double to = Curves.kilometres(samples.get(i).position());
      if (state != unshaded && to > from) {
        append(spans.computeIfAbsent(state, unused -> new ArrayList<>()), new Span(from, to));
      }
    }
    List<Shade> shades = new ArrayList<>();
    spans.forEach((state, where) -> shades.add(new Shade(state.name(), label.apply(state), where)));
    return shades;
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

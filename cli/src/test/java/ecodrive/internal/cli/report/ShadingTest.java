package ecodrive.internal.cli.report;

import static ecodrive.controller.value.ActiveConstraint.LEADER;
import static ecodrive.controller.value.ActiveConstraint.PLAN;
import static ecodrive.controller.value.ActiveConstraint.STOP;
import static org.assertj.core.api.Assertions.assertThat;

import ecodrive.controller.value.ActiveConstraint;
import ecodrive.internal.cli.report.Shading.Shade;
import ecodrive.internal.cli.report.Shading.Span;
import ecodrive.internal.master.trip.Consumption;
import ecodrive.internal.master.trip.Gearing;
import ecodrive.internal.master.trip.Sample;
import ecodrive.internal.master.trip.Trace;
import java.util.List;
import org.junit.jupiter.api.Test;

class ShadingTest {
  @Test
  void eachRunOfAConstraintIsOneSpanUpToTheNextCommand() {
    assertThat(
            shades(
                at(0, LEADER),
                at(10, LEADER),
                at(20, PLAN),
                at(30, LEADER),
                at(40, STOP),
                at(50, STOP)))
        .containsExactly(
            new Shade(
                "LEADER", "the vehicle ahead", List.of(new Span(0, 0.02), new Span(0.03, 0.04))),
            new Shade("STOP", "a stop, or the end of the road", List.of(new Span(0.04, 0.05))));
  }

  @Test
  void whatDecidesOnlyAtAStandstillIsNotInTheLegend() {
    assertThat(shades(at(0, STOP), at(0, STOP), at(0, PLAN), at(10, PLAN))).isEmpty();
  }

  private static List<Shade> shades(Sample... samples) {
    return Shading.of(new Trace(1, true, List.of(samples)), "trip 1").shades();
  }

  private static Sample at(double position, ActiveConstraint constraint) {
    return new Sample(
        0, position, 0, 0, 0, 0, Consumption.UNKNOWN, 0, 0, 0, 0, 0, 0, Gearing.NONE, constraint);
  }
}

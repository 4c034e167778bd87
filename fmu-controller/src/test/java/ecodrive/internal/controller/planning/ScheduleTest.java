package ecodrive.internal.controller.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ecodrive.internal.controller.constraints.Course;
import ecodrive.internal.controller.constraints.Margins;
import ecodrive.internal.controller.constraints.Preview;
import ecodrive.internal.controller.constraints.RedPhase;
import ecodrive.internal.controller.estimation.Prediction;
import ecodrive.internal.controller.identification.TrafficDelay;
import ecodrive.route.Route;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A level 2 km from rest, with a signal at 1 km that the even plan passes after about 80 s. */
class ScheduleTest {
  private static final double TIME = 170;
  private static final Course COURSE =
      LegProblemTest.course(new Route(List.of(new Route.Point(0, 0), new Route.Point(2000, 0))));
  private static final PlanFamily PLANS =
      TripPlanner.plan(COURSE, TrafficDelay.NONE, TIME, 12, new Instalments());

  private static Schedule schedule(double timeLeft, RedPhase... reds) {
    Prediction from = new Prediction(COURSE.start(), 0, 0, 0, 0.5, 0, 0.5);
    double none = Double.POSITIVE_INFINITY;
    return Schedule.of(
        PLANS,
        new Preview(COURSE, 0, from, 0, none, none, List.of(), List.of(reds)),
        PlanShift.NONE,
        timeLeft,
        none,
        false);
  }

  private static double passing(Schedule schedule) {
    return schedule.plan().duration() - schedule.plan().at(1000).timeToGo();
  }

  @ParameterizedTest
  @ValueSource(doubles = {120, 155, 170, 200})
  void withNoSignalItTakesTheTimeThatThereIs(double time) {
    assertThat(schedule(time).arrival()).isCloseTo(time, within(1e-6));
    assertThat(schedule(time).plan().duration()).isCloseTo(time, within(0.3));
  }

  @Test
  void withTooLittleTimeItTakesTheFastestPlanAndSaysSo() {
    assertThat(schedule(60).urgent()).isTrue();
    assertThat(schedule(60).arrival()).isBetween(85.0, 100.0);
  }

  @Test
  void itPassesAfterARedThatEndsSoonAndBeforeOneThatLasts() {
    double even = passing(schedule(TIME));
    Schedule after = schedule(TIME, new RedPhase(1000, 20, even + 5, 0));
    Schedule before = schedule(TIME, new RedPhase(1000, even - 2, even + 70, 0));

    assertThat(passing(after)).isCloseTo(even + 5 + Margins.AFTER_RED, within(0.5));
    assertThat(after.waits()).isTrue();
    assertThat(passing(before)).isLessThan(even - 2 - Margins.BEFORE_RED);
    assertThat(List.of(after, before)).allMatch(schedule -> schedule.arrival() <= TIME + 1e-6);
  }

  @Test
  void aRedOfUnknownLengthThatCannotBeBeatenChangesNothing() {
    assertThat(passing(schedule(TIME, new RedPhase(1000, 10, Double.POSITIVE_INFINITY, 0))))
        .isEqualTo(passing(schedule(TIME)));
  }
}

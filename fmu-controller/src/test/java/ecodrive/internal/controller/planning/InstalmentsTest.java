package ecodrive.internal.controller.planning;

import static org.assertj.core.api.Assertions.assertThat;

import ecodrive.internal.controller.constraints.Course;
import ecodrive.internal.controller.identification.TrafficDelay;
import ecodrive.route.Routes;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class InstalmentsTest {
  private final Instalments work = new Instalments();
  private final List<Integer> done = new ArrayList<>();

  @Test
  void eachStepIsTakenOnceAndAnInstalmentEndsWhenItsWorkIsUsedUp() {
    assertThat(work.run(2, this::sumOfRows)).isEmpty();
    assertThat(done).containsExactly(0, 1);
    assertThat(work.run(0.1, this::sumOfRows)).isEmpty();
    assertThat(done).containsExactly(0, 1, 2);
    assertThat(work.run(2, this::sumOfRows)).isEmpty();
    assertThat(work.run(2, this::sumOfRows)).contains(15);
    assertThat(done).containsExactly(0, 1, 2, 3, 4, 5);
  }

  @Test
  void aPlanTakesManyInstalmentsAndIsTheOneMadeAtOnce() {
    Course course = LegProblemTest.course(Routes.builtIn());
    Optional<PlanFamily> plan = Optional.empty();
    int instalments = 0;
    for (; plan.isEmpty(); instalments++) {
      plan = work.run(1, () -> TripPlanner.plan(course, TrafficDelay.NONE, 340, 15, work));
    }

    assertThat(instalments).isGreaterThan(20);
    assertThat(durations(plan.get()))
        .isEqualTo(
            durations(TripPlanner.plan(course, TrafficDelay.NONE, 340, 15, new Instalments())));
  }

  private static List<Double> durations(PlanFamily plan) {
    return plan.plans().stream().map(Plan::duration).toList();
  }

  private int sumOfRows() {
    return work.step(0, () -> row(0)) + work.step(0, () -> row(3));
  }

  private int row(int first) {
    return IntStream.range(first, first + 3).map(i -> work.step(1, () -> noted(i))).sum();
  }

  private int noted(int value) {
    done.add(value);
    return value;
  }
}

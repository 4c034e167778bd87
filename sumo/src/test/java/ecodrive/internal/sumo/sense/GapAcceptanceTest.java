package ecodrive.internal.sumo.sense;

import static org.assertj.core.api.Assertions.assertThat;

import ecodrive.internal.sumo.road.Conflict.Stretch;
import ecodrive.internal.sumo.sense.Approach.Meeting;
import org.junit.jupiter.api.Test;

class GapAcceptanceTest {
  private static final Meeting CROSSING =
      new Meeting(new Stretch(2, 6), new Stretch(2, 6), false, 14);

  private static GapAcceptance car(double distance, double speed, double impatience) {
    Braking car = new Braking(speed, 0, 0);
    return new GapAcceptance(
        way -> car.timeToCover(distance + way, 2.6),
        way -> car.timeToCover(distance + way, 1.2),
        5,
        impatience);
  }

  private static Approach other(double distance, double speed) {
    return new Approach("other", distance, speed, 5, 14, CROSSING);
  }

  @Test
  void aRollingCarGoesBehindOneWhoWillHavePassedAndBeforeOneWhoIsFarOff() {
    GapAcceptance rolling = car(35, 8, 0);

    assertThat(rolling.accepts(other(5, 14))).isTrue();
    assertThat(rolling.accepts(other(45, 14))).isFalse();
    assertThat(rolling.accepts(other(90, 14))).isTrue();
  }

  @Test
  void nobodyIsCountedOnToPassFasterThanTheirTurnAllows() {
    Meeting tight = new Meeting(CROSSING.ours(), CROSSING.theirs(), false, 5);

    assertThat(car(35, 8, 0).accepts(new Approach("other", 5, 14, 5, 14, tight))).isFalse();
  }

  @Test
  void waitingShortensTheGapButNeverBelowWhatTheOtherNeedsToStop() {
    assertThat(car(2, 0, 0).accepts(other(72, 14))).isFalse();
    assertThat(car(2, 0, 1).accepts(other(72, 14))).isTrue();
    assertThat(car(2, 0, 1).accepts(other(60, 14))).isFalse();
  }

  @Test
  void oneWhoHasJustMovedOffMayAccelerateHardButOneWhoStandsIsNotWaitedFor() {
    assertThat(car(2, 0, 1).accepts(other(15, 1.5))).isFalse();
    assertThat(car(2, 0, 1).accepts(other(15, 0))).isTrue();
    assertThat(car(2, 0, 1).accepts(other(3, 0))).isFalse();
  }

  @Test
  void nobodyBeyondTheReachIsInTheWay() {
    for (double speed = 0; speed < 30; speed += 1.5) {
      for (GapAcceptance gaps : new GapAcceptance[] {car(2, 0, 0), car(40, 12, 0)}) {
        assertThat(gaps.accepts(other(gaps.reach(speed, 14, 8), speed))).isTrue();
      }
    }
  }
}

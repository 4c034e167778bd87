package ecodrive.internal.controller.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;

/** In an FMU, nothing else checks the indices of this class. */
class InequalitiesTest {
  @Test
  void moreRowsThanItHasRoomForAreRefusedAndNeverCounted() {
    Inequalities inequalities = new Inequalities(4);
    inequalities.start(4);

    assertThatIllegalArgumentException().isThrownBy(() -> inequalities.start(5));

    assertThat(inequalities.advance(0)).isEqualTo(inequalities.startGap());
  }
}

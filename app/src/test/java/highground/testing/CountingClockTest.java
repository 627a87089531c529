package highground.testing;

import static org.assertj.core.api.Assertions.assertThat;

import highground.optimisation.solver.TimeLimit;
import org.junit.jupiter.api.Test;

/** Tests that the annotation reaches the time limits that the program makes itself. */
@CountingClock
class CountingClockTest {
  private static double secondsLeftAfterOneStep() {
    TimeLimit limit = TimeLimit.ofSeconds(3);
    assertThat(limit.isOver()).isFalse();
    return limit.secondsLeft();
  }

  @Test
  void byDefaultTheClockStandsStill() {
    assertThat(secondsLeftAfterOneStep()).isEqualTo(3);
  }

  @Test
  @CountingClock(secondsPerStep = 0.5)
  void theAnnotationOnAMethodOverridesTheAnnotationOnItsClass() {
    assertThat(secondsLeftAfterOneStep()).isEqualTo(2.5);
  }
}

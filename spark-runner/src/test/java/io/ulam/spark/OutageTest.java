package io.ulam.spark;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class OutageTest {
  private static final long SECOND = 1_000_000_000;

  private final Outage outage = new Outage(0);

  private long secondsAt(int second, boolean hasExecutor) {
    return outage.look(second * SECOND, () -> hasExecutor) / SECOND;
  }

  @Test
  void growsUntilAnExecutorIsSeen() {
    assertThat(secondsAt(1, false)).isEqualTo(1);
    assertThat(secondsAt(2, false)).isEqualTo(2);
    assertThat(secondsAt(3, true)).isZero();
  }

  @Test
  void outagesWithAResultBetweenThemDoNotAddUp() {
    secondsAt(1, false);
    secondsAt(2, false);
    outage.end();
    assertThat(secondsAt(3, false)).isEqualTo(1);
  }

  @Test
  void timeInWhichTheDriverWasBusyDoesNotCount() {
    assertThat(secondsAt(3600, false)).isEqualTo(2);
  }
}

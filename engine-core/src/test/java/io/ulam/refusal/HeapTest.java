package io.ulam.refusal;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

/** {@code .ci/limits} fills a real heap. */
class HeapTest {
  @Test
  void whatNoHeapHoldsIsRefusedWithTheWayToGiveMore() {
    assertThatThrownBy(
            () ->
                Heap.guard(
                    "plan.yaml",
                    () -> {
                      Heap.require(Long.MAX_VALUE);
                      return 1;
                    }))
        .isInstanceOf(Refusal.class)
        .hasMessageContainingAll("plan.yaml", "ULAM_JAVA_OPTS=-Xmx");
  }
}

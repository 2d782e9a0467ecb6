package io.ulam.spark;

import static org.assertj.core.api.Assertions.assertThat;

import io.ulam.spark.Placement.Executor;
import java.util.LinkedHashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;

class PlacementTest {
  private final Map<String, Executor> live = new LinkedHashMap<>();
  private final Placement placement = new Placement(() -> live);

  @Test
  void firstTasksGoToVacantSlots() {
    Executor large = register("large", 2);
    Executor small = register("small", 1);
    assertThat(placement.choose(0)).contains(large);
    assertThat(placement.choose(1)).contains(large);
    assertThat(placement.choose(2)).contains(small);
    assertThat(placement.choose(3)).isEmpty();
  }

  @Test
  void aLaneWithNoHomeStaysPutUntilAnExecutorComes() {
    Executor early = register("early", 1);
    for (int lane = 0; lane < 2; lane++) {
      placement.choose(lane);
      placement.ranOn(lane, "early");
    }
    assertThat(placement.choose(1)).contains(early);
    Executor late = register("late", 1);
    assertThat(placement.choose(0)).contains(early);
    assertThat(placement.choose(1)).contains(late);
  }

  @Test
  void aLaneThatSparkMovedSettlesThereAndFreesItsHome() {
    Executor first = register("first", 1);
    Executor second = register("second", 1);
    assertThat(placement.choose(0)).contains(first);
    placement.ranOn(0, "second");
    assertThat(placement.choose(0)).contains(second);
    assertThat(placement.choose(1)).contains(first);
  }

  private Executor register(String id, int slots) {
    Executor executor = new Executor(id, "localhost", slots);
    live.put(id, executor);
    return executor;
  }
}

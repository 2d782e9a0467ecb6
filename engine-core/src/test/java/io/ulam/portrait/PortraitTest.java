package io.ulam.portrait;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.ulam.model.SimulationSettings;
import io.ulam.model.read.MemoryStorage;
import io.ulam.refusal.Refusal;
import io.ulam.simulate.Journal;
import io.ulam.simulate.Progress;
import io.ulam.simulate.Request;
import io.ulam.simulate.Simulation;
import io.ulam.statistics.Moments;
import io.ulam.work.ThreadWorkers;
import io.ulam.work.Workers;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PortraitTest {
  private static Portrait portrait(String yaml, int threads, String... assignments) {
    Request request = new Request(SimulationSettings.NONE, List.of(assignments), List.of());
    try (Workers workers = new ThreadWorkers(threads, OptionalInt.empty())) {
      Simulation simulation =
          new Simulation(MemoryStorage.model("m.yaml", yaml.getBytes(UTF_8)), request);
      return Portrait.of(
          simulation.examine(workers, Progress.NONE, Optional.empty(), Journal.NONE),
          workers,
          Progress.NONE);
    }
  }

  @Test
  void theCurveCountsEveryTrialExactly() {
    // The trials are -4,999 to 45,000 in order, so the first blocks alone would mislead.
    Curve curve =
        portrait(
                "formulas: {x: PsiCurrentTrial() - 5000}\noutputs: [x]\nsimulation: {trials: 50000}",
                3)
            .details()
            .get(0)
            .curve();
    assertThat(curve.count()).isEqualTo(50_000);
    assertThat(curve.shareBelow(0)).isEqualTo(4999 / 50_000.0);
    IntStream.range(0, curve.values().length)
        .forEach(
            k ->
                assertThat(curve.atMost()[k])
                    .isEqualTo((long) Math.max(0, Math.min(50_000, curve.values()[k] + 5000))));
    assertThat(curve.quantile(0.9)).isCloseTo(40_000, within(1.0));
    assertThat(List.of(curve.lowest(), curve.highest())).containsExactly(1L, 50_000L);
  }

  @Test
  void theTornadoRanksInputsAndLeavesOutTheIdle() {
    Influence.Ranking ranking =
        portrait(
                """
                formulas:
                  small: PsiUniform(0, 1)
                  large: PsiUniform(0, 1)
                  bowl: PsiUniform(-1, 1)
                  rare: PsiBernoulli(0.02)
                  idle: PsiUniform(0, 1)
                  total: 2*small - 10*large + 6*bowl^2 + 7*rare + 1e-9*idle
                simulation: {trials: 30000}
                """,
                1)
            .details()
            .get(0)
            .influences();
    assertThat(ranking.strongest().stream().map(each -> each.input().key()))
        .containsExactly("large", "rare", "bowl", "small");
    Influence large = ranking.strongest().get(0);
    assertThat(large.low() - large.high()).isCloseTo(9, within(0.3));
    Influence bowl = ranking.strongest().get(2);
    assertThat(bowl.rank()).isCloseTo(0, within(0.05));
    assertThat(bowl.greatest() - bowl.least()).isCloseTo(4.8, within(0.4));
  }

  @Test
  void aSeriesIsShownByItsLastStep() {
    Portrait portrait =
        portrait(
            "formulas: {path: 'PsiNormal({1;2;3;4;5}, 1)', other: RAND()}\noutputs: [path, other]",
            1);
    assertThat(portrait.series()).containsExactly(List.of(0, 1, 2, 3, 4));
    assertThat(portrait.details().stream().map(Portrait.Detail::position)).containsExactly(4, 5);
  }

  @Test
  void aTypedParameterIsSetOnTheSameRandomNumbers() {
    String model =
        "formulas: {x: '7 + PsiUniform(-2, 50%*4, PsiShift(1))'}\nsimulation: {trials: 100}";
    Moments before = portrait(model, 1).result().outputs().get(0).moments();
    Moments after =
        portrait(model, 1, "x#1=0", "x#3=8", "x#4=-1").result().outputs().get(0).moments();
    assertThat(after.min()).isCloseTo(before.min(), within(1e-12));
    assertThatThrownBy(() -> portrait(model, 1, "x#5=1"))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("x has 4 numbers");
  }
}

package io.ulam.simulate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.ulam.model.Model;
import io.ulam.model.SimulationSettings;
import io.ulam.model.read.MemoryStorage;
import io.ulam.random.Sampling;
import io.ulam.statistics.Moments;
import io.ulam.value.Coercion;
import io.ulam.value.ExcelError;
import io.ulam.value.Value;
import io.ulam.work.ThreadWorkers;
import io.ulam.work.Workers;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Expected values are closed forms; the tolerances allow for a Latin hypercube's small error. */
class SimulationTest {
  private static Model model(String yaml) {
    return MemoryStorage.model("model.yaml", yaml.getBytes(StandardCharsets.UTF_8));
  }

  private static Request request(long trials, Sampling sampling) {
    return new Request(
        new SimulationSettings(
            OptionalLong.of(trials), OptionalLong.empty(), Optional.of(sampling)),
        List.of(),
        List.of());
  }

  private static SimulationResult run(String yaml, long trials) {
    return run(
        yaml,
        request(trials, Sampling.LATIN_HYPERCUBE),
        new ThreadWorkers(2, OptionalInt.empty()),
        Optional.empty());
  }

  private static SimulationResult run(
      String yaml, Request request, Workers workers, Optional<TrialSink> sink) {
    try (workers) {
      return new Simulation(model(yaml), request).run(workers, Progress.NONE, sink);
    }
  }

  private static double cell(SimulationResult result, String key) {
    return result.cells().stream()
        .filter(cell -> cell.key().equals(key))
        .mapToDouble(cell -> Coercion.number(cell.value().first()))
        .findFirst()
        .orElseThrow();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "PsiMean(x) | 2",
        "RiskStdDev(x) | 2",
        "PsiVariance(x) | 4",
        "PsiMedian(x) | 1.3862943611",
        "PsiPercentile(x, 0.9) | 4.605170186",
        "RiskPercentileD(x, 0.1) | 4.605170186",
        "PsiTarget(x, 1) | 0.3934693403",
        "PsiTargetD(x, PsiMean(x)) | 0.3678794412",
        "PsiAbsDev(x) | 1.4715177647",
        "PsiCoeffVar(x) | 1",
        "PsiSkewness(x)/10 | 0.2",
        "RiskKurtosis(x) - PsiKurtosis(x) | 3",
        "PsiBVaR(x, 0.5) | -1.3862943611",
        "PsiCVaR(x, 0.5) | -0.6137056389",
        "PsiMin(x) | 0",
        "PsiMean(\"wait\") | 2",
        "PsiPercentile(x, PsiTarget(x, 3)) | 3",
        "PsiSemiVar(x) | 1.056964",
        "PsiSemiDev(x, 1, 2) | 0.7357589",
        "PsiSemiVar(x, 0, 1) | 0.3934693",
        "PsiExpGain(x - 2) | 0.7357589",
        "PsiExpLoss(x - 2) | -0.7357589",
        "PsiExpGainRatio(x - 2) | 0.5",
        "PsiExpValMargin(x) | 1",
        "PsiMeanCI(x, 0.95)*100 | 0.7156777",
        "PsiMeanCIB(x, 0.95, FALSE) | 2.007157",
        "PsiStdDevCI(x, 0.95)*10 | 0.1012121",
        "PsiPercentileCI(x, 0.5, 0.95)*50 | 0.3578388",
        "PsiTargetCI(x, 2*LN(2), 0.95)*100 | 0.1789194",
        "PsiCITrials(x, 0.95, 0.5) | 62",
        "PsiCorrelation(x, EXP(-x/2)) | -0.8660254",
        "PsiCount(LN(x - 2*LN(2)), 2) | 150000"
      })
  void statisticsOfAnExponentialMatchTheirClosedForms(String formula, double expected) {
    SimulationResult result =
        run("formulas:\n  x: PsiOutput(\"wait\") + PsiExponential(2)\n  s: " + formula, 300_000);
    assertThat(cell(result, "s")).isCloseTo(expected, within(2e-3));
    assertThat(result.outputs()).extracting(Summary::key).containsExactly("x");
  }

  /** Reference: SciPy 1.17.1, t.ppf(0.975, trials - 1). */
  @ParameterizedTest
  @CsvSource({
    "2, 12.706204736174694",
    "10, 2.262157162798205",
    "19000, 1.9600888553120814",
    "30000, 1.9600430660200883"
  })
  void aMeansHalfWidthUsesStudentsT(long trials, double t) {
    SimulationResult result =
        run("formulas:\n  x: RAND()\n  s: PsiMeanCI(x, 0.95)/PsiStdErr(x)", trials);
    assertThat(cell(result, "s")).isCloseTo(t, within(1e-9));
  }

  @Test
  void anOutputMayUseAStatistic() {
    Moments score =
        run(
                "formulas:\n  x: PsiUniform(3, 9)\n  z: (x - PsiMean(x))/PsiStdDev(x)\noutputs: [z]",
                5000)
            .outputs()
            .get(0)
            .moments();
    assertThat(score.mean()).isCloseTo(0, within(1e-12));
    assertThat(score.variance()).isCloseTo(1, within(1e-12));
  }

  @Test
  void errorsAreCountedAndTheFirstCanBeReplayed() {
    String yaml =
        "formulas:\n  x: PsiIntUniform(0, 999)\n  ratio: 1/x\n  total: ratio + 5\noutputs: [total]";
    Summary total = run(yaml, 100_000).outputs().get(0);
    Summary.FirstError first = total.firstError().orElseThrow();
    assertThat(total.errors()).isEqualTo(100);
    assertThat(first).isEqualTo(new Summary.FirstError(first.trial(), ExcelError.DIV0, "ratio"));
    for (long trial = 1; trial <= first.trial(); trial++) {
      Value replayed =
          Calculation.of(
                  model(yaml), request(100_000, Sampling.LATIN_HYPERCUBE), OptionalLong.of(trial))
              .cells()
              .get(2)
              .value()
              .first();
      assertThat(replayed instanceof ExcelError).isEqualTo(trial == first.trial());
    }
  }

  @Test
  void textIsCountedApartFromErrors() {
    Summary state =
        run("formulas:\n  u: RAND()\n  state: IF(u < 0.2, \"late\", IF(u < 0.3, NA(), 4))", 1000)
            .outputs()
            .get(0);
    assertThat(state.texts()).isEqualTo(Map.of("late", 200L));
    assertThat(state.errors()).isEqualTo(100);
    assertThat(state.moments().count()).isEqualTo(700);
  }

  @Test
  void aModelWithNoOutputsReportsItsLastUncertainFormulas() {
    String yaml =
        "formulas:\n  a: RAND()\n  b: a*{1;2}\n  c: 7\n  d: RAND()\n  caption: '\"d is \" & d'\n  broken: NOSUCH(c)";
    assertThat(run(yaml, 10).outputs())
        .extracting(Summary::key)
        .containsExactly("b[1]", "b[2]", "d");
    assertThat(run("formulas: {a: RANDARRAY(150)}", 10).outputs()).hasSize(100);
  }

  @Test
  void percentilesOfATrendAreStillExact() {
    assertThat(run("formulas: {t: PsiCurrentTrial()}", 2_000_001).outputs().get(0).percentiles())
        .containsEntry(1, 20_001.0)
        .containsEntry(50, 1_000_001.0)
        .containsEntry(99, 1_980_001.0);
  }

  @ParameterizedTest
  @EnumSource(Sampling.class)
  void theSplitNeverShowsAndSavedTrialsAreThoseSummedUp(Sampling sampling) {
    String yaml =
        "formulas:\n  x: PsiPert(1, 2, 9)*EXP(PsiNormal(0, 1))\n  y: LN(x - 1)\noutputs: [x, y]";
    int trials = 300_007;
    double[] saved = new double[trials];
    Summary one =
        run(
                yaml,
                request(trials, sampling),
                new ThreadWorkers(1, OptionalInt.empty()),
                Optional.of(keeping(saved)))
            .outputs()
            .get(1);
    Summary many =
        run(
                yaml,
                request(trials, sampling),
                new ThreadWorkers(3, OptionalInt.of(7)),
                Optional.empty())
            .outputs()
            .get(1);
    assertThat(many).usingRecursiveComparison().isEqualTo(one);

    double[] numbers = Arrays.stream(saved).filter(Double::isFinite).sorted().toArray();
    assertThat(one.errors()).isEqualTo(trials - numbers.length);
    assertThat(one.moments().mean())
        .isCloseTo(Arrays.stream(numbers).average().orElseThrow(), within(1e-13));
    assertThat(one.percentiles().get(50))
        .isCloseTo(
            (numbers[(numbers.length - 1) / 2] + numbers[numbers.length / 2]) / 2, within(1e-15));
    Value replayed =
        Calculation.of(model(yaml), request(trials, sampling), OptionalLong.of(trials))
            .cells()
            .get(1)
            .value()
            .first();
    assertThat(replayed).isEqualTo(Value.of(saved[trials - 1]));
  }

  private static TrialSink keeping(double[] secondOutput) {
    return new TrialSink() {
      @Override
      public void write(long firstTrial, double[][] columns, int count) {
        System.arraycopy(columns[1], 0, secondOutput, (int) firstTrial - 1, count);
      }

      @Override
      public void commit() {}

      @Override
      public void close() {}
    };
  }

  /** A uniform variable on [-1, 1] has the deviation 1/sqrt(3) and the excess kurtosis -1.2. */
  @ParameterizedTest
  @CsvSource({"1e-300", "1e-200", "1e-100", "1e-60", "1e60", "1e100", "1e300", "1.7e308"})
  void momentsHoldAtAnyScale(double scale) {
    SimulationResult result =
        run("formulas:\n  x: PsiUniform(-1, 1)*%s\n  s: PsiStdDev(x)".formatted(scale), 10_003);
    Moments moments = result.outputs().get(0).moments();
    assertThat(moments.mean() / scale).isCloseTo(0, within(1e-4));
    assertThat(moments.standardDeviation() / scale).isCloseTo(1 / Math.sqrt(3), within(1e-4));
    assertThat(moments.skewness()).isCloseTo(0, within(1e-3));
    assertThat(moments.kurtosis()).isCloseTo(-1.2, within(1e-3));
    assertThat(cell(result, "s")).isEqualTo(moments.standardDeviation());
  }

  @Test
  void aMedianLiesBetweenValuesWhoseDistanceOverflows() {
    Summary x = run("formulas:\n  x: IF(RAND() < 0.5, -1.7e308, 1.7e308)", 2).outputs().get(0);
    assertThat(x.percentiles()).containsEntry(50, 0.0);
    assertThat(x.moments().mean()).isZero();
  }
}

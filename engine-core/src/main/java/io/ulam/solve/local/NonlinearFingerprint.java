package io.ulam.solve.local;

import io.ulam.graph.Decision;
import io.ulam.graph.Evaluation;
import io.ulam.graph.Graph;
import io.ulam.random.SplitMix;
import io.ulam.storage.NumberDigest;
import java.util.Arrays;
import java.util.stream.Stream;

/**
 * Tells one program from another, for a checkpoint, by its bounds and by its functions' values at
 * some fixed points. So it outlasts a change in how formulas are compiled. Changing it would lock
 * users out of their checkpoints.
 */
public final class NonlinearFingerprint {
  private static final int POINTS = 32;

  /** The last bits depend on the order of a sum. */
  private static final long KEPT_BITS = -1L << 14;

  private NonlinearFingerprint() {}

  /** The further numbers are whatever else sets the problem apart. */
  public static String of(NonlinearProgram program, double... further) {
    NumberDigest digest = new NumberDigest();
    Box box = program.box();
    Stream.of(further, box.lower(), box.upper(), program.limits().lower(), program.limits().upper())
        .map(NonlinearFingerprint::rounded)
        .forEach(digest::add);
    Graph graph = program.functions().graph();
    int[] roots = Arrays.copyOf(program.functions().roots(), 1 + program.rows());
    for (int number = 0; number < POINTS; number++) {
      double[] x = point(box, number);
      Evaluation values =
          new Evaluation(graph, roots, node -> x[graph.detail(node, Decision.class).index()]);
      digest.add(rounded(Arrays.stream(roots).mapToDouble(values::value).toArray()));
    }
    return digest.text();
  }

  private static double[] point(Box box, int number) {
    SplitMix draws = new SplitMix(SplitMix.mix(number));
    double reach = Math.scalb(1.0, 3 * (number / 2 % 8));
    double[] x = new double[box.size()];
    for (int j = 0; j < x.length; j++) {
      double centre = box.nearest(j, 0);
      double low = box.nearest(j, number % 2 == 0 ? centre : centre - reach);
      x[j] = low + draws.at(j) * (box.nearest(j, centre + reach) - low);
    }
    return x;
  }

  private static double[] rounded(double[] numbers) {
    return Arrays.stream(numbers)
        .map(
            number ->
                Double.isNaN(number)
                    ? Double.NaN
                    : Double.longBitsToDouble(
                        (Double.doubleToLongBits(number) - KEPT_BITS / 2) & KEPT_BITS))
        .toArray();
  }
}

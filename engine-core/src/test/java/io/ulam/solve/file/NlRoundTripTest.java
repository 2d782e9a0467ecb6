package io.ulam.solve.file;

import static io.ulam.solve.file.NlFiles.header;
import static io.ulam.solve.file.NlFiles.problem;
import static io.ulam.solve.file.NlFiles.value;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.ulam.problem.Problem;
import io.ulam.problem.Unknown;
import io.ulam.refusal.Refusal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** A random problem, written with its segments in any order, is read back to the bit. */
class NlRoundTripTest {
  private static final int VARIABLES = 4;
  private static final int ROWS = 3;

  /** An expression, and its value at the starting point. */
  private record Written(String text, double value) {}

  @Property(tries = 300, seed = "1")
  void functionsKeepTheirValues(@ForAll long seed) {
    Random random = new Random(seed);
    double[] point = random.doubles(VARIABLES, -2, 2).toArray();
    double[] expected = new double[ROWS];
    Problem problem = problem(file(random, point, expected));
    assertThat(problem.unknowns().stream().mapToDouble(Unknown::start).toArray())
        .containsExactly(point);
    for (int row = 0; row < ROWS; row++) {
      assertThat(value(problem, problem.rows().get(row).left(), point))
          .isCloseTo(expected[row], within(0.0));
    }
  }

  @Property(tries = 1000, seed = "2")
  void aDamagedFileIsReadOrRefusedWithItsLine(@ForAll long seed) {
    Random random = new Random(seed);
    char[] text = file(random, new double[VARIABLES], new double[ROWS]).toCharArray();
    String letters = "0123456789-;# ovnCOVJGSbrxdk";
    text[random.nextInt(text.length)] = letters.charAt(random.nextInt(letters.length()));
    try {
      assertThat(problem(new String(text)).unknowns()).hasSize(VARIABLES);
    } catch (Refusal refusal) {
      assertThat(refusal).hasMessageStartingWith("m.nl: line ");
    }
  }

  /** Fills in the value of each row at the point. */
  private static String file(Random random, double[] point, double[] values) {
    List<String> segments =
        new ArrayList<>(List.of("b;" + "3;".repeat(VARIABLES), "r;" + "1 0;".repeat(ROWS)));
    segments.add(
        IntStream.range(0, VARIABLES)
            .mapToObj(k -> k + " " + point[k] + ";")
            .collect(Collectors.joining("", "x" + VARIABLES + ";", "")));
    for (int row = 0; row < ROWS; row++) {
      Written tree = expression(random, point, 5);
      double weight = random.nextGaussian();
      segments.add("C" + row + ";" + tree.text);
      segments.add("J%s 2;0 %s;3 -1;".formatted(row, weight));
      values[row] = tree.value + (point[0] * weight - point[3]);
    }
    Collections.shuffle(segments, random);
    return header(VARIABLES, ROWS, 0) + String.join("", segments);
  }

  private static Written expression(Random random, double[] point, int depth) {
    if (depth == 0 || random.nextInt(5) == 0) {
      int variable = random.nextInt(VARIABLES);
      double number = random.nextGaussian();
      return random.nextBoolean()
          ? new Written("v" + variable + ";", point[variable])
          : new Written("n" + number + ";", number);
    }
    Written a = expression(random, point, depth - 1);
    Written b = expression(random, point, depth - 1);
    String both = a.text + b.text;
    return switch (random.nextInt(7)) {
      case 0 -> new Written("o0;" + both, a.value + b.value);
      case 1 -> new Written("o1 # minus;" + both, a.value - b.value);
      case 2 -> new Written("o2;" + both, a.value * b.value);
      case 3 -> new Written("o41;" + a.text, StrictMath.sin(a.value));
      case 4 -> new Written("o54;3;" + both + "n1;", a.value + b.value + 1);
      case 5 -> new Written("o12;2;" + both, Math.max(a.value, b.value));
      default -> new Written("o35;o22;" + both + "n2;" + b.text, a.value < b.value ? 2 : b.value);
    };
  }
}

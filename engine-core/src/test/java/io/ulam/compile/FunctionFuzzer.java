package io.ulam.compile;

import io.ulam.function.Entry;
import io.ulam.function.Functions;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.StringJoiner;

/**
 * Calls any function on awkward arguments. Changing a formula's letters seldom spells another
 * function, so here the bytes choose the function and each argument.
 */
public final class FunctionFuzzer {
  private static final List<Entry> FUNCTIONS =
      Functions.all().stream().sorted(Comparator.comparing(Entry::name)).toList();

  private static final List<String> ARGUMENTS =
      List.of(
          """
          0 1 1 2 2 3 -1 -2 0.5 0.25 0.999999 12 100 45000 46000 1E-9 1E-300 1E9 -1E9 1E15 1E308
          -1E308 2147483647 -2147483648 TRUE FALSE #N/A "" "a" "1" "*" ">1" "0.0%" "A1" "1+i" "m"
          "2030-01-31" {1,2,3} {3;1;2} {1,2;3,4} {1,0.5;0.5,1} {0.2,0.3,0.5} {0,0,0} {1} {"a",1}
          {1E308,-1E308,0} A1 B3 A1:A3 A1:A4 B1:B3 A1:B4 C1:C3 A1:C3 E5:F6 (A1:A2,C1) C1 C1 C2 C3 1+C1
          IF(C1<0.5,A1:A2,A2:A3) FILTER(A1:A3,A1:A3>C1*3) twice LAMBDA(x,y,x&y) PsiTruncate(0,1)
          """
              .split("\\s+"));

  /** The choices after those: an argument that is left out, and a few that are a further call. */
  private static final int OMITTED = ARGUMENTS.size();

  private static final int CHOICES = OMITTED + 4;
  private static final int MOST_OPTIONAL = 5;
  private static final int DEEPEST = 2;

  private final Deque<Integer> choices = new ArrayDeque<>();

  private FunctionFuzzer(byte[] bytes) {
    for (byte choice : bytes) {
      choices.add(Byte.toUnsignedInt(choice));
    }
  }

  public static void fuzzerTestOneInput(byte[] bytes) {
    String formula = new FunctionFuzzer(bytes).call(0);
    try {
      FormulaFuzzer.calculate(formula);
    } catch (RuntimeException e) {
      throw new AssertionError(formula, e);
    }
  }

  private String call(int depth) {
    Entry function = FUNCTIONS.get((next() << Byte.SIZE | next()) % FUNCTIONS.size());
    int optional = Math.min(MOST_OPTIONAL, function.mostArguments() - function.leastArguments());
    StringJoiner call = new StringJoiner(",", function.name() + "(", ")");
    for (int left = function.leastArguments() + next() % (optional + 1); left > 0; left--) {
      int choice = next() % CHOICES;
      call.add(
          choice < OMITTED
              ? ARGUMENTS.get(choice)
              : choice == OMITTED || depth == DEEPEST ? "" : call(depth + 1));
    }
    return call.toString();
  }

  private int next() {
    return choices.isEmpty() ? 1 : choices.remove();
  }
}

package io.ulam.compile;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.ulam.formula.FormulaParser;
import io.ulam.formula.FormulaSyntaxException;
import io.ulam.refusal.Fuzzing;

/** Parses a formula, and calculates it on a small sheet: alone, spilling, and in braces. */
public final class FormulaFuzzer {
  private FormulaFuzzer() {}

  public static void fuzzerTestOneInput(byte[] bytes) {
    calculate(new String(bytes, UTF_8));
  }

  static void calculate(String formula) {
    isWellFormed(() -> FormulaParser.parseNamed(formula));
    if (isWellFormed(() -> FormulaParser.parseCells(formula))) {
      Book book =
          new Book()
              .column("A", "1", "2", "3", "-4.5")
              .column("B", "pear", "TRUE", "", "=1/0")
              .column("C", "=RAND()", "=IF(C1<0.5,\"a\",2)", "=PsiNormal(0,1)")
              .name("twice", "LAMBDA(x,2*x)")
              .put("XA1", "=" + formula)
              .spill("XB2", formula)
              .array("XA9:XB10", formula);
      Fuzzing.mayRefuse(() -> Book.calculate(book.workbook(), 1));
    }
  }

  private static boolean isWellFormed(Runnable parsing) {
    try {
      parsing.run();
      return true;
    } catch (FormulaSyntaxException e) {
      return false;
    }
  }
}

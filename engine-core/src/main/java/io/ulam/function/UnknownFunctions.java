package io.ulam.function;

import io.ulam.refusal.Suggestions;
import io.ulam.symbolic.Mistake;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Says why a name that {@link Functions#find} does not know cannot be called. */
public final class UnknownFunctions {
  private static final String REWRITE =
      "Write it with the functions in docs/function-reference.md, or give the cell a value with --set";

  /**
   * The add-ins' families have more members than can be listed, so each is known by its spelling.
   */
  private static final List<Family> LEFT_OUT =
      List.of(
          new Family(
              "a time series function",
              "(Psi|Risk)(AR[12]|MA[12]|ARMA11|ARCH1|(G|EG|AP)ARCH11|(GBM|BMMR)(JD)?|TS.+)"),
          new Family(
              "a cube function",
              "CUBE(KPI|RANKED)?MEMBER(PROPERTY)?|CUBESET(COUNT)?|CUBEVALUE|Psi(Dim.*|Cube.*|Reduce|ParamDim|Pivot.*|TableCube)"),
          new Family("a decision table function", "Psi(DecTable|Join|Box.*)"),
          new Family("a data source function", "Psi(DataSrc|ModelSrc|Export)"),
          new Family(
              "a data mining function", "Psi((Predict|Classify|Forecast|Posteriors).*|Transform)"),
          new Family(
              "a LibreOffice data table that is not laid out as Excel's are",
              "TABLE|MULTIPLE\\.OPERATIONS"),
          new Family("a function of ModelRisk", "Vose.+"),
          new Family("a function of Crystal Ball", "CB\\..+"));

  private record Family(String member, String spelling) {
    boolean has(String name) {
      return name.matches("(?i)" + spelling);
    }
  }

  private final Suggestions suggestions = new Suggestions();
  private final Map<String, Mistake> explained = new HashMap<>();

  /** Takes the model's own names, of which one may have been meant. */
  public Mistake why(String name, Supplier<Collection<String>> ownNames) {
    return explained.computeIfAbsent(name, unused -> explain(name, ownNames));
  }

  private Mistake explain(String name, Supplier<Collection<String>> ownNames) {
    for (Family family : LEFT_OUT) {
      if (family.has(name)) {
        return Mistake.unsupported(
            "Ulam does not compute %s, %s".formatted(name, family.member()), REWRITE);
      }
    }
    List<String> elsewhere = Elsewhere.NAMES;
    if (elsewhere.stream().anyMatch(name::equalsIgnoreCase)) {
      return Mistake.unsupported("Ulam does not compute the function " + name, REWRITE);
    }
    Supplier<Collection<String>> known =
        () ->
            Stream.of(
                    Functions.all().stream().map(Entry::name),
                    ownNames.get().stream(),
                    elsewhere.stream())
                .flatMap(names -> names)
                .toList();
    return Mistake.of(
        "there is no function named " + name,
        suggestions.cure(
            name,
            known,
            "Check its spelling; a macro cannot run here, so write it as a formula or a LAMBDA"));
  }

  /** The functions of Excel and of the add-ins, whether Ulam has them or not. Read on first use. */
  private static final class Elsewhere {
    static final List<String> NAMES =
        List.of(Functions.resource("known-names.txt").strip().split("\\s+"));
  }
}

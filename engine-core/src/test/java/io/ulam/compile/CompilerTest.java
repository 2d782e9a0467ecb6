package io.ulam.compile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ulam.formula.FormulaParser;
import io.ulam.model.Definition;
import io.ulam.model.Model;
import io.ulam.model.ModelFile;
import io.ulam.model.SimulationSettings;
import io.ulam.refusal.Refusal;
import io.ulam.simulate.Request;
import io.ulam.simulate.Simulation;
import io.ulam.value.Coercion;
import io.ulam.value.ExcelError;
import io.ulam.value.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class CompilerTest {
  @Test
  void everyFaultIsListedAtOnce() {
    Book book =
        new Book()
            .column(
                "A",
                "=PsiNormall(1,2)",
                "=A3+1",
                "=A2",
                "=PsiPert(5,1,9)",
                "=SUM({1,2}+{1,2,3})",
                "=SUM(A1:A5)+PsiOutput()");
    assertThatThrownBy(() -> new Simulation(book.workbook(), Request.NONE))
        .isInstanceOf(Refusal.class)
        .hasMessageContainingAll(
            "S!A1: there is no function named PsiNormall",
            "'PsiNormal'",
            "S!A2 -> S!A3 -> S!A2",
            "S!A4: PsiPert(5, 1, 9) is impossible",
            "S!A5: arrays of unlike shape");
  }

  @Test
  void aFaultThatNoOutputNeedsStopsNothing() {
    Book book =
        new Book()
            .column(
                "A", "=NOSUCH(1)", "=A2", "=PsiNormal(0,-1)", "=IF(TRUE,RAND(),A1)+PsiOutput()");
    assertThat(new Simulation(book.workbook(), Request.NONE).keys()).containsExactly("S!A4");
  }

  @Test
  void whatUlamLacksIsLeftOutAndNeverGuessed() {
    Book book =
        new Book()
            .column(
                "A",
                "=IFERROR(WEBSERVICE(\"B1\"),0)",
                "=A1+1",
                "=RiskOutput(,,,RiskTruncate(0))+RAND()",
                "=RiskMakeInput(1,RiskIndepC(1))",
                "=PsiAR1(0,1,0.5,0)",
                "=COUNTIF(B1,\">1/2/2020\")",
                "=SUM(SEQUENCE(RANDBETWEEN(1,3)))")
            .put("B1", "45000");
    Compiler compiler = new Compiler(book.workbook());
    assertThat(compiler.sites().formulas())
        .hasSize(7)
        .noneMatch(site -> compiler.compile(site).isSound());
  }

  @Test
  void aChainOfAHundredThousandCellsCompilesInEitherDirection() {
    assertThat(new Book().put("A1", "1").put("A2:A100000", "=A1+1").value("A100000"))
        .isEqualTo(Value.of(100_000));
    assertThat(
            new Book().put("A100000", "=PsiCurrentTrial()").put("A1:A99999", "=A2+1").value("A1"))
        .isEqualTo(Value.of(100_000));
  }

  @Test
  void aRecursiveLambdaMayGoAThousandDeep() {
    assertThat(
            values(
                file(
                    "total: LAMBDA(n,IF(n=0,0,n+total(n-1)))", "x: total(1000)", "y: x+total(500)"),
                "y"))
        .isEqualTo("625750");
  }

  @Test
  void aRecursionThatDoesNotEndIsRefused() {
    for (String body : List.of("f(n+1)+f(n+2)", "IF(RAND()<0.5,0,f(n))")) {
      assertThatThrownBy(() -> values(file("f: LAMBDA(n," + body + ")", "x: f(1)"), "x"))
          .isInstanceOf(Refusal.class)
          .hasMessageContaining("x: the formula does not end");
    }
  }

  @Test
  void sharedFormulasShiftAndOrdinaryOnesIntersect() {
    Book book =
        new Book()
            .column("A", "1", "2", "3")
            .name("rate", "S!$A$2")
            .put("B1:B3", "=SUM(A$1:A1)*rate")
            .put("C1:C4", "=$A$1:$A$3*2")
            .put("D2", "=IF(RAND()<2,A1:A3,B1:B3)+1")
            .array("E1:E4", "A1:A3*2");
    assertThat(book.value("B3")).isEqualTo(Value.of(12));
    assertThat(book.value("C2")).isEqualTo(Value.of(4));
    assertThat(book.value("C4")).isEqualTo(ExcelError.VALUE);
    assertThat(book.value("D2")).isEqualTo(Value.of(3));
    assertThat(book.value("E3")).isEqualTo(Value.of(6));
    assertThat(book.value("E4")).isEqualTo(ExcelError.NA);
  }

  @Test
  void aDrawStaysWhenOthersAreAdded() {
    Book book = new Book().put("C5", "=RAND()-RAND()");
    Value alone = book.value("C5");
    assertThat(book.put("A1:B9", "=RAND()").value("C5")).isEqualTo(alone).isNotEqualTo(Value.of(0));
    assertThat(values(file("a: RAND()", "x: PsiNormal({1,2},1)"), "x"))
        .isEqualTo(values(file("X: PsiNormal({1,2},1)"), "X"));
  }

  @Test
  void setReplacesCellsNamesBlanksAndDraws() {
    Book book =
        new Book().column("A", "1", "=RAND()").name("price", "S!$A$1").put("B1", "=SUM(A:A)");
    assertThat(book.value("B1", "Price=50%", "S!$A$2=4", "a9=10")).isEqualTo(Value.of(14.5));
    assertThatThrownBy(() -> book.value("B1", "prize=1")).hasMessageContaining("'price'");
    assertThatThrownBy(() -> book.value("B1", "price=1O")).hasMessageContaining("not a number");
  }

  @Test
  void setReplacesArraysAndElements() {
    Model model =
        file("m: {1,2;3,4;5,6}", "d: PsiNormal({1;2},1)", "bad: NOSUCH()", "x: SUM(m,d,bad)");
    assertThat(values(model, "x", "m[2,1]=13", "d=100", "bad=1000")).isEqualTo("1231");
    assertThat(values(model, "d", "d=[7,8]", "bad=0")).isEqualTo("7 8");
    assertThatThrownBy(() -> values(model, "x", "m=[[1,2,3],[4,5,6]]"))
        .hasMessageContaining("2 x 3 values are given for 3 x 2");
  }

  @Test
  void settingOneElementHidesNoFaultInTheOthers() {
    assertThatThrownBy(() -> values(file("x: IFERROR(NOSUCH(),{1,2})"), "x", "x[1]=5"))
        .hasMessageContaining("NOSUCH");
  }

  @Test
  void aBadSetIsRefusedThoughNothingReadsTheName() {
    for (String bad : List.of("spare[3]=1", "spare=[1,2,3]", "spare=ten", "spare=")) {
      assertThatThrownBy(() -> Assignments.apply(new Compiler(file("spare: {1;2}")), List.of(bad)))
          .isInstanceOf(Refusal.class)
          .hasMessageContaining("--set " + bad);
    }
  }

  private static String values(Model model, String name, String... assignments) {
    Map<String, List<Value>> all = Book.calculate(model, 1, assignments);
    return String.join(" ", all.get(name).stream().map(Coercion::text).toList());
  }

  private static ModelFile file(String... lines) {
    List<Definition> definitions = new ArrayList<>();
    for (String line : lines) {
      String[] sides = line.split(": ", 2);
      definitions.add(
          new Definition(
              sides[0],
              definitions.size() + 1,
              Definition.Role.FORMULA,
              FormulaParser.parseNamed(sides[1])));
    }
    return new ModelFile("model.yaml", definitions, List.of(), SimulationSettings.NONE, List.of());
  }
}

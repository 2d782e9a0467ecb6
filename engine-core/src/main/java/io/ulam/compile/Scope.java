package io.ulam.compile;

import io.ulam.compile.NamesInScope.Binding;
import io.ulam.formula.Area;
import io.ulam.formula.Expr;
import io.ulam.formula.Operator;
import io.ulam.function.Call;
import io.ulam.function.Certified;
import io.ulam.function.Context;
import io.ulam.function.Notes;
import io.ulam.function.RunPlan;
import io.ulam.function.Theory;
import io.ulam.model.ModelFile;
import io.ulam.model.Workbook;
import io.ulam.symbolic.Branches;
import io.ulam.symbolic.Grid;
import io.ulam.symbolic.Matrix;
import io.ulam.symbolic.Mistake;
import io.ulam.symbolic.Node;
import io.ulam.symbolic.Operators;
import io.ulam.symbolic.Range;
import io.ulam.symbolic.Scalar;
import io.ulam.symbolic.Slice;
import io.ulam.symbolic.Term;
import io.ulam.symbolic.Terms;
import io.ulam.value.ExcelError;
import io.ulam.value.TextOrder;
import io.ulam.value.Value;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.hipparchus.exception.MathIllegalStateException;
import org.jspecify.annotations.Nullable;

/**
 * Compiles the parts of a formula, as seen from one place.
 *
 * @param owner the formula whose cell this is
 * @param source tells apart the draws of a defined name from those of the formula that uses it
 * @param array whether ranges are computed in full, and not intersected
 * @param bindings the names bound by LET and LAMBDA, innermost first
 */
record Scope(
    Compiler compiler,
    Slot owner,
    int rowShift,
    int columnShift,
    String source,
    boolean array,
    @Nullable Binding bindings)
    implements Context {

  Scope(Compiler compiler, Slot owner) {
    this(
        compiler,
        owner,
        owner.formula.rowShift(),
        owner.formula.columnShift(),
        compiler.model() instanceof ModelFile && owner.title == null
            ? compiler.sites().key(owner.site)
            : "",
        compiler.model() instanceof ModelFile
            || owner.title != null
            || owner.formula.array() != null,
        null);
  }

  @Override
  public Term evaluate(Expr expr) {
    compiler.budget().enter();
    try {
      return guarded(() -> part(expr));
    } finally {
      compiler.budget().leave();
    }
  }

  /** Records a part's mistake, unless it may only follow from an earlier one. */
  Term guarded(Supplier<Term> part) {
    int setbacks = compiler.current().setbacks();
    try {
      return part.get();
    } catch (Call.Failed failed) {
      return terms().of(failed.error());
    } catch (MathIllegalStateException diverged) {
      return compiler.report(
          Mistake.of(
              "a function here cannot be computed for such extreme arguments",
              "Check them, or state them in other units"));
    } catch (Mistake mistake) {
      return compiler.current().setbacks() == setbacks
          ? compiler.report(mistake)
          : compiler.standIn();
    }
  }

  private Term part(Expr expr) {
    if (expr instanceof Expr.Reference reference) {
      return compiler.references().resolve(reference, owner.site.sheet(), rowShift, columnShift);
    } else if (expr instanceof Expr.Binary binary) {
      return chain(binary);
    } else if (expr instanceof Expr.Literal literal) {
      return terms().of(literal.value());
    } else if (expr instanceof Expr.Call call) {
      return new Caller(this).call(call);
    } else if (expr instanceof Expr.Name name) {
      return names().require(name);
    } else if (expr instanceof Expr.Bracketed bracketed) {
      return evaluate(bracketed.inner());
    } else if (expr instanceof Expr.Negation negation) {
      return eachNumber(negation.operand(), Node::negated);
    } else if (expr instanceof Expr.Percent percent) {
      return eachNumber(percent.operand(), number -> number.over(100));
    } else if (expr instanceof Expr.ArrayLiteral literal) {
      return Grid.of(
          literal.rows(),
          literal.columns(),
          (row, column) -> terms().of(literal.values().get(row * literal.columns() + column)));
    } else if (expr instanceof Expr.Invocation invocation) {
      return new Caller(this).invoke(evaluate(invocation.callee()), invocation.arguments());
    } else if (expr instanceof Expr.DataTable table) {
      return compiler.tables().cell(table, owner.site);
    } else if (expr instanceof Expr.Unsupported unsupported) {
      throw Mistake.unsupported(unsupported.cause(), unsupported.cure());
    }
    return terms().of(Value.BLANK);
  }

  private Term eachNumber(Expr operand, UnaryOperator<Node> function) {
    return Grid.broadcast(
        List.of(values(evaluate(operand))),
        each -> Scalar.number(function.apply(each.get(0).asNumber())));
  }

  /** A long sum leans left, so its left side is walked with a loop. */
  private Term chain(Expr.Binary top) {
    Deque<Expr.Binary> links = new ArrayDeque<>();
    Expr leftmost = top;
    while (leftmost instanceof Expr.Binary link) {
      links.push(link);
      leftmost = link.left();
    }
    Term result = evaluate(leftmost);
    for (Expr.Binary link : links) {
      Operator operator = link.operator();
      Term right = evaluate(link.right());
      result =
          operator == Operator.RANGE || operator == Operator.INTERSECT || operator == Operator.UNION
              ? compiler.references().combine(operator, result, right)
              : Grid.broadcast(
                  List.of(values(result), values(right)),
                  each -> Operators.apply(terms(), operator, each.get(0), each.get(1)));
    }
    return result;
  }

  NamesInScope names() {
    return new NamesInScope(compiler, owner, bindings);
  }

  @Override
  public Terms terms() {
    return compiler.terms();
  }

  @Override
  public Scope binding(String name, Term value) {
    return new Scope(
        compiler, owner, rowShift, columnShift, source, array, new Binding(name, value, bindings));
  }

  @Override
  public Scope asArray() {
    return array ? this : new Scope(compiler, owner, rowShift, columnShift, source, true, bindings);
  }

  @Override
  public Matrix values(Term term) {
    if (term instanceof Branches branches) {
      return branches.merged(this::values);
    }
    Matrix matrix = Call.matrixOf(term);
    return matrix.size() == 1 || (!array && (matrix instanceof Range || matrix instanceof Slice))
        ? intersect(matrix)
        : matrix;
  }

  @Override
  public Scalar intersect(Term term) {
    if (term instanceof Branches branches) {
      return branches.merged(this::intersect).at(0, 0);
    }
    Matrix values = Call.matrixOf(term);
    if (!((values instanceof Slice slice ? slice.within() : values) instanceof Range range)) {
      return values.at(0, 0);
    }
    int row = values.rows() == 1 ? 0 : owner.site.row() - range.area().top();
    int column = values.columns() == 1 ? 0 : owner.site.column() - range.area().left();
    if (row >= 0 && row < values.rows() && column >= 0 && column < values.columns()) {
      return values.at(row, column);
    }
    Node missed = terms().constant(ExcelError.VALUE.encode());
    return Scalar.number(
        values instanceof Slice slice ? missed.unlessError(slice.position()) : missed);
  }

  @Override
  public @Nullable Range ownCells() {
    Area cells =
        Objects.requireNonNullElse(
            owner.formula.array(), Area.cell(owner.site.row(), owner.site.column()));
    return compiler.model() instanceof Workbook
        ? new Range(compiler.references(), owner.site.sheet(), cells)
        : null;
  }

  @Override
  public @Nullable Range spill(Range anchor) {
    Area cells =
        compiler.spillAt(new Site(anchor.sheet(), anchor.area().top(), anchor.area().left()));
    return cells == null ? null : new Range(anchor.cells(), anchor.sheet(), cells);
  }

  @Override
  public Node draw(int site) {
    return compiler.draws().ofCall(source, site);
  }

  @Override
  public Node drawOfGroup(String group, int index) {
    return compiler.draws().ofGroup(group, index);
  }

  @Override
  public Node volatileDraw(int site) {
    Node draw = draw(site);
    compiler.tables().noteExcelsDraw(draw);
    return draw;
  }

  @Override
  public Node seededDraw(long seed) {
    return compiler.draws().ofSeed(seed);
  }

  @Override
  public Optional<String> nameOf(Expr argument, Term value) {
    if (value instanceof Range range) {
      Area area = range.area();
      return Optional.of(
          compiler.sites().key(new Site(range.sheet(), area.top(), area.left()))
              + ":"
              + Area.address(area.bottom(), area.right()));
    }
    return argument instanceof Expr.Name name
        ? Optional.of(TextOrder.key(name.name()))
        : Optional.empty();
  }

  @Override
  public boolean countsDatesFrom1904() {
    return compiler.countsDatesFrom1904();
  }

  @Override
  public Notes notes() {
    compiler.current().usesNotes = true;
    return compiler.whatIf().notes;
  }

  @Override
  public boolean showsBaseCases() {
    compiler.current().supposed |= WhatIf.BASE_CASES;
    return compiler.whatIf().showsBaseCases();
  }

  @Override
  public <T> T withDraws(Supplier<T> part) {
    return compiler.supposing(compiler.whatIf().withDraws(), part);
  }

  @Override
  public RunPlan run() {
    return compiler.run();
  }

  @Override
  public int simulation() {
    compiler.current().supposed |= WhatIf.SIMULATION;
    return compiler.whatIf().simulation();
  }

  @Override
  public <T> T inSimulation(int number, Supplier<T> part) {
    return compiler.supposing(compiler.whatIf().inSimulation(number), part);
  }

  @Override
  public void markParameter(int values) {
    compiler.marks().markParameter(compiler.current().site, values);
  }

  @Override
  public void markOptimizationParameter(int values) {
    compiler.marks().markOptimizationParameter(compiler.current().site, values);
  }

  @Override
  public void describe(Node variable, Supplier<Theory> theory) {
    compiler.marks().describe(variable, theory);
  }

  @Override
  public Optional<Theory> theoryOf(Node variable) {
    return compiler.marks().theoryOf(variable);
  }

  @Override
  public void markOutput(Optional<String> label) {
    new OutputMarker(compiler, this).markOwn(label);
  }

  @Override
  public Matrix markOutput(Expr reference) {
    return new OutputMarker(compiler, this).mark(reference);
  }

  @Override
  public boolean isXlRisk(Expr.Call call) {
    return call.linked() && compiler.references().hasSheet("XLRisk");
  }

  @Override
  public void seed(Node draw, long seed) {
    compiler.marks().seed(draw, seed);
  }

  @Override
  public void certify(Certified certified) {
    compiler.current().add(certified);
    compiler.marks().noteCertified(certified);
  }

  @Override
  public Matrix certified(String name, Value sip) {
    return compiler.lookup().find(name, sip, this);
  }
}

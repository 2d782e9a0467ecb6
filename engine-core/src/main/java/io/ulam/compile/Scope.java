package io.ulam.compile;

import io.ulam.formula.Area;
import io.ulam.formula.Expr;
import io.ulam.formula.Operator;
import io.ulam.function.Call;
import io.ulam.function.Certified;
import io.ulam.function.Context;
import io.ulam.function.Notes;
import io.ulam.function.RunPlan;
import io.ulam.function.Theory;
import io.ulam.graph.Op;
import io.ulam.model.ModelFile;
import io.ulam.model.Workbook;
import io.ulam.random.Source;
import io.ulam.random.SplitMix;
import io.ulam.symbolic.Areas;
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

  /** One name that LET or LAMBDA has bound. */
  record Binding(String name, Term value, @Nullable Binding outer) {}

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

  /** The value of the owner's whole formula, in the shape of its cells. */
  Term result() {
    try {
      Loop loop = owner.loop;
      return guarded(() -> loop != null ? loop.run() : fitted(whole()));
    } catch (Budget.Exhausted e) {
      return compiler.abandon(
          owner,
          Mistake.of(
              "the formula does not end within %d nested calls".formatted(Budget.DEEPEST),
              "Check that no name refers to itself, and that a recursive LAMBDA stops on a test that does not vary"));
    }
  }

  private Term whole() {
    if (owner.title == null
        && owner.formula.expr() instanceof Expr.Binary last
        && (last.operator() == Operator.ADD || last.operator() == Operator.SUBTRACT)) {
      Op op = last.operator() == Operator.ADD ? Op.LAST_ADD : Op.LAST_SUBTRACT;
      Matrix left = values(evaluate(last.left()));
      return Grid.broadcast(
          List.of(left, values(evaluate(last.right()))),
          each -> Operators.arithmetic(op, each.get(0), each.get(1)));
    }
    return evaluate(owner.formula.expr());
  }

  private Term fitted(Term value) {
    if (owner.title != null) {
      return value instanceof Areas areas
          ? column(areas)
          : Grid.broadcast(List.of(values(value)), each -> each.get(0));
    }
    if (compiler.model() instanceof ModelFile) {
      return value instanceof Branches ? values(value) : value;
    }
    Area cells = owner.formula.array();
    Matrix values = values(value);
    if (cells == null) {
      return values.at(0, 0).withBlankAsZero();
    }
    if (!owner.formula.inBraces()) {
      return CellShape.spilled(values, cells);
    }
    // Excel computes a single value anew for each cell of an array formula, so {=RAND()} varies.
    return CellShape.inBraces(
        values.size() == 1 && owner.hasDrawn()
            ? Grid.of(
                cells.rows(),
                cells.columns(),
                (row, column) -> (row + column > 0 ? values(whole()) : values).at(0, 0))
            : values,
        cells,
        terms());
  }

  private static Grid column(Areas areas) {
    List<Scalar> cells =
        areas.ranges().stream().flatMap(range -> range.elements().stream()).toList();
    return new Grid(cells.size(), 1, cells);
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
  private Term guarded(Supplier<Term> part) {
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
      return lookUp(name).orElseThrow(() -> unknown(name));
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

  /** A bound name, a model file's name or a defined name, in that order. */
  Optional<Term> lookUp(Expr.Name name) {
    Optional<Term> bound = bound(name);
    if (bound.isPresent()) {
      return bound;
    }
    if (compiler.sites() instanceof FileSites file) {
      return Optional.ofNullable(file.named(name.name())).map(compiler::read);
    }
    Site cell = owner.site;
    return ((WorkbookSites) compiler.sites())
        .definition(name, cell.sheet())
        .map(
            defined ->
                new Scope(compiler, owner, cell.row(), cell.column(), defined.name(), true, null)
                    .evaluate(defined.formula()));
  }

  private Optional<Term> bound(Expr.Name name) {
    for (Binding binding = bindings;
        binding != null && name.sheet() == null;
        binding = binding.outer) {
      if (binding.name.equalsIgnoreCase(name.name())) {
        return Optional.of(binding.value);
      }
    }
    return Optional.empty();
  }

  List<String> knownNames() {
    return compiler.sites() instanceof FileSites file
        ? file.names()
        : ((WorkbookSites) compiler.sites()).visibleNames();
  }

  private Mistake unknown(Expr.Name name) {
    return Mistake.of(
        "there is no name '%s'".formatted(name.name()),
        compiler
            .suggestions()
            .cure(
                name.name(),
                this::knownNames,
                "Define it, or put it in double quotes if it is text"));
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

  /**
   * The identity is made of the cell, the call in its text, and the element: nothing elsewhere
   * moves it.
   */
  @Override
  public Node draw(int site) {
    Slot slot = compiler.current();
    long call = SplitMix.combine(SplitMix.keyOf(TextOrder.key(source)), site);
    // A constraint may have the name of a formula, and no formula has a space in its name.
    String name = slot.title != null ? "in " + slot.title.name() : compiler.sites().key(slot.site);
    long cell = SplitMix.keyOf(TextOrder.key(name));
    return compiler.draw(SplitMix.combine(SplitMix.combine(cell, call), slot.countDraw(call)));
  }

  @Override
  public Node drawOfGroup(String group, int index) {
    return compiler.draw(SplitMix.combine(SplitMix.keyOf(TextOrder.key(group)), index));
  }

  @Override
  public Node volatileDraw(int site) {
    Node draw = draw(site);
    compiler.tables().noteExcelsDraw(draw);
    return draw;
  }

  @Override
  public Node seededDraw(long seed) {
    return terms()
        .input(
            Op.DRAW, new Source(SplitMix.combine(seed, compiler.current().countDraw(seed)), true));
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
    Range cells = ownCells();
    List<Site> sites =
        cells == null
            ? List.of(compiler.current().site)
            : compiler.references().occupiedSites(cells.sheet(), cells.area());
    if (compiler.current().title == null) {
      sites.forEach(site -> compiler.marks().mark(site, label));
    }
  }

  @Override
  public Matrix markOutput(Expr reference) {
    Term term = evaluate(reference);
    if (term instanceof Scalar text
        && text.isConstant()
        && text.value() instanceof Value.Text label) {
      Site site = compiler.marks().labelled(label.text());
      return site != null
          ? Call.matrixOf(compiler.read(site))
          : markOutput(new Expr.Name(null, label.text()), label.text());
    }
    return marked(reference, term);
  }

  private Matrix markOutput(Expr.Name name, String label) {
    return marked(
        name,
        lookUp(name)
            .orElseThrow(
                () ->
                    Mistake.of(
                        "no output is named '%s'".formatted(label),
                        "Name it with PsiOutput or RiskOutput, or refer to its cell")));
  }

  private Matrix marked(Expr reference, Term term) {
    if (term instanceof Range range) {
      compiler
          .references()
          .occupiedSites(range.sheet(), range.area())
          .forEach(site -> compiler.marks().mark(site, Optional.empty()));
    } else if (reference instanceof Expr.Name name
        && bound(name).isEmpty()
        && compiler.sites() instanceof FileSites file) {
      Optional.ofNullable(file.named(name.name()))
          .ifPresent(site -> compiler.marks().mark(site, Optional.empty()));
    }
    return Call.matrixOf(term);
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

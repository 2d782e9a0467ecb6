package io.ulam.compile;

import io.ulam.calendar.DateSystem;
import io.ulam.formula.Area;
import io.ulam.formula.Expr;
import io.ulam.function.Call;
import io.ulam.function.Notes;
import io.ulam.function.RunPlan;
import io.ulam.function.UnknownFunctions;
import io.ulam.graph.Graph;
import io.ulam.graph.GraphBuilder;
import io.ulam.model.Formula;
import io.ulam.model.Iteration;
import io.ulam.model.Model;
import io.ulam.model.ModelFile;
import io.ulam.model.Workbook;
import io.ulam.refusal.Heap;
import io.ulam.refusal.Suggestions;
import io.ulam.symbolic.Grid;
import io.ulam.symbolic.Matrix;
import io.ulam.symbolic.Mistake;
import io.ulam.symbolic.Scalar;
import io.ulam.symbolic.Term;
import io.ulam.symbolic.Terms;
import io.ulam.value.ExcelError;
import io.ulam.value.Value;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Compiles the cells or names of one model, on demand, into one graph.
 *
 * <p>Replace inputs first ({@link #replace}, {@link Assignments}), then {@link #compile} what is
 * wanted, then look at {@link #findings} before using any value.
 */
public final class Compiler {
  private final Model model;
  private final Sites sites;
  private final RunPlan run;
  private final WhatIf asItIs;
  private final GraphBuilder builder = new GraphBuilder();
  private final Terms terms;
  private final References references;
  private final Marks marks = new Marks(this);
  private final Certifications certifications = new Certifications(this);
  private final CertifiedLookup lookup;
  private final Draws draws;
  private final DataTables tables;
  private final Budget budget = new Budget(builder::requests);
  private final Suggestions suggestions = new Suggestions();
  private final UnknownFunctions unknownFunctions = new UnknownFunctions();

  private final Slots slots;
  private final Overrides overrides;

  /** The formulas being compiled, each waiting for the next. */
  private final List<Slot> active = new ArrayList<>();

  /** Unwinds the Java stack, to go on with another formula; the cells stay in {@link #active}. */
  private static final class PutOff extends RuntimeException {
    private static final long serialVersionUID = 1;
    private final transient Slot first;

    PutOff(Slot first) {
      super(null, null, false, false);
      this.first = first;
    }
  }

  /**
   * A cell's value under a supposition, which the current formula has not yet taken as its input.
   */
  record Reading(Scalar value, long supposed, @Nullable Slot slot) {}

  public Compiler(Model model) {
    this(model, RunPlan.of(model.simulation(), 1, false));
  }

  public Compiler(Model model, RunPlan run) {
    this(model, run, Shelf.EMPTY);
  }

  public Compiler(Model model, RunPlan run, Shelf shelf) {
    this(model, run, shelf, OptionalLong.empty());
  }

  /** With a key, the model is another's, and its draws are kept apart from those of its user. */
  Compiler(Model given, RunPlan run, Shelf shelf, OptionalLong publisherKey) {
    this.model = shelf.linkedInto(given);
    this.draws = new Draws(this, publisherKey);
    this.lookup = new CertifiedLookup(this, shelf);
    this.run = run;
    this.terms =
        new Terms(builder, countsDatesFrom1904() ? DateSystem.FROM_1904 : DateSystem.FROM_1900);
    this.sites = Sites.of(model);
    this.overrides = new Overrides(sites);
    this.asItIs = new WhatIf(run.simulation(), run.showsBaseCases());
    this.slots = new Slots(model, sites, overrides, asItIs);
    this.references = new References(this);
    this.tables = new DataTables(this);
    tables.inputs().forEach(overrides::fillIfBlank);
  }

  public Model model() {
    return model;
  }

  public Sites sites() {
    return sites;
  }

  public Terms terms() {
    return terms;
  }

  /** The graph so far, with every node that was made. {@link Subgraph} cuts out what is needed. */
  public Graph graph() {
    return builder.graph();
  }

  /** What the formulas compiled so far have to tell the user. */
  public Notes notes() {
    return asItIs.notes;
  }

  /** The outputs that the formulas compiled so far have marked. */
  public Marks marks() {
    return marks;
  }

  /**
   * Changes what a cell or name holds. A later change gets the result of an earlier one. The first
   * gets a model file's own value, for its shape, or a workbook's saved value.
   */
  public void replace(Site site, UnaryOperator<Term> change) {
    if (!slots.isEmpty()) {
      throw new IllegalStateException("Inputs must be replaced before anything is compiled");
    }
    overrides.replace(site, change);
  }

  public boolean isReplaced(Site site) {
    return overrides.isReplaced(site);
  }

  Overrides overrides() {
    return overrides;
  }

  public Compiled compile(Site site) {
    Slot slot = slots.at(site, asItIs);
    if (slot != null && slot.value == null) {
      finish(slot);
    }
    return new Compiled(site, valueAt(site, slot), slot);
  }

  /**
   * Compiles a formula that stands in no cell, as an array, with ranges read out in full.
   *
   * @param sheet the sheet that its references mean; 0 in a model file
   * @param name of the constraint or the objective that it is part of
   * @param where its place in messages, with the file
   */
  public Compiled compile(Expr formula, int sheet, String name, String where) {
    Slot slot =
        slots.add(
            new Site(sheet, 0, 0), new Formula(formula, 0, 0, null), new Slot.Title(name, where));
    finish(slot);
    return new Compiled(slot.site, Objects.requireNonNull(slot.value), slot);
  }

  /** Every fault that keeps any of these from being sound, each once, in the model's order. */
  public List<Finding> findings(Collection<Compiled> results) {
    return Finding.behind(results, sites);
  }

  /** Which formula made each node of the graph. */
  public Origins origins() {
    return new Origins(slots, sites, model.source());
  }

  /** The formulas that were compiled so far: those that were asked for, and all that they read. */
  public Set<Site> compiledSites() {
    return slots.sites();
  }

  boolean countsDatesFrom1904() {
    return model instanceof Workbook workbook && workbook.calculation().datesFrom1904();
  }

  RunPlan run() {
    return run;
  }

  Certifications certifications() {
    return certifications;
  }

  CertifiedLookup lookup() {
    return lookup;
  }

  Draws draws() {
    return draws;
  }

  DataTables tables() {
    return tables;
  }

  /** What the current formula supposes. */
  WhatIf whatIf() {
    return current().reading;
  }

  References references() {
    return references;
  }

  Budget budget() {
    return budget;
  }

  Suggestions suggestions() {
    return suggestions;
  }

  UnknownFunctions unknownFunctions() {
    return unknownFunctions;
  }

  /** The formula being compiled. */
  Slot current() {
    return active.get(active.size() - 1);
  }

  /** Records a mistake in the current formula, and gives a stand-in so that more can be found. */
  Scalar report(Mistake mistake) {
    current().add(mistake);
    return standIn();
  }

  /** Gives up on a formula that went too deep, and on whatever it had begun to read. */
  Scalar abandon(Slot slot, Mistake mistake) {
    unwindTo(slot);
    return report(mistake);
  }

  Scalar standIn() {
    return terms.of(ExcelError.VALUE);
  }

  /** What the current formula sees at a site. */
  Term read(Site site) {
    Slot reader = current();
    reader.supposed |= tables.bitOf(site);
    Scalar input = reader.reading.input(site);
    if (input != null) {
      return input;
    }
    Slot slot = slots.at(site, reader.reading);
    if (slot != null) {
      if (slot.active) {
        return closeCircle(slot, site);
      }
      complete(slot);
      reader.takeIn(slot);
      marks.noteReading(site);
    }
    return valueAt(site, slot);
  }

  /**
   * Looks at a workbook's cell under a supposition. Its faults count once it is {@link #take
   * taken}.
   */
  Reading readUnder(WhatIf whatIf, Site site) {
    Slot slot = whatIf.input(site) == null ? slots.at(site, whatIf) : null;
    if (slot == null || slot.active) {
      return new Reading((Scalar) supposing(whatIf, () -> read(site)), tables.bitOf(site), null);
    }
    complete(slot);
    marks.noteReading(site);
    return new Reading((Scalar) valueAt(site, slot), tables.bitOf(site) | slot.supposed, slot);
  }

  /** The cells that the array formula at a site now fills; null if there is none. */
  @Nullable Area spillAt(Site site) {
    Formula formula = sites.formula(site);
    Area saved = formula == null ? null : formula.array();
    if (saved == null) {
      return null;
    }
    read(site);
    Slot slot = slots.at(site, current().reading);
    return slot != null && slot.value instanceof Grid grid
        ? new Area(
            saved.top(),
            saved.left(),
            saved.top() + grid.rows() - 1,
            saved.left() + grid.columns() - 1)
        : saved;
  }

  /** What the formula at a site certifies under a name, as the current formula sees it. */
  List<Certifications.Found> certifiedAt(Site site, String name) {
    if (isReplaced(site)) {
      return certifications.replaced(site, name, () -> Call.matrixOf(read(site)));
    }
    Slot slot = Objects.requireNonNull(slots.at(site, current().reading));
    if (slot.active) {
      return List.of();
    }
    complete(slot);
    List<Certifications.Found> found = Certifications.in(slot, name);
    if (!found.isEmpty() || !slot.isSound()) {
      read(site);
    }
    return found;
  }

  Scalar take(Reading reading) {
    if (reading.slot != null) {
      current().takeIn(reading.slot);
    }
    return reading.value;
  }

  /** Compiles a part of the current formula under a supposition. Ranges must be read within it. */
  <T> T supposing(WhatIf whatIf, Supplier<T> part) {
    Slot reader = current();
    WhatIf own = reader.reading;
    reader.reading = whatIf;
    try {
      return part.get();
    } finally {
      reader.reading = own;
    }
  }

  /**
   * Gives a cell the value that the current formula's loop found for it, unless it is under way.
   */
  void settle(Site site, Scalar value) {
    Slot slot = slots.at(site, current().whatIf);
    if (slot != null && !slot.active && slot.value == null && slot.formula.array() == null) {
      slot.takeIn(current());
      slot.value = value;
    }
  }

  private void complete(Slot slot) {
    if (slot.value != null) {
      return;
    }
    if (budget.isDeep()) {
      throw new PutOff(slot);
    }
    budget.forAnotherCell(() -> compute(slot));
  }

  /** What a formula gets for a cell that is waiting for it. */
  private Scalar closeCircle(Slot start, Site site) {
    Loop running = start.whatIf.loop();
    if (running != null) {
      current().supposed |= WhatIf.EARLIER_ROUND;
      return running.earlierValue(site);
    }
    Optional<Iteration> settings =
        model instanceof Workbook workbook ? workbook.calculation().iteration() : Optional.empty();
    if (settings.isEmpty() || start.formula.array() != null) {
      List<Slot> cycle = active.subList(active.lastIndexOf(start), active.size());
      return report(
          Cycle.through(
              cycle.stream().map(slot -> slot.name(sites)).toList(), settings.isPresent()));
    }
    start.loop = new Loop(this, start, settings.get());
    unwindTo(start);
    active.remove(active.size() - 1);
    throw new PutOff(start);
  }

  private void unwindTo(Slot slot) {
    while (current() != slot) {
      active.remove(active.size() - 1).active = false;
    }
  }

  private Term valueAt(Site site, @Nullable Slot slot) {
    if (slot == null) {
      return overrides.value(site, terms.of(sites.saved(site)));
    }
    Term value = Objects.requireNonNull(slot.value);
    if (slot.formula.array() == null || !(value instanceof Grid grid)) {
      return value;
    }
    int row = site.row() - slot.site.row();
    int column = site.column() - slot.site.column();
    return row < grid.rows() && column < grid.columns()
        ? grid.at(row, column)
        : terms.of(Value.BLANK);
  }

  /** Compiles a formula and all that it waits for, with a Java stack of bounded depth. */
  private void finish(Slot wanted) {
    Slot next = wanted;
    while (true) {
      try {
        budget.restart();
        compute(next);
        if (active.isEmpty()) {
          return;
        }
        next = active.remove(active.size() - 1);
      } catch (PutOff putOff) {
        next = putOff.first;
      } catch (Budget.NeedsLargeStack e) {
        Slot deep = active.remove(active.size() - 1);
        budget.withLargeStack(() -> finish(deep));
        return;
      } catch (Budget.Overspent e) {
        throw Budget.tooMuchWork(current().where(sites));
      } catch (GraphBuilder.TooLarge e) {
        throw Budget.tooLargeAGraph(current().where(sites));
      } catch (OutOfMemoryError e) {
        throw Heap.refusal((active.isEmpty() ? wanted : current()).where(sites));
      }
    }
  }

  private void compute(Slot slot) {
    slot.reset();
    slot.active = true;
    active.add(slot);
    builder.origin(slot.number);
    int readings = marks.beginReadings();
    Term value = new WholeFormula(this, slot).value();
    if (slot.title == null && model instanceof ModelFile && isReplaced(slot.site)) {
      Term own = value;
      value = overrides.value(slot.site, own);
      if (!slot.isSound() && value instanceof Matrix given && Overrides.isGiven(given, own)) {
        slot.reset();
      }
    }
    marks.endReadings(readings, value);
    if (slot.usesNotes) {
      slot.supposed |= slot.whatIf.supposedInNotes;
      slot.whatIf.supposedInNotes = slot.supposed;
    }
    slot.value = value;
    slot.active = false;
    slot.whatIf.offer(slot);
    active.remove(active.size() - 1);
    if (!active.isEmpty()) {
      builder.origin(current().number);
    }
  }
}

package io.ulam.problem;

import io.ulam.function.OptimizationPlan;
import io.ulam.model.Workbook;
import io.ulam.model.read.ModelReader;
import io.ulam.random.Design;
import io.ulam.refusal.Heap;
import io.ulam.refusal.Refusal;
import io.ulam.simulate.Request;
import io.ulam.solve.file.NlFile;
import io.ulam.solve.file.ProgramFile;
import io.ulam.solve.file.ProgramFiles;
import io.ulam.solve.file.SmpsFile;
import io.ulam.storage.Storage;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/**
 * Something that states a problem: a model, which is compiled anew for each run, or a standard
 * file.
 */
public interface Source {
  /** Takes assignments as {@code --set} gives them. */
  Problem problem(OptimizationPlan plan, List<String> assignments);

  /**
   * Reads a file by its kind. The sheet is as {@code --sheet} gives it, and the request says which
   * trials to take.
   */
  static Source read(String location, Storage storage, Optional<String> sheet, Request request) {
    return Heap.guard(location, () -> ofItsKind(location, storage, sheet, request))
        .with(sheet, request);
  }

  private static Source ofItsKind(
      String location, Storage storage, Optional<String> sheet, Request request) {
    if (NlFile.isNl(location)) {
      return new OfNl(NlFile.read(location, storage));
    }
    if (SmpsFile.isCore(location)) {
      return new OfSmps(SmpsFile.read(location, storage), request);
    }
    if (ProgramFiles.isProgram(location)) {
      return new OfFile(ProgramFiles.read(location, storage.read(location)));
    }
    return new FormulaSource(ModelReader.read(location, storage), sheet, request);
  }

  /** Whether {@link #read} takes a file for a standard one, and not for a model. */
  static boolean isStandard(String location) {
    return NlFile.isNl(location) || SmpsFile.isCore(location) || ProgramFiles.isProgram(location);
  }

  /** What was read, for another sheet and other trials. */
  default Source with(Optional<String> sheet, Request request) {
    Source source = this;
    if (source instanceof FormulaSource formulas) {
      source = new FormulaSource(formulas.model(), sheet, request);
    } else if (source instanceof OfSmps smps) {
      source = new OfSmps(smps.file(), request);
    }
    if (sheet.isPresent()
        && !(source instanceof FormulaSource read && read.model() instanceof Workbook)) {
      throw new Refusal(
          "--sheet " + sheet.get(), "only a workbook has sheets", "Leave the option out");
    }
    return source;
  }

  /** An MPS, QPS, LP or CBF file, in which an assignment fixes a column. */
  record OfFile(ProgramFile file) implements Source {
    @Override
    public Problem problem(OptimizationPlan plan, List<String> assignments) {
      return Heap.guard(
          file.source(), () -> new ProgramProblem(file, new BitSet()).state(assignments));
    }
  }

  /** An .nl file, in which an assignment fixes a variable. */
  record OfNl(NlFile file) implements Source {
    @Override
    public Problem problem(OptimizationPlan plan, List<String> assignments) {
      return Heap.guard(file.source(), () -> NlProblem.state(file.parse(), assignments));
    }
  }

  /** The three files of an SMPS problem, in which an assignment fixes a column. */
  record OfSmps(SmpsFile file, Request request) implements Source {
    /** A seed of 0 is drawn here, so that every run has the same trials. */
    public OfSmps {
      if (request.settings().seed().orElse(1) == 0) {
        request = request.withSeed(Design.newSeed());
      }
    }

    @Override
    public Problem problem(OptimizationPlan plan, List<String> assignments) {
      return Heap.guard(
          file.core().source(), () -> new SmpsProblem(file, request).state(assignments));
    }
  }
}

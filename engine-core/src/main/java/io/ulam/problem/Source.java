package io.ulam.problem;

import io.ulam.compile.Compiler;
import io.ulam.compile.Shelf;
import io.ulam.function.OptimizationPlan;
import io.ulam.function.RunPlan;
import io.ulam.model.Model;
import io.ulam.model.ModelFile;
import io.ulam.model.SolverModel;
import io.ulam.model.Workbook;
import io.ulam.model.read.ModelReader;
import io.ulam.refusal.Refusal;
import io.ulam.solve.file.NlFile;
import io.ulam.solve.file.ProgramFile;
import io.ulam.solve.file.ProgramFiles;
import io.ulam.storage.Storage;
import java.util.List;
import java.util.Optional;

/**
 * Something that states a problem: a model, which is compiled anew for each run, or a standard
 * file.
 */
public sealed interface Source {
  /** Takes assignments as {@code --set} gives them. */
  Problem problem(OptimizationPlan plan, List<String> assignments);

  /** Reads a file by its kind. The sheet is as {@code --sheet} gives it. */
  static Source read(String location, Storage storage, Optional<String> sheet, Shelf shelf) {
    Source source;
    if (NlFile.isNl(location)) {
      source = new OfNl(NlFile.read(location, storage));
    } else if (ProgramFiles.isProgram(location)) {
      source = new OfFile(ProgramFiles.read(location, storage.read(location)));
    } else {
      source = new OfModel(ModelReader.read(location, storage), sheet, shelf);
    }
    if (sheet.isPresent() && !(source instanceof OfModel read && read.model instanceof Workbook)) {
      throw new Refusal(
          "--sheet " + sheet.get(), "only a workbook has sheets", "Leave the option out");
    }
    return source;
  }

  /** A workbook or a model file. */
  record OfModel(Model model, Optional<String> sheet, Shelf shelf) implements Source {
    @Override
    public Problem problem(OptimizationPlan plan, List<String> assignments) {
      return problem(compiler(plan), assignments);
    }

    public Compiler compiler(OptimizationPlan plan) {
      return new Compiler(model, RunPlan.of(model.simulation(), 1, false).with(plan), shelf);
    }

    /** Compiles what the optimization needs, or refuses with all its faults. */
    public Problem problem(Compiler compiler, List<String> assignments) {
      return model instanceof Workbook workbook
          ? new WorkbookProblem(compiler, workbook, SolverModel.read(workbook, sheet))
              .state(assignments)
          : new FileProblem(compiler, (ModelFile) model).state(assignments);
    }
  }

  /** An MPS, QPS, LP or CBF file, in which an assignment fixes a column. */
  record OfFile(ProgramFile file) implements Source {
    @Override
    public Problem problem(OptimizationPlan plan, List<String> assignments) {
      return new ProgramProblem(file).state(assignments);
    }
  }

  /** An .nl file, in which an assignment fixes a variable. */
  record OfNl(NlFile file) implements Source {
    @Override
    public Problem problem(OptimizationPlan plan, List<String> assignments) {
      return NlProblem.state(file.parse(), assignments);
    }
  }
}

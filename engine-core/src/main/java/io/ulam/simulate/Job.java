package io.ulam.simulate;

import io.ulam.graph.Subgraph;
import io.ulam.kernel.Backend;
import io.ulam.kernel.Kernel;
import io.ulam.kernel.Program;
import io.ulam.random.Design;
import java.io.Serializable;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/** What every task of a pass shares: the part of the graph that it computes, and the draws. */
final class Job implements Serializable {
  private static final long serialVersionUID = 1;

  private final Subgraph model;
  private final Design design;
  private final boolean scalarOnly = Backend.isScalarAskedFor();

  /** Made where it runs, since each machine has its own vector width, or none. */
  private transient @Nullable Program program;

  Job(Subgraph model, Design design) {
    this.model = model;
    this.design = design;
  }

  synchronized Program program() {
    if (program == null) {
      program = new Program(model, design, scalarOnly ? Backend.SCALAR : Backend.available());
    }
    return program;
  }

  /** Computes a block, and says how many trials it has. */
  int run(Kernel kernel, long block) {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("The task was interrupted");
    }
    int count = (int) Math.min(Kernel.BLOCK, design.trials() - block * Kernel.BLOCK);
    kernel.run(block, count);
    return count;
  }
}

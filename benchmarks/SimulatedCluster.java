import io.ulam.solve.conic.ConicProgram;
import io.ulam.solve.file.ProgramFiles;
import io.ulam.solve.integer.BranchAndCut;
import io.ulam.solve.integer.Cutter;
import io.ulam.solve.linear.Clock;
import io.ulam.solve.linear.LinearProgram;
import io.ulam.solve.linear.LinearSolver;
import io.ulam.solve.tree.Pacing;
import io.ulam.solve.tree.Staffing;
import io.ulam.solve.tree.TreeSearch;
import io.ulam.work.Lanes;
import io.ulam.work.Shared;
import io.ulam.work.Task;
import io.ulam.work.ThreadWorkers;
import io.ulam.work.Workers;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.PriorityQueue;
import java.util.function.Consumer;

/**
 * SimulatedCluster FILE WORKERS STRETCH LATENCY SCHEDULING: the real tree search on a cluster that
 * is not there. Each task is run and timed, one at a time, and the driver gets its result when it
 * would have come. A second of work counts as STRETCH seconds, to stand for a larger problem.
 *
 * <p>Prints the simulated seconds, the seconds of work, the tasks and the objective.
 */
public final class SimulatedCluster implements Workers {
  private final Workers local = new ThreadWorkers(1, OptionalInt.empty());
  private final int slots;
  // In seconds of work, as is the clock.
  private final double latency;
  private final double scheduling;
  private final double stretch;
  private double now;
  private double schedulerFree;
  private long tasks;

  private SimulatedCluster(int slots, double stretch, double latency, double scheduling) {
    this.slots = slots;
    this.stretch = stretch;
    this.latency = latency / stretch;
    this.scheduling = scheduling / stretch;
  }

  public static void main(String[] args) throws IOException {
    LinearProgram program = ProgramFiles.read(args[0], Files.readAllBytes(Path.of(args[0]))).linear();
    int sign = program.sense().sign();
    double stretch = Double.parseDouble(args[2]);
    Pacing spark = Pacing.SPARK;
    Pacing pacing =
        new Pacing(
            0,
            spark.turn() / stretch,
            spark.slice() / stretch,
            spark.slicePerWorker() / stretch,
            spark.save() / stretch);
    LinearSolver.Limits limits = LinearSolver.Limits.DEFAULT;
    try (SimulatedCluster cluster =
        new SimulatedCluster(
            Integer.parseInt(args[1]), stretch, Double.parseDouble(args[3]), Double.parseDouble(args[4]))) {
      TreeSearch.Outcome outcome =
          TreeSearch.run(
              new BranchAndCut(ConicProgram.of(program), List.of(Cutter.SCIP_LEAN), limits.gap()),
              point ->
                  program.violation(point) <= 1e-6
                      ? OptionalDouble.of(sign * program.objective(point))
                      : OptionalDouble.empty(),
              Clock.start(limits),
              new Staffing(() -> cluster, pacing, standing -> {}),
              Optional.empty());
      System.out.println(
          cluster.now * stretch
              + " "
              + outcome.effort().seconds() * stretch
              + " "
              + cluster.tasks
              + " "
              + (outcome.settled() ? sign * outcome.bound() : Double.NaN));
    }
  }

  private record Due<R>(double time, Lanes.Ended<R> ended) {}

  @Override
  public <S extends Serializable, R extends Serializable> Lanes<S, R> lanes(String title, Shared<S> shared) {
    PriorityQueue<Due<R>> due = new PriorityQueue<>(Comparator.comparingDouble(Due::time));
    return new Lanes<>() {
      private long driverSince = System.nanoTime();

      @Override
      public void start(int lane, Task<S, R> task) {
        countDriver();
        R result = task.run(shared.value());
        double took = (System.nanoTime() - driverSince) / 1e9;
        driverSince = System.nanoTime();
        schedulerFree = Math.max(schedulerFree, now) + scheduling;
        due.add(new Due<>(schedulerFree + latency + took, new Done<>(lane, result)));
        tasks++;
      }

      @Override
      public Optional<Ended<R>> next(double seconds) {
        countDriver();
        Optional<Due<R>> first = Optional.ofNullable(due.poll());
        first.ifPresent(next -> now = Math.max(now, next.time()));
        return first.map(Due::ended);
      }

      /** The driver's own time does not stretch. */
      private void countDriver() {
        now += (System.nanoTime() - driverSince) / 1e9 / stretch;
        driverSince = System.nanoTime();
      }

      @Override
      public void close() {}
    };
  }

  @Override
  public String backend() {
    return "simulated";
  }

  @Override
  public int slots() {
    return slots;
  }

  @Override
  public OptionalInt partitions() {
    return OptionalInt.empty();
  }

  @Override
  public <S extends Serializable> Shared<S> share(S value) {
    return local.share(value);
  }

  @Override
  public <S extends Serializable, R extends Serializable> void run(
      String title, Shared<S> shared, List<? extends Task<S, R>> work, Consumer<? super R> results) {
    local.run(title, shared, work, results);
  }

  @Override
  public long tasksRun() {
    return tasks;
  }

  @Override
  public void cancel() {
    local.cancel();
  }

  @Override
  public void close() {
    local.close();
  }
}

"""A model of a simulation on a cluster that is too large to run here. Its inputs are measured, but for the network's speed."""
from __future__ import annotations

import json
import math

from timing import ROOT, timed

MODEL = ROOT / "examples/asian-option.yaml"
TRIALS = 10**12
CORES = 4
# Assumed: 10 Gbit/s in and out of the driver.
BYTES_A_SECOND = 1.25e9


def seconds(trials: int, *options: object) -> float:
    return float(json.loads(timed(ROOT / "bin/ulam", "simulate", MODEL, "--sampling", "mc", "--trials", trials, "--json", *options).output)["run"]["seconds"])


def seconds_a_task() -> tuple[float, float]:
    """What a task that does nothing takes, all of it counted as the driver's, and what Spark takes to start. A run of one block has one round."""
    few, many = (seconds(1000, "--master", "local-cluster[2,1,1024]", "--partitions", tasks) for tasks in (2_000, 12_000))
    each = (many - few) / 10_000
    return each, few - 2_000 * each


def rounds() -> list[int]:
    """As Passes has them, in trials."""
    ends = [TRIALS]
    while ends[-1] // 8 >= 8 * 1024:
        ends.append(ends[-1] // 8)
    return [end - before for end, before in zip(ends, [*ends[1:], 0])]


def tasks_of(trials: int, slots: int, trials_a_second: float) -> int:
    waves = math.ceil(trials / trials_a_second / max(1, 0.005 * slots) / slots)
    return min(waves * slots, math.ceil(trials / 1024), 100_000)


def model() -> None:
    trials_a_second = 9 * 10**7 / (seconds(10**8, "--threads", 1) - seconds(10**7, "--threads", 1))
    task, start = seconds_a_task()
    jar = (ROOT / "spark-runner/target/ulam.jar").stat().st_size
    # Selection.expectedKept, over the rounds.
    kept = sum(30 * (trials * 8 / 7) / math.sqrt(trials / 7) for trials in rounds())
    print(f"{trials_a_second:,.0f} trials a second on a core; {1e3 * task:.1f} ms a task; {start:.1f} s to start; "
          f"a jar of {jar / 1e6:.0f} MB; {8 * kept / 1e6:,.0f} MB of kept values.\n")
    print("| executors | computing, s | scheduling that is not hidden, s | sending the jar, s | whole, s | efficiency | with the jar on HDFS |\n|--:|--:|--:|--:|--:|--:|--:|")
    for executors in (10, 100, 1000):
        slots = CORES * executors
        computing = TRIALS / trials_a_second / slots
        # The first wave of a round waits for the scheduler, and the rest do only if it is slower than the cores.
        waiting = sum(max(task * min(tasks, slots), task * tasks - trials / trials_a_second / slots)
                      for trials in rounds() for tasks in [tasks_of(trials, slots, trials_a_second)])
        sending = executors * jar / BYTES_A_SECOND
        whole = start + computing + waiting + sending + 8 * kept / BYTES_A_SECOND
        print(f"| {executors:,} | {computing:,.0f} | {waiting:,.0f} | {sending:,.0f} | {whole:,.0f} | {computing / whole:.0%} | {computing / (whole - sending):.0%} |")

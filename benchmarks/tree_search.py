"""The benchmarks of the tree search: beside the solvers alone, and on simulated clusters."""
from __future__ import annotations

import gzip
import json
import math
import statistics
import sys
import zipfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Any

import hard_problems
from timing import HERE, ROOT, Timed, timed

LIMIT = 120
JAR = ROOT / "spark-runner/target/ulam.jar"
# Of one task on Spark, in seconds: its round trip on local-cluster[2,1,1024], and its share of the scheduler's thread.
LATENCY, SCHEDULING = 0.05, 0.0024
STRETCH = 60


def problems(scratch: Path) -> list[Path]:
    """Three that are generated, and the hard ones of MIPLIB 3 if ../shared holds them."""
    files = [hard_problems.multi_knapsack(scratch / "knapsack.lp", 1, 10, 80),
             hard_problems.facility_location(scratch / "facilities.lp", 1, 50, 100),
             hard_problems.set_cover(scratch / "cover.lp", 1, 600, 1000)]
    for given in sorted((ROOT.parent / "shared/data/problems/mip-hard").glob("*")):
        files.append(scratch / given.name.removesuffix(".gz"))
        files[-1].write_bytes(gzip.decompress(given.read_bytes()) if given.suffix == ".gz" else given.read_bytes())
    return files


def unpack_solvers(scratch: Path) -> Path:
    with zipfile.ZipFile(JAR) as jar:
        for name in ("libhighs.so.1", "libscip.so.10.0", "libz.so.1"):
            jar.extract(f"ortools-linux-x86-64/{name}", scratch)
    return scratch / "ortools-linux-x86-64"


def result(run: Timed) -> dict[str, Any]:
    return dict(json.loads(run.output[run.output.index("{"):]))


def seconds(run: Timed) -> float:
    return run.seconds if result(run)["status"] == "optimal" else LIMIT


def measure(file: Path, libraries: Path) -> dict[str, Timed]:
    """Runs on one thread go two at a time, each with a core."""
    def peer(name: str, threads: int) -> list[object]:
        return [sys.executable, HERE / "native_peer.py", name, libraries, file, threads, LIMIT]

    def ulam(threads: int, *options: str) -> list[object]:
        return [ROOT / "bin/ulam", "solve", file, "--json", "--time-limit", LIMIT, "--threads", threads, *options]

    single = {"HiGHS": peer("highs", 1), "SCIP": peer("scip", 1), "Ulam": ulam(1), "fixed": ulam(1, "--solver", "scip-lean")}
    double = {"HiGHS, 2": peer("highs", 2), "Ulam, 2": ulam(2), "fixed, 2": ulam(2, "--solver", "scip-lean")}
    with ThreadPoolExecutor(2) as pool:
        runs = dict(zip(single, pool.map(lambda command: timed(*command), single.values())))
    runs |= {name: timed(*command) for name, command in double.items()}
    optima = [result(run)["objective"] for run in runs.values() if result(run)["status"] == "optimal"]
    if optima and not math.isclose(min(optima), max(optima), rel_tol=1e-5):
        sys.exit(f"{file.name}: the optima differ: {optima}")
    return runs


def beside_solvers(scratch: Path) -> None:
    columns = ["HiGHS", "HiGHS, 2", "SCIP", "Ulam", "Ulam, 2", "fixed", "fixed, 2"]
    print(f"| problem | {' | '.join(columns)} | winner | lost in the race | thrown away |\n|---|{'--:|' * len(columns)}---|--:|--:|")
    libraries, rows = unpack_solvers(scratch), []
    for file in problems(scratch):
        runs = measure(file, libraries)
        rows.append({name: seconds(run) for name, run in runs.items()})
        search = result(runs["Ulam, 2"])["run"]["search"]
        times = (f">{LIMIT}" if rows[-1][name] == LIMIT else f"{rows[-1][name]:.1f}" for name in columns)
        shares = (f"{search[part] / search['workSeconds']:.0%}" for part in ("raceSeconds", "discardedSeconds"))
        print(f"| {' | '.join([file.stem, *times, search['solver'], *shares])} |", flush=True)
    mean = {name: statistics.geometric_mean(row[name] for row in rows) for name in columns}
    print(f"| geometric mean | {' | '.join(f'{mean[name]:.1f}' for name in columns)} | | | |")
    print(f"| times HiGHS | {' | '.join(format(mean['HiGHS'] / mean[name], '.2f') for name in columns)} | | | |")
    print(f"\nWith the solver fixed, two workers are {mean['fixed'] / mean['fixed, 2']:.2f} times one.")


def on_simulated_clusters(scratch: Path) -> None:
    file = hard_problems.multi_knapsack(scratch / "knapsack.lp", 101, 10, 100)

    def simulate(workers: int) -> list[float]:
        run = timed("java", "-cp", JAR, HERE / "SimulatedCluster.java", file, workers, STRETCH, LATENCY, SCHEDULING)
        return [float(word) for word in run.output.split()]

    counts = [1000, 256, 64, 8, 1]
    with ThreadPoolExecutor(2) as pool:
        runs = dict(zip(counts, pool.map(simulate, counts)))
    if not all(math.isclose(run[3], runs[1][3], rel_tol=1e-5) for run in runs.values()):
        sys.exit(f"the optima differ: {runs}")
    print("| workers | simulated, s | speed-up | work, times one worker's | tasks |\n|--:|--:|--:|--:|--:|")
    for workers, (took, work, tasks, _) in sorted(runs.items()):
        print(f"| {workers:,} | {took:,.0f} | {runs[1][0] / took:.1f} | {work / runs[1][1]:.1f} | {tasks:,.0f} |")

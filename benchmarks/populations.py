"""The benchmarks of the population methods: beside SciPy's differential evolution, and on tours."""
from __future__ import annotations

import csv
import json
import math
import re
import statistics
import time
from pathlib import Path
from typing import Any

import numpy as np
import sympy
from scipy.optimize import NonlinearConstraint, differential_evolution

from smooth_problems import FOR_POPULATIONS, Problem
from timing import HERE, ROOT, timed

JAR = ROOT / "spark-runner/target/ulam.jar"
PROBLEMS = ROOT.parent / "shared/data/problems"
SEEDS = 10
NEAR = 1e-4
GENERATIONS = 2000


def differential(problem: Problem, seed: int) -> tuple[float, bool]:
    """With SciPy's default strategy and population, each generation one call, until the target or convergence."""
    objective = sympy.lambdify(problem.variables, problem.objective, "numpy", cse=True)
    rows = sympy.lambdify(problem.variables, list(problem.at_most), "numpy", cse=True)

    def reached(intermediate_result: Any) -> bool:
        return bool(intermediate_result.fun <= problem.target(NEAR) and max(rows(*intermediate_result.x), default=0) <= 0)

    began = time.perf_counter()
    with np.errstate(all="ignore"):
        found = differential_evolution(
            lambda x: objective(*x), problem.bounds, vectorized=True, updating="deferred", polish=False, tol=1e-7,
            maxiter=GENERATIONS, rng=seed, callback=reached, integrality=np.arange(len(problem.bounds)) < problem.integers,
            constraints=NonlinearConstraint(lambda x: np.array(rows(*x)), -np.inf, 0) if problem.at_most else ())
    return time.perf_counter() - began, reached(found)


def time_per_success(runs: list[tuple[float, bool]]) -> tuple[float, int]:
    """With no success it is the time of all the runs, which is too little."""
    successes = sum(reached for _, reached in runs)
    return sum(seconds for seconds, _ in runs) / max(1, successes), successes


def beside_differential_evolution(scratch: Path) -> None:
    problems = [make() for make in FOR_POPULATIONS]
    arguments = [word for problem in problems for word in (problem.write(scratch), problem.target(NEAR))]
    ours = timed("java", "--add-modules=jdk.incubator.vector", "-cp", JAR, HERE / "PopulationTimes.java", SEEDS, *arguments)
    print("| problem | SciPy, ms | reached | `evolutionary`, ms | reached | ratio | `scatter`, ms | reached | ratio |")
    print("|---|--:|--:|--:|--:|--:|--:|--:|--:|")
    ratios: dict[str, list[float]] = {"evolutionary": [], "scatter": []}
    for problem, line in zip(problems, ours.output.splitlines()):
        theirs, successes = time_per_success([differential(problem, seed) for seed in range(1, SEEDS + 1)])
        row = f"| {problem.name} | {1e3 * theirs:,.0f} | {successes} "
        for engine, runs in json.loads(line).items():
            seconds, successes = time_per_success(runs)
            ratios[engine].append(theirs / seconds)
            row += f"| {1e3 * seconds:,.2f} | {successes} | {theirs / seconds:,.1f} "
        print(row + "|", flush=True)
    print("| geometric mean | | " + "".join(f"| | | **{statistics.geometric_mean(each):.0f}** " for each in ratios.values()) + "|")


def distances(text: str) -> list[list[int]]:
    """By the rules of TSPLIB."""
    def field(name: str) -> str:
        return re.findall(name + r"\s*:\s*(\w+)", text)[0]

    def radians(degrees: float) -> float:
        return 3.141592 * (int(degrees) + 5 * (degrees - int(degrees)) / 3) / 180

    def between(a: tuple[float, float], b: tuple[float, float]) -> int:
        if field("EDGE_WEIGHT_TYPE") == "GEO":
            across, apart, total = (math.cos(radians(p) - radians(q)) for p, q in ((a[1], b[1]), (a[0], b[0]), (a[0], -b[0])))
            return int(6378.388 * math.acos(((1 + across) * apart - (1 - across) * total) / 2) + 1)
        return math.ceil(math.dist(a, b) / math.sqrt(10)) if field("EDGE_WEIGHT_TYPE") == "ATT" else int(math.dist(a, b) + 0.5)

    cities = range(int(field("DIMENSION")))
    words = text.split("_SECTION")[1].split()
    if field("EDGE_WEIGHT_TYPE") == "EXPLICIT":
        return [[int(words[max(i, j) * (max(i, j) + 1) // 2 + min(i, j)]) for j in cities] for i in cities]
    places = [(float(words[3 * i + 1]), float(words[3 * i + 2])) for i in cities]
    return [[0 if i == j else between(places[i], places[j]) for j in cities] for i in cities]


def tours(scratch: Path) -> None:
    print("| tour | optimum | `evolutionary` | s | `scatter` | s |\n|---|--:|--:|--:|--:|--:|")
    with (PROBLEMS / "manifest.tsv").open(newline="") as manifest:
        rows = [row for row in csv.DictReader(manifest, delimiter="\t") if row["family"] == "tsp"]
    for row in rows:
        miles, model = distances((PROBLEMS / row["file"]).read_text()), scratch / "tour.yaml"
        model.write_text(json.dumps({"data": {"miles": miles}, "variables": {"stop": {"size": len(miles), "type": "alldifferent"}},
                                     "formulas": {"next": "VSTACK(DROP(stop, 1), TAKE(stop, 1))"},
                                     "objective": {"minimize": "SUM(INDEX(miles, stop, next))"}}))
        runs = [timed(ROOT / "bin/ulam", "solve", model, "--engine", engine, "--time-limit", 50, "--json") for engine in ("evolutionary", "scatter")]
        print(f"| {Path(row['file']).stem} | {int(row['objective']):,} "
              + "".join(f"| {json.loads(run.output)['objective']:,.0f} | {run.seconds:.1f} " for run in runs) + "|", flush=True)

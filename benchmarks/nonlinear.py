"""The benchmarks of the local methods: multistart beside SciPy's SLSQP, and the interior method on large problems."""
from __future__ import annotations

import json
import statistics
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any

import numpy as np
import sympy
from scipy.optimize import minimize

from smooth_problems import FOR_MULTISTART, Problem
from timing import HERE, ROOT, timed

JAR = ROOT / "spark-runner/target/ulam.jar"
SEEDS = 30
# An answer counts if it is feasible to the first, and within the second of the optimum's size.
FEASIBLE, NEAR = 1e-6, 1e-5


def compiled(problem: Problem, expressions: Any) -> Callable[[np.ndarray], Any]:
    """Plain floats with shared subexpressions, which at these sizes is quicker than NumPy."""
    function = sympy.lambdify(problem.variables, expressions, "math", cse=True)
    return lambda x: function(*x.tolist())


class Slsqp:
    """With analytic gradients, and each kind of constraint as one vector function."""

    def __init__(self, problem: Problem) -> None:
        self.problem = problem
        both = compiled(problem, [problem.objective] + [problem.objective.diff(x) for x in problem.variables])
        self.objective = lambda x: (lambda values: (values[0], np.array(values[1:], float)))(both(x))
        self.constraints = [self.constraint(kind, [-row for row in rows])
                            for kind, rows in (("ineq", problem.at_most), ("eq", problem.equal)) if rows]

    def constraint(self, kind: str, rows: list[sympy.Expr]) -> dict[str, Any]:
        values = compiled(self.problem, rows)
        slopes = compiled(self.problem, [row.diff(x) for row in rows for x in self.problem.variables])
        return {"type": kind, "fun": lambda x: np.array(values(x), float),
                "jac": lambda x: np.array(slopes(x), float).reshape(len(rows), -1)}

    def reaches_optimum(self, start: np.ndarray) -> bool:
        found = minimize(self.objective, start, jac=True, method="SLSQP", bounds=self.problem.bounds,
                         constraints=self.constraints, options={"ftol": 1e-8, "maxiter": 300})
        return bool(found.fun <= self.problem.target(NEAR)) and all(self.holds(each, found.x) for each in self.constraints)

    @staticmethod
    def holds(constraint: dict[str, Any], x: np.ndarray) -> bool:
        values = constraint["fun"](x)
        sizes = np.maximum(1, np.abs(constraint["jac"](x) * x).max(axis=1))
        return bool(((np.abs(values) if constraint["type"] == "eq" else -values) <= FEASIBLE * sizes).all())

    def time_to_optimum(self, starts: list[np.ndarray]) -> tuple[float, bool]:
        began = time.perf_counter()
        reached = any(self.reaches_optimum(start) for start in starts)
        return time.perf_counter() - began, reached

    def time_for_all(self, starts: list[np.ndarray]) -> float:
        began = time.perf_counter()
        for start in starts:
            self.reaches_optimum(start)
        return time.perf_counter() - began


def beside_slsqp(scratch: Path) -> None:
    problems = [make() for make in FOR_MULTISTART]
    arguments = [word for problem in problems for word in (problem.write(scratch), problem.target(NEAR))]
    ours = timed("java", "--add-modules=jdk.incubator.vector", "-cp", JAR, HERE / "MultistartTimes.java", SEEDS, *arguments)
    print("| problem | SLSQP, ms | Ulam, ms | ratio | reached: SLSQP, Ulam | ratio over all starts | two workers over one |")
    print("|---|--:|--:|--:|--:|--:|--:|")
    ratios = []
    for problem, line in zip(problems, ours.output.splitlines()):
        mine, peer = json.loads(line), Slsqp(problem)
        starts = [list(np.array(run["starts"])) for run in mine["runs"]]
        peer.time_for_all(starts[0])
        theirs = [min(peer.time_to_optimum(each) for _ in range(3)) for each in starts]
        their_seconds, our_seconds = sum(seconds for seconds, _ in theirs), sum(run["seconds"] for run in mine["runs"])
        ratios.append((their_seconds / our_seconds, peer.time_for_all(starts[0]) / mine["whole"], mine["speedUp"]))
        print(f"| {problem.name} | {1e3 * their_seconds / SEEDS:.2f} | {1e3 * our_seconds / SEEDS:.3f} | {ratios[-1][0]:.1f} "
              f"| {sum(reached for _, reached in theirs)}, {sum(run['reached'] for run in mine['runs'])} "
              f"| {ratios[-1][1]:.1f} | {ratios[-1][2]:.2f} |", flush=True)
    means = [statistics.geometric_mean(column) for column in zip(*ratios)]
    print(f"| geometric mean | | | **{means[0]:.1f}** | | {means[1]:.1f} | {means[2]:.2f} |")


def control_problem(file: Path, steps: int) -> Path:
    """Steers a Van der Pol oscillator to rest, with bounds on the force and the speed, by Euler's method."""
    file.write_text(json.dumps({
        "variables": {"x": {"size": steps + 1}, "v": {"size": steps + 1, "lower": -0.25},
                      "force": {"size": steps, "lower": -0.3, "upper": 1}},
        "formulas": {"dt": f"5/{steps}", "x_now": "DROP(x, -1)", "v_now": "DROP(v, -1)"},
        "constraints": {"begin": "VSTACK(INDEX(x, 1), INDEX(v, 1)) = {1; 0}",
                        "position": "DROP(x, 1) = x_now + dt*v_now",
                        "speed": "DROP(v, 1) = v_now + dt*((1 - x_now^2)*v_now - x_now + force)"},
        "objective": {"minimize": "dt*(SUMSQ(x) + SUMSQ(v) + SUMSQ(force))"}}))
    return file


def large_problems(scratch: Path) -> None:
    print("| variables | status | objective | engine, s | whole process, s | MB |\n|--:|---|--:|--:|--:|--:|")
    for steps in (3333, 33333):
        run = timed(ROOT / "bin/ulam", "solve", control_problem(scratch / "control.yaml", steps), "--engine", "interior", "--json")
        result = json.loads(run.output)
        print(f"| {3 * steps + 2:,} | {result['status']} | {result['objective']:.6f} | {result['run']['engineSeconds']:.1f} "
              f"| {run.seconds:.1f} | {run.megabytes:.0f} |", flush=True)


def multistart() -> None:
    """In a process of its own, which has one BLAS thread from its start."""
    print(timed(sys.executable, Path(__file__)).output)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        beside_slsqp(Path(folder))

"""Standard problems of global optimization, each stated once for Ulam and for SciPy.

The optima are the published ones: Dixon and Szegő (1978), Hock and Schittkowski (1981), Haverly (1978),
Floudas and Pardalos (1990), Golinski (1973), and the usual statements of the test functions and design problems.
"""
from __future__ import annotations

import json
import math
from dataclasses import dataclass
from pathlib import Path

import sympy
from sympy import Abs, Expr, cos, exp, sin, sqrt
from sympy.printing.str import StrPrinter

X = sympy.symbols("x1:31")


@dataclass(frozen=True)
class Problem:
    """Minimizes the objective within the bounds, with each of `at_most` <= 0 and each of `equal` = 0."""
    name: str
    optimum: float
    bounds: list[tuple[float, float]]
    objective: Expr
    at_most: tuple[Expr, ...] = ()
    equal: tuple[Expr, ...] = ()
    integers: int = 0  # so many of the first variables

    @property
    def variables(self) -> tuple[sympy.Symbol, ...]:
        return X[:len(self.bounds)]

    def target(self, share: float) -> float:
        return self.optimum + share * max(1.0, abs(self.optimum))

    def write(self, folder: Path) -> Path:
        rows = [f"{formula(row)} <= 0" for row in self.at_most] + [f"{formula(row)} = 0" for row in self.equal]
        model = {"variables": {str(X[j]): {"lower": low, "upper": high, "type": "integer" if j < self.integers else "continuous"}
                               for j, (low, high) in enumerate(self.bounds)},
                 "objective": {"minimize": formula(self.objective)}}
        if rows:
            model["constraints"] = {f"row_{k}": row for k, row in enumerate(rows)}
        file = folder / f"{self.name}.yaml"
        file.write_text(json.dumps(model))
        return file


class ExcelPrinter(StrPrinter):
    """A power is in brackets, as Excel reads -x^2 as (-x)^2."""

    def _print_Pow(self, power: Expr, rational: bool = False) -> str:
        return f"(({self._print(power.base)})^({self._print(power.exp)}))"


def formula(expression: Expr) -> str:
    return str(ExcelPrinter().doprint(expression))


def camel() -> Problem:
    x, y = X[:2]
    return Problem("six-hump-camel", -1.0316284535, [(-3, 3), (-2, 2)],
                   (4 - 2.1 * x**2 + x**4 / 3) * x**2 + x * y + (4 * y**2 - 4) * y**2)


def goldstein_price() -> Problem:
    x, y = X[:2]
    return Problem("goldstein-price", 3, [(-2, 2)] * 2,
                   (1 + (x + y + 1)**2 * (19 - 14 * x + 3 * x**2 - 14 * y + 6 * x * y + 3 * y**2))
                   * (30 + (2 * x - 3 * y)**2 * (18 - 32 * x + 12 * x**2 + 48 * y - 36 * x * y + 27 * y**2)))


def shubert() -> Problem:
    first, second = (sum(k * cos((k + 1) * x + k) for k in range(1, 6)) for x in X[:2])
    return Problem("shubert", -186.7309088, [(-10, 10)] * 2, first * second)


def shekel() -> Problem:
    centres = [(4, 4, 4, 4), (1, 1, 1, 1), (8, 8, 8, 8), (6, 6, 6, 6), (3, 7, 3, 7), (2, 9, 2, 9), (5, 5, 3, 3),
               (8, 1, 8, 1), (6, 2, 6, 2), (7, 3.6, 7, 3.6)]
    widths = [0.1, 0.2, 0.2, 0.4, 0.4, 0.6, 0.3, 0.7, 0.5, 0.5]
    return Problem("shekel-10", -10.5364098, [(0, 10)] * 4,
                   -sum(1 / (sum((x - a)**2 for x, a in zip(X, centre)) + c) for centre, c in zip(centres, widths)))


def hartmann() -> Problem:
    scales = [(10, 3, 17, 3.5, 1.7, 8), (0.05, 10, 17, 0.1, 8, 14), (3, 3.5, 1.7, 10, 17, 8), (17, 8, 0.05, 10, 0.1, 14)]
    centres = [(1312, 1696, 5569, 124, 8283, 5886), (2329, 4135, 8307, 3736, 1004, 9991),
               (2348, 1451, 3522, 2883, 3047, 6650), (4047, 8828, 8732, 5743, 1091, 381)]
    return Problem("hartmann-6", -3.3223680, [(0, 1)] * 6,
                   -sum(depth * exp(-sum(a * (x - p / 1e4)**2 for x, a, p in zip(X, scale, centre)))
                        for depth, scale, centre in zip((1, 1.2, 3, 3.2), scales, centres)))


def hs71() -> Problem:
    a, b, c, d = X[:4]
    return Problem("hs71", 17.0140173, [(1, 5)] * 4, a * d * (a + b + c) + c,
                   (25 - a * b * c * d,), (a**2 + b**2 + c**2 + d**2 - 40,))


def heat_exchangers() -> Problem:
    a, b, c, d, e, f, g, h = X[:8]
    return Problem("hs106", 7049.2480, [(100, 10000)] + [(1000, 10000)] * 2 + [(10, 1000)] * 5, a + b + c,
                   (0.0025 * (d + f) - 1, 0.0025 * (e + g - d) - 1, 0.01 * (h - e) - 1,
                    -a * f + 833.33252 * d + 100 * a - 83333.333, -b * g + 1250 * e + b * d - 1250 * d,
                    -c * h + 1250000 + c * e - 2500 * e))


def pooling() -> Problem:
    a, b, cx, cy, px, py, quality = X[:7]
    return Problem("haverly", -400, [(0, 300)] * 2 + [(0, 100), (0, 200)] * 2 + [(1, 3)],
                   6 * a + 16 * b + 10 * (cx + cy) - 9 * (px + cx) - 15 * (py + cy),
                   (px + cx - 100, py + cy - 200, quality * px + 2 * cx - 2.5 * (px + cx),
                    quality * py + 2 * cy - 1.5 * (py + cy)),
                   (a + b - px - py, quality * (px + py) - 3 * a - b))


def concave_quadratic() -> Problem:
    x, y = X[:9], X[9:12]
    pairs = [2 * x[i] + 2 * x[j] + y[i] + y[j] - 10 for i, j in ((0, 1), (0, 2), (1, 2))]
    links = [y[i] - 8 * x[i] for i in range(3)] + [y[i] - 2 * x[3 + 2 * i] - x[4 + 2 * i] for i in range(3)]
    return Problem("concave-qp", -15, [(0, 1)] * 9 + [(0, 100)] * 3 + [(0, 1)],
                   sum(5 * v - 5 * v**2 for v in X[:4]) - sum(X[4:13]), tuple(pairs + links))


def speed_reducer() -> Problem:
    b, m, z, l1, l2, d1, d2 = X[:7]
    return Problem("speed-reducer", 2994.4711, [(2.6, 3.6), (0.7, 0.8), (17, 28), (7.3, 8.3), (7.3, 8.3), (2.9, 3.9), (5, 5.5)],
                   0.7854 * b * m**2 * (3.3333 * z**2 + 14.9334 * z - 43.0934) - 1.508 * b * (d1**2 + d2**2)
                   + 7.4777 * (d1**3 + d2**3) + 0.7854 * (l1 * d1**2 + l2 * d2**2),
                   (27 / (b * m**2 * z) - 1, 397.5 / (b * m**2 * z**2) - 1, 1.93 * l1**3 / (m * z * d1**4) - 1,
                    1.93 * l2**3 / (m * z * d2**4) - 1, sqrt((745 * l1 / (m * z))**2 + 16.9e6) / (110 * d1**3) - 1,
                    sqrt((745 * l2 / (m * z))**2 + 157.5e6) / (85 * d2**3) - 1, m * z / 40 - 1, 5 * m / b - 1,
                    b / (12 * m) - 1, (1.5 * d1 + 1.9) / l1 - 1, (1.1 * d2 + 1.9) / l2 - 1))


def rastrigin() -> Problem:
    return Problem("rastrigin-10", 0, [(-5.12, 5.12)] * 10, sum(x**2 + 10 - 10 * cos(math.tau * x) for x in X[:10]))


def ackley() -> Problem:
    return Problem("ackley-10", 0, [(-32, 32)] * 10,
                   20 + math.e - 20 * exp(-0.2 * sqrt(sum(x**2 for x in X[:10]) / 10)) - exp(sum(cos(math.tau * x) for x in X[:10]) / 10))


def griewank() -> Problem:
    return Problem("griewank-10", 0, [(-600, 600)] * 10,
                   1 + sum(x**2 for x in X[:10]) / 4000 - math.prod(cos(x / math.sqrt(k + 1)) for k, x in enumerate(X[:10])))


def rosenbrock() -> Problem:
    return Problem("rosenbrock-10", 0, [(-5, 10)] * 10, sum(100 * (y - x**2)**2 + (1 - x)**2 for x, y in zip(X[:9], X[1:])))


def schwefel() -> Problem:
    return Problem("schwefel-10", -4189.828873, [(-500, 500)] * 10, -sum(x * sin(sqrt(Abs(x))) for x in X[:10]))


def welded_beam() -> Problem:
    h, length, t, b = X[:4]
    radius = sqrt(length**2 / 4 + (h + t)**2 / 4)
    direct = 6000 / (math.sqrt(2) * h * length)
    twisting = 6000 * (14 + length / 2) * radius / (2 * math.sqrt(2) * h * length * (length**2 / 12 + (h + t)**2 / 4))
    buckling = 4.013 * 30e6 * t * b**3 / 6 / 196 * (1 - t / 28 * math.sqrt(30 / 48))
    return Problem("welded-beam", 1.7248523, [(0.125, 2), (0.1, 10), (0.1, 10), (0.1, 2)],
                   1.10471 * h**2 * length + 0.04811 * t * b * (14 + length),
                   (sqrt(direct**2 + direct * twisting * length / radius + twisting**2) - 13600, 504000 / (b * t**2) - 30000,
                    h - b, 0.10471 * h**2 + 0.04811 * t * b * (14 + length) - 5, 2.1952 / (t**3 * b) - 0.25, 6000 - buckling))


def pressure_vessel() -> Problem:
    shell, head, r, length = 0.0625 * X[0], 0.0625 * X[1], X[2], X[3]
    return Problem("pressure-vessel", 6059.714335, [(1, 99)] * 2 + [(10, 200)] * 2,
                   0.6224 * shell * r * length + 1.7781 * head * r**2 + 3.1661 * shell**2 * length + 19.84 * shell**2 * r,
                   (0.0193 * r - shell, 0.00954 * r - head, 1296000 - math.pi * r**2 * length - 4 / 3 * math.pi * r**3), integers=2)


def spring() -> Problem:
    """In thousandths, so that the target is a share of the optimum."""
    wire, coil, turns = X[:3]
    return Problem("spring", 12.665233, [(0.05, 2), (0.25, 1.3), (2, 15)], 1000 * (turns + 2) * coil * wire**2,
                   (1 - coil**3 * turns / (71785 * wire**4),
                    (4 * coil**2 - wire * coil) / (12566 * (coil * wire**3 - wire**4)) + 1 / (5108 * wire**2) - 1,
                    1 - 140.45 * wire / (coil**2 * turns), (wire + coil) / 1.5 - 1))


FOR_POPULATIONS = (rastrigin, ackley, griewank, rosenbrock, schwefel, welded_beam, pressure_vessel, spring, speed_reducer,
                   heat_exchangers)
FOR_MULTISTART = (camel, goldstein_price, shubert, shekel, hartmann, hs71, heat_exchangers, pooling, concave_quadratic,
                  speed_reducer)

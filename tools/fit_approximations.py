#!/usr/bin/env python3
"""Prints the coefficients in io.ulam.math, lowest power first. Needs mpmath.

Each approximation is a least-squares fit of the relative error at Chebyshev points, in 80-digit
arithmetic. A rational one is linearized and reweighted by its last denominator (Sanathanan and
Koerner, 1963). The error shown is that of the coefficients after rounding to doubles.
"""
from collections.abc import Callable

import mpmath as mp

mp.mp.dps = 80
Function = Callable[[mp.mpf], mp.mpf]


def value(coefficients: list[mp.mpf], x: mp.mpf) -> mp.mpf:
    return mp.polyval(coefficients[::-1], x)


def fit(name: str, f: Function, low: float, high: float, top: int, bottom: int = 0) -> None:
    count = 120
    points = [low + (high - low) * mp.sin(mp.pi * (i + 0.5) / count / 2) ** 2 for i in range(count)]
    targets = [f(x) for x in points]
    numerator, denominator = [mp.mpf(0)], [mp.mpf(1)]
    for _ in range(5 if bottom else 1):
        weights = [1 / (y * value(denominator, x)) for x, y in zip(points, targets)]
        rows = [[w * x**k for k in range(top + 1)] + [-w * y * x**k for k in range(1, bottom + 1)]
                for x, y, w in zip(points, targets, weights)]
        solution = list(mp.qr_solve(mp.matrix(rows), mp.matrix([w * y for y, w in zip(targets, weights)]))[0])
        numerator, denominator = solution[:top + 1], [mp.mpf(1), *solution[top + 1:]]
    numerator, denominator = ([mp.mpf(float(c)) for c in part] for part in (numerator, denominator))
    error = max(abs(value(numerator, x) / value(denominator, x) / y - 1) for x, y in zip(points, targets))
    print(f"// {name}: relative error {float(error):.1e}")
    for part in (numerator, denominator) if bottom else (numerator,):
        print("{" + ", ".join(repr(float(c)) for c in part) + "}")


def centre(y: mp.mpf) -> mp.mpf:
    """The normal quantile over (p - 1/2), where y = sqrt(p (1 - p))."""
    offset = mp.sqrt(mp.mpf(1) / 4 - y * y)
    return mp.sqrt(2) * mp.erfinv(2 * offset) / offset


def tail(s: mp.mpf) -> mp.mpf:
    """Minus the normal quantile, where s = sqrt(-log p)."""
    return mp.findroot(lambda z: mp.log(mp.ncdf(-z)) + s * s, s * mp.sqrt(2) - 0.5)


fit("exp", lambda r: (mp.expm1(r) - r) / r**2, -0.3466, 0.3466, 9)
fit("log", lambda z: (2 * mp.atanh(mp.sqrt(z)) / mp.sqrt(z) - 2) / z, 0, 0.02944, 6)
fit("quantile, centre", centre, 0.0158, 0.5, 11, 11)
fit("quantile, tail", tail, 2.87, 27.3, 10, 9)
fit("Mills ratio", lambda x: mp.ncdf(-x) * mp.exp(x * x / 2), 0, 38.6, 9, 10)

"""Integer programs with large trees, as LP files, drawn as the papers that they are named for draw them."""
from __future__ import annotations

import math
import random
from collections.abc import Iterable
from pathlib import Path


def write(file: Path, sense: str, objective: str, rows: Iterable[str], binaries: Iterable[str]) -> Path:
    file.write_text("\n".join([sense, f" value: {objective}", "Subject To", *(f" r{i}: {row}" for i, row in enumerate(rows)),
                               "Binary", *(f" {name}" for name in binaries), "End", ""]))
    return file


def total(terms: Iterable[tuple[float, str]]) -> str:
    return "\n".join(f" {weight:+} {name}" for weight, name in terms)


def multi_knapsack(file: Path, seed: int, limits: int, items: int) -> Path:
    """Chu and Beasley (1998), with room for half of each total weight."""
    draw, names = random.Random(seed), [f"x{j}" for j in range(items)]
    weights = [[draw.randint(1, 1000) for _ in names] for _ in range(limits)]
    values = [sum(column) // limits + draw.randint(0, 500) for column in zip(*weights)]
    return write(file, "Maximize", total(zip(values, names)),
                 (f"{total(zip(row, names))} <= {sum(row) // 2}" for row in weights), names)


def facility_location(file: Path, seed: int, sites: int, customers: int) -> Path:
    """Cornuéjols, Sridharan and Thizy (1991), with five times the capacity that is needed."""
    draw = random.Random(seed)
    places = [(draw.random(), draw.random()) for _ in range(sites + customers)]
    demands = [draw.randint(5, 35) for _ in range(customers)]
    sizes = [draw.randint(10, 160) for _ in range(sites)]
    rents = [round(draw.randint(100, 110) * math.sqrt(size) + draw.randint(0, 90)) for size in sizes]
    capacities = [round(size * 5 * sum(demands) / sum(sizes)) for size in sizes]
    pairs = [(i, j) for i in range(sites) for j in range(customers)]
    costs = [(round(10 * demands[j] * math.dist(places[i], places[sites + j]), 2), f"x{i}_{j}") for i, j in pairs]
    opened = [f"y{i}" for i in range(sites)]
    return write(file, "Minimize", total([*zip(rents, opened), *costs]), [
        *(f"{total((1, f'x{i}_{j}') for i in range(sites))} = 1" for j in range(customers)),
        *(f"{total((demands[j], f'x{i}_{j}') for j in range(customers))} - {capacities[i]} y{i} <= 0" for i in range(sites)),
        *(f"x{i}_{j} - y{i} <= 0" for i, j in pairs),
        f"{total(zip(capacities, opened))} >= {sum(demands)}"], opened)


def set_cover(file: Path, seed: int, elements: int, sets: int) -> Path:
    """Balas and Ho (1980): each element is in a twentieth of the sets, which cost from 1 to 100."""
    draw, names = random.Random(seed), [f"x{j}" for j in range(sets)]
    return write(file, "Minimize", total((draw.randint(1, 100), name) for name in names),
                 (f"{total((1, name) for name in draw.sample(names, sets // 20))} >= 1" for _ in range(elements)), names)

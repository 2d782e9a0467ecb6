"""One job of each kind, and the answer that an undisturbed run on threads gives."""
from __future__ import annotations

import shutil
import sys
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from folders import Folder
from processes import HERE, ROOT, Process

sys.path.insert(0, str(ROOT / "benchmarks"))
import hard_problems  # noqa: E402


@dataclass(frozen=True)
class Job:
    """In its words, IN is the folder of the models and OUT that of the outputs. Each lasts some 10 s on one thread."""

    kind: str
    words: str
    title: str
    same_bits: bool = True

    def arguments(self, inputs: Folder, outputs: Folder) -> list[object]:
        words = [word.replace("IN", str(inputs), 1) if word.startswith("IN") else word.replace("OUT", str(outputs), 1) for word in self.words.split()]
        return [*words, "--report", outputs / "result.json"]

    def outputs(self) -> list[str]:
        """What it leaves in its folder."""
        return sorted(["result.json", *(word[len("OUT/"):] for word in self.words.split() if word.startswith("OUT/"))])

    def require_same(self, found: dict[str, Any], expected: dict[str, Any]) -> None:
        if self.same_bits:
            differing = [key for key in found | expected if key != "run" and found.get(key) != expected.get(key)]
            assert not differing, {key: (found.get(key), expected.get(key)) for key in differing}
        else:
            assert (found["status"], found["warnings"]) == ("optimal", []), found
            assert abs(float(found["objective"]) / float(expected["objective"]) - 1) <= 1e-6, (found["objective"], expected["objective"])


JOBS = [
    Job("simulation", "simulate IN/division.yaml --library IN/Market --trials 4e6", "Simulating trials"),
    Job("library", "library generate IN/division.yaml --library IN/Market --trials 4e6 --output OUT/Division", "Writing Division"),
    Job("mip", "solve IN/knapsack.lp --solver scip-lean", "Branch and bound", same_bits=False),
    Job("multistart", "solve IN/valleys.yaml --engine multistart --starts 8000", "Multistart"),
    Job("interval", "solve IN/valleys.yaml --engine interval", "Interval search", same_bits=False),
    Job("evolutionary", "solve IN/valleys.yaml --engine evolutionary --islands 6", "evolutionary search"),
    Job("decomposition", "solve IN/depots.yaml --method decomposition --trials 50000", "Solve the scenarios"),
]


def on_threads(folder: Path, arguments: list[object]) -> Process:
    """Its temporary files go to `tmp` in the folder."""
    (folder / "tmp").mkdir(parents=True)
    return Process([ROOT / "bin/ulam", *arguments], folder / "driver.log", ULAM_JAVA_OPTS=f"-Djava.io.tmpdir={folder / 'tmp'}")


def write_models(folder: Path) -> Folder:
    shutil.copytree(HERE / "models", folder)
    hard_problems.multi_knapsack(folder / "knapsack.lp", 1, 10, 80)
    hard_problems.multi_knapsack(folder / "small.lp", 1, 3, 20)
    with on_threads(folder.with_name("market"), ["library", "generate", ROOT / "examples/library/market.yaml", "--trials", "4e6", "--output", folder / "Market"]) as run:
        run.require_status(0)
    return Folder(folder)

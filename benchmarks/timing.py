"""Runs a process, and measures it."""
from __future__ import annotations

import json
import os
import subprocess
import sys
import time
from dataclasses import dataclass
from pathlib import Path
from typing import Any

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent


@dataclass(frozen=True)
class Timed:
    seconds: float
    megabytes: float
    output: str

    def outputs(self) -> dict[str, Any]:
        return dict(json.loads(self.output)["outputs"])


def timed(*command: object, **environment: str) -> Timed:
    # These two hold OpenBLAS to an older processor's kernels, which would slow the peer.
    inherited = {k: v for k, v in os.environ.items() if k not in ("OPENBLAS_CORETYPE", "OPENBLAS_L2_SIZE")}
    started = time.perf_counter()
    with subprocess.Popen([str(word) for word in command], stdout=subprocess.PIPE, text=True,
                          env=inherited | {"OPENBLAS_NUM_THREADS": "1"} | environment) as process:
        assert process.stdout
        output = process.stdout.read()
        _, status, usage = os.wait4(process.pid, 0)
    if status:
        sys.exit(f"failed: {command!s:.500}")
    return Timed(time.perf_counter() - started, usage.ru_maxrss / 1024, output)

"""native_peer.py highs|scip LIBRARIES FILE THREADS SECONDS: the solver alone, as Ulam's jar holds it, at a gap of 1e-6.

Prints its status and objective as Ulam's JSON would.
"""
from __future__ import annotations

import ctypes
import json
import sys
from pathlib import Path

GAP = 1e-6


def highs(folder: Path, file: bytes, threads: int, seconds: float) -> tuple[bool, float]:
    library = ctypes.CDLL(str(folder / "libhighs.so.1"))
    library.Highs_create.restype, library.Highs_getObjectiveValue.restype = ctypes.c_void_p, ctypes.c_double
    solver = ctypes.c_void_p(library.Highs_create())
    library.Highs_setBoolOptionValue(solver, b"output_flag", 0)
    library.Highs_setIntOptionValue(solver, b"threads", threads)
    library.Highs_setStringOptionValue(solver, b"parallel", b"on" if threads > 1 else b"off")
    for option, value in ((b"mip_rel_gap", GAP), (b"mip_abs_gap", GAP), (b"time_limit", seconds)):
        library.Highs_setDoubleOptionValue(solver, option, ctypes.c_double(value))
    library.Highs_readModel(solver, file)
    library.Highs_run(solver)
    return library.Highs_getModelStatus(solver) == 7, library.Highs_getObjectiveValue(solver)


def scip(folder: Path, file: bytes, _threads: int, seconds: float) -> tuple[bool, float]:
    ctypes.CDLL(str(folder / "libz.so.1"))
    library = ctypes.CDLL(str(folder / "libscip.so.10.0"))
    library.SCIPgetPrimalbound.restype = ctypes.c_double
    solver = ctypes.c_void_p()
    library.SCIPcreate(ctypes.byref(solver))
    library.SCIPsetMessagehdlrQuiet(solver, 1)
    library.SCIPincludeDefaultPlugins(solver)
    for option, value in ((b"limits/gap", GAP), (b"limits/absgap", GAP), (b"limits/time", seconds)):
        library.SCIPsetRealParam(solver, option, ctypes.c_double(value))
    library.SCIPreadProb(solver, file, None)
    library.SCIPsolve(solver)
    return library.SCIPgetStatus(solver) in (1, 25), library.SCIPgetPrimalbound(solver)


if __name__ == "__main__":
    name, libraries, problem, count, limit = sys.argv[1:]
    proved, objective = {"highs": highs, "scip": scip}[name](Path(libraries), problem.encode(), int(count), float(limit))
    ctypes.CDLL(None).fflush(None)
    print("\n" + json.dumps({"status": "optimal" if proved else "feasible", "objective": objective}))

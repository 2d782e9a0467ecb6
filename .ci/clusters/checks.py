"""What is done to a job, and what must come of it."""
from __future__ import annotations

import os
import shutil
import signal
import subprocess
import time
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cached_property
from itertools import count
from pathlib import Path
from typing import Any
from unittest import SkipTest

from folders import Folder
from jobs import Job, on_threads
from processes import Process, free_port, stalled
from standalone import Cluster, Executor, events

# Every task that has run for a moment gets a second copy, as soon as a core is free.
EAGER_COPIES = {"spark.speculation": "true", "spark.speculation.multiplier": "0.1", "spark.speculation.quantile": "0",
                "spark.speculation.minTaskRuntime": "10ms", "spark.speculation.task.duration.threshold": "10ms",
                "spark.speculation.interval": "20ms", "spark.speculation.efficiency.enabled": "false"}


@dataclass
class Trial:
    """A job in a place: on threads with files on this disk, or on a cluster with all its files on HDFS."""

    job: Job
    cluster: Cluster | None
    inputs: Folder
    outputs: Folder
    scratch: Path
    expected: dict[str, Any]

    @cached_property
    def folders(self) -> Iterator[Path]:
        return (self.scratch / f"run-{number}" for number in count(1))

    def start(self, *options: object, outputs: Folder | None = None, **settings: object) -> Process:
        arguments = [*self.job.arguments(self.inputs, outputs or self.outputs), *options]
        if not self.cluster:
            return on_threads(next(self.folders), [*arguments, *([] if "--master" in options else ["--threads", 1])])
        self.cluster.await_idle()
        # With partitions, a search has no head start on the driver.
        return self.cluster.submit(next(self.folders), [*arguments, "--partitions", 8 if self.job.kind == "library" else 2], settings)

    def require_answer(self, driver: Process, *others: str) -> dict[str, Any]:
        """Gives the result's `run`. The others are what the outputs' folder may hold beside the job's own."""
        driver.require_status(0)
        assert self.outputs.names() == sorted([*self.job.outputs(), *others]), (self.outputs.names(), driver.output()[-3000:])
        result = self.outputs.read("result.json")
        self.job.require_same(result, self.expected)
        assert result["run"]["backend"] == ("spark" if self.cluster else "threads"), result["run"]
        return dict(result["run"])

    def busy_executor(self, driver: Process) -> Executor:
        """One that has just begun a task, when the job is well under way."""
        assert self.cluster
        cluster = self.cluster
        driver.await_that("both executors worked", lambda: sum(each.tasks_begun() >= 2 for each in cluster.executors()) == 2)
        return cluster.executors()[0]


def require_clean_end(driver: Process, status: int, words: str, outputs: Folder) -> None:
    output = driver.require_status(status)
    assert words in output and "\tat " not in output and "Exception" not in output, output[-3000:]
    assert outputs.names() == [], outputs.names()
    assert Folder(driver.log.with_name("tmp")).names() == [], "temporary files are left"


def undisturbed(trial: Trial) -> None:
    with trial.start() as driver:
        run = trial.require_answer(driver)
    assert "notes" not in run and run.get("kernel", "vector") == "vector", run
    folder = driver.log.parent
    assert events(folder, "ApplicationStart")[0]["App Name"].startswith(f"Ulam {trial.job.words.split()[0]} ")
    assert any(job["Properties"]["spark.job.description"].startswith(trial.job.title) for job in events(folder, "JobStart"))
    assert len({task["Task Info"]["Executor ID"] for task in events(folder, "TaskEnd")}) == 2, "an executor had no work"


def kill_executor(trial: Trial, driver: Process) -> None:
    os.kill(trial.busy_executor(driver).process, signal.SIGKILL)


def require_loss(driver: Process) -> None:
    assert events(driver.log.parent, "ExecutorRemoved"), "no executor was lost"


def require_copies(driver: Process) -> None:
    assert any(task["Task Info"]["Speculative"] for task in events(driver.log.parent, "TaskStart")), "no task ran twice"


def executor_killed(trial: Trial) -> None:
    with trial.start() as driver:
        kill_executor(trial, driver)
        trial.require_answer(driver)
    require_loss(driver)


def slow_executor(trial: Trial) -> None:
    with trial.start() as driver:
        with stalled(trial.busy_executor(driver).process):
            time.sleep(5)
        trial.require_answer(driver)


def task_twice(trial: Trial) -> None:
    with trial.start(**EAGER_COPIES) as driver:
        trial.require_answer(driver)
    require_copies(driver)


def executor_faults(trial: Trial) -> None:
    """The three in one run."""
    cluster = trial.cluster
    assert cluster
    with trial.start(**EAGER_COPIES) as driver:
        with stalled(trial.busy_executor(driver).process):
            driver.await_that("a task ran twice", lambda: any(each.has_run_a_copy() for each in cluster.executors()))
            time.sleep(1)
        kill_executor(trial, driver)
        trial.require_answer(driver)
    require_loss(driver)
    require_copies(driver)


def await_checkpoint(driver: Process, saved: Folder) -> None:
    """A search saves after 5 s by the clock. They are made to pass at once, or a quick machine would be done first."""
    def is_saved() -> bool:
        return any(name.endswith(".checkpoint") for name in saved.names())

    while not saved.server and not is_saved():
        worked = driver.processor_seconds()
        driver.await_that("it had worked", lambda: is_saved() or driver.processor_seconds() > max(3, worked + 1))
        with stalled(driver.popen.pid):
            time.sleep(0 if is_saved() else 5)
    driver.await_that("its first checkpoint", is_saved)


def driver_killed(trial: Trial) -> None:
    saved = trial.outputs / "saved"
    with trial.start("--checkpoint", saved) as driver:
        await_checkpoint(driver, saved)
    assert "result.json" not in trial.outputs.names(), "it ended before it was killed"
    with trial.start("--checkpoint", saved) as driver:
        run = trial.require_answer(driver, "saved")
    assert run["resumed"], run
    assert "written again" not in driver.output()


def sigterm(trial: Trial) -> None:
    with trial.start() as driver:
        if trial.cluster:
            trial.busy_executor(driver)
        else:
            driver.await_that("it had worked for 3 s", lambda: driver.processor_seconds() > 3)
        driver.popen.terminate()
        require_clean_end(driver, 128 + signal.SIGTERM, "stopped by a signal", trial.outputs)


@contextmanager
def small_disk(folder: Path) -> Iterator[Folder]:
    """One that is full, but for empty files."""
    folder.mkdir(parents=True)
    if not shutil.which("mount") or subprocess.run(["mount", "-t", "tmpfs", "-o", "size=64k", "none", folder], capture_output=True).returncode:
        raise SkipTest("only root can mount a small disk")
    try:
        (folder / "filling").write_bytes(bytes(64 << 10))
        yield Folder(folder / "out").make()
    finally:
        subprocess.run(["umount", folder], check=True)


def full_disk(trial: Trial) -> None:
    """A search need not be long for this."""
    brief = ["--time-limit", 1] if trial.job.words.startswith("solve") else []
    with small_disk(trial.scratch / "disk") as outputs, trial.start(*brief, outputs=outputs) as driver:
        require_clean_end(driver, 2, "No space left on device", outputs)


def master_unreachable(trial: Trial) -> None:
    nowhere = f"spark://127.0.0.1:{free_port()}"
    with trial.start(**{"spark.master": nowhere}) if trial.cluster else trial.start("--master", nowhere) as driver:
        require_clean_end(driver, 2, "no Spark master can be reached", trial.outputs)


def ctrl_c(trial: Trial) -> None:
    """A search ends with what it has, and can go on."""
    saved = trial.outputs / "saved"
    with trial.start("--checkpoint", saved) as driver:
        await_checkpoint(driver, saved)
        driver.popen.send_signal(signal.SIGINT)
        driver.require_status(0)
    stopped = trial.outputs.read("result.json")
    assert stopped["status"] == "feasible", stopped
    assert float(stopped["objective"]) <= float(trial.expected["objective"]) < float(stopped["bound"]), stopped
    with trial.start("--checkpoint", saved) as driver:
        assert trial.require_answer(driver, "saved")["resumed"]


def cp_sat(trial: Trial) -> None:
    """Its native code and the relocated protobuf meet only in the finished jar."""
    found = []
    for solver in ("highs", "cp-sat"):
        with on_threads(next(trial.folders), ["solve", trial.inputs / "small.lp", "--solver", solver, "--report", trial.outputs / "result.json"]) as driver:
            driver.require_status(0)
        found.append(trial.outputs.read("result.json"))
    assert found[1]["run"]["search"]["solver"] == "cp-sat" and found[0]["objective"] == found[1]["objective"], found


def killed_while_replacing(trial: Trial) -> None:
    """The old library stays whole, and the next writer clears what was left."""
    with trial.start() as driver:
        trial.require_answer(driver)
    with trial.start("--overwrite", "--seed", 2) as driver:
        driver.await_that("it wrote a file", lambda: any(trial.outputs.path.glob(".*.ulam-*/attempts/*")))
    with on_threads(next(trial.folders), ["library", "info", trial.outputs / "Division", "--report", trial.outputs / "result.json"]) as reader:
        reader.require_status(0)
    assert trial.outputs.read("result.json")["id"] == trial.expected["id"]
    with trial.start("--overwrite") as driver:
        trial.require_answer(driver)


def cluster_mode(trial: Trial) -> None:
    settings = {"spark.submit.deployMode": "cluster", "spark.standalone.submit.waitAppCompletion": "true"}
    with trial.start("--report", trial.outputs / "result.html", **settings) as submitter:
        trial.require_answer(submitter, "result.html")


def without_vectors(trial: Trial) -> None:
    """Spark 4 adds the module by itself."""
    with trial.start(**{"spark.ulam.addVectorModule": "false", "spark.executor.extraJavaOptions": ""}) as driver:
        run = trial.require_answer(driver)
    advice = "spark.executor.extraJavaOptions=--add-modules=jdk.incubator.vector"
    assert advice in run["notes"][0] and advice in driver.output() and run.get("kernel", "scalar") == "scalar", run


def cluster_lost(trial: Trial) -> None:
    """The cluster is of no use afterwards."""
    assert trial.cluster
    with trial.start(**{"spark.ulam.executorWait": "20s"}) as driver:
        trial.busy_executor(driver)
        for daemon in [trial.cluster.master, *trial.cluster.workers.values()]:
            daemon.kill()
        require_clean_end(driver, 2, "has had no executor for 20 s", trial.outputs)

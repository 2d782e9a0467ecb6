"""A standalone Spark cluster on loopback, from Maven's artifacts: a master and two workers."""
from __future__ import annotations

import json
import os
import re
import subprocess
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from processes import DAEMON_JAVA, ROOT, TARGET, Process, command_line, descendants, free_port

# Two addresses, since Spark runs a second copy of a task only on another host.
HOSTS = ("127.0.0.1", "127.0.0.2")


@dataclass(frozen=True)
class Executor:
    process: int
    log: Path

    def tasks_begun(self) -> int:
        return self.output().count("Running task")

    def has_run_a_copy(self) -> bool:
        return bool(re.search(r"Running task \d+\.[1-9]", self.output()))

    def output(self) -> str:
        return self.log.read_text(errors="replace") if self.log.exists() else ""


class Cluster:
    def __init__(self, version: str, scratch: Path, running: ExitStack) -> None:
        self.version, self.scratch = version, scratch
        self.home = subprocess.run([ROOT / ".ci/spark-home", version], stdout=subprocess.PIPE, text=True, check=True).stdout.strip()
        port = free_port()
        self.url = f"spark://{HOSTS[0]}:{port}"
        self.master = running.enter_context(self.daemon("master", HOSTS[0], "master.Master", "--port", port))
        self.master.await_that("the master was up", lambda: "New state: ALIVE" in self.master.output())
        # The second core is for a driver in cluster deploy mode.
        self.workers = {
            host: running.enter_context(self.daemon(host, host, "worker.Worker", "--cores", 2, "--memory", "3g", "--work-dir", scratch / host, self.url))
            for host in HOSTS}
        self.master.await_that("the workers came", lambda: self.master.output().count("Registering worker") >= len(HOSTS))

    def environment(self, host: str = HOSTS[0]) -> dict[str, str]:
        return {"SPARK_HOME": self.home, "SPARK_SCALA_VERSION": "2.12" if self.version.startswith("3.") else "2.13",
                "SPARK_LOCAL_IP": host, "SPARK_LOCAL_HOSTNAME": host}

    def client_environment(self) -> dict[str, str]:
        """For `bin/ulam --master`."""
        return os.environ | {"SPARK_LOCAL_IP": HOSTS[0], "ULAM_JAVA_OPTS": "-Dspark.cores.max=2 -Dspark.executor.cores=1 -Dspark.ui.enabled=false"}

    def daemon(self, name: str, host: str, main: str, *options: object) -> Process:
        return Process([*DAEMON_JAVA, "-Xmx400m", "-Dspark.master.rest.enabled=false", f"-Djava.io.tmpdir={self.scratch}", "-cp", f"{self.home}/jars/*",
                        f"org.apache.spark.deploy.{main}", "--host", host, "--webui-port", 0, *options],
                       self.scratch / f"{name}.log", **self.environment(host))

    def submit(self, folder: Path, arguments: list[object], settings: dict[str, object]) -> Process:
        """As spark-submit does, with the project's template. The driver's temporary files go to `tmp` in the folder."""
        (folder / "events").mkdir(parents=True)
        (folder / "tmp").mkdir()
        all_settings = {"spark.cores.max": 2, "spark.executor.cores": 1, "spark.executor.memory": "1g", "spark.driver.memory": "1g",
                        "spark.ui.enabled": "false", "spark.eventLog.enabled": "true", "spark.eventLog.dir": (folder / "events").as_uri(),
                        "spark.eventLog.compress": "false", "spark.eventLog.rolling.enabled": "false"} | settings
        return Process(
            [*DAEMON_JAVA, "--add-modules=jdk.incubator.vector", f"-Djava.io.tmpdir={folder / 'tmp'}",
             f"-Dlog4j2.configurationFile={ROOT / 'conf/log4j2.properties'}", "-cp", f"{self.home}/jars/*", "org.apache.spark.deploy.SparkSubmit",
             "--master", all_settings.pop("spark.master", self.url), "--properties-file", ROOT / "conf/standalone.conf",
             *(word for key, value in all_settings.items() for word in ("--conf", f"{key}={value}")), TARGET / "ulam.jar", *arguments],
            folder / "driver.log", **self.environment())

    def executors(self) -> list[Executor]:
        """Those of the latest application."""
        found = []
        for host, worker in self.workers.items():
            for process in descendants(worker.popen.pid):
                words = command_line(process)
                if "--executor-id" in words:
                    application, number = (words[words.index(option) + 1] for option in ("--app-id", "--executor-id"))
                    found.append(Executor(process, self.scratch / host / application / number / "stderr"))
        return found

    def await_idle(self) -> None:
        self.master.await_that("the executors ended", lambda: not self.executors())


@contextmanager
def cluster(version: str, scratch: Path) -> Iterator[Cluster]:
    scratch.mkdir()
    with ExitStack() as running:
        yield Cluster(version, scratch, running)


def events(folder: Path, kind: str) -> list[dict[str, Any]]:
    """From the event log of an application that was submitted in a folder."""
    lines = (line for log in (folder / "events").glob("app*") for line in log.read_text().splitlines())
    return [json.loads(line) for line in lines if line.startswith(f'{{"Event":"SparkListener{kind}"')]

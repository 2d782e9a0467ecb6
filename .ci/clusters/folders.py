"""Where a job's files lie: a folder on this disk, or one on an HDFS that is started on loopback."""
from __future__ import annotations

import json
import shutil
import subprocess
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from processes import DAEMON_JAVA, HERE, ROOT, TARGET

MINI_CLUSTER = "org.apache.hadoop:hadoop-client-minicluster:3.5.0"
# Hadoop's test cluster needs these beside Hadoop's client.
FETCHED = [MINI_CLUSTER, "org.junit.jupiter:junit-jupiter-api:5.14.5"]


class Hdfs:
    def __init__(self, server: subprocess.Popen[str]) -> None:
        assert server.stdin and server.stdout
        self.requests, self.answers = server.stdin, server.stdout
        self.uri = self.answers.readline().strip()
        assert self.uri.startswith("hdfs://"), "HDFS did not start"

    def ask(self, *words: object) -> list[str]:
        print(*words, sep="\t", file=self.requests, flush=True)
        answer = self.answers.readline()
        assert answer, f"HDFS ended at {words}"
        return [name for name in answer.rstrip("\n").split("\t") if name]


@contextmanager
def hdfs(scratch: Path) -> Iterator[Hdfs]:
    jars = TARGET / "hdfs"
    for artifact in FETCHED:
        if not (jars / ("-".join(artifact.split(":")[1:]) + ".jar")).exists():
            subprocess.run(["mvn", "--batch-mode", "--quiet", "--non-recursive", "org.apache.maven.plugins:maven-dependency-plugin:3.11.0:copy",
                            f"-Dartifact={artifact}", f"-DoutputDirectory={jars}"], cwd=ROOT, check=True)
    client = [TARGET / f"spark/jars/{name}.jar" for name in ("hadoop-client-api", "hadoop-client-runtime", "slf4j-api", "jcl-over-slf4j")]
    with (scratch / "hdfs.log").open("w") as log, subprocess.Popen(
            [*DAEMON_JAVA, "-cp", ":".join(map(str, [*client, jars / "*"])), HERE / "Hdfs.java", scratch / "blocks"],
            cwd=scratch, stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=log, text=True) as server:
        try:
            yield Hdfs(server)
        finally:
            server.kill()


@dataclass(frozen=True)
class Folder:
    path: Path
    server: Hdfs | None = None

    def __str__(self) -> str:
        return f"{self.server.uri if self.server else ''}{self.path}"

    def __truediv__(self, name: str) -> Folder:
        return Folder(self.path / name, self.server)

    def names(self) -> list[str]:
        if self.server:
            return sorted(self.server.ask("list", self.path))
        return sorted(entry.name for entry in self.path.iterdir()) if self.path.exists() else []

    def make(self) -> Folder:
        """Hadoop makes folders as they are needed."""
        if not self.server:
            self.path.mkdir(parents=True)
        return self

    def fill_from(self, source: Path) -> Folder:
        if self.server:
            self.server.ask("put", source, self.path)
        else:
            shutil.copytree(source, self.path)
        return self

    def read(self, name: str) -> dict[str, Any]:
        """A JSON file, with its numbers as they are spelled."""
        with tempfile.TemporaryDirectory() as scratch:
            file = Path(scratch, name) if self.server else self.path / name
            if self.server:
                self.server.ask("get", self.path / name, file)
            return dict(json.loads(file.read_text(), parse_float=str))

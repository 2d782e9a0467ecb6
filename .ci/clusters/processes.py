"""Starting, watching and ending processes."""
from __future__ import annotations

import os
import signal
import socket
import subprocess
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent.parent
TARGET = ROOT / "spark-runner/target"
# For a JVM that computes little, the quick compiler alone leaves the cores to the others.
DAEMON_JAVA = [str(Path(os.environ["JAVA_HOME"], "bin/java")) if "JAVA_HOME" in os.environ else "java",
               "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-XX:-UsePerfData", f"@{ROOT / '.ci/opens.args'}"]
PATIENCE = 300


def free_port() -> int:
    with socket.create_server(("127.0.0.1", 0)) as server:
        return int(server.getsockname()[1])


def descendants(process: int) -> list[int]:
    found = []
    with suppress(FileNotFoundError, ProcessLookupError):
        for task in Path(f"/proc/{process}/task").iterdir():
            with suppress(FileNotFoundError, ProcessLookupError):
                for child in map(int, (task / "children").read_text().split()):
                    found += [child, *descendants(child)]
    return found


def command_line(process: int) -> list[str]:
    try:
        return Path(f"/proc/{process}/cmdline").read_text().split("\0")
    except (FileNotFoundError, ProcessLookupError):
        return []


@contextmanager
def stalled(process: int) -> Iterator[None]:
    os.kill(process, signal.SIGSTOP)
    try:
        yield
    finally:
        os.kill(process, signal.SIGCONT)


class Process:
    """One whose output goes to a log. Leaving its `with` kills it, and all that it started."""

    def __init__(self, command: list[object], log: Path, **environment: str) -> None:
        self.log = log
        with log.open("w") as out:
            self.popen = subprocess.Popen(list(map(str, command)), cwd=log.parent, env=os.environ | environment,
                                          stdin=subprocess.DEVNULL, stdout=out, stderr=out)

    def __enter__(self) -> Process:
        return self

    def __exit__(self, *failure: object) -> None:
        self.kill()

    def kill(self) -> None:
        if self.popen.poll() is None:
            for process in [self.popen.pid, *descendants(self.popen.pid)]:
                with suppress(ProcessLookupError):
                    os.kill(process, signal.SIGKILL)
        self.popen.wait()

    def output(self) -> str:
        return self.log.read_text(errors="replace")

    def await_that(self, what: str, condition: Callable[[], object]) -> None:
        deadline = time.monotonic() + PATIENCE
        while not condition():
            assert self.popen.poll() is None and time.monotonic() < deadline, f"it ended, or hung, before {what}:\n{self.output()[-3000:]}"
            time.sleep(0.1)

    def require_status(self, status: int) -> str:
        """Waits for the end, and gives the output."""
        assert self.popen.wait(PATIENCE) == status, f"exit status {self.popen.returncode}:\n{self.output()[-3000:]}"
        return self.output()

    def processor_seconds(self) -> float:
        fields = Path(f"/proc/{self.popen.pid}/stat").read_text().rsplit(")", 1)[1].split()
        return (int(fields[11]) + int(fields[12])) / os.sysconf("SC_CLK_TCK")

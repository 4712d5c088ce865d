"""Runs whole processes and measures them."""

import datetime
import functools
import json
import os
import platform
import re
import shutil
import subprocess
import tempfile
import threading
import time
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
TIME_LIMIT = 900
# A command is repeated only while its runs together have taken less than this.
SHORT_SECONDS = 5
COSTS = ["Wall (s)", "CPU (s)", "Peak (MB)"]


class Failure(Exception):
    """A program failed or gave a wrong answer, so its time means nothing."""


@dataclass
class Run:
    wall: float
    cpu: float
    megabytes: float
    output: str
    errors: str

    def costs(self):
        return [f"{self.wall:.2f}", f"{self.cpu:.2f}", f"{self.megabytes:.0f}"]

    def claims(self):
        return json.loads(self.output)["claims"]


def require(condition, complaint):
    if not condition:
        raise Failure(complaint)


def measure(command, exit_status=0, **variables):
    command = [str(word) for word in command]
    require(shutil.which(command[0]), f"{command[0]} is not installed")
    with tempfile.TemporaryFile() as out, tempfile.TemporaryFile() as err:
        start = time.perf_counter()
        process = subprocess.Popen(
            command, stdin=subprocess.DEVNULL, stdout=out, stderr=err, env=os.environ | variables
        )
        limit = threading.Timer(TIME_LIMIT, process.kill)
        limit.start()
        try:
            _, status, usage = os.wait4(process.pid, 0)
            wall = time.perf_counter() - start
            process.returncode = os.waitstatus_to_exitcode(status)
        finally:
            limit.cancel()
            process.kill()
        output, errors = contents(out), contents(err)
    require(
        process.returncode == exit_status,
        f"{' '.join(command)} ended with status {process.returncode}\n{errors or output[:2000]}",
    )
    return Run(wall, usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024, output, errors)


def contents(file):
    file.seek(0)
    return file.read().decode("utf-8", "replace")


def table(head, rows):
    lines = [head, ["---"] * len(head), *rows]
    return "\n".join("| " + " | ".join(map(str, line)) + " |" for line in lines)


def java_tool(name):
    """From the Java that the launcher takes."""
    tool = Path(os.environ.get("JAVA_HOME", "/nonexistent"), "bin", name)
    return str(tool) if tool.exists() else name


def fact(file, name):
    """A field of a file in /proc."""
    found = re.search(rf"^{name}\s*:\s*(.*)", Path(file).read_text(), re.MULTILINE)
    return found[1] if found else None


class Bench:
    """The options, a scratch folder, and the runs that several sections need."""

    def __init__(self, options, scratch):
        self.options = options
        self.scratch = scratch
        self.launcher = options.launcher.absolute()

    def median(self, command, exit_status=0, **variables):
        """The run of median wall time; of two in the middle, the slower."""
        runs = []
        while len(runs) < self.options.runs and sum(run.wall for run in runs) < SHORT_SECONDS:
            runs.append(measure(command, exit_status, **variables))
        return sorted(runs, key=lambda run: run.wall)[len(runs) // 2]

    def lemmata(self, *words):
        return self.median([self.launcher, *words])

    def uncached(self, path, *flags):
        return self.lemmata("check", path, "--no-cache", "--format", "json", *flags)

    def one_line(self, line):
        script = self.scratch / "line.proof"
        script.write_text(line + "\n")
        return self.uncached(script, "--require", "proved")

    @functools.cached_property
    def start_up(self):
        return self.one_line("claim two: 1 + 1 = 2")

    @functools.cached_property
    def whole_paper(self):
        return self.uncached(self.options.paper)

    @functools.cached_property
    def checked_copy(self):
        """A copy of the paper that may be edited, with its results in the cache."""
        copy = shutil.copytree(self.options.paper, self.scratch / "paper")
        measure([self.launcher, "check", copy])
        return copy

    @functools.cached_property
    def unchanged(self):
        run = self.lemmata("check", self.checked_copy, "--format", "json")
        require(all(claim["cached"] for claim in run.claims()), "some claim was not cached")
        return run

    def describe(self):
        """Also builds Lemmata, so that no measurement includes that."""
        load = os.getloadavg()[0]
        version = measure([self.launcher, "--version"]).output.strip()
        java = measure([java_tool("java"), "--version"]).output.splitlines()[0]
        processor = fact("/proc/cpuinfo", "model name") or platform.machine()
        gigabytes = int(fact("/proc/meminfo", "MemTotal").split()[0]) / 2**20
        return (
            f"Measured on {datetime.date.today()} with {version} and {java}, on "
            f"{len(os.sched_getaffinity(0))} cores of {processor} with {gigabytes:.0f} GB. "
            f"The load average before the run was {load:.1f}."
        )

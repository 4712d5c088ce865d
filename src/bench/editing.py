"""The sections that edit a lemma under `watch` and under the language server."""

import itertools
import json
import queue
import re
import statistics
import subprocess
import threading
import time
from concurrent.futures import ThreadPoolExecutor

from batch import ITEM
from measuring import Failure, fact, java_tool, measure, require, table

LEMMA = "tent_recurrence"
WARM_UP_EDITS = 3
TIMED_EDITS = 11
PATIENCE_SECONDS = 300
KEYSTROKE_SECONDS = 0.06
EDIT_NUMBERS = itertools.count(1)


class Session:
    """A running Lemmata on a checked copy of the paper, whose output arrives as events."""

    def __init__(self, bench, *words):
        head = re.compile(rf"^\w+ {LEMMA}\b.*?\bfor\s", re.MULTILINE | re.DOTALL)
        files = [f for f in bench.checked_copy.rglob("*.proof") if head.search(f.read_text("utf-8"))]
        require(len(files) == 1, f"the paper needs one claim named {LEMMA}")
        self.file = files[0]
        self.original = self.file.read_text("utf-8")
        self.head = head.search(self.original)
        self.events = queue.Queue()
        self.process = subprocess.Popen(
            [bench.launcher, *words], stdin=subprocess.PIPE, stdout=subprocess.PIPE
        )
        threading.Thread(target=self.listen, daemon=True).start()

    def __enter__(self):
        try:
            self.begin()
        except BaseException:
            self.__exit__()
            raise
        return self

    def __exit__(self, *_):
        self.process.kill()
        self.process.wait()
        self.file.write_text(self.original, "utf-8")

    def listen(self):
        for event in self.read(self.process.stdout):
            self.events.put(event)
        self.events.put(None)

    def until(self, wanted, seconds=None):
        """The next such event, or None after the given time."""
        deadline = time.monotonic() + (seconds or PATIENCE_SECONDS)
        while True:
            try:
                event = self.events.get(timeout=max(0, deadline - time.monotonic()))
            except queue.Empty:
                require(seconds, f"{self.name} gave no answer")
                return None
            if event is None:
                raise Failure(f"{self.name} ended")
            if wanted(event):
                return event

    def edit(self):
        """Adds a hypothesis never seen before, so the lemma stays true and is not in the cache."""
        at = self.head.end()
        self.change(f"{self.original[:at]}x > -{next(EDIT_NUMBERS)}, {self.original[at:]}")

    def timed_edit(self):
        """The seconds until the lemma's verdict, and until the last verdict."""
        start = time.perf_counter()
        self.edit()
        answer = self.until(self.is_answer)
        first = time.perf_counter() - start
        require(self.is_fresh_proof(answer), f"{self.name} answered {answer}")
        if not self.is_last(answer):
            self.until(self.is_last)
        return first, time.perf_counter() - start

    def megabytes(self):
        """The heap after a full collection, and the resident memory."""
        histogram = measure([java_tool("jcmd"), self.process.pid, "GC.class_histogram"]).output
        resident = int(fact(f"/proc/{self.process.pid}/status", "VmRSS").split()[0])
        return int(histogram.split()[-1]) / 2**20, resident / 1024


class Watch(Session):
    name = "`watch`"

    def __init__(self, bench):
        super().__init__(bench, "watch", bench.checked_copy)

    def read(self, stream):
        return (line.decode("utf-8") for line in stream)

    def begin(self):
        self.until(self.is_last)

    def change(self, text):
        draft = self.file.with_suffix(".draft")
        draft.write_text(text, "utf-8")
        draft.replace(self.file)

    def is_answer(self, line):
        return re.match(rf"[a-z]+ +{LEMMA} ", line)

    def is_fresh_proof(self, line):
        return line.startswith("proved") and "(cached)" not in line

    def is_last(self, line):
        return line.startswith("Watching for changes")

    def drain(self):
        """Lines carry no version, so wait until those of earlier edits have stopped."""
        while self.until(lambda line: True, 3):
            pass


class Server(Session):
    name = "`lsp`"

    def __init__(self, bench):
        super().__init__(bench, "lsp")
        self.version = 0
        self.line = self.original.count("\n", 0, self.head.start())
        self.claims = sum(not item[0].startswith("def") for item in ITEM.finditer(self.original))

    def read(self, stream):
        for line in stream:
            if line.lower().startswith(b"content-length:"):
                while stream.readline().strip():
                    pass
                yield json.loads(stream.read(int(line.split(b":")[1])))

    def send(self, method, params, **more):
        body = json.dumps({"jsonrpc": "2.0", "method": method, "params": params, **more}).encode()
        self.process.stdin.write(b"Content-Length: %d\r\n\r\n%s" % (len(body), body))
        self.process.stdin.flush()

    def document(self):
        return {"uri": self.file.as_uri(), "version": self.version}

    def begin(self):
        self.send("initialize", {"processId": None, "capabilities": {}}, id=1)
        self.until(lambda message: message.get("id") == 1)
        self.send("initialized", {})
        opened = self.document() | {"languageId": "lemmata", "text": self.original}
        self.send("textDocument/didOpen", {"textDocument": opened})
        self.until(self.is_last)

    def change(self, text):
        self.version += 1
        edit = {"textDocument": self.document(), "contentChanges": [{"text": text}]}
        self.send("textDocument/didChange", edit)

    def marks(self, message):
        """Those of the latest text, by line."""
        params = message.get("params") or {}
        if not self.document().items() <= params.items():
            return {}
        return {mark["range"]["start"]["line"]: mark for mark in params["diagnostics"]}

    def is_answer(self, message):
        return self.line in self.marks(message)

    def is_fresh_proof(self, message):
        return self.marks(message)[self.line].get("code") == "proved"

    def is_last(self, message):
        return len(self.marks(message)) >= self.claims

    def drain(self):
        """Messages carry the version of their text, so stale ones do no harm."""


def latency(bench):
    rows = []
    for kind in [Watch, Server]:
        with kind(bench) as session:
            times = [session.timed_edit() for _ in range(WARM_UP_EDITS + TIMED_EDITS)]
        first, last = zip(*times[WARM_UP_EDITS:])
        figures = [statistics.median(first), max(first), statistics.median(last)]
        rows.append([kind.name, *(f"{seconds:.2f}" for seconds in figures)])
    return table(["", "The lemma, median (s)", "Slowest (s)", "All verdicts, median (s)"], rows)


def footprints(session, stops):
    rows, done = [], 0
    for stop in stops:
        for _ in range(done + 1, stop):
            session.edit()
            session.until(lambda event: False, KEYSTROKE_SECONDS)
        session.drain()
        session.timed_edit()
        done = stop
        rows.append([session.name, stop, *(f"{size:.1f}" for size in session.megabytes())])
    return rows


def memory(bench):
    edits = bench.options.edits
    stops = sorted({max(1, edits // 10), max(1, edits // 2), edits})
    # The server never reads the edited file from disk, so the two do not disturb each other.
    with Server(bench) as server, Watch(bench) as watch, ThreadPoolExecutor() as pool:
        parts = list(pool.map(lambda session: footprints(session, stops), [watch, server]))
    return table(["", "Edits", "Live heap (MB)", "Resident (MB)"], parts[0] + parts[1])

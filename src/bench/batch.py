"""The sections that time a command from its start to its end."""

import re
import subprocess
import sys
from collections import Counter

from measuring import COSTS, ROOT, Failure, measure, require, table

PEERS = ROOT / "src/bench/peers"
WORKLOAD = PEERS / "workload.proof"
CENTRAL = ["parity_identity", "tent_recurrence", "schur_determinant", "trace_formula"]
ITEM = re.compile(r"^(?:def|claim|lemma|proposition|theorem|corollary|remark|assume)\s+(\w+)", re.M)
TOKEN = re.compile(r'"[^"]*"|#.*|[^\W\d]\w*')


def require_reached(run, size):
    """Each claim was settled for all x at every integer point with k <= size."""
    ks = range(1, size + 1)
    points = {
        "parity": size,
        "trace_formula": size,
        "congruence": size,
        "tent": sum((k + 1) // 2 - 1 for k in ks),
        "schur": sum(2 * (k // 2) for k in ks),
    }
    expected = {name: ("checked", str(size), count) for name, count in points.items()}
    found = {
        c["name"]: (c["verdict"], c.get("range", {}).get("k", [None])[-1], c.get("instances"))
        for c in run.claims()
    }
    require(found == expected, f"verdict, last k and instances are {found}, not {expected}")


def python_with_sympy():
    for python in [sys.executable, "/usr/bin/python3"]:
        ask = [python, "-c", "import sympy; print(sympy.__version__)"]
        answer = subprocess.run(ask, capture_output=True, text=True, check=False)
        if answer.returncode == 0:
            return python, answer.stdout.strip()
    raise Failure("SymPy is not installed")


def workload(bench):
    python, sympy = python_with_sympy()
    pari = measure(["gp", "--version-short"]).output.strip()
    rows = []
    for size in bench.options.sizes:
        ours = bench.uncached(WORKLOAD, "--instances-only", "--up-to", size)
        require_reached(ours, size)
        peers = {f"PARI/GP {pari}": bench.median(["gp", "-q", "-f", PEERS / "peer.gp"], K=str(size))}
        if size <= bench.options.sympy_up_to:
            peers[f"SymPy {sympy}"] = bench.median([python, PEERS / "peer_sympy.py", size])
        for name, run in peers.items():
            # After an error in its script, gp still exits with status 0.
            require(" failures=0 " in run.output, f"{name} did not finish: {run.output}")
        unit = peers[f"PARI/GP {pari}"].wall
        for name, run in {"Lemmata": ours, **peers}.items():
            rows.append([size, name, *run.costs(), f"{run.wall / unit:.2f}"])
    return table(["K", "System", *COSTS, "Wall / PARI/GP's"], rows)


def proved(bench):
    run = bench.uncached(WORKLOAD, "--require", "proved")
    return table(["Verdicts", *COSTS], [[verdicts(run), *run.costs()]])


def central(bench):
    rows = []
    for name in CENTRAL:
        run = bench.uncached(bench.options.paper, "--only", name, "--require", "proved")
        rows.append([f"`{name}`", *run.costs(), f"{run.wall - bench.start_up.wall:.2f}"])
    return table(["Claim", *COSTS, "Wall after start-up (s)"], rows)


def verdicts(run):
    counts = Counter(claim["verdict"] for claim in run.claims())
    return ", ".join(f"{count} {verdict}" for verdict, count in counts.most_common())


def paper(bench):
    run = bench.whole_paper
    return table(["Claims", "Verdicts", *COSTS], [[len(run.claims()), verdicts(run), *run.costs()]])


def replay(bench):
    check, folder = bench.whole_paper, bench.scratch / "certificates"
    writing = bench.uncached(bench.options.paper, "--certificates", folder)
    run = bench.lemmata("replay", bench.options.paper, "--certificates", folder, "--format", "json")
    files = list(folder.iterdir())
    require(sum(claim["replayed"] for claim in run.claims()) == len(files) > 0, "a certificate was not replayed")
    size = f"{len(files)}, {sum(file.stat().st_size for file in files) / 2**20:.1f} MB"
    rows = [
        ["`check --certificates`", size, *writing.costs(), f"{writing.wall / check.wall:.2f}"],
        ["`replay`", size, *run.costs(), f"{run.wall / check.wall:.2f}"],
    ]
    return table(["Command", "Certificates", *COSTS, "Wall / `check`'s"], rows)


def renamed_copy(source, target, suffix):
    """With a new name for each definition and claim, so that no copy can reuse another's work."""
    texts = {file: file.read_text("utf-8") for file in source.rglob("*.proof")}
    names = {name for text in texts.values() for name in ITEM.findall(text)}
    for file, text in texts.items():
        copy = target / file.relative_to(source)
        copy.parent.mkdir(parents=True, exist_ok=True)
        copy.write_text(TOKEN.sub(lambda m: m[0] + suffix * (m[0] in names), text), "utf-8")


def tenfold(bench):
    once, copies, folder = bench.whole_paper, bench.options.copies, bench.scratch / "copies"
    for copy in range(copies):
        renamed_copy(bench.options.paper, folder / str(copy), f"_copy{copy}")
    run = bench.uncached(folder)
    require(len(run.claims()) == copies * len(once.claims()), "the copies lost claims")
    row = [len(run.claims()), verdicts(run), *run.costs(), f"{run.wall / once.wall:.1f}"]
    return table(["Claims", "Verdicts", *COSTS, "Wall / one copy's"], [row])


def start(bench):
    identity = "int n real x claim g for n >= 0: (x-1) * sum(i = 0..n, x^i) = x^(n+1) - 1"
    rows = [
        ["`1 + 1 = 2`", *bench.start_up.costs()],
        ["the geometric sum, for all n and x", *bench.one_line(identity).costs()],
    ]
    return table(["The one claim", *COSTS], rows)


def cached(bench):
    run = bench.unchanged
    return table(["Claims, all cached", *COSTS], [[len(run.claims()), *run.costs()]])


def reports(bench):
    check, out = bench.unchanged, bench.scratch / "reports"
    run = bench.lemmata("report", bench.checked_copy, "--format", "json", "--out", out)
    require((out / "report.html").exists(), "no report was written")
    rows = [["`check`", *check.costs(), ""], ["`report`", *run.costs(), f"{run.wall - check.wall:.2f}"]]
    return table(["Command", *COSTS, "Wall added (s)"], rows)


def search(bench):
    expression = "icg_max_energy(3^4 * 7^5)"
    run = bench.lemmata("eval", expression)
    return table(["Expression", "Value", *COSTS], [[f"`{expression}`", run.output.strip(), *run.costs()]])

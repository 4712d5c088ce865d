"""The section that times the refusal of input past a limit."""

from measuring import COSTS, require, table

EXIT_STATUS = {"undecided": 1, "error": 2}
MILLION = 10**6
CASES = [
    ("`9^9^9^9`", "claim c: 9^9^9^9 > 0", "undecided"),
    ("a million brackets", f"claim c: {'(' * MILLION}1{')' * MILLION} = 1", "error"),
    ("endless recursion", "def f(n) := f(n+1) claim c: f(0) = 0", "undecided"),
    ("a sum of 10^12 terms", "claim c: sum(i = 1..10^12, mod(i^2, 7)) = 0", "undecided"),
    ("a matrix of a million rows", "claim c: det(identity(10^6)) = 2", "undecided"),
    ("`floor(exp(exp(100)))`", "claim c: floor(exp(exp(100))) = 2", "undecided"),
]


def refusals(bench):
    script = bench.scratch / "refused.proof"
    rows = []
    for title, text, answer in CASES:
        script.write_text(text + "\n")
        command = [bench.launcher, "check", script, "--no-cache"]
        run = bench.median(command, EXIT_STATUS[answer], LEMMATA_JAVA_OPTS="-Xmx1g")
        said = run.output + run.errors
        explained = "limit" in said or "not supported" in said
        require(answer in said and explained, f"{title} was not refused: {said[:500]}")
        rows.append([title, answer, *run.costs()])
    return table(["Input", "Answer", *COSTS], rows)

"""The sections that run Lemmata beside z3 and Maxima, on claims translated from its scripts."""

import ast
import re
from dataclasses import dataclass
from fractions import Fraction

from measuring import COSTS, Failure, measure, require, table

CLAIM = re.compile(r"^claim\s+(\w+)\s*(?:for\b([^:]*))?:(.*(?:\n[ \t]+.*)*)", re.M)
OPERATORS = {ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.Pow: "^"}
RELATIONS = {ast.Eq: "=", ast.NotEq: "distinct", ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">="}
REFUSAL = re.compile(r"\(error |incorrect syntax|Lisp error|file_search1")
CHOICES = {"min": "<=", "max": ">="}


@dataclass
class Claim:
    name: str
    hypotheses: list
    statement: ast.expr

    def nodes(self):
        return [node for tree in [*self.hypotheses, self.statement] for node in ast.walk(tree)]


def parse(text):
    """Python's grammar reads these formulas once `k = a..b` is three arguments and `2a` a product."""
    text = re.sub(r"\b(sum|prod)\(\s*(\w+)\s*=", r"\1(\2,", " ".join(text.split())).replace("..", ",")
    text = re.sub(r"\b(\d+)(?=[A-Za-z(])", r"\1*", text)
    text = re.sub(r"(?<![<>!])=", "==", text).replace("^", "**")
    try:
        return ast.parse(f"[{text}]", mode="eval").body.elts
    except SyntaxError:
        raise Failure(f"cannot translate {text}") from None


def claims(script):
    text = re.sub(r"#.*", "", script.read_text("utf-8"))
    return [Claim(name, parse(given), *parse(stated)) for name, given, stated in CLAIM.findall(text)]


def smt(node):
    if isinstance(node, ast.Name):
        return node.id
    if isinstance(node, ast.Constant):
        value = Fraction(str(node.value))
        return f"(/ {value.numerator}.0 {value.denominator}.0)"
    if isinstance(node, ast.UnaryOp) and isinstance(node.op, ast.USub):
        return f"(- {smt(node.operand)})"
    if isinstance(node, ast.BinOp) and not isinstance(node.op, ast.Pow):
        return f"({OPERATORS[type(node.op)]} {smt(node.left)} {smt(node.right)})"
    if isinstance(node, ast.BinOp) and isinstance(getattr(node.right, "value", None), int):
        return f"(* 1.0 {' '.join([smt(node.left)] * node.right.value)})"
    if isinstance(node, ast.Compare):
        sides = [smt(side) for side in [node.left, *node.comparators]]
        links = [f"({RELATIONS[type(op)]} {a} {b})" for op, a, b in zip(node.ops, sides, sides[1:])]
        return f"(and {' '.join(links)})"
    if isinstance(node, ast.Call) and node.func.id in ["abs", *CHOICES]:
        chosen, *others = map(smt, node.args)
        for other in [f"(- {chosen})"] if node.func.id == "abs" else others:
            chosen = f"(ite ({CHOICES.get(node.func.id, '>=')} {chosen} {other}) {chosen} {other})"
        return chosen
    raise Failure(f"cannot translate {ast.unparse(node)} for z3")


def z3_program(claim):
    names = {node.id for node in claim.nodes() if isinstance(node, ast.Name)} - {"abs", *CHOICES}
    lines = [f"(declare-const {name} Real)" for name in sorted(names)]
    lines += [f"(assert {smt(hypothesis)})" for hypothesis in claim.hypotheses]
    return "\n".join([*lines, f"(assert (not {smt(claim.statement)}))", "(check-sat)"])


def maxima(node):
    if isinstance(node, ast.BinOp):
        return f"({maxima(node.left)} {OPERATORS[type(node.op)]} {maxima(node.right)})"
    if isinstance(node, ast.UnaryOp):
        return f"(-{maxima(node.operand)})"
    if isinstance(node, ast.Call):
        return f"{node.func.id}({', '.join(map(maxima, node.args))})"
    return ast.unparse(node)


def maxima_program(claim):
    """Asks for an antidifference of the first sum, or else for a recurrence in a variable of its end."""
    sums = [node for node in claim.nodes() if isinstance(node, ast.Call) and node.func.id == "sum"]
    require(sums, f"{claim.name} has no sum")
    index, _, last, *_, term = sums[0].args
    free = [node.id for part in [last, term] for node in ast.walk(part) if isinstance(node, ast.Name)]
    moving = next((name for name in free if name != index.id), "n")
    return f"""term: {maxima(term)}$
closes: errcatch(AntiDifference(term, {index.id}))$
if closes # [] and freeof(NO_HYP_ANTIDIFFERENCE, NON_HYPERGEOMETRIC, closes) then print(certified(1))
else (
  recurs: errcatch(Zeilberger(term, {index.id}, {moving})),
  if recurs # [] and recurs # [[]] and listp(first(recurs)) and freeof(NON_PROPER_HYPERGEOMETRIC, recurs)
  then print(certified(2)))$
"""


def side_by_side(bench, scripts, peer, program, command, success, preamble=""):
    """`command` runs the file that is named after it, and prints a line that matches `success`."""
    limit = bench.options.peer_seconds
    file = bench.scratch / "program"

    def ask(text):
        file.write_text(f"{preamble}\n{text}\n")
        return measure(["sh", "-c", f'timeout {limit} {command} "$0" || true', file])

    empty = ask("")
    rows = []
    for script in scripts:
        ours = bench.uncached(script)
        proved = {claim["name"] for claim in ours.claims() if claim["verdict"] == "proved"}
        runs = {claim.name: ask(program(claim)) for claim in claims(script)}
        require(len(runs) == len(ours.claims()), f"not every claim of {script} was translated")
        for name, run in runs.items():
            require(not REFUSAL.search(run.output), f"{peer} cannot read {name}: {run.output}")
        settled = {name for name, run in runs.items() if re.search(success, run.output, re.M)}
        # One process for each claim lets each have a time limit; only one start is charged.
        starts = len(runs) - 1
        costs = [
            f"{max(empty.wall, sum(run.wall for run in runs.values()) - starts * empty.wall):.2f}",
            f"{max(empty.cpu, sum(run.cpu for run in runs.values()) - starts * empty.cpu):.2f}",
            f"{max(run.megabytes for run in runs.values()):.0f}",
        ]
        first = [f"`{script.name}`", len(runs)]
        rows.append([*first, "Lemmata", len(proved), len(proved - settled), *ours.costs()])
        rows.append([*first, peer, len(settled), len(settled - proved), *costs])
    return table(["Script", "Claims", "System", "Settled", "By it alone", *COSTS], rows)


def inequalities(bench):
    version = measure(["z3", "--version"]).output.split()[2]
    scripts = bench.options.inequalities
    return side_by_side(bench, scripts, f"z3 {version}", z3_program, "z3 -smt2", r"^unsat$")


def sums(bench):
    version = measure(["maxima", "--version"]).output.strip()
    command = "maxima --very-quiet --batch"
    success = r"^\s*certified\(\d\)\s*$"
    scripts, preamble = bench.options.sums, "load(zeilberger)$"
    return side_by_side(bench, scripts, version, maxima_program, command, success, preamble)

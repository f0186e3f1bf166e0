#!/usr/bin/python3
"""Times `loopwright tf` beside Maxima and SymPy, as whole processes, and checks that the answers agree.

Needs Debian's maxima and python3-sympy. LOOPWRIGHT names another launcher than the checkout's.
"""
import argparse
import json
import os
import random
import re
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from graphs import equations

LAUNCHER = os.environ.get("LOOPWRIGHT", str(Path(__file__).resolve().parents[2] / "loopwright"))
PRIME = 2**127 - 1
JOBS = [("ladder", 3, "sympy"), ("ladder", 20, "maxima"), ("nested", 300, "maxima"), ("mesh", 120, "maxima"),
        ("nested", 1000, None), ("mesh", 300, None), ("chain", 1000, None), ("chain", 10000, None)]


def measure(command):
    """Returns the output, the seconds and the peak megabytes of a process."""
    start = time.perf_counter()
    process = subprocess.Popen(command, stdin=subprocess.DEVNULL, stdout=subprocess.PIPE, text=True)
    output = process.stdout.read()
    _, status, usage = os.wait4(process.pid, 0)
    if status:
        sys.exit(f"{command[0]} failed")
    return output, time.perf_counter() - start, usage.ru_maxrss / 1024


def maxima(system):
    rows = ",".join(f"{name}={side}" for name, side in system.items())
    script = f'display2d:false$ R:1$ print("ANSWER",rat(subst(linsolve([{rows}],[{",".join(system)}]),Y)))$'
    output, seconds, _ = measure(["maxima", "--very-quiet", "--batch-string", script])
    return re.sub(r"[\s\\]", "", output.rsplit("ANSWER", 1)[1]), seconds


def sympy(system):
    rows = [f"{name} - ({side})" for name, side in system.items()]
    script = (f"from sympy import *; rows = [sympify(row).subs('R', 1) for row in {rows}];"
              f"print(next(iter(linsolve(rows, symbols({list(system)}))))[-1])")
    output, seconds, _ = measure([sys.executable, "-c", script])
    return output.replace("**", "^"), seconds


def value(text):
    """Evaluates an expression modulo the prime, at one pseudo-random point."""
    tokens = [None, *reversed(re.findall(r"[\d.]+(?:[eE][-+]?\d+)?|\w+|\S", text))]

    def factor():
        token = tokens.pop()
        if token in "+-":
            return factor() if token == "+" else -factor()
        if token == "(":
            base = total()
            tokens.pop()
        elif token[0].isdigit():
            digits, _, exponent = token.lower().partition("e")
            whole, _, decimals = digits.partition(".")
            base = int(whole + decimals) * pow(10, int(exponent or 0) - len(decimals), PRIME)
        else:
            base = random.Random(token).randrange(PRIME)
        return pow(base, int(tokens.pop()), PRIME) if tokens[-1] == "^" and tokens.pop() else base

    def product():
        result = factor()
        while tokens[-1] in ("*", "/"):
            result = result * (factor() if tokens.pop() == "*" else pow(factor(), -1, PRIME)) % PRIME
        return result

    def total():
        result = product()
        while tokens[-1] in ("+", "-"):
            result += product()
        return result % PRIME

    return total()


def solve_at_the_point(system):
    """Y at the same point by Gaussian elimination, for graphs that no peer finishes."""
    rows = {}
    for name, side in system.items():
        rows[name] = {name: -1}
        for term in side.split(" + "):
            gain, source = term.rsplit("*", 1)
            rows[name][source] = rows[name].get(source, 0) + value(gain)
    for name in list(system)[:-1]:
        row = rows.pop(name)
        inverse = pow(-row.pop(name), -1, PRIME)
        for other in [other for other in rows.values() if name in other]:
            weight = other.pop(name) * inverse % PRIME
            for source, gain in row.items():
                other[source] = (other.get(source, 0) + weight * gain) % PRIME
    return rows["Y"]["R"] % PRIME


def run(family, size, peer, options):
    system = equations(family, size, options.seed)
    with tempfile.NamedTemporaryFile("w", suffix=".eqs") as model:
        print("input R\noutput Y", *(f"{name} = {side}" for name, side in system.items()), sep="\n", file=model, flush=True)
        runs = [measure([LAUNCHER, "tf", model.name, "--json"]) for _ in range(options.runs)]
    transfer = json.loads(runs[0][0])["transfers"][0]
    ours = value(f"({transfer['numerator']})/({transfer['denominator']})")
    seconds = statistics.median(run[1] for run in runs)
    agree = ours == solve_at_the_point(system)
    comparison = " | | "
    if peer and not options.alone:
        answers = [globals()[peer](system) for _ in range(options.runs if peer == "sympy" else 1)]
        theirs = statistics.median(answer[1] for answer in answers)
        agree &= ours == value(answers[0][0])
        comparison = f"{peer} | {theirs:.2f} | {theirs / seconds:.1f}"
    print(f"| {family} {size} | {seconds:.2f} | {max(run[2] for run in runs):.0f} | {comparison} | {'yes' if agree else 'NO'} |",
          flush=True)
    return agree


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--runs", type=int, default=5, help="report the median of so many runs; Maxima runs once")
    parser.add_argument("--alone", action="store_true", help="leave the peers out")
    options = parser.parse_args()
    if hasattr(sys, "set_int_max_str_digits"):
        sys.set_int_max_str_digits(0)
    measure([LAUNCHER, "--version"])
    print("| graph | seconds | MB | peer | its seconds | ratio | answers agree |\n|---|---|---|---|---|---|---|")
    sys.exit(0 if all([run(*job, options) for job in JOBS]) else 1)


if __name__ == "__main__":
    main()

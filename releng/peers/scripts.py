#!/usr/bin/python3
"""Runs exported scripts in Octave, python-control and Scilab, and compares their frequency responses with Loopwright's.

Needs a built product, Debian's octave-control and scilab-cli, and python-control (see --python).
"""
import argparse
import cmath
import json
import math
import random
import re
import shutil
import statistics
import subprocess
import sys
import tempfile
from collections import defaultdict
from pathlib import Path

import loops

HERE = Path(__file__).resolve().parent
ROOT = HERE.parents[1]
CASES = ROOT / "releng/org.loopwright.benchmarks/src/org/loopwright/benchmarks/ScriptCases.java"
# An error counts against the response itself, down to this fraction of its peak or of 1.
FLOOR = 1e-6
# A hundredth of a decibel.
TOLERANCE = 1e-3
# A delay's phase at ωT is only known to ωT times the rounding of a double.
HIGHEST_PHASE = 1e6
SECONDS_A_SCRIPT = 5

# Each tool prints a line for each probe: its label, then numbers.
OCTAVE = """1;
function report(label, values) printf('\\n@ %s', label); printf(' %.17g', [real(values(:)), imag(values(:))].'); printf('\\n'); end
function one(file, probes)
    try, source(file); source(probes); catch fault, printf('\\n! %s %s\\n', file, fault.message); end
end
warning('off', 'all');
"""
PYTHON = """import warnings, numpy
warnings.simplefilter('ignore')
def report(label, values): print('\\n@', label, *(part for value in numpy.ravel(values) for part in (complex(value).real, complex(value).imag)))
def one(file, probes):
    names = {'report': report, 'numpy': numpy}
    try:
        for each in (file, probes): exec(open(each, encoding='utf-8').read(), names)
    except Exception as fault: print('\\n!', file, repr(fault))
"""
SCILAB = """warning('off'); funcprot(0);
function report(label, values)
    mprintf('\\n@ %s', label);
    for value = matrix(values, 1, -1), mprintf(' %.17g %.17g', real(value), imag(value)); end
    mprintf('\\n');
endfunction
function values = poles_of(system)
    values = [];
    if typeof(system) == 'state-space' then values = spec(system.A); elseif degree(system.den) > 0 then values = roots(system.den, 'e'); end
endfunction
function one(file_, probes)
    if exec(file_, 'errcatch', -1) <> 0 || exec(probes, 'errcatch', -1) <> 0 then mprintf('\\n! %s %s\\n', file_, strcat(lasterror())); end
endfunction
"""
# The ending, the start of the batch, and the code of a response and of the poles.
TOOLS = {
    "matlab": ("m", OCTAVE, "freqresp({name}, {w})", "pole({name})"),
    "python": ("py", PYTHON, "{name}.frequency_response({w}).complex", "{name}.poles()"),
    "scilab": ("sce", SCILAB, "repfreq({name}, {w}/(2*%pi))", "poles_of({name})"),
}
TITLES = {"matlab": "Octave", "python": "python-control", "scilab": "Scilab"}


def write_models(folder, count, seed):
    for example in [*(ROOT / "examples").rglob("*.loop")]:
        shutil.copy(example, folder / f"examples.{example.name}")
    for model in HERE.glob("*.loop"):
        shutil.copy(model, folder / f"chosen.{model.name}")
    for name, equations in loops.CHOSEN.items():
        (folder / f"chosen.{name}.eqs").write_text(loops.ends(equations), encoding="utf-8")
    source = random.Random(seed)
    for number in range(count):
        kind = loops.KINDS[number % len(loops.KINDS)]
        name = f"random.{number:03}-{kind}{'-graph' if number % 3 == 0 else ''}.eqs"
        (folder / name).write_text(loops.random_loop(source, kind))


def variables(script, command):
    """The names of the results, in their order."""
    pattern = (r"^(?:%|#|//) From .*\n(?:(?:%|#|//) .*\n)*(\w+) = " if command == "tf"
               else r"^(\w+) = .* (?:from .* to .*|the open loop L|S = 1/\(1 \+ L\)|T = L/\(1 \+ L\))$")
    return re.findall(pattern, script, re.M)


def run(tool, cases, folder, python):
    """Runs all the scripts in one process. Returns the probes' values by their labels, and the failures."""
    ending, batch, response, poles = TOOLS[tool]
    for number, case in enumerate(cases):
        probes = []
        w = case["w"][::-1]
        for index, name in enumerate(variables(case[tool], case["command"])):
            probes.append(f"report('{number}:{index}:system', {response.format(name=name, w=w)});")
            probes.append(f"report('{number}:{index}:poles', {poles.format(name=name)});")
            if f"{name}_exact" in case[tool]:
                probes.append(f"report('{number}:{index}:exact', {name}_exact({w}));")
        (folder / f"case{number}.{ending}").write_text(case[tool], encoding="utf-8")
        (folder / f"probe{number}.{ending}").write_text("\n".join(probes) + "\n")
        batch += f"one('case{number}.{ending}', 'probe{number}.{ending}');\n"
    (folder / f"batch.{ending}").write_text(batch)
    command = {"matlab": ["octave-cli", "--quiet"], "python": [python], "scilab": ["scilab-cli", "-nb", "-quit", "-f"]}[tool]
    # Scilab takes no notice of a gentler signal.
    limit = ["timeout", "--signal=KILL", str(SECONDS_A_SCRIPT * len(cases))]
    output = subprocess.run([*limit, *command, f"batch.{ending}"], cwd=folder, stdin=subprocess.DEVNULL, stdout=subprocess.PIPE,
                            stderr=subprocess.STDOUT, text=True, errors="replace").stdout
    values = {}
    for label, numbers in re.findall(r"^ *@ (\S+)(.*)$", output, re.M):
        parts = [float(number) for number in numbers.split()]
        values[label] = [complex(*pair) for pair in zip(parts[::2], parts[1::2])]
    return values, re.findall(r"^ *! case(\d+)\S* (.*)$", output, re.M)


def error(case, expected, found, highest_phase):
    """The largest relative error, at the frequencies where the delays turn the phase by no more than this."""
    if len(found) != len(case["w"]):
        return math.inf
    ours = ([0] * len(found) if "zero" in expected else
            [cmath.rect(10 ** (decibels / 20), math.radians(degrees))
             for decibels, degrees in zip(expected["decibels"], expected["degrees"])])
    floor = FLOOR * min(1, max(map(abs, ours)) or 1)
    errors = [abs(theirs - our) / max(abs(our), floor) for w, our, theirs in zip(case["w"], ours, found[::-1])
              if w * case["delay"] <= highest_phase]
    return math.inf if any(map(math.isnan, errors)) else max(errors, default=0)


def compare(tool, cases, values):
    """Returns the error of each script by its group, and the remarks on those that differ."""
    errors, remarks = defaultdict(list), []
    for number, case in enumerate(cases):
        worst = 0
        for index, expected in enumerate(case["functions"]):
            label = f"{number}:{index}"
            # The Padé approximant of order 6 has twelve digits up to ωT = 1.
            off = error(case, expected, values.get(f"{label}:system", []), 1)
            if case["command"] == "script" and case["delay"]:
                off = max(off, error(case, expected, values.get(f"{label}:exact", []), HIGHEST_PHASE))
            worst = max(worst, off)
            poles = values.get(f"{label}:poles", [])
            stable = all(abs(pole) < 1 if case["period"] else pole.real < 0 for pole in poles)
            # A pole on the boundary lands on either side of it, so only the closed loops of these are judged.
            if index == 0 and case["name"].startswith(("random", "chosen.clustered")) and expected.get("stable", stable) != stable:
                remarks.append(f"{TITLES[tool]}, {case['command']} {case['name']}: the verdict on stability differs")
        errors[case["command"], case["name"].split(".")[0]].append(worst)
        if worst > TOLERANCE:
            remarks.append(f"{TITLES[tool]}, {case['command']} {case['name']} (case{number}): off by {worst:.1e}")
    return errors, remarks


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--loops", type=int, default=50, help="how many random loops")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--tools", nargs="+", choices=TOOLS, default=list(TOOLS))
    parser.add_argument("--python", default=sys.executable, help="an interpreter that has python-control")
    parser.add_argument("--java", nargs="+", default=["java", "-cp", str(ROOT / "target/product/commands.jar")],
                        help="the command that runs a Java source file with Loopwright's classes")
    parser.add_argument("--keep", type=Path, help="a new folder in which to leave the models and the scripts")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as temporary:
        folder = (options.keep or Path(temporary) / "scripts").resolve()
        folder.mkdir()
        write_models(folder, options.loops, options.seed)
        subprocess.run([*options.java, str(CASES), str(folder)], check=True)
        cases = [{**case, "name": file.stem} for file in sorted(folder.glob("*.json"))
                 for case in json.loads(file.read_text(encoding="utf-8"))["cases"]]
        print("| Tool | Command | Models | Scripts | Median error | Largest error |\n|---|---|---|---|---|---|")
        remarks = []
        for tool in options.tools:
            values, failures = run(tool, cases, folder, options.python)
            errors, differences = compare(tool, cases, values)
            remarks += [f"{TITLES[tool]}, {cases[int(number)]['name']}: {fault}" for number, fault in failures] + differences
            for (command, group), each in sorted(errors.items()):
                print(f"| {TITLES[tool]} | `{command}` | {group} | {len(each)} | {statistics.median(each):.0e} | {max(each):.0e} |",
                      flush=True)
    print("", *remarks, sep="\n")
    sys.exit(1 if remarks else 0)


if __name__ == "__main__":
    main()

"""Families of benchmark graphs. Each gives, for every signal, its terms as (gain, source); R is the input, Y the output."""
import random


def stages(size, last):
    signals = {f"x{i}": [] for i in range(size)}
    signals["x0"].append(("1", "R"))
    signals["Y"] = [("1", f"x{last}")]
    return signals


def ladder(size, _):
    """Overlapping loops with a symbol on every branch: the answer has a Fibonacci number of terms."""
    signals = stages(size + 1, size)
    for i in range(1, size + 1):
        signals[f"x{i}"].append((f"G{i}", f"x{i - 1}"))
        signals[f"x{i - 1}"].append((f"-H{i}", f"x{i}"))
    return signals


def nested(size, draw):
    """First-order lags, each inside one more feedback loop from the output."""
    signals = stages(size + 1, size)
    for i in range(1, size + 1):
        signals[f"x{i}"].append((f"{draw.randint(1, 9)}/(s+{draw.randint(1, 9)})", f"x{i - 1}"))
        signals[f"x{i - 1}"].append((f"-1/{draw.randint(2, 9)}", f"x{size}"))
    return signals


def mesh(size, draw):
    """A ring of first-order nodes, each fed from two random nodes as well."""
    signals = stages(size, size - 1)
    for i in range(size):
        pole = draw.randint(1, 9)
        feeds = sorted({(i - 1) % size} | set(draw.sample(range(size), 2)))
        signals[f"x{i}"] += [(f"{draw.choice((-3, -2, -1, 1, 2, 3))}/(s+{pole})", f"x{j}") for j in feeds]
    return signals


def chain(size, draw):
    """Constant gains in series."""
    signals = stages(size + 1, size)
    for i in range(1, size + 1):
        signals[f"x{i}"].append((f"{draw.randint(1, 9)}/{draw.randint(1, 9)}", f"x{i - 1}"))
    return signals


def equations(family, size, seed):
    """Maps each signal to the right side of its equation."""
    signals = {"ladder": ladder, "nested": nested, "mesh": mesh, "chain": chain}[family](size, random.Random(seed))
    return {name: " + ".join(f"({gain})*{source}" for gain, source in terms) for name, terms in signals.items()}

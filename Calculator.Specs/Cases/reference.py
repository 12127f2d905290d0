"""Prints random nested formulas with their values from mpmath, as rows of: digits, formula, printed value.

    python3 reference.py COUNT SEED > reference.tsv

Each formula is evaluated at 500 and at 1,000 digits, and kept only if both round to the same digits.
"""
import random
import sys
from decimal import ROUND_HALF_UP, Context, Decimal

import mpmath as mp

FUNCTIONS = {name: getattr(mp, name) for name in
             "sqrt exp ln sin cos tan asin acos atan sinh cosh tanh asinh acosh atanh degrees radians".split()}
FUNCTIONS.update(log=mp.log10, log2=lambda x: mp.log(x, 2), cbrt=lambda x: mp.sign(x) * mp.cbrt(abs(x)), abs=abs)
PAIRS = {
    "({} + {})": lambda a, b: a + b, "({} - {})": lambda a, b: a - b,
    "({} * {})": lambda a, b: a * b, "({} / {})": lambda a, b: a / b,
    "(abs({}) ^ {})": lambda a, b: abs(a) ** b, "atan2({}, {})": mp.atan2, "hypot({}, {})": mp.hypot,
    "log({}, {})": mp.log, "stdev({}, {})": lambda a, b: abs(a - b) / mp.sqrt(2),
}


def ordinary(x):
    if not isinstance(x, mp.mpf) or not mp.mpf("1e-150") < abs(x) < mp.mpf("1e150"):
        raise ValueError
    return x


def leaf():
    kind = random.random()
    if kind < 0.1:
        name = random.choice(["pi", "e"])
        return name, lambda: +getattr(mp, name)
    if kind < 0.25:
        text = f"{random.randint(1, 999)}e{random.randint(-45, 30)}"
    elif kind < 0.32:
        text = random.choice(["1." + "0" * random.randint(5, 45) + "7", "0." + "9" * random.randint(5, 45)])
    else:
        text = f"{random.uniform(0.01, random.choice([1, 3, 50])):.{random.randint(2, 6)}f}"
    if random.random() < 0.25:
        return f"(-{text})", lambda: -mp.mpf(text)
    return text, lambda: mp.mpf(text)


def formula(depth):
    if depth == 0:
        return leaf()
    left, a = formula(depth - 1)
    if random.random() < 0.6:
        name, function = random.choice(list(FUNCTIONS.items()))
        return f"{name}({left})", lambda: ordinary(function(a()))
    right, b = formula(random.randrange(depth))
    layout, function = random.choice(list(PAIRS.items()))
    return layout.format(left, right), lambda: ordinary(function(a(), b()))


def printed(value, working, digits):
    """None for a whole number, which the calculator prints in full if it is exact."""
    with mp.workdps(working):
        decimal = Decimal(mp.nstr(value(), 400))
    if decimal == decimal.to_integral_value():
        return None
    context = Context(prec=digits, rounding=ROUND_HALF_UP)
    rounded = context.normalize(decimal)
    return f"{rounded:f}" if -7 <= rounded.adjusted() < digits else f"{rounded:e}".replace("e+", "e")


def main(count, seed):
    random.seed(seed)
    print(f"# Made by: python3 reference.py {count} {seed} (mpmath {mp.__version__})")
    while count > 0:
        text, value = formula(random.randint(1, 5))
        try:
            rows = [(digits, printed(value, 500, digits), printed(value, 1000, digits)) for digits in (20, 60)]
        except (ValueError, ZeroDivisionError, OverflowError, MemoryError):
            continue
        if all(first is not None and first == second for _, first, second in rows):
            count -= 1
            for digits, answer, _ in rows:
                print(digits, text, answer, sep="\t")


main(int(sys.argv[1]), int(sys.argv[2]))

#!/usr/bin/env python3
"""record_expressions.py SKEW: prints seeded random expressions, each with the values that SKEW gives it.

They have few brackets, so that precedence matters. They leave out only the forms whose released value nobody
could have meant: see "Corrected readings" in README.md.
"""

import random
import subprocess
import sys

GROUPS = "6,8,9"
chance = random.Random(2026)


def one_of(*choices):
    choice = chance.choice(choices)
    return choice() if callable(choice) else choice


def column():
    return one_of("n", "order", "h", "complexity", "kernel_order", "derived.n", "derived.h", "beta.order")


def constant():
    return str(chance.randint(0, 9))


def atom(depth):
    if depth == 0:
        return one_of(column, column, constant)
    return one_of(
        column,
        constant,
        lambda: f"({number(depth - 1)})",
        lambda: f"{one_of('gcd', 'lcm', 'min', 'max')}({number(depth - 1)}, {number(depth - 1)})",
        lambda: f"{one_of('totient', 'radical', 'image', 'power')}({number(depth - 1)})",
        lambda: f"{atom(0)}{one_of('^2', '**3', '²')}",
    )


def number(depth):
    """Starts with a column, so that it is never a constant."""
    text = one_of("", "", "", "-") + column()
    for _ in range(chance.randint(0, 2)):
        text += one_of("+", " + ", "-", " - ", "*", "/", " mod ", "%") + atom(depth)
    return text


def relation():
    return one_of(
        lambda: f"{number(1)} {one_of('=', '==', '!=', '<', '<=', '>', '≥', 'divides', '|')} {number(1)}",
        lambda: f"{number(1)}{one_of('=', ' = ', '!=', '<', '>=')}{chance.randint(0, 1)}",
        lambda: f"{column()}{one_of('=', '!=')}{one_of('2-6', '1,3', '3..', '2^2', '[2..4]', '1-2,6-9')}",
        lambda: f"{constant()} {one_of('<', '<=')} {column()} {one_of('<', '|', '=')} {number(0)}",
        lambda: f"{one_of('is_prime', 'is_squarefree')}({number(0)})",
        lambda: f"{one_of('all_primes', 'any_prime')}(p | {column()}, p < {number(0)})",
        lambda: one_of("proper", "antibalanced", "kind=automorphism", "derived=6.3.a", "label!=9.6.b2"),
    )


def condition():
    text = one_of("", "", "not ") + relation()
    for _ in range(chance.randint(0, 2)):
        text += one_of(" and ", " or ", " && ", " implies ", " iff ") + one_of("", "", "not ") + relation()
    return text


for _ in range(1000):
    expression = one_of(lambda: number(2), condition, condition)
    command = [sys.argv[1], "list", GROUPS, "--format", "tsv", f"--columns={expression}"]
    run = subprocess.run(command, capture_output=True, text=True, check=False)
    if run.returncode == 0:
        cells = ",".join(run.stdout.split("\n")[1:-1])
        values = cells.replace("true", "T").replace("false", "F").replace('"', "").replace("'", "")
        print(expression, values, sep="\t")

"""Reads problems as JSON on stdin. Prints, for each, SymPy's seconds and its deflection at 7L/17."""

import json
import sys
import time

from sympy import Rational, symbols, sympify
from sympy.core.cache import clear_cache
from sympy.physics.continuum_mechanics.beam import Beam

NAMES = dict(zip("LPwEI", symbols("L P w E I", positive=True)))
VALUES = dict(zip(NAMES.values(), [3, 5, 7, 11, 13]))


def read(text):
    return sympify(text, locals=NAMES)


def deflection(model):
    """With upward loads positive, SymPy's deflection is upward too, and its couples are clockwise."""
    beam = Beam(NAMES["L"], NAMES["E"], NAMES["I"])
    reactions = []
    for k, support in enumerate(model["supports"]):
        at = read(support["at"])
        force, couple = symbols(f"R{k} M{k}")
        beam.apply_load(force, at, -1)
        beam.bc_deflection.append((at, 0))
        reactions.append(force)
        if support["type"] == "fixed":
            beam.apply_load(couple, at, -2)
            beam.bc_slope.append((at, 0))
            reactions.append(couple)
    for load in model["loads"]:
        if load["type"] != "distributed":
            beam.apply_load(-read(load["value"]), read(load["at"]), -1 if load["type"] == "point" else -2)
            continue
        start, end = read(load["from"]), read(load["to"])
        if isinstance(load["value"], list):
            beam.apply_load(-read(load["value"][1]) / (end - start), start, 1, end=end)
        else:
            beam.apply_load(-read(load["value"]), start, 0, end=end)
    beam.solve_for_reaction_loads(*reactions)
    return beam.deflection(), beam.variable


results = []
for problem in json.load(sys.stdin):
    clear_cache()
    started = time.perf_counter()
    curve, x = deflection(problem["beam"])
    seconds = time.perf_counter() - started
    results.append({"seconds": seconds, "value": float(curve.subs(x, Rational(7, 17) * NAMES["L"]).subs(VALUES))})
print(json.dumps(results))

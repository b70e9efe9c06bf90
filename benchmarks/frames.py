"""The MSMR paper's two frames within its numbers of runs, and their references. Needs the `solvers` group.

A reference is a difference estimate: a surrogate's Pf, plus the mean of its errors on runs that are drawn with known
probabilities. That is unbiased whatever the surrogate, which only makes the variance small.
"""

from __future__ import annotations

import argparse
import json
from collections.abc import Callable
from pathlib import Path

import numpy as np
from scipy import special

from benchmarks.accuracy import HEADER, Score, row
from benchmarks.example_references import example, limit_state
from benchmarks.problem import Reference
from failprob.study import Plan
from failprob_engine import Hindsight, Inputs, Learner, Method
from failprob_engine.core.arrays import Array
from failprob_engine.integration.adaptive_sampling import AdaptiveSampling

PAPERS_RUNS = {"shear-frame": 107, "concrete-frame": 148}
# docs/examples.md says how each was made.
REFERENCES = {"shear-frame": Reference(1.157e-4, 0.008), "concrete-frame": Reference(8.78e-3, 0.033)}
POOL = 2**18
# The share of the runs that take no notice of what the surrogate predicts.
DEFENSIVE_SHARE = 0.2

LimitState = Callable[[Array], Array]


def study(g: LimitState, inputs: Inputs, max_runs: int, seed: int) -> tuple[Array, Array, int, tuple[float, ...]]:
    """Its points, their values, its rounds, and Pf with its interval. A failed run counts as failure."""
    learner, rounds = Learner(inputs, Method(max_runs=max_runs), seed, "fail"), []
    while True:
        u = learner.ask(20).u
        rounds.append((u, g(u)))
        if (found := learner.tell(*rounds[-1])).stop_reason:
            u, values = map(np.concatenate, zip(*rounds, strict=True))
            return u, values, len(rounds), (found.pf or 0.0, *(found.pf_interval or (0.0, 0.0)))


def difference_estimate(g: LimitState, surrogate: Hindsight, runs: int, rng: np.random.Generator) -> Reference:
    belief = surrogate.belief()[0]
    u, weights = AdaptiveSampling(0.05).density(belief.surrogate, belief.runs, rng).sample(POOL, rng)
    z = np.divide(*belief.surrogate.predict(u))
    # A surrogate that fits its runs exactly is sure of every sign.
    chances, mass = special.ndtr(-z), weights * np.sqrt(special.ndtr(-np.abs(z)) + np.finfo(float).tiny)
    shares = DEFENSIVE_SHARE / POOL + (1 - DEFENSIVE_SHARE) * mass / mass.sum()
    rows = rng.choice(POOL, runs, p=shares)
    errors = weights[rows] / shares[rows] * (~(g(u[rows]) > 0) - chances[rows])
    pf, variance = weights @ chances + errors.mean(), errors.var(ddof=1) / runs + (weights * chances).var() * POOL
    return Reference(float(pf), float(np.sqrt(variance) / pf))


def recorded(plan: Plan, record: Path | None) -> LimitState:
    """The model's limit state. No run that the `record` holds is made again, so a long benchmark can be continued."""
    lines = record.read_text("utf-8").splitlines() if record and record.exists() else []
    known = {tuple(point): value for point, value in map(json.loads, lines)}

    def g(u: Array) -> Array:
        points = list(map(tuple, u.tolist()))
        for point, values in zip(points, plan.variables.at(u), strict=True):
            if point not in known:
                known[point] = limit_state(plan, values)
                if record:
                    with record.open("a", encoding="utf-8") as file:
                        print(json.dumps([point, known[point]]), file=file)
        return np.array([known[point] for point in points])

    return g


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("name", choices=PAPERS_RUNS)
    parser.add_argument("--seeds", type=int, default=10)
    parser.add_argument("--reference", type=int, metavar="RUNS", help="make the reference anew, with these many runs")
    parser.add_argument("--record", type=Path, help="keep each run in this file of JSON lines, and repeat none")
    args = parser.parse_args()
    plan = Plan.of(example(args.name))
    inputs, reference = plan.variables.inputs, REFERENCES[args.name]
    g, studies = recorded(plan, args.record), []
    for seed in range(2000, 2000 + args.seeds):
        studies.append(study(g, inputs, PAPERS_RUNS[args.name], seed))
        print("Seed {}: Pf {:.4e}, interval {:.4e} to {:.4e}".format(seed, *studies[-1][3]), flush=True)
    if args.reference:
        u, values = (np.concatenate([each[column] for each in studies[:3]]) for column in (0, 1))
        surrogate = Hindsight(inputs, u, values, on_failure="fail")
        reference = difference_estimate(g, surrogate, args.reference, np.random.default_rng(0))
    print(f"Reference {reference.pf:.4e}, standard error {reference.relative_standard_error:.1%}")
    scores = [Score.of(len(u), rounds, pf, (low, high), reference) for u, _, rounds, (pf, low, high) in studies]
    print(f"| {' | '.join(HEADER)} |\n{row(f'`{args.name}`', scores)}")


if __name__ == "__main__":
    main()

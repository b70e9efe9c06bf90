"""The default stopping rule: stop when an interval that can be trusted is within the tolerance."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass, field, replace

import numpy as np

from failprob_engine.core.arrays import squared_norms
from failprob_engine.core.committee import Committee
from failprob_engine.core.method_parts import Belief, Quadrature, Runs, State, Verdict
from failprob_engine.integration.pf_variance import pf_std
from failprob_engine.methods.auto.initial_design import single_tips, star_size, unvisited_tails
from failprob_engine.methods.auto.rival_disagreement import disagreements, root_mean_square
from failprob_engine.methods.conclusion import SMALLEST_PF

# Runs after the initial design that have tested the surrogate, before any interval is believed.
TESTED_RUNS = 8
# Earlier runs count as such if their limit state is within this share of that at the centre. Some tests must be new.
NEAR_SHARE = 0.2
FEWEST_NEW_TESTS = 4
# The error that is left is taken to include this share of the change over the last round, or these last runs.
MOVE_SHARE = 0.3
MOVE_RUNS = 4
# Standard errors of the quadrature, which are estimated from a few replicates.
SAMPLING_ERRORS = 2.2
# An interval narrower than about the tolerance is not claimed: smaller modes than that were never looked for.
CLAIMED = 0.999
# The constants below were fitted to the true errors of studies of rough simulators, round by round.
# Posterior standard deviations of Pf on either side, before they are widened.
DEVIATIONS = 2.0
RIVAL_SHARE = 0.8
# What a record has not yet ruled out falls as a mean's error does, with this many runs to begin with.
UNPROVEN_RUNS = 4
# With no record: how much wider the deviations are, and the share of the doubtful probability that may all err one way.
UNPROVEN_WIDENING, DOUBT_SHARE = 0.8, 0.15
# Minor modes escape the runs, and only ever add to Pf, so the estimate lies above the posterior mean: by these
# standard deviations, up to the first number of variables and from the second. A larger one counts as this.
LEAN, MANY_VARIABLES, LEAN_UP_TO = (0.3, 0.8), (10, 16), 0.3
# Signs alone make a surrogate too sure of a bent boundary. Its error: this × variables / runs on the rarer side.
SIGNS_ONLY = 5.0
# High enough that the ends move only where most of Pf is in doubt.
UNFOUNDED_POWER = 3
# The upper end then rises as Pf would with error bars up to this many times as wide.
UNFOUNDED_WIDENING = 3.0
# With more of Pf in doubt than this, the surrogate expects failure almost nowhere.
ALL_DOUBT = 0.9
TINY = 1e-300


@dataclass
class IntervalRule:
    tolerance: float
    latest: Verdict = field(init=False)  # whether or not the surrogate had been tested
    _earlier: list[tuple[int, float]] = field(default_factory=list, init=False)  # runs and log odds of Pf

    def state(self) -> State:
        return {"earlier": [list(entry) for entry in self._earlier]}

    def resume(self, state: State, runs: Runs) -> None:
        self._earlier = [(count, odds) for count, odds in state["earlier"]]

    def assess(self, belief: Belief, rng: np.random.Generator) -> Verdict:
        runs = belief.runs
        verdict = self.latest = settled_verdict(belief, self.tolerance, rng, lambda now: self._move(runs.count, now))
        unsearched = belief.quadrature.pf < SMALLEST_PF and len(unvisited_tails(runs.tried))
        due, earlier = tests_due(runs), earlier_tests(runs)
        if unsearched or len(single_tips(runs, runs.u[:0])) or due > earlier or _is_guess(belief):
            return replace(verdict, interval=(0.0, 1.0), converged=False)
        return replace(verdict, converged=False) if due > TESTED_RUNS - FEWEST_NEW_TESTS else verdict

    def _move(self, count: int, now: Quadrature) -> float:
        while len(self._earlier) > 1 and self._earlier[1][0] <= count - MOVE_RUNS:
            del self._earlier[0]
        self._earlier.append((count, log_odds(now)))
        return max(abs(log_odds(now) - earlier) for _, earlier in self._earlier) * (1 - now.rare)


def tests_due(runs: Runs) -> int:
    return max(TESTED_RUNS - int(np.count_nonzero(runs.round > 1)), 0)


def earlier_tests(runs: Runs) -> int:
    """The runs near the limit state that a study started from, if it had a whole design besides."""
    first = runs.round == 1
    if np.count_nonzero(first) < star_size(runs.dim) + TESTED_RUNS:
        return 0
    at_centre = abs(runs.g[squared_norms(runs.u).argmin()])
    return int(np.count_nonzero(np.abs(runs.g[first]) < NEAR_SHARE * at_centre))


def _is_guess(belief: Belief) -> bool:
    """No run has shown failure and none is expected, but shared tips have left the runs too few to say so."""
    runs = belief.runs
    if runs.count > 2 * runs.dim + TESTED_RUNS or (runs.g <= 0).any():
        return False
    return belief.quadrature.pf >= SMALLEST_PF and _doubt(belief.quadrature) > ALL_DOUBT


def _doubt(quadrature: Quadrature) -> float:
    """The share of the rarer side's probability that is expected to be on the wrong side of the limit state."""
    return quadrature.misclassified / max(quadrature.rare, TINY)


def log_odds(quadrature: Quadrature) -> float:
    rare = min(max(quadrature.rare, SMALLEST_PF / 10), 1 - SMALLEST_PF)
    return quadrature.side * math.log(rare / (1 - rare))


def _signs_only_error(runs: Runs) -> float:
    counts = np.unique(runs.g, return_counts=True)[1]
    return SIGNS_ONLY * runs.dim / int(counts.min()) if len(counts) == 2 else 0.0


def _unfounded(quadrature: Quadrature) -> tuple[float, float]:
    """Down and up. A Pf that is all doubt is made of slight chances in many places: it may be none, or far more."""
    share = _doubt(quadrature) ** UNFOUNDED_POWER
    widened = replace(quadrature, std=(1 + (UNFOUNDED_WIDENING - 1) * share) * quadrature.std)
    return -math.log(max(1 - share, 1e-9)), math.log(max(widened.rare / max(quadrature.rare, TINY), 1))


def settled_verdict(
    belief: Belief,
    tolerance: float,
    rng: np.random.Generator,
    move: Callable[[Quadrature], float] = lambda now: 0.0,
) -> Verdict:
    """For a surrogate that has been tested. `move` gives the change in log Pf that its last runs made.

    Errors are of the logarithm of Pf, or of 1 - Pf where that is the smaller.
    """
    committee, quadrature = belief.surrogate, belief.quadrature
    if not isinstance(committee, Committee):
        raise TypeError("the interval rule needs the committee surrogate")
    # Widened error bars would bias the estimate: there is more probability on the safe side of a limit state.
    plain = replace(quadrature, std=quadrature.std / committee.inflation)
    # The standard deviation of log Pf, were Pf lognormal.
    spread = math.sqrt(math.log1p(min(pf_std(committee, plain, rng) / max(plain.rare, TINY), 1e100) ** 2))
    lean = float(np.interp(belief.runs.dim, MANY_VARIABLES, LEAN)) * min(spread, LEAN_UP_TO)
    rare = max(plain.rare * math.exp(lean * (1 - plain.rare)), TINY)
    # A record says nothing of the boundary of the region where runs fail.
    crashes = bool(len(belief.runs.failed))
    unproven = 1.0 if crashes else math.sqrt(UNPROVEN_RUNS / (UNPROVEN_RUNS + committee.n_scored))
    earned = max(committee.overconfidence, 1) * (1 + UNPROVEN_WIDENING * unproven)
    either_way = math.hypot(
        DEVIATIONS * (committee.inflation if crashes else earned) * spread,
        DOUBT_SHARE * unproven * _doubt(plain),
        RIVAL_SHARE * root_mean_square(disagreements(belief, rng), quadrature),
        _signs_only_error(belief.runs),
        MOVE_SHARE * move(plain),
        SAMPLING_ERRORS * quadrature.sampling_error / max(quadrature.rare, TINY),
    )
    errors = [math.hypot(either_way, further) for further in _unfounded(plain)]
    # The less a surrogate knows, the less it knows of its own error.
    down, up = (min(error + min(error, 1) ** 2, 600) for error in errors)
    below, above = -math.expm1(-down), math.expm1(up)
    converged = max(below, above) <= tolerance
    ends = rare * (1 - max(below, CLAIMED * tolerance)), min(rare * (1 + max(above, CLAIMED * tolerance)), 1.0)
    if ends[1] == 1 and not converged:  # an interval with no upper end rests on too little to have a lower one
        ends = ends if down < 1 else (0.0, 1.0)
    if plain.side > 0:
        return Verdict(rare, ends, converged, committee.warnings)
    if ends[1] < SMALLEST_PF:
        return Verdict(1.0, (1 - SMALLEST_PF, 1.0), True, committee.warnings)
    return Verdict(1 - rare, (1 - ends[1], 1 - ends[0]), converged, committee.warnings)

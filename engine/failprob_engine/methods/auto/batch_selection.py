"""The default batches: MSMR, with some runs that test the surrogate where it is sure of itself."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from scipy import special

from failprob_engine.core.arrays import Array, farthest, resample, unit_vectors
from failprob_engine.core.method_parts import Batch, BatchSize, Belief
from failprob_engine.learning.greedy_msmr import greedy_msmr
from failprob_engine.learning.greedy_variance import greedy_variance
from failprob_engine.learning.limit_state_margin import margin_probability
from failprob_engine.methods.auto.initial_design import single_tips, unvisited_tails
from failprob_engine.methods.auto.interval import IntervalRule, tests_due
from failprob_engine.methods.auto.rival_disagreement import disagreements, root_mean_square
from failprob_engine.methods.conclusion import SMALLEST_PF
from failprob_engine.methods.target import CONFIRMING_RUNS, is_clear_of

# Quadrature points and candidates, resampled by their margin; more of either changed no score.
POINTS = 1200
CANDIDATES = 400
# An adaptive batch has at least this many points, or dim while this share of Pf is in doubt: the first gains
# of a poor surrogate fall off fast, but it takes about a gradient's worth of runs to put it right.
LEAST = 4
POOR_DOUBT = 0.2
# Gains are foretold by hyperparameters that the batch will change, so it adds at most this share to the runs.
GROWTH = 0.25
GROWTH_FLOOR = 8
# And at least this share: a long study gains little from each run, and would crawl to its end.
LEAST_GROWTH = 0.08
# With an interval this many times the tolerance, many runs are still to come, and it adds this share at once.
FAR_FROM_DONE, FAR_GROWTH = 2.5, 0.3
# It ends once the margin is expected to have shrunk to this share of what the tolerance asks for.
AIM = 0.7
# With Pf this many times from the target, batches are of the runs that the decision needs, or about this many, and a
# finding of safety is tested with error bars this much wider.
FAR_FROM_TARGET = 2.0
DECIDING_RUNS = 6
DECIDING_WIDENING = 2.0

# MSMR picks unusual points, which leave the mean error along the limit state unseen. So this share of its picks gives
# way to those that most reduce the variance of Pf.
VARIANCE_SHARE = 0.5

# Scouts go to the sphere beyond which a missed mode would be within the tolerance, until no gap on it is wider than
# this share of its radius. Past a few variables it cannot be covered, and the initial design has to do.
SCOUTS = 4
SCOUT_GAP = 0.5
SCOUT_RADII = (3.0, 7.0)
SCOUT_DIM = 4

# Referees go where the rivals disagree by this share of the tolerance: to the loneliest of some points, each of which
# stands for an equal share of the difference.
REFEREES = 2
DISPUTE_SHARE = 0.65
DISPUTE_SHARES = 10

# One audit is MSMR's pick outside the margin, were the error bars this many times wider.
AUDIT_WIDENING = 4.0
MARGIN_Z = 2.0
# There are this many where the interval reaches this many times farther up than down, as such places then cause it.
LOPSIDED_AUDITS, LOPSIDED = 6, 3.0
# The other trusts no error bar: it is the loneliest of this many points that each stand for an equal share of Pf.
AUDIT_SHARES = 40


@dataclass(frozen=True)
class ExploringMsmr:
    rule: IntervalRule
    target: float | None = None  # a Pf; the study ends once it is known to be above or below

    def __call__(self, belief: Belief, size: BatchSize, pending: Array, rng: np.random.Generator) -> Batch:
        if belief.quadrature.pf < SMALLEST_PF and belief.runs.n_rounds > 1:
            tails = unvisited_tails(np.vstack([belief.runs.tried, pending]))
            if len(tails):
                return Batch(tails[: size.most])
        adaptive, deciding = size.least < size.most, self._deciding(belief)
        if adaptive and deciding:
            size = replace(size, least=min(deciding, size.most), most=min(deciding, size.most))
        # Tests take up to half of a batch, or every third run when they come one at a time.
        room = size.most // 2 if size.most > 1 else int(belief.runs.n_rounds % 3 == 0)
        room *= belief.runs.n_rounds > 1
        tips = single_tips(belief.runs, pending)[: size.most]
        room = max(room, len(tips))
        tests = np.vstack([tips, self._scouts(belief, min(SCOUTS, room - len(tips)), pending, rng)])
        tests = np.vstack([tests, self._referees(belief, min(REFEREES, room - len(tests)), pending, rng)])
        tests = np.vstack([tests, _audits(belief, room - len(tests), self._doubts(belief), pending, rng)])
        most = size.most - len(tests)
        size = self._adapted(belief, size) if adaptive and not deciding else size
        size = replace(size, least=min(size.least, most), most=min(size.most, most))
        quadrature = belief.quadrature
        # A finding of safety can be wrong only by failure where none is expected, so that is where runs go.
        hopeful = deciding and self.target and quadrature.pf < self.target and belief.runs.n_rounds > 1
        z = quadrature.z / DECIDING_WIDENING if hopeful else quadrature.z
        batch = _pick(belief, z, quadrature.weights * margin_probability(z), size, np.vstack([pending, tests]), rng)
        batch = _with_variance_picks(belief, batch, np.vstack([pending, tests]), rng)
        # A surrogate with no doubt left is best tested on its limit state.
        nearest = quadrature.u[np.argsort(np.abs(quadrature.z))[:CANDIDATES]]
        taken = np.vstack([belief.runs.tried, pending, tests, batch.u])
        return Batch(np.vstack([batch.u, farthest(nearest, taken, size.least - len(batch.u)), tests]), batch.gains)

    def _doubts(self, belief: Belief) -> int:
        """How many audits go where wider error bars would put the limit state."""
        verdict = self.rule.latest
        (low, high), pf = verdict.interval, verdict.pf
        lopsided = belief.quadrature.side > 0 and high - pf > LOPSIDED * max(pf - low, self.rule.tolerance * pf)
        return LOPSIDED_AUDITS if lopsided and not _is_poor(belief) else 1

    def _deciding(self, belief: Belief) -> int:
        """The runs that may well settle which side of the target Pf is on, or 0 if it is too close to say."""
        verdict, runs = self.rule.latest, belief.runs
        if self.target is None or 1 / FAR_FROM_TARGET < verdict.pf / self.target < FAR_FROM_TARGET:
            return 0
        if is_clear_of(self.target, verdict.pf, verdict.interval) and not tests_due(runs):
            return max(CONFIRMING_RUNS, len(single_tips(runs, runs.u[:0])))
        return max(tests_due(runs), DECIDING_RUNS, round(GROWTH * runs.count), len(single_tips(runs, runs.u[:0])))

    def _adapted(self, belief: Belief, size: BatchSize) -> BatchSize:
        quadrature, verdict = belief.quadrature, self.rule.latest
        half_width = (verdict.interval[1] - verdict.interval[0]) / 2
        # The interval shrinks about as the square of the margin, since new runs improve the hyperparameters too.
        left = (AIM * self.rule.tolerance * quadrature.rare / half_width) ** 0.5 if half_width else 1.0
        enough = (1 - left) * float(quadrature.weights @ margin_probability(quadrature.z))
        far = belief.runs.n_rounds > 1 and half_width > FAR_FROM_DONE * self.rule.tolerance * quadrature.rare
        growth = FAR_GROWTH if far else LEAST_GROWTH
        least = max(LEAST, belief.runs.dim * _is_poor(belief), int(growth * belief.runs.count))
        most = max(least, GROWTH_FLOOR, round(GROWTH * belief.runs.count))
        return replace(size, least=least, most=most, enough_gain=enough)

    def _referees(self, belief: Belief, count: int, pending: Array, rng: np.random.Generator) -> Array:
        """Runs that settle a disagreement which would otherwise keep the interval wide, whatever MSMR learned."""
        if not count or _is_poor(belief):
            return belief.runs.u[:0]
        found = disagreements(belief, rng)
        if root_mean_square(found, belief.quadrature) <= DISPUTE_SHARE * self.rule.tolerance:
            return belief.runs.u[:0]
        disagreement = max(found, key=lambda each: root_mean_square([each], belief.quadrature))
        mass = np.maximum(disagreement.differences * np.sign(disagreement.differences.sum()), 0)
        return farthest(
            disagreement.u[resample(mass, DISPUTE_SHARES, rng)[0]], np.vstack([belief.runs.tried, pending]), count
        )

    def _scouts(self, belief: Belief, count: int, pending: Array, rng: np.random.Generator) -> Array:
        runs = belief.runs
        if runs.dim > SCOUT_DIM:
            return runs.u[:0]
        radius = float(np.clip(-special.ndtri(min(belief.quadrature.rare, 0.3) * self.rule.tolerance), *SCOUT_RADII))
        sphere = radius * unit_vectors(2000, runs.dim, rng)
        return farthest(sphere, np.vstack([runs.tried, pending]), count, SCOUT_GAP * radius)


def _with_variance_picks(belief: Belief, batch: Batch, pending: Array, rng: np.random.Generator) -> Batch:
    quadrature = belief.quadrature
    count = min(int(VARIANCE_SHARE * len(batch.u) + rng.random()), len(batch.u))
    mass = quadrature.weights * margin_probability(quadrature.z)
    # A margin that holds few points is all but gone.
    if not count or np.count_nonzero(mass > 1e-3 * mass.max()) < CANDIDATES:
        return batch
    kept, (points, shares) = len(batch.u) - count, resample(mass, POINTS, rng)
    candidates = quadrature.u[resample(mass, CANDIDATES, rng)[0]]
    known = np.vstack([pending, batch.u[:kept]])
    picks = greedy_variance(belief.surrogate, quadrature.u[points], shares, candidates, count, known)
    kept = len(batch.u) - len(picks)
    return Batch(np.vstack([batch.u[:kept], picks]), batch.gains[:kept])


def _is_poor(belief: Belief) -> bool:
    quadrature = belief.quadrature
    return quadrature.misclassified > POOR_DOUBT * quadrature.rare


def _audits(belief: Belief, count: int, doubts: int, pending: Array, rng: np.random.Generator) -> Array:
    """Points that matter to Pf, and of which the surrogate is sure only by extrapolation."""
    quadrature = belief.quadrature
    z = quadrature.z / AUDIT_WIDENING
    # With room for one, the two kinds take turns.
    lonely = int(count > 1 or (count == 1 and belief.runs.n_rounds % 2 == 0)) * (quadrature.rare > 1e-250)
    doubted = min(count - lonely, doubts)
    mass = quadrature.weights * margin_probability(z) * quadrature.std * (np.abs(quadrature.z) >= MARGIN_Z)
    audits = _pick(belief, z, mass, BatchSize(doubted, doubted, 0), pending, rng).u
    if not lonely:
        return audits
    failing = quadrature.u[
        resample(quadrature.weights * special.ndtr(-quadrature.side * quadrature.z), AUDIT_SHARES, rng)[0]
    ]
    return np.vstack([audits, farthest(failing, np.vstack([belief.runs.tried, pending, audits]), 1)])


def _pick(belief: Belief, z: Array, mass: Array, size: BatchSize, pending: Array, rng: np.random.Generator) -> Batch:
    """Greedy MSMR on the quadrature points, resampled by `mass`."""
    u = belief.quadrature.u
    if size.most < 1 or not mass.sum() > 1e-250:
        return Batch(u[:0])
    fewer = 1 if size.most > 1 else 2  # one pick needs no fine ranking
    points, shares = resample(mass, POINTS // fewer, rng)
    weights = shares / margin_probability(z[points])
    return greedy_msmr(
        belief.surrogate, u[points], z[points], weights, u[resample(mass, CANDIDATES // fewer, rng)[0]], size, pending
    )

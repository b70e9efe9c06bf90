"""Where, and by how much, a committee's rivals disagree with its best candidate about failure."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from scipy import special

from failprob_engine.core.arrays import Array, resample
from failprob_engine.core.committee import Committee
from failprob_engine.core.method_parts import Belief, Quadrature

# The rivals are asked at this many of the quadrature's points: most near the limit state, and some anywhere.
POINTS = 3000
NEAR_Z = 3.0
ANYWHERE = 1e-3
# Beyond this, a candidate counts as sure. A vague rival would otherwise add slight chances over all the safe region.
DECIDED_Z = 1.5
# The difference is sampled, so it can take away more than all of Pf.
LARGEST_FALL = 0.99


@dataclass(frozen=True)
class Disagreement:
    u: Array
    differences: Array  # what each point adds to the rival's Pf, less what it adds to the best candidate's
    share: float  # the rival's credence, over that of the whole committee

    def size(self, quadrature: Quadrature) -> float:
        """The logarithm of the ratio of the two probabilities."""
        change = quadrature.side * float(self.differences.sum()) / max(quadrature.rare, 1e-300)
        return abs(math.log1p(max(change, -LARGEST_FALL)))


def _vote(z: Array) -> Array:
    """The chance of failure, where that is no mere tail of a wide error bar."""
    return np.where(np.abs(z) < DECIDED_Z, special.ndtr(-z), z < 0)


def disagreements(belief: Belief, rng: np.random.Generator) -> list[Disagreement]:
    committee, quadrature = belief.surrogate, belief.quadrature
    priority = special.ndtr(-np.abs(quadrature.z) / NEAR_Z) + ANYWHERE
    if not isinstance(committee, Committee) or not committee.rivals or not quadrature.weights @ priority > 0:
        return []
    chosen, shares = resample(quadrature.weights * priority, POINTS, rng)
    u, weights = quadrature.u[chosen], shares / priority[chosen]
    best = _vote(quadrature.z[chosen] * committee.inflation)
    failing = (_vote(np.divide(*rival.predict(u))) for rival in committee.rivals)
    credences = np.array(committee.credences or [1.0] * len(committee.rivals))
    shares = credences / (1 + credences.sum())
    return [Disagreement(u, weights * (rival - best), share) for rival, share in zip(failing, shares, strict=True)]


def root_mean_square(found: list[Disagreement], quadrature: Quadrature) -> float:
    """Of the committee's log Pf about that of its best candidate."""
    return math.sqrt(sum(each.share * each.size(quadrature) ** 2 for each in found))

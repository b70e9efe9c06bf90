"""A few of a quadrature's points that stand for all those whose sign is in doubt."""

from __future__ import annotations

import numpy as np
from scipy import special

from failprob_engine.core.arrays import Array, resample
from failprob_engine.core.method_parts import Quadrature, Surrogate


def margin_points(
    surrogate: Surrogate, quadrature: Quadrature, count: int, rng: np.random.Generator
) -> tuple[Array, Array, Array] | None:
    """The z, weights and correlations of at most `count` points, or None if no sign is in doubt."""
    priority = special.ndtr(-np.abs(quadrature.z)) ** 0.75
    mass = quadrature.weights * priority
    if not mass.sum() > 0:
        return None
    chosen, shares = resample(mass, count, rng)
    u = quadrature.u[chosen]
    return quadrature.z[chosen], shares / priority[chosen], surrogate.correlation_with(u)(u).clip(-1, 1)

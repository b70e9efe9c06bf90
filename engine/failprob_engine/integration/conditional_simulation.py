"""How far Pf may be from its posterior mean, as the surrogate is not the limit state."""

from __future__ import annotations

import numpy as np
from scipy import special

from failprob_engine.core.arrays import Array
from failprob_engine.core.method_parts import Quadrature, Surrogate
from failprob_engine.integration.margin_points import margin_points

# Points that stand for the margin, and paths drawn on them: the spread comes out to about 5%.
POINTS = 400
PATHS = 400
# Added to the diagonal, in turn, until rounding no longer makes the correlation matrix indefinite.
JITTERS = (1e-6, 1e-3, 1e-1, 1e1, 1e3)


def simulated_pf(surrogate: Surrogate, quadrature: Quadrature, rng: np.random.Generator) -> Array:
    """Pf on each of some paths of the surrogate (conditional simulation).

    The nugget is scatter from run to run, and averages out of Pf: it is not drawn.
    """
    if (points := margin_points(surrogate, quadrature, POINTS, rng)) is None:
        return np.full(PATHS, quadrature.pf)
    z, weights, correlation = points
    scatter = np.sqrt(np.maximum(1 - correlation.diagonal(), 1e-12))
    paths = rng.standard_normal((PATHS, len(z))) @ _square_root(correlation).T
    failing = special.ndtr((paths - z) / scatter) - special.ndtr(-z)
    return np.asarray(quadrature.pf + failing @ weights)


def _square_root(correlation: Array) -> Array:
    for jitter in JITTERS:
        try:
            return np.asarray(np.linalg.cholesky(correlation + jitter * np.eye(len(correlation))) / np.sqrt(1 + jitter))
        except np.linalg.LinAlgError:
            continue
    raise np.linalg.LinAlgError("the surrogate's correlations are not numbers")

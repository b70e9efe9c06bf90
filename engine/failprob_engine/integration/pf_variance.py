"""The posterior variance of Pf, in closed form.

Failure at two points has the covariance Φ₂(-z₁, -z₂; ρ) - Φ(-z₁) Φ(-z₂), which is the integral of the density φ₂ over
the correlation from 0 to ρ (Plackett's identity).
"""

from __future__ import annotations

import math

import numpy as np
from scipy import special

from failprob_engine.core.arrays import Array
from failprob_engine.core.method_parts import Quadrature, Surrogate
from failprob_engine.integration.margin_points import margin_points

# Points that stand for the margin: the standard deviation comes out to about 5%.
POINTS = 700
# Gauss-Legendre nodes in the arcsine of the correlation, in which the integrand is smooth.
NODES = 4
# The pairs of different points can sum to almost nothing by chance, so this share of the whole sum is kept at least.
LEAST_KEPT = 0.4


def pf_std(surrogate: Surrogate, quadrature: Quadrature, rng: np.random.Generator) -> float:
    """The nugget is scatter from run to run, and averages out of Pf.

    So do ripples shorter than the distance between the points. Each point stands for many, so its covariance with
    itself is left out.
    """
    if (points := margin_points(surrogate, quadrature, POINTS, rng)) is None:
        return 0.0
    z, weights, correlation = points
    covariances = _failure_covariances(z, correlation)
    whole = max(float(weights @ covariances @ weights), 0)
    return math.sqrt(max(whole - float(weights**2 @ covariances.diagonal()), LEAST_KEPT * whole))


def _failure_covariances(z: Array, correlation: Array) -> Array:
    angles, products, squares = np.arcsin(correlation), np.outer(z, z), np.add.outer(z * z, z * z) / 2
    total = np.zeros_like(angles)
    for node, weight in zip(*special.roots_sh_legendre(NODES), strict=True):
        rho = np.sin(node * angles)
        total += weight * np.exp((rho * products - squares) / (1 - rho * rho))
    return np.asarray(total * angles / (2 * np.pi))

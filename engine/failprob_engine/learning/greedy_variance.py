"""Greedy minimisation of the variance of Pf, as in Bayesian quadrature.

To first order, Pf moves by Σ weight(x) φ(z(x)) e(x), where e is the surrogate's error in standard deviations. A run at
c takes b(c)² / v(c) off that sum's variance, where b(c) is its covariance with the run and v(c) the run's variance.
"""

from __future__ import annotations

import numpy as np

from failprob_engine.core.arrays import Array
from failprob_engine.core.method_parts import Surrogate
from failprob_engine.learning.greedy_msmr import SPENT


def greedy_variance(
    surrogate: Surrogate, u: Array, sensitivities: Array, candidates: Array, count: int, pending: Array
) -> Array:
    """Up to `count` candidates, given that `pending` will be known. `sensitivities` are weight × φ(z) at `u`."""
    columns = np.vstack([pending, candidates])
    correlation = surrogate.correlation_with(columns)
    among, covariances = correlation(columns).clip(-1, 1), sensitivities / sensitivities.sum() @ correlation(u)
    np.fill_diagonal(among, 1)

    def condition_on(pick: int) -> None:
        slopes = among[pick] / among[pick, pick]
        covariances[:] -= covariances[pick] * slopes
        among[:] -= np.outer(slopes, among[pick])

    for running in range(len(pending)):
        if among[running, running] > SPENT:
            condition_on(running)
    picks: list[int] = []
    while len(picks) < count and (unspent := np.flatnonzero(among.diagonal() > SPENT)).size:
        picks.append(int(unspent[(covariances[unspent] ** 2 / among.diagonal()[unspent]).argmax()]))
        condition_on(picks[-1])
    return columns[picks]

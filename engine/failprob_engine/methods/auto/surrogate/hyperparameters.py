"""The hyperparameters of the default surrogate, and their prior."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from failprob_engine.core.arrays import Array

# Log length scales: their mean is near that of LENGTH √dim, and each is near their mean.
LENGTH = 2.0
LENGTH_MEAN_STD = 1.0
LENGTH_STD = 1.0
LENGTH_BOUNDS = (-2.5, 7.0)
# A variable's relevance scales the variances of its terms in the trend: most of a field's terms hardly matter. The log
# lengths are expected to fall by this share of the log relevances.
RELEVANCE = (0.0, 2.0, -8.0, 8.0)
SHORTENING = 0.25
# An entry of an oblique direction, in inverse lengths. The optimiser sees it in RIDGE_UNITs, to match the others.
RIDGE_STD = 0.3
RIDGE_UNIT = 0.03
# (mean, std, lowest, highest) of normal priors. Variances are relative to the kernel's, and outputs are about 1.
LOG_TREND_VARIANCE = (0.0, 4.0, -14.0, 12.0)
LOG_NUGGET = (-16.0, 5.0, -23.0, 4.0)
WARP = ((0.5, 1.5, -8.0, 5.0), (0.0, 2.0, -5.0, 5.0), (0.7, 0.5, 0.02, 2.0))


@dataclass(frozen=True)
class Hyperparameters:
    ridges: Array  # (dim, r), and r may be 0
    log_lengths: Array  # (dim,)
    log_relevances: Array  # (dim,)
    log_trend_variances: Array  # (groups,)
    log_nugget: float
    warp: Array  # (3,)

    def packed(self) -> Array:
        """As the optimiser's vector."""
        rest = [self.log_lengths, self.log_relevances, self.log_trend_variances, [self.log_nugget], self.warp]
        return np.concatenate([self.ridges.ravel() / RIDGE_UNIT, *rest])


class Prior:
    """Over the optimiser's vector. With `turned` axes, a length scale belongs to no one variable."""

    def __init__(self, dim: int, n_groups: int, n_ridges: int = 0, *, turned: bool = False) -> None:
        self._dim, self._lengths = dim, slice(dim * n_ridges, dim * (n_ridges + 1))
        self._relevances = slice(self._lengths.stop, self._lengths.stop + dim)
        self._shortening = 0.0 if turned else SHORTENING
        ridge = (0.0, RIDGE_STD / RIDGE_UNIT, -np.inf, np.inf)
        length = (np.log(LENGTH * np.sqrt(dim)), LENGTH_STD, *LENGTH_BOUNDS)
        rows = [*[ridge] * (dim * n_ridges), *[length] * dim, *[RELEVANCE] * dim, *[LOG_TREND_VARIANCE] * n_groups]
        table = np.array([*rows, LOG_NUGGET, *WARP])
        self._means, self._stds, self.bounds = table[:, 0], table[:, 1], table[:, 2:]

    def centre(self) -> Hyperparameters:
        return self.unpacked(self._means)

    def unpacked(self, vector: Array) -> Hyperparameters:
        ridges = vector[: self._lengths.start].reshape(self._dim, self._lengths.start // self._dim) * RIDGE_UNIT
        variances = vector[self._relevances.stop : -4]
        return Hyperparameters(
            ridges, vector[self._lengths], vector[self._relevances], variances, vector[-4], vector[-3:]
        )

    def cost(self, vector: Array) -> tuple[float, Array]:
        """The negative log density, up to a constant, and its gradient."""
        offsets = vector - self._means
        common = offsets[self._lengths].sum() / self._dim
        relevances = offsets[self._relevances]
        offsets[self._lengths] += self._shortening * (relevances - relevances.sum() / self._dim) - common
        gradient = offsets / self._stds**2
        value = (offsets @ gradient + (common / LENGTH_MEAN_STD) ** 2) / 2
        gradient[self._relevances] += self._shortening * gradient[self._lengths]
        gradient[self._lengths] += common / LENGTH_MEAN_STD**2 / self._dim
        return float(value), gradient

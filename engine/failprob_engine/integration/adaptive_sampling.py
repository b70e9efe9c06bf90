"""The default integrator: finds where the surrogate may fail, fits a mixture there, and samples it."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field, replace

import numpy as np
from scipy import special

from failprob_engine.core.arrays import Array, squared_norms
from failprob_engine.core.committee import Committee
from failprob_engine.core.method_parts import Quadrature, Runs, State, Surrogate
from failprob_engine.integration.mixture import Mixture

# The search looks where failure is within this many standard deviations, so that doubtful regions are sampled too.
PESSIMISM = 1.5
# Subset simulation: particles, the share that survives a level, moves a level, and levels enough for 1e-15.
PARTICLES = 800
SURVIVORS = 0.15
MOVES = 3
LEVELS = 18
# Centres that the mixture starts with: from the search, from one of each mode of a system, and from runs near failure.
FOUND_CENTRES = 16
MODE_CENTRES = 2
KNOWN_CENTRES = 48
FIT_POINTS = 2**12
FITS = 2
# The quadrature is made of independent replicates, whose scatter is its error.
REPLICATE_POINTS = 2**11
REPLICATES = (6, 48)
# Where the surrogate is all but exact, so that no run could help, it may go on to this many numbers in its points.
MOST_ENTRIES, FEWEST_COLUMNS = 2**22, 6
# Sampling goes on until its standard error is this share of the tolerance, or of a part of the mass still in doubt.
ERROR_SHARE, DOUBT_SHARE = 1 / 10, 1 / 5
# The mixture is fitted again, up to this often, while the error is this many times that. Its old parts keep this share.
REFITS, POOR_FIT, KEPT_SHARE = 3, 3.0, 0.2
# A region that holds less than this share of the points is widened for that fit, as in the cross-entropy method.
FITTED_SHARE = 0.05
# Points that tell whether failure is the rule.
SIDE_POINTS = 256


@dataclass
class AdaptiveSampling:
    tolerance: float
    _centres: list[Array] = field(default_factory=list, init=False)  # of the last round

    def state(self) -> State:
        return {"centres": [centres.tolist() for centres in self._centres]}

    def resume(self, state: State, runs: Runs) -> None:
        self._centres = [np.array(centres) for centres in state["centres"]]

    def integrate(self, surrogate: Surrogate, runs: Runs, rng: np.random.Generator) -> Quadrature:
        """Over the safe region where that is the smaller one, unless failed runs leave two readings to integrate."""
        mean, std = surrogate.predict(rng.standard_normal((SIDE_POINTS, runs.dim)))
        side = -1 if special.ndtr(-mean / std).mean() > 0.5 and not len(runs.failed) else 1
        rare = surrogate if side > 0 else _Reversed(surrogate)
        mixture = self.density(rare, replace(runs, g=side * runs.g), rng, thin=True)
        quadrature = self._sampled(mixture, surrogate, side, rng, REPLICATES[0])
        # A narrow region gives the first fits few points to go by. The quadrature has more.
        for _ in range(REFITS):
            if quadrature.sampling_error <= POOR_FIT * self._allowed_error(quadrature):
                break
            margins = side * quadrature.mean
            level = max(float(np.quantile(margins, FITTED_SHARE)), 0)
            mass = quadrature.weights * special.ndtr((level - margins) / (PESSIMISM * quadrature.std))
            refitted = mixture.fitted(quadrature.u, mass).thinned(quadrature.u, mass)
            # Small modes may drop out of a fit, so the parts that it began with keep a share.
            shares = np.append(KEPT_SHARE * mixture.shares, (1 - KEPT_SHARE) * refitted.shares)
            mixture = Mixture(np.vstack([mixture.centres, refitted.centres]), shares, refitted.thin)
            quadrature = self._sampled(mixture, surrogate, side, rng, 2 * REPLICATES[0])
        while quadrature.sampling_error > (allowed := self._allowed_error(quadrature)):
            count, most = len(quadrature.u) // REPLICATE_POINTS, REPLICATES[1]
            if quadrature.misclassified < self.tolerance * quadrature.rare and quadrature.sampling_error > 2 * allowed:
                most = max(most, MOST_ENTRIES // (REPLICATE_POINTS * max(runs.dim, FEWEST_COLUMNS)))
            if count >= most:
                break
            quadrature = _pooled(
                quadrature, self._sampled(mixture, surrogate, side, rng, max(count // 2, REPLICATES[0]))
            )
        return quadrature

    def _allowed_error(self, quadrature: Quadrature) -> float:
        return ERROR_SHARE * max(self.tolerance * quadrature.rare, DOUBT_SHARE * quadrature.misclassified)

    def _sampled(
        self, mixture: Mixture, surrogate: Surrogate, side: int, rng: np.random.Generator, replicates: int
    ) -> Quadrature:
        return replicated([mixture.sample(REPLICATE_POINTS, rng) for _ in range(replicates)], surrogate, side)

    def density(self, surrogate: Surrogate, runs: Runs, rng: np.random.Generator, *, thin: bool = False) -> Mixture:
        # A search can lose a mode, so the runs and the last round's centres remind it of those already known.
        found = [_spread_out(_descend(surrogate, runs.dim, rng), FOUND_CENTRES)]
        if isinstance(surrogate, Committee):
            found += [_spread_out(_descend(mode, runs.dim, rng), MODE_CENTRES) for mode in surrogate.modes]
        close = runs.u[runs.g <= 0.05 * np.median(np.abs(runs.g[runs.round == runs.round[0]]))]
        known = _spread_out(close[np.argsort(squared_norms(close))], KNOWN_CENTRES)
        centres = np.vstack([*found, known, *self._centres])
        mixture = Mixture(centres, np.full(len(centres), 1 / len(centres)))
        for _ in range(FITS):
            u, weights = mixture.sample(FIT_POINTS, rng)
            mean, std = surrogate.predict(u)
            mass = weights * special.ndtr(-mean / (PESSIMISM * std))
            mixture = mixture.fitted(u, mass)
        mixture = mixture.thinned(u, mass) if thin else mixture
        self._centres = [mixture.centres[np.argsort(-mixture.shares)[:KNOWN_CENTRES]]]
        return mixture


def replicated(samples: list[tuple[Array, Array]], surrogate: Surrogate, side: int) -> Quadrature:
    """From independent samples of one size, each of points and weights. Their scatter is its error."""
    u, weights = (np.concatenate(column) for column in zip(*samples, strict=True))
    (mean, std), count = surrogate.predict(u), len(samples)
    estimates = (weights * special.ndtr(-side * mean / std)).reshape(count, -1).sum(axis=1)
    return Quadrature(u, weights / count, mean, std, float(estimates.std(ddof=1) / np.sqrt(count)), side)


def move_below(
    level: float, h: Callable[[Array], Array], u: Array, y: Array, step: float, rng: np.random.Generator
) -> float:
    """Moves points `u` and their values `y` in place, among those where h <= `level`. Returns the adapted step."""
    for _ in range(MOVES):
        moved = np.sqrt(1 - step**2) * u + step * rng.standard_normal(u.shape)
        values = h(moved)
        inside = values <= level
        u[inside], y[inside] = moved[inside], values[inside]
        step = float(np.clip(step * np.exp(inside.mean() - 0.4), 0.05, 0.95))
    return step


def _pooled(a: Quadrature, b: Quadrature) -> Quadrature:
    """Two from one density, as one."""
    share = len(a.u) / (len(a.u) + len(b.u))
    weights = np.append(share * a.weights, (1 - share) * b.weights)
    error = float(np.hypot(share * a.sampling_error, (1 - share) * b.sampling_error))
    return Quadrature(np.vstack([a.u, b.u]), weights, np.append(a.mean, b.mean), np.append(a.std, b.std), error, a.side)


@dataclass(frozen=True)
class _Reversed:
    inner: Surrogate

    def predict(self, u: Array) -> tuple[Array, Array]:
        mean, std = self.inner.predict(u)
        return -mean, std

    def correlation_with(self, others: Array) -> Callable[[Array], Array]:
        return self.inner.correlation_with(others)


def _descend(surrogate: Surrogate, dim: int, rng: np.random.Generator) -> Array:
    """Points of the standard normal that may well fail, or as near to that as subset simulation gets."""

    def h(u: Array) -> Array:
        mean, std = surrogate.predict(u)
        return mean - PESSIMISM * std

    u = rng.standard_normal((PARTICLES, dim))
    y, step = h(u), 0.6
    for _ in range(LEVELS):
        level = max(float(np.quantile(y, SURVIVORS)), 0.0)
        seeds = rng.choice(np.flatnonzero(y <= level), PARTICLES)
        u, y = u[seeds], y[seeds]
        step = move_below(level, h, u, y, step, rng)
        if level == 0:
            break
    return u


def _spread_out(points: Array, count: int) -> Array:
    """The means of up to `count` clusters, grown around points that are each the farthest from those before."""
    if len(points) <= count:
        return points
    distances = [squared_norms(points - points[0])]
    nearest = distances[0]
    while len(distances) < count:
        distances.append(squared_norms(points - points[nearest.argmax()]))
        nearest = np.minimum(nearest, distances[-1])
    labels = np.argmin(distances, axis=0)
    return np.array([points[labels == label].mean(axis=0) for label in np.unique(labels)])

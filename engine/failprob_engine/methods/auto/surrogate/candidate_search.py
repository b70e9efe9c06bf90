"""The candidates of a round: last round's, fitted again, and new ones where enough runs have come since."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from failprob_engine.core.arrays import Array
from failprob_engine.core.method_parts import State
from failprob_engine.kriging.kernels import Kernel, Matern, SquaredExponential
from failprob_engine.kriging.trend import Trend
from failprob_engine.methods.auto.initial_design import SMALLEST_STAR
from failprob_engine.methods.auto.surrogate import kernel_directions, piecewise_candidates
from failprob_engine.methods.auto.surrogate.candidate import Candidate, Shape, fit_candidate
from failprob_engine.methods.auto.surrogate.envelope import Partition
from failprob_engine.methods.auto.surrogate.hyperparameters import Hyperparameters, Prior
from failprob_engine.variables.inputs import Inputs

# Growth in the number of runs after which searches start afresh: for structure, and for the plain kernels.
SEARCH_GROWTH = 1.08
RESTART_GROWTH = 1.4
# Structure that this many runs have not shown seldom shows in a few more, and searches are dearer: they wait longer.
LATE, LATE_SEARCH_GROWTH = 60, 1.35
# A kernel this far behind the best, in log probability, rests until the next restart.
RESTING = 25.0
# Runs beyond the initial design's 2 dim without which directions or branches would be fitted to noise.
SPARE_RUNS = 8
# Beyond this many runs a search for branches would take longer than everything else together.
MOST_MODAL_RUNS = 600
# Where a smooth fit errs by only this share of the outputs, any split fits as well, and is a rival for no reason.
EXACT = 1e-3
# A partition this far behind, in log probability, is not carried over. Kinks can catch up a branch at a time.
HOPELESS = {"kinked": np.inf, "jumping": 20.0}
# Length scales below this share of the usual ones may be noise that a kernel has threaded its way through.
RESTLESS = 0.3
# Log nuggets: where the search for noise starts, and below which it has found none.
NOISY_START, NOISELESS = 1.0, -3.0

PLAIN: dict[str, Kernel] = {"gauss": SquaredExponential(), "matern-5/2": Matern(5), "matern-3/2": Matern(3)}
ROUGHEST = "matern-3/2"


class Candidates:
    """Keeps the best candidate of each kind from round to round."""

    def __init__(self, inputs: Inputs) -> None:
        self._trend = Trend(inputs)
        self._last: dict[str, Candidate] = {}
        self._searched_at = self._restarted_at = 0

    def state(self) -> State:
        candidates = [[kind, _described(candidate)] for kind, candidate in self._last.items()]
        return {"candidates": candidates, "searched_at": self._searched_at, "restarted_at": self._restarted_at}

    def resume(self, state: State, u: Array, g: Array) -> dict[str, Candidate]:
        """Returns what the fit of these runs had."""
        self._searched_at, self._restarted_at = state["searched_at"], state["restarted_at"]
        self._last = {kind: _rebuilt(keys, self._trend, u, g) for kind, keys in state["candidates"]}
        return dict(self._last)

    def fit(self, u: Array, g: Array, step: float) -> dict[str, Candidate]:
        """By kind. `step` is that of rounded outputs, or 0."""
        # Hyperparameters mean something else once the outputs turn out to be rounded, or the runs are sifted.
        if any(not np.isclose(old.shape.step, step, atol=0) or not old.precedes(u) for old in self._last.values()):
            self._last, self._searched_at = {}, 0
        last, self._last = self._last, {}
        whole = Partition(np.zeros(len(u), np.intp))
        search = len(u) >= (LATE_SEARCH_GROWTH if self._searched_at > LATE else SEARCH_GROWTH) * self._searched_at
        restart = len(u) >= RESTART_GROWTH * self._restarted_at
        self._searched_at = len(u) if search else self._searched_at
        self._restarted_at = len(u) if restart else self._restarted_at

        def refit(old: Candidate, physical: bool | None = None) -> Candidate:
            physical = old.shape.physical if physical is None else physical
            return fit_candidate(replace(old.shape, partition=whole, physical=physical), u, g, old.theta)

        centre = Prior(u.shape[1], self._trend.n_groups).centre()
        centre = replace(centre, log_nugget=float(np.log(step**2 / 12))) if step else centre
        physical = bool(last) and _best(list(last.values())).shape.physical
        plain_costs = {name: last[name].cost for name in PLAIN if name in last}
        for name, kernel in PLAIN.items():
            # The roughest kernel never rests, as it is the least often overconfident.
            behind = plain_costs.get(name, np.inf) > min(plain_costs.values(), default=np.inf) + RESTING
            if behind and not restart and name != ROUGHEST:
                continue
            if name in last:
                self._try(name, refit, last[name], physical)
            if restart or name not in self._last:
                self._try(name, fit_candidate, Shape(kernel, self._trend, whole, physical, step=step), u, g, centre)
        if not self._last:
            raise np.linalg.LinAlgError("no kernel could be fitted to the runs")
        if search and self._trend.n_groups == 3:
            plain = self._leader()
            self._try(_name(plain.shape.kernel), refit, plain, not physical)

        if len(u) >= 2 * u.shape[1] + SPARE_RUNS and len(u) > SMALLEST_STAR:
            plain = self._leader()
            if u.shape[1] > 1:
                if "ridged" in last:
                    self._try("ridged", refit, last["ridged"])
                if search:
                    self._try("ridged", kernel_directions.ridged, plain)
                    self._try("turned", kernel_directions.turned, plain)
                elif "turned" in last:
                    self._try("turned", refit, last["turned"])
            if len(u) <= MOST_MODAL_RUNS:
                self._fit_branches(last, u, g, search)
            if "noisy" in last:
                self._try("noisy", refit, last["noisy"])
            # A kernel of any length can thread its way through a few noisy runs.
            restless = self._leader().theta.log_lengths.mean() < centre.log_lengths.mean() + np.log(RESTLESS)
            if not step and (restless or (search and len(u) <= LATE)):
                self._try("noisy", _noisy, plain, centre.log_lengths)
        return dict(self._last)

    def _fit_branches(self, last: dict[str, Candidate], u: Array, g: Array, search: bool) -> None:
        smooth = self._leader()
        between = (u + np.roll(u, 1, axis=0)) / 2
        if smooth.surrogate.predict(between)[1].max() < EXACT * smooth.warp(g).std():
            return
        for kind in ("kinked", "jumping"):
            if (
                kind in last
                and last[kind].n_branches > 1
                and last[kind].cost < _best(list(last.values())).cost + HOPELESS[kind]
            ):
                self._try(kind, piecewise_candidates.carried_over, last[kind], u, g)
        if search:
            self._try("kinked", piecewise_candidates.with_kinks, smooth, self._leader().theta.warp)
            if "kinked" in self._last and (len(u) <= LATE or self._last["kinked"].cost < smooth.cost + RESTING):
                self._try("kinked", piecewise_candidates.improved, self._last["kinked"])
            self._try("jumping", piecewise_candidates.with_jump, smooth, self._last.get("kinked"))
        elif self._leader() is self._last.get("kinked"):
            self._try("kinked", piecewise_candidates.improved, self._leader())

    def _leader(self) -> Candidate:
        return _best(list(self._last.values()))

    def _try(self, kind: str, fit: Callable[..., Candidate | None], *arguments: object) -> None:
        """Keeps what `fit` finds if it is the best of its kind. A search that meets a singular matrix finds nothing."""
        try:
            found = fit(*arguments)
            if found is not None and found.cost < (self._last[kind].cost if kind in self._last else np.inf):
                self._last[kind] = found
        except np.linalg.LinAlgError:
            pass


def _noisy(plain: Candidate, log_lengths: Array) -> Candidate | None:
    """Roughness read as noise. From a small nugget no optimiser reaches a large one: the gradient vanishes there."""
    start = replace(plain.theta, log_lengths=log_lengths, log_nugget=NOISY_START)
    found = fit_candidate(replace(plain.shape, kernel=Matern(3)), plain.u, plain.g, start)
    return found if found.theta.log_nugget > NOISELESS else None


def _name(kernel: Kernel) -> str:
    return next(name for name, each in PLAIN.items() if each == kernel)


def _described(candidate: Candidate) -> State:
    shape, partition = candidate.shape, candidate.shape.partition
    return {
        "kernel": _name(shape.kernel),
        "partition": [partition.labels.tolist(), int(partition.sign), partition.jump],
        "frame": [bool(shape.physical), None if shape.axes is None else shape.axes.tolist(), shape.step],
        "theta": [np.asarray(value).tolist() for value in vars(candidate.theta).values()],
        "fit": [float(candidate.fit_cost), float(candidate.fit_variance)],
    }


def _rebuilt(keys: State, trend: Trend, u: Array, g: Array) -> Candidate:
    (labels, sign, jump), (physical, axes, step) = keys["partition"], keys["frame"]
    partition, axes = Partition(np.array(labels, np.intp), sign, jump), axes and np.array(axes)
    ridges, lengths, relevances, variances, nugget, warp = map(np.array, keys["theta"])
    theta = Hyperparameters(ridges, lengths, relevances, variances, float(nugget), warp)
    return Candidate(Shape(PLAIN[keys["kernel"]], trend, partition, physical, axes, step), u, g, theta, *keys["fit"])


def _best(candidates: list[Candidate]) -> Candidate:
    return min(candidates, key=lambda candidate: candidate.cost)

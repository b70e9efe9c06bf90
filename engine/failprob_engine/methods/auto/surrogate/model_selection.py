"""The default surrogate: candidates compete, the best predicts, and its record on new runs sets its error bars."""

from __future__ import annotations

import numpy as np

from failprob_engine.core.arrays import Array, Indices, squared_distances
from failprob_engine.core.committee import Committee
from failprob_engine.core.method_parts import Runs, State, Surrogate
from failprob_engine.kriging.classifier import ShortTailed, fit_boundary
from failprob_engine.kriging.warp import unwarp
from failprob_engine.methods.auto.surrogate.candidate import Candidate
from failprob_engine.methods.auto.surrogate.candidate_search import Candidates
from failprob_engine.methods.auto.surrogate.output_resolution import Resolution, on_floor, resolution
from failprob_engine.methods.auto.surrogate.track_record import TrackRecord
from failprob_engine.systems.combined_surrogates import Lowered, System
from failprob_engine.variables.inputs import Inputs

# Candidates within this log probability of the best count as rivals, as do those whose errors are only a third larger.
RIVAL_GAP = 10.0
RIVAL_GAP_A_RUN = 0.3
# A rival's credence falls by a factor of e over that gap, or over this much for each run. No candidate is the truth, so
# their posterior odds would be far too decisive.
FADING_A_RUN = 0.15
# Bounds on the factor by which standard deviations are widened. Fitted hyperparameters alone justify the lower one.
INFLATION = (1.5, 3.0)
# A fit that is overconfident by a factor overstates each run's log probability by its logarithm; this share is charged.
RECORD_WEIGHT = 0.5
# Beyond this many times the initial design's values only the sign matters, and the size would overflow.
LARGEST = 1e6
# An output looks noisy when the scatter that no candidate explains is this share of the initial design's values.
NOISY = 2e-3
# A rival's scatter counts within this log probability of the best: about what the prior charges for any noise.
NOISY_GAP = 7.0
# An output may be clipped at the limit state if no run on the floor was predicted safe by this many deviations.
CLIPPED_Z = 3.0
# A squared distance that only rounding explains.
SAME_RUN = 1e-10


class CommitteeFitter:
    """Besides the committee, the last fit gives the limit state in its own units, and committees for other levels."""

    _candidates: list[Candidate]  # the best, and its rivals
    _credences: list[float]
    _n_scored: float

    def __init__(self, inputs: Inputs) -> None:
        self._search, self._record = Candidates(inputs), TrackRecord()
        self._unit = self._zero = 0.0
        self._ranked: dict[str, Candidate] = {}
        self._above_floor: Surrogate | None = None
        self._floor = self._floor_z = 0.0
        self._warnings: tuple[str, ...] = ()

    def state(self) -> State:
        return {
            "scale": [self._unit, self._zero],
            "search": self._search.state(),
            "ranked": list(self._ranked),
            "scores": {kind: scores.tolist() for kind, scores in self._record.scores.items()},
            "surprises": self._record.surprises.tolist(),
        }

    def resume(self, state: State, runs: Runs) -> None:
        if not state["ranked"]:
            return
        runs, (self._unit, self._zero) = _distinct(runs), state["scale"]
        runs = runs.only(np.flatnonzero(~on_floor(runs.g)))
        found = self._search.resume(state["search"], runs.u, self._scaled(runs.g))
        self._ranked = {kind: found[kind] for kind in state["ranked"]}
        scores = {kind: np.array(each) for kind, each in state["scores"].items()}
        self._record = TrackRecord(scores, np.array(state["surprises"]))

    def fit(self, runs: Runs) -> Committee:
        runs = _distinct(runs)
        floor, self._above_floor = on_floor(runs.g), None
        self._fit(runs.only(np.flatnonzero(~floor)))
        if floor.any():
            # Such values say nothing but "failed", so where they occur is learned as one more mode.
            alone = self.at(0.0)
            self._above_floor = ShortTailed(fit_boundary(runs.u[~floor], runs.u[floor], alone)[0])
            self._floor_z = float(np.divide(*alone.predict(runs.u[floor])).max())
            self._floor = float(runs.g.min())
            warning = (
                f"The limit state was {self._floor:.3g} in {floor.sum()} runs, which says that they failed but not by "
                "how much. An output that goes on changing past the limit state needs far fewer runs."
            )
            self._warnings = (warning, *self._warnings)
        return self.at(0.0)

    def at(self, level: float) -> Committee:
        """The last fit, as a belief about the limit state less `level`."""
        members, credences = [self._member(each, level) for each in self._candidates], self._credences
        # Where the other runs already put each run on the floor in failure, signs would add only their errors.
        if self._above_floor is not None and level >= self._floor and (self._floor_z > 0 or level < 0):
            alone, members = members[0], [System([member, self._above_floor]) for member in members]
            if self._floor_z < CLIPPED_Z and level >= 0:
                members, credences = [*members, alone], [*credences, 1.0]
        overconfidence = self._record.overconfidence(next(iter(self._ranked)))
        inflation = float(np.clip(overconfidence, *INFLATION))
        # The record says nothing of the boundary of a floor.
        n_scored = self._n_scored if self._above_floor is None else 0
        return Committee(members[0], members[1:], inflation, self._warnings, (), credences, overconfidence, n_scored)

    def values(self, u: Array) -> Array:
        """The limit state that the last fit expects at each row."""
        g = self._values(self._candidates[0], u)
        return g if self._above_floor is None else np.where(self._above_floor.predict(u)[0] > 0, g, self._floor)

    def left_out(self, u: Array, folds: Indices) -> Array:
        """The same at runs, each predicted without the runs of its fold, by the same hyperparameters."""
        best, g = self._candidates[0], self.values(u)
        distances = squared_distances(best.u, u)
        for fold in np.unique(folds):
            kept = np.flatnonzero(distances[:, folds == fold].min(axis=1) > SAME_RUN)
            rows = (folds == fold) & (distances.min(axis=0) <= SAME_RUN)  # runs on the floor were never fitted
            g[rows] = self._values(best.only(kept), u[rows]) if len(kept) > 1 else np.nan
        return g

    def _values(self, candidate: Candidate, u: Array) -> Array:
        return self._zero + (self._unit or 1.0) * unwarp(candidate.surrogate.typical(u), candidate.theta.warp)

    def _member(self, candidate: Candidate, level: float) -> Surrogate:
        member: Surrogate = candidate.surrogate
        if level:
            if step := candidate.shape.step * (self._unit or 1.0):  # between the same two steps, no output differs
                level = step * round((level - self._zero) / step + 1e-6) + self._zero
            scaled = np.clip([(level - self._zero) / (self._unit or 1.0)], -LARGEST, LARGEST)
            member = Lowered(candidate.surrogate, float(candidate.warp(scaled)[0]))
        return member

    def _scaled(self, g: Array) -> Array:
        unit = self._unit or 1.0
        return np.asarray(np.clip(g - self._zero, -LARGEST * unit, LARGEST * unit) / unit)

    def _fit(self, runs: Runs) -> None:
        # Fixed by the first round, so that hyperparameters carry over.
        first = np.abs(runs.g[runs.round == runs.round[0]])
        self._unit = self._unit or float(np.median(first) or np.abs(runs.g).max())
        lattice = resolution(runs.g)
        unit, self._zero = self._unit or 1.0, lattice.threshold if lattice else 0.0
        g = self._scaled(runs.g)
        self._record.add(self._ranked, runs.u, g)
        found = self._search.fit(runs.u, g, lattice.step / unit if lattice else 0.0)
        ranks = {
            kind: candidate.cost + RECORD_WEIGHT * len(g) * np.log(max(self._record.overconfidence(kind), 1))
            for kind, candidate in found.items()
        }
        self._ranked = {kind: found[kind] for kind in sorted(found, key=ranks.__getitem__)}
        self._n_scored = self._record.n_scored(next(iter(self._ranked)), int((runs.round > runs.round[0]).sum()))
        best, *others = self._ranked.values()
        self._candidates, self._credences = [best], []
        for kind, rival in list(self._ranked.items())[1:]:
            gap = ranks[kind] - min(ranks.values())
            # Branches that know little are never overconfident, which is no reason to believe in them.
            gap = max(gap, rival.cost - best.cost) if rival.n_branches > 1 else gap
            if gap <= max(RIVAL_GAP, RIVAL_GAP_A_RUN * len(g)):
                self._candidates.append(rival)
                self._credences.append(float(np.exp(-gap / max(RIVAL_GAP, FADING_A_RUN * len(g)))))
        self._warnings = _warnings(self._record.surprise, lattice, _scatter(best, others), unit)


def _distinct(runs: Runs) -> Runs:
    """A repeated run says nothing new, and its tie would pass for rounding."""
    return runs.only(np.sort(np.unique(np.column_stack([runs.u, runs.g]), axis=0, return_index=True)[1]))


def _scatter(best: Candidate, others: list[Candidate]) -> float:
    """Noise can be fitted by the nugget, or about as well by a kernel that forgets from one run to the next."""
    return max([best.noise, *(other.noise for other in others if other.cost <= best.cost + NOISY_GAP)])


def _warnings(surprise: float, lattice: Resolution | None, noise: float, unit: float) -> tuple[str, ...]:
    warnings = []
    if surprise > INFLATION[1]:
        warnings.append(
            f"The surrogate predicted the latest runs badly: they were {surprise:.1f} times as far off as it expected. "
            "The limit state may have a jump or a failure mode that is not yet understood."
        )
    if lattice:
        warnings.append(
            f"The output looks rounded: near the limit state it moves in steps of {lattice.step:.3g}. "
            "The result is for the output as it is given; print more digits if that is not meant."
        )
    elif noise > NOISY:
        warnings.append(
            f"The output looks noisy: runs scatter by about {noise * unit:.2g} around a smooth limit state. "
            "Check the solver's tolerances, its mesh and any random numbers in the model."
        )
    return tuple(warnings)

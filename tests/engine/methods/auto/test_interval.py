"""What a record on new runs does to the interval, where ripples are too short for any surrogate to learn."""

from dataclasses import replace

import numpy as np
import pytest
from scipy.special import ndtr

from failprob_engine.core.method_parts import Belief, Runs
from failprob_engine.integration.adaptive_sampling import AdaptiveSampling
from failprob_engine.methods.auto.interval import IntervalRule, settled_verdict
from failprob_engine.methods.auto.surrogate.model_selection import CommitteeFitter
from tests.engine.studies import standard_normal

PF = ndtr(-3 - 0.1 * np.sin(np.linspace(0, 2 * np.pi, 1000, endpoint=False))).mean()


@pytest.fixture(scope="module")
def belief():
    rng, fitter, runs = np.random.default_rng(0), CommitteeFitter(standard_normal(2)), Runs.none(2)
    for u in (2 * rng.standard_normal((12, 2)), *rng.normal([3, 0], [0.2, 1], (3, 40, 2))):
        runs = runs.extended(u, 3 - u[:, 0] + 0.1 * np.sin(500 * u[:, 1]))
        committee = fitter.fit(runs)
    return Belief(runs, committee, AdaptiveSampling(0.05).integrate(committee, runs, rng))


def interval(belief, **record):
    belief = replace(belief, surrogate=replace(belief.surrogate, **record))
    return settled_verdict(belief, 0.01, np.random.default_rng(0)).interval


def test_a_long_record_narrows_the_interval_around_the_answer(belief):
    low, high = interval(belief)
    assert low < PF < high
    assert high - low < 0.95 * np.ptp(interval(belief, n_scored=0))


def test_a_record_of_overconfidence_keeps_it_wider(belief):
    assert np.ptp(interval(belief, overconfidence=1.5)) > 1.05 * np.ptp(interval(belief, overconfidence=1.0))


def test_the_record_does_not_vouch_for_a_region_where_runs_fail(belief):
    belief = replace(belief, runs=replace(belief.runs, failed=np.array([[0.0, 5.0]])))
    assert interval(belief) == interval(belief, n_scored=0)


def test_a_pf_of_slight_chances_alone_may_be_as_high_as_wider_error_bars_make_it(belief):
    quadrature, committee = belief.quadrature, replace(belief.surrogate, rivals=[], credences=[])
    std = np.full(len(quadrature.u), committee.inflation)
    doubtful = Belief(belief.runs, committee, replace(quadrature, mean=np.full(len(std), 5.0), std=std))
    verdict = settled_verdict(doubtful, 0.05, np.random.default_rng(0))
    assert verdict.interval[0] < 1e-3 * verdict.pf
    assert verdict.interval[1] > quadrature.weights.sum() * ndtr(-2)


@pytest.mark.parametrize(("dim", "has_interval"), [(30, False), (10, True)])
def test_few_runs_that_are_all_far_from_failure_give_no_interval(dim, has_interval):
    rng, runs = np.random.default_rng(0), Runs.none(dim)
    for size in (25, 20):
        runs = runs.extended(rng.standard_normal((size, dim)), 1 + 0.2 * rng.standard_normal(size))
    committee = CommitteeFitter(standard_normal(dim)).fit(runs)
    committee = replace(committee, rivals=[], credences=[], overconfidence=1.0, n_scored=100)
    quadrature = AdaptiveSampling(0.05).integrate(committee, runs, rng)
    verdict = IntervalRule(0.05).assess(Belief(runs, committee, quadrature), rng)
    assert (verdict.interval[1] < 1) == has_interval

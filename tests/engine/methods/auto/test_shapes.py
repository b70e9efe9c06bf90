"""Failure regions that are narrow, thin, nearly everything, or known only by sign."""

import numpy as np
import pytest

from failprob_engine import Inputs, make_law
from tests.engine.studies import study


def bowl(x, *others):
    return sum(each**2 for each in others) - x


def test_no_run_is_spent_on_the_error_of_the_integral():
    finished = study(lambda *x: 3.5 + bowl(*x), 5)
    assert finished.estimate.converged
    assert finished.covers(2.810e-6)
    assert len(finished.u) < 60


@pytest.mark.slow
def test_a_thin_shell():
    finished = study(lambda *x: np.maximum(bowl(*x) + 3.5, -3.52 - bowl(*x)), 5)
    assert finished.estimate.converged
    assert finished.covers(2.240e-7)


def test_where_failure_is_the_rule_the_tolerance_is_of_safety():
    estimate = study(lambda a, b: a * b - 8, 2).estimate
    low, high = estimate.pf_interval
    assert estimate.converged
    assert estimate.beta == pytest.approx(-3.92, abs=0.02)
    assert high - low <= 0.1 * (1 - estimate.pf)
    assert (estimate.explanation.sensitivities[:, 1] < 0).all()  # more scatter, more of the rare safety


@pytest.mark.slow
def test_a_model_that_only_says_whether_it_failed():
    inputs = Inputs([make_law("normal", {"mean": 0.25, "std": 1})] * 2)
    studies = [
        study(lambda a, b: (20 - (a - b) ** 2 - 8 * (a + b - 4) ** 3 > 0) * 1.0, inputs, max_runs=200, seed=seed)
        for seed in range(3)
    ]
    assert all(each.covers(3.865e-4) for each in studies)
    assert np.median([high / low for low, high in (each.estimate.pf_interval for each in studies)]) <= 2

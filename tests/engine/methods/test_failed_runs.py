import re

import numpy as np
import pytest
from scipy.spatial.distance import pdist
from scipy.special import ndtr

from failprob_engine import Hindsight, StopReason
from tests.engine.studies import standard_normal, study

AS_FAILURE, AS_SAFE = 7.551e-3, 1.342e-3


def crashing(a, b):
    return np.where(b > 2.5, np.nan, 3 - a)


@pytest.mark.parametrize(("reading", "pf"), [("fail", AS_FAILURE), ("safe", AS_SAFE)])
def test_a_reading_gives_its_answer(reading, pf):
    finished = study(crashing, 2, on_failure=reading)
    assert finished.estimate.converged
    assert finished.covers(pf)
    assert finished.warns(f"on_failure: {reading}")


def test_bound_spans_both_readings_and_stops_asking():
    finished = study(crashing, 2)
    low, high = finished.estimate.pf_interval
    assert 0.8 * AS_SAFE < low <= AS_SAFE
    assert AS_FAILURE <= high < 1.5 * AS_FAILURE
    assert (finished.estimate.converged, finished.estimate.stop_reason) == (False, StopReason.FAILED_RUNS)
    assert finished.warns("both readings")
    assert len(finished.u) < 100
    assert pdist(finished.u).min() > 0


def crashing_where_strong(a, b):
    """R - S - 1 with R = 10 + a and S = 5 + b. The structure fails at a = -2, b = 2."""
    return np.where(a > 2.5, np.nan, 4 + a - b)


@pytest.mark.parametrize(
    ("reading", "learning", "within"), [("bound", "auto", 0.05), ("safe", "auto", 0.05), ("bound", "subset", 0.3)]
)
def test_the_explanation_is_of_the_structure_where_the_pf_is(reading, learning, within):
    estimate = study(crashing_where_strong, 2, on_failure=reading, learning=learning, tolerance=0.1).estimate
    explanation = estimate.explanation
    assert estimate.pf == pytest.approx(2.339e-3, rel=0.15)
    assert explanation.design_points[0] == pytest.approx([-2, 2], abs=within)
    assert explanation.importance == pytest.approx([0.5, 0.5], abs=within)
    assert explanation.sensitivities[:, 0] == pytest.approx([-5.167e-3, 5.167e-3], rel=0.2)  # φ(β) / √2


def test_the_explanation_includes_crashes_that_count_as_failure():
    explanation = study(crashing_where_strong, 2, on_failure="fail").estimate.explanation
    assert explanation.design_points == pytest.approx(np.array([[2.5, 0], [-2, 2]]), abs=0.2)
    assert explanation.shares == pytest.approx([0.726, 0.274], abs=0.05)


def test_a_rare_failure_is_explained_beside_frequent_crashes_and_from_stored_runs():
    finished = study(lambda a, b: np.where(a > 1.5, np.nan, 7 + a - b), 2)
    g = np.concatenate([g for _, g in finished.rounds])
    for estimate in (finished.estimate, Hindsight(standard_normal(2), finished.u, g).estimate(explain=True)):
        assert estimate.pf == pytest.approx(3.715e-7, rel=0.1)
        assert estimate.explanation.design_points == pytest.approx(np.array([[-3.5, 3.5]]), abs=0.1)
    told = re.search(r"Counting that region as failure gives (\S+)\.", " ".join(finished.estimate.warnings))
    assert float(told[1]) == pytest.approx(ndtr(-1.5), rel=0.1)

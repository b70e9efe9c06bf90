"""The default method on limit states with closed-form answers."""

import numpy as np
import pytest
from scipy.special import ndtr

from failprob_engine import Inputs, StopReason, make_law
from tests.engine.studies import FOUR_BRANCH_PF, four_branch, study


def laws(name, *parameters):
    return Inputs([make_law(name, each) for each in parameters])


STIFFNESS = laws("lognormal", {"mean": 2.1e11, "cov": 0.1}, {"mean": 1e-5, "cov": 0.1})
ANSWERS = {
    "lognormal": (lambda x: x - 75, laws("lognormal", {"mean": 100, "std": 10}), 2.298e-3),
    "gumbel": (lambda x: 20 - x, laws("gumbel", {"loc": 10, "scale": 2}), 6.715e-3),
    "units": (lambda e, i: e * i - 1.4e6, STIFFNESS, 2.526e-3),
    "huge": (lambda a, b: 1e200 * (3 - a), 2, ndtr(-3)),
    "tiny": (lambda a, b: 1e-200 * (3 - a), 2, ndtr(-3)),
    "steep": (lambda a, b: np.exp(30) - np.exp(10 * a), 2, ndtr(-3)),
    "half": (lambda a, b: a + b**3, 2, 0.5),
    "rare": (lambda a, b, c: np.sinh(6.4) - np.sinh((a + b + c) / np.sqrt(3)), 3, ndtr(-6.4)),
    "100-variables": (lambda *x: 3 - sum(x) / 10, 100, ndtr(-3)),
    "series": (lambda a, b: np.minimum(3 - a, 3 - b), 2, 2.698e-3),
    "parallel": (lambda a, b, c: np.maximum(2 - a, 1.5 - b), 3, ndtr(-2) * ndtr(-1.5)),
    "masked": (lambda *x: np.minimum(2 - 0.5 * x[0], 12 - 3.5 * x[7]), 8, ndtr(-4) + ndtr(-12 / 3.5)),
    "four-branch": (four_branch, 2, FOUR_BRANCH_PF),
}


@pytest.mark.parametrize(
    "name", [pytest.param(name, marks=pytest.mark.slow) if name == "100-variables" else name for name in ANSWERS]
)
def test_it_converges_on_the_answer(name):
    g, inputs, pf = ANSWERS[name]
    finished = study(g, inputs)
    low, high = finished.estimate.pf_interval
    assert finished.estimate.converged
    assert finished.covers(pf)
    assert (high - low) / 2 <= 0.05 * finished.estimate.pf
    assert not finished.warns("rounded")


@pytest.mark.parametrize(
    ("g", "pf"),
    [
        (lambda a, b: 3 - a - 2 * (b > 2), ndtr(2) * ndtr(-3) + ndtr(-2) * ndtr(-1)),
        (lambda a, b: np.where(a > 3.3, -100 - b, 3 - a), ndtr(-3)),
    ],
    ids=["jump", "collapse"],
)
@pytest.mark.slow
def test_it_learns_a_jump(g, pf):
    finished = study(g, 2, max_runs=70)  # how many more it takes to converge varies widely
    assert finished.covers(pf)
    assert finished.estimate.pf == pytest.approx(pf, rel=0.2)


def test_a_mode_that_is_hidden_past_the_design_is_not_taken_for_safety():
    finished = study(lambda *x: np.minimum(10 - 0.1 * x[0], 30 * (5.5 - x[4])), 5, max_runs=36)
    assert finished.covers(ndtr(-5.5))
    assert 0 < finished.estimate.pf <= finished.estimate.pf_interval[1] < 1


def test_a_plane_is_not_taken_for_two_modes():
    finished = study(lambda *x: 3 - sum(each / (n + 1) for n, each in enumerate(x)), 50, seed=1)
    assert finished.covers(ndtr(-3 / np.linalg.norm(1 / np.arange(1, 51))))
    assert len(finished.u) < 125


@pytest.mark.slow
def test_it_works_one_run_at_a_time():
    finished = study(four_branch, 2, n_core=1)
    assert set(finished.sizes[1:]) == {1}
    assert finished.estimate.converged
    assert finished.covers(FOUR_BRANCH_PF)


@pytest.mark.slow
def test_a_tighter_tolerance_costs_more_runs_and_gives_a_smaller_error():
    def g(a, b):
        return (2.5 - a) * (1.5 + np.sin(2 * b) * np.cos(a))

    loose, tight = ([study(g, 2, tolerance=t, seed=seed) for seed in range(2)] for t in (0.3, 0.01))
    errors = [sum(abs(each.estimate.pf / ndtr(-2.5) - 1) for each in studies) for studies in (loose, tight)]
    assert sum(len(each.u) for each in loose) < sum(len(each.u) for each in tight)
    assert errors[1] < errors[0]
    assert all(each.covers(ndtr(-2.5)) for each in loose + tight)


def noisy_plane():
    rng = np.random.default_rng(0)
    return lambda *x: 3 - sum(x) / np.sqrt(len(x)) + 0.05 * rng.standard_normal(len(x[0]))


FLOORED = "failed but not by how much"


@pytest.mark.parametrize(
    ("g", "dim", "runs", "pf", "words"),
    [
        pytest.param(lambda a, b: np.round(3 - a), 2, 100, ndtr(-2.5), "steps of 1", marks=pytest.mark.slow),
        (lambda a, b: np.maximum(3 - a, 0), 2, 100, ndtr(-3), FLOORED),
        (lambda a, b: np.where(b > 3.2, -1e30, 3 - a), 2, 100, 1 - ndtr(3) * ndtr(3.2), FLOORED),
    ],
    ids=["rounded", "clipped", "stand-in"],
)
def test_a_poor_output_gets_the_right_answer_and_a_warning(g, dim, runs, pf, words):
    finished = study(g, dim, max_runs=runs)
    assert finished.covers(pf)
    assert finished.estimate.pf == pytest.approx(pf, rel=0.1)
    assert finished.warns(words)


@pytest.mark.parametrize(
    ("g", "dim"),
    [(lambda a, b: 3 - a + 0.05 * np.sqrt(2) * np.sin(1e6 * (a + b)), 2), (noisy_plane(), 2), (noisy_plane(), 4)],
    ids=["ripples", "random-2", "random-4"],
)
def test_a_noisy_output_gets_the_right_answer_and_a_warning(g, dim):
    # Here the error is as large as the interval allows, so one study in twenty misses.
    pf, studies = ndtr(-3 / 1.00125), [study(g, dim, max_runs=80, seed=seed) for seed in range(3)]
    assert sum(each.covers(pf) for each in studies) >= 2
    assert [each.estimate.pf for each in studies] == pytest.approx([pf] * 3, rel=0.15)
    assert any(each.warns("noisy") for each in studies)


@pytest.mark.slow
def test_corners_of_a_clipped_output_are_not_rounded_off_into_failure():
    for seed in range(4):
        finished = study(lambda a, b: np.maximum(four_branch(a, b), 0), 2, max_runs=150, seed=seed)
        assert finished.estimate.pf == pytest.approx(FOUR_BRANCH_PF, rel=0.09)


def test_it_warns_when_new_runs_were_predicted_badly():
    calls = iter([0.0, 1.0])
    finished = study(lambda a, b: 3 - a + next(calls), 2, batch=10, max_runs=21)
    assert finished.warns("predicted the latest runs badly")
    assert not finished.estimate.converged


def test_a_smooth_output_gets_no_warning():
    assert study(lambda a, b: 3 - a + 0.1 * b**2, 2).estimate.warnings == ()


@pytest.mark.parametrize("learning", ["auto", "msmr"])
def test_a_model_that_always_fails(learning):
    finished = study(lambda x: x - 5000, 1, learning=learning)
    assert (finished.estimate.pf, finished.estimate.beta) == (1, None)
    assert finished.warns("Check the sign")
    assert len(finished.u) < 30


def test_a_model_that_never_fails():
    finished = study(lambda x: 1 + x**2, 1)
    estimate = finished.estimate
    assert (estimate.pf, estimate.converged, estimate.stop_reason) == (None, False, StopReason.NO_FAILURE_FOUND)
    assert 0 == estimate.pf_interval[0] < estimate.pf_interval[1] < 1e-10
    assert len(finished.u) < 30


def test_a_model_that_never_changes():
    finished = study(lambda a, b: np.ones_like(a), 2)
    assert (finished.estimate.pf, finished.estimate.stop_reason) == (None, StopReason.CONSTANT_OUTPUT)
    assert finished.warns("may not reach the model")
    assert len(finished.rounds) == 1

import tracemalloc

import numpy as np
import pytest
from numba.core import config

from benchmarks.printed_msmr import printed_msmr
from failprob_engine.core.method_parts import BatchSize
from failprob_engine.kriging.kernels import ProductMatern
from failprob_engine.kriging.process import Kriging, Process, linear_basis
from failprob_engine.learning.greedy_msmr import greedy_msmr
from failprob_engine.learning.greedy_variance import greedy_variance
from failprob_engine.learning.limit_state_margin import margin_probability
from failprob_engine.methods.auto.initial_design import star
from failprob_engine.methods.published.initial_designs import latin_voronoi
from tests.engine.studies import four_branch

NONE = np.empty((0, 2))
EIGHT = BatchSize(8, 8, 0.3)


def problem(points=9000, scale=1.0):
    rng = np.random.default_rng(0)
    runs, u = rng.uniform(-4, 4, (15, 2)), 1.5 * rng.standard_normal((points, 2))
    process = Process(ProductMatern(5), np.full(2, 3.0), 1e-10, linear_basis, np.zeros(3))
    surrogate = Kriging(process, 2.0, runs, four_branch(*runs.T))
    z, weights = np.divide(*surrogate.predict(u)), scale * np.exp(-(u**2).sum(axis=1) / 4)
    return surrogate, u, z, weights, u[np.argsort(-weights * margin_probability(z))[:600:10]]


@pytest.mark.parametrize("scale", [1.0, 1e-60])
def test_the_kernel_picks_as_the_printed_formula_does(scale):
    inputs = problem(scale=scale)
    picks, gains = printed_msmr(*inputs, 8)
    batch = greedy_msmr(*inputs, EIGHT, NONE)
    assert batch.u.tolist() == inputs[-1][picks].tolist()
    assert batch.gains == pytest.approx(gains, rel=1e-3, abs=0)


def test_points_still_running_count_as_picked():
    inputs = problem()
    whole = greedy_msmr(*inputs, EIGHT, NONE)
    assert greedy_msmr(*inputs, BatchSize(5, 5, 0.3), whole.u[:3]).u.tolist() == whole.u[3:].tolist()


@pytest.mark.parametrize("n_pending", [0, 3])
def test_each_variance_pick_leaves_the_least_variance_after_a_refit(n_pending):
    surrogate, u, z, weights, candidates = problem(600)
    sensitivities, pending, candidates = weights * np.exp(-z * z / 2), candidates[:n_pending], candidates[n_pending:30]
    runs, slopes = np.random.default_rng(0).uniform(-4, 4, (15, 2)), sensitivities / surrogate.predict(u)[1]

    def variance(*further):
        known = np.vstack([runs, pending, *further])
        refitted = Kriging(surrogate.process, 2.0, known, np.zeros(len(known)))
        scaled = slopes * refitted.predict(u)[1]
        return scaled @ refitted.correlation_with(u)(u) @ scaled

    picks = greedy_variance(surrogate, u, sensitivities, candidates, 3, pending)
    assert len(picks) == 3
    for count, pick in enumerate(picks):
        assert pick.tolist() == min(candidates, key=lambda each: variance(picks[:count], each)).tolist()


def test_no_point_is_picked_twice_for_the_variance():
    surrogate, u, _, weights, candidates = problem(600)
    picks = greedy_variance(surrogate, u, weights, np.repeat(candidates[[0, 20, 40]], 2, axis=0), 5, candidates[:1])
    assert sorted(picks.tolist()) == sorted(candidates[[20, 40]].tolist())


def test_an_adaptive_batch_ends_at_the_first_small_gain_or_at_the_cap():
    inputs = problem()
    gains = greedy_msmr(*inputs, BatchSize(1, 50, 0.3), NONE).gains
    assert gains[-1] <= 0.3 * gains[0] < gains[:-1].min()
    assert len(greedy_msmr(*inputs, BatchSize(1, len(gains) - 1, 0.3), NONE).u) == len(gains) - 1


def test_neither_memory_nor_threads_change_the_batch(monkeypatch):
    inputs = problem(60_000)
    monkeypatch.setattr(config, "NUMBA_NUM_THREADS", 3)
    kept = greedy_msmr(*inputs, EIGHT, NONE)
    monkeypatch.setattr(config, "NUMBA_NUM_THREADS", 1)
    tracemalloc.start()
    streamed = greedy_msmr(*inputs, EIGHT, NONE, kept_bytes=2**20)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert (streamed.u.tolist(), streamed.gains.tolist()) == (kept.u.tolist(), kept.gains.tolist())
    assert peak < 60_000 * 60 * 4 / 3


@pytest.mark.parametrize(("dim", "size"), [(2, 10), (15, 16)])
def test_the_papers_design_is_a_latin_hypercube_in_the_box(dim, size):
    for column in latin_voronoi(dim, 500, np.random.default_rng(0)).T:
        assert np.histogram(column, size, (-4, 4))[0].tolist() == [1] * size


def test_the_star_visits_each_tail_alone():
    far = star(12, 500, np.random.default_rng(0))
    far = np.sign(far) * (np.abs(far) > 3)
    assert sorted(far.tolist()) == sorted(np.vstack([np.zeros(12), np.eye(12), -np.eye(12)]).tolist())

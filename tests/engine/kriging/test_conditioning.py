"""Beliefs that are not plain Kriging, each against simulation."""

from dataclasses import replace

import numpy as np
import pytest
from scipy.special import ndtr

from failprob_engine.core.method_parts import Quadrature
from failprob_engine.integration.conditional_simulation import simulated_pf
from failprob_engine.integration.pf_variance import pf_std
from failprob_engine.kriging.inequalities import impose_bounds
from failprob_engine.kriging.kernels import Matern
from failprob_engine.kriging.process import Kriging, Process, linear_basis
from failprob_engine.kriging.rounded_outputs import rounding_sites
from failprob_engine.methods.auto.surrogate.output_resolution import on_floor, resolution
from failprob_engine.systems.combined_surrogates import Negated, System

PROCESS = Process(Matern(5), np.array([2.0]), 1e-9, linear_basis, np.ones(2))


def prior(u):
    return PROCESS.kernel.matrix(u / 2, u / 2) + 1 + u @ u.T


def test_bounds_act_as_rejecting_the_draws_that_break_them():
    rng, u = np.random.default_rng(0), np.array([[-1.0], [0.5], [2.0], [3.0]])
    mean, covariance = np.array([0.5, -0.5, 1.0, 2.0]), prior(u)
    draws = rng.multivariate_normal(mean, covariance, 400_000)
    kept = draws[(draws > 0).all(axis=1)]
    log_probability, entries, values, noise = impose_bounds(mean, covariance.diagonal().copy(), covariance)
    gain = covariance[:, entries] @ np.linalg.inv(covariance[np.ix_(entries, entries)] + np.diag(noise))
    assert np.exp(log_probability) == pytest.approx(len(kept) / len(draws), rel=0.05)
    assert mean + gain @ (values - mean[entries]) == pytest.approx(kept.mean(axis=0), rel=0.05)


def test_rounded_outputs_act_as_rejecting_the_draws_that_round_otherwise():
    rng, u, rounded = np.random.default_rng(0), np.array([[0.0], [0.3], [0.5], [2.0]]), np.array([0.0, 0.0, 1.0, 1.0])
    draws = rng.multivariate_normal(np.zeros(4), prior(u), 1_000_000)
    kept = draws[(draws.round() == rounded).all(axis=1)]
    mean, std = Kriging(PROCESS, 1.0, u, *rounding_sites(PROCESS, 1.0, u, rounded - 0.5, rounded + 0.5)).predict(u)
    assert mean == pytest.approx(kept.mean(axis=0), abs=0.02)
    assert std == pytest.approx(kept.std(axis=0), rel=0.15)


def test_a_system_fails_as_often_as_the_least_or_greatest_of_its_modes():
    rng, u = np.random.default_rng(0), np.linspace(-3, 3, 7)[:, None]
    modes = [Kriging(PROCESS, 1.0, np.array([[at]]), np.array([value])) for at, value in ((-0.5, 0.4), (1.5, -0.3))]
    draws = np.array([rng.normal(*mode.predict(u), (100_000, len(u))) for mode in modes])
    for system, values in ((System(modes), draws.min(axis=0)), (System([*map(Negated, modes)], -1), draws.max(axis=0))):
        assert ndtr(-np.divide(*system.predict(u))) == pytest.approx((values <= 0).mean(axis=0), abs=0.006)


def test_simulated_pf_is_distributed_as_pf_on_whole_paths():
    rng, runs, u = np.random.default_rng(0), np.array([[-2.0], [0.0], [1.0], [4.0]]), np.linspace(-5, 5, 1000)[:, None]
    kriging = Kriging(PROCESS, 0.3, runs, 2.2 - runs[:, 0])
    mean, std = kriging.predict(u)
    weights = np.exp(-(u[:, 0] ** 2) / 2) / np.exp(-(u[:, 0] ** 2) / 2).sum()
    paths = rng.multivariate_normal(mean, kriging.correlation_with(u)(u) * np.outer(std, std), 4000, method="eigh")
    ours = np.concatenate([simulated_pf(kriging, Quadrature(u, weights, mean, std, 0.0), rng) for _ in range(10)])
    levels = [0.1, 0.5, 0.975]
    assert np.quantile(ours, levels) == pytest.approx(np.quantile((paths <= 0) @ weights, levels), rel=0.1)


@pytest.mark.parametrize(
    ("length", "nugget", "variance"), [(2.0, 1e-9, 0.3), (0.3, 1e-9, 0.05), (2.0, 0.5, 0.1), (2.0, 1e-9, 3.0)]
)
def test_the_variance_of_pf_is_that_over_whole_paths(length, nugget, variance):
    rng, runs, u = np.random.default_rng(0), np.array([[-2.0], [0.0], [1.0], [4.0]]), np.linspace(-5, 5, 3000)[:, None]
    kriging = Kriging(replace(PROCESS, lengths=np.array([length]), nugget=nugget), variance, runs, 2.2 - runs[:, 0])
    mean, std = kriging.predict(u)
    weights = np.exp(-(u[:, 0] ** 2) / 2) / np.exp(-(u[:, 0] ** 2) / 2).sum()
    correlation = kriging.correlation_with(u)(u)
    np.fill_diagonal(correlation, 1 + 1e-6)
    paths = mean + std * (rng.standard_normal((5000, len(u))) @ np.linalg.cholesky(correlation).T)
    ours = pf_std(kriging, Quadrature(u, weights, mean, std, 0.0), rng)
    assert ours == pytest.approx(((paths <= 0) @ weights).std(), rel=0.08)


@pytest.mark.parametrize(
    ("printed", "step", "threshold"),
    [
        (lambda d: np.floor(100 * (0.14 - d) + 0.5), 1, 0.5),
        (lambda d: 0.1425 - np.round(d, 2), 0.01, -0.0025),
        (lambda d: 1.4e8 - np.array([float(f"{v * 1e9:.2e}") for v in d]), 1e6, 5e5),
    ],
)
def test_the_step_of_a_rounded_output_and_where_it_turns_to_failure(printed, step, threshold):
    found = resolution(printed(np.random.default_rng(0).uniform(0.1, 0.2, 30)))
    assert (found.step, found.threshold) == pytest.approx((step, threshold))


def test_full_precision_is_neither_rounded_nor_floored():
    rng = np.random.default_rng(0)
    for size in rng.integers(1, 60, 300):
        g = rng.standard_normal(size) * 10.0 ** rng.integers(-9, 9)
        assert resolution(g) is None
        assert not on_floor(g).any()

from dataclasses import replace

import numpy as np
import pytest
from sklearn.gaussian_process import GaussianProcessRegressor
from sklearn.gaussian_process import kernels as sk

from failprob_engine import Inputs, make_law
from failprob_engine.core.method_parts import Runs
from failprob_engine.kriging.kernels import Matern, ProductMatern, SquaredExponential
from failprob_engine.kriging.likelihood import Sample, cost
from failprob_engine.kriging.process import Kriging, Process, linear_basis
from failprob_engine.kriging.trend import Trend
from failprob_engine.kriging.warp import warp
from failprob_engine.methods.auto.surrogate.candidate import Posterior, Shape
from failprob_engine.methods.auto.surrogate.envelope import Partition
from failprob_engine.methods.auto.surrogate.model_selection import CommitteeFitter
from failprob_engine.methods.published.maximum_likelihood import MaximumLikelihood
from tests.engine.studies import standard_normal

LENGTHS = np.array([1.5, 3.0, 0.8])
U, NEW = np.split(np.random.default_rng(0).uniform(-3, 3, (40, 3)), [30])
Y = np.sin(U[:, 0]) + U[:, 1] * U[:, 2] / 4
RADIAL = [
    (SquaredExponential(), sk.RBF(LENGTHS)),
    (Matern(5), sk.Matern(LENGTHS, nu=2.5)),
    (Matern(3), sk.Matern(LENGTHS, nu=1.5)),
]


def differences(function, at, step=1e-5):
    return np.array([(function(at + e) - function(at - e)) / (2 * step) for e in step * np.eye(len(at))])


@pytest.mark.parametrize(("ours", "theirs"), RADIAL)
def test_the_posterior_is_scikit_learns(ours, theirs):
    kriging = Kriging(Process(ours, LENGTHS, 1e-3, linear_basis, np.full(4, 0.5)), 1.0, U, Y)
    prior = theirs + 2.0 * sk.DotProduct(1.0) + sk.WhiteKernel(1e-3)
    mean, covariance = GaussianProcessRegressor(prior, alpha=0, optimizer=None).fit(U, Y).predict(NEW, return_cov=True)
    ours_mean, std = kriging.predict(NEW)
    assert ours_mean == pytest.approx(mean, abs=1e-9)
    assert kriging.mean(NEW) == pytest.approx(mean, abs=1e-9)
    assert std**2 == pytest.approx(covariance.diagonal(), abs=1e-9)
    latent = covariance - 1e-3 * np.eye(len(NEW))
    assert kriging.correlation_with(NEW)(NEW) * np.outer(std, std) == pytest.approx(latent, abs=1e-9)


def test_the_likelihood_is_scikit_learns():
    found = cost(
        Process(Matern(5), LENGTHS, 1e-3, linear_basis, np.full(4, 0.5)),
        [Sample(U, linear_basis(U), Y)],
        restricted=True,
    )
    prior = found.variance * (sk.Matern(LENGTHS, nu=2.5) + 2.0 * sk.DotProduct(1.0) + sk.WhiteKernel(1e-3))
    theirs = GaussianProcessRegressor(prior, alpha=0, optimizer=None).fit(U, Y).log_marginal_likelihood()
    assert found.value == pytest.approx(-theirs)


@pytest.mark.parametrize("order", [3, 5])
def test_the_product_kernel_is_a_product(order):
    factors = [sk.Matern(nu=order / 2)(U[:, [k]], NEW[:, [k]]) for k in range(3)]
    assert ProductMatern(order).matrix(U, NEW) == pytest.approx(np.prod(factors, axis=0))


@pytest.mark.parametrize("kernel", [ProductMatern(5), ProductMatern(3), *(ours for ours, _ in RADIAL)])
def test_the_gradient_of_the_papers_likelihood(kernel):
    def at(log_lengths):
        process = Process(kernel, np.exp(log_lengths), 1e-8, linear_basis, np.zeros(4))
        return cost(process, [Sample(U, linear_basis(U), Y)], restricted=False)

    expected = differences(lambda point: at(point).value, np.log(LENGTHS))
    assert at(np.log(LENGTHS)).by_log_lengths == pytest.approx(expected, rel=1e-5)


@pytest.mark.parametrize(("n_ridges", "n_branches", "step"), [(0, 1, 0), (2, 1, 0), (0, 3, 0), (1, 2, 0.1)])
def test_the_gradient_of_the_default_posterior(n_ridges, n_branches, step):
    trend = Trend(Inputs([make_law("gumbel", {"mean": 1, "std": 0.2})] * 3))
    shape = Shape(Matern(5), trend, Partition(np.arange(len(U)) % n_branches), physical=True, step=step)
    posterior = Posterior(shape, U, Y, n_ridges)
    at = replace(posterior.prior.centre(), log_nugget=-5.0).packed()
    at += np.random.default_rng(1).normal(scale=0.2, size=len(at))
    assert posterior(at)[1] == pytest.approx(differences(lambda point: posterior(point)[0], at), rel=1e-4, abs=1e-6)


def test_a_few_variables_that_matter_are_found_in_fewer_runs_than_there_are_variables():
    slopes, (u, new) = np.zeros(40), np.split(np.random.default_rng(0).standard_normal((230, 40)), [30])
    slopes[[5, 17, 30]] = 1, -0.7, 0.5
    fitter = CommitteeFitter(standard_normal(40))
    fitter.fit(Runs.none(40).extended(u, 3 + u @ slopes))
    assert np.std(fitter.values(new) - 3 - new @ slopes) < 3e-3


def test_the_warp_rises_keeps_zero_and_reaches_the_logarithm():
    g = np.linspace(-50, 0.9, 200)
    for parameters in np.random.default_rng(0).uniform([-3, -4, 0.02], [3, 4, 2], (20, 3)):
        assert (np.diff(warp(g, parameters)) > 0).all()
        assert warp(np.zeros(1), parameters) == pytest.approx(0, abs=1e-11)
    assert warp(g, np.array([0.0, -10.0, 1e-6])) == pytest.approx(-np.log(1 - g), abs=1e-5)


def fitted(u, g):
    return MaximumLikelihood(ProductMatern(5), linear_basis).fit(Runs.none(3).extended(u, g))


@pytest.mark.parametrize("copies", [0, 5])
def test_a_fit_interpolates_with_or_without_duplicate_points(copies):
    mean, std = fitted(np.vstack([U, U[:copies]]), np.append(Y, Y[:copies])).predict(U)
    assert mean == pytest.approx(Y / np.abs(Y).max(), abs=1e-3)
    assert std.max() < 1e-3


def test_a_fit_survives_constant_outputs():
    mean, std = fitted(U, np.full(len(U), 7.0)).predict(NEW)
    assert mean == pytest.approx(1)
    assert ((std > 0) & (std < 1e-6)).all()

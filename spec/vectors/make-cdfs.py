"""Prints cdfs.json: points of each distribution's CDF, from SciPy and mpmath."""
import json

import mpmath
from scipy import stats

LEVELS = [1e-4, 1e-3, 0.01, 0.03, *[i / 20 for i in range(1, 20)], 0.97, 0.99, 0.999, 0.9999]

CASES = {
    "normal": (stats.norm, [(0, 1), (-1e6, 1e-3)]),
    "logNormal": (lambda m, s: stats.lognorm(s, scale=float(mpmath.exp(m))), [(0, 1), (5, 30)]),
    "exponential": (lambda s: stats.expon(scale=s), [(1,), (1e-200,)]),
    "triangular": (
        lambda l, m, r: stats.triang((m - l) / (r - l), l, r - l),
        [(-1, 2, 10), (0, 0, 1), (0, 1e300, 1e300)],
    ),
    "gamma": (
        lambda k, s: stats.gamma(k, scale=s),
        [(0.001, 1), (0.5, 2), (1, 1), (7.5, 3), (1e16, 1)],
    ),
    "beta": (stats.beta, [(2, 5), (0.5, 0.5), (0.001, 0.002), (1e6, 3)]),
    "pareto": (stats.lomax, [(3,), (0.05,), (1e15,)]),
    "weibull": (stats.weibull_min, [(1.5,), (0.05,), (500,)]),
    "cauchy": (stats.cauchy, [(0, 1), (5, 1e100)]),
    "logistic": (stats.logistic, [(0, 1), (-3, 1e-6)]),
    "poisson": (stats.poisson, [(0.01,), (3,), (9.99,), (10,), (25,), (1e4,), (1e9,), (1e15,)]),
    "binomial": (
        stats.binom,
        [(10, 0.3), (20, 0.5), (100, 0.93), (1000, 0.01), (16e6, 3.14e-10), (1e15, 1e-14), (1e12, 0.6)],
    ),
    "geometric": (stats.geom, [(0.3,), (0.999,), (1e-12,)]),
}


def edges(name, distribution):
    if name not in ("poisson", "binomial"):
        return distribution.ppf(LEVELS)
    mean, sd = distribution.mean(), distribution.std()
    return [int(mean + z / 4 * sd) for z in range(-15, 20)] + [1, 2]


def usable(points):
    """Keeps rising points with enough chance on both sides to be counted."""
    kept = []
    for x, p in sorted(set(points)):
        if (x == 0 or abs(x) > 1e-300) and p - (kept[-1][1] if kept else 0) > 3e-5 and p < 1 - 3e-5:
            kept.append([x, p])
    return kept


cases = []
for name, (make, settings) in CASES.items():
    for params in settings:
        distribution = make(*params)
        xs = [float(x) for x in edges(name, distribution) if name != "beta" or x < 1 - 1e-12]
        points = usable((x, float(distribution.cdf(x))) for x in xs)
        cases.append({"name": name, "params": params, "cdf": points})

mpmath.mp.dps = 50
for a in (1.000001, 1.1, 2, 8):
    upto = lambda k: mpmath.zeta(a) - mpmath.zeta(a, k + 1)
    ranks = [*range(1, 10), *[10**e for e in range(1, 16)]]
    points = usable((k, float(upto(k) / upto(2**53 - 1))) for k in ranks)
    cases.append({"name": "zipf", "params": [a], "cdf": points})

print("[\n" + ",\n".join(map(json.dumps, cases)) + "\n]")

"""Prints quantiles.txt from SciPy: each call, then its quantile at each probability of the first line."""
from math import exp, log, log1p, sqrt

from scipy import stats

DRAWS = [1e-12, 1e-7, 1e-4, 0.013, 0.31, 0.501, 0.77, 0.9913, 1 - 2**-14, 1 - 2**-24, 1 - 2**-36]


def lognormal(mean, sd):
    variance = log1p((sd / mean) ** 2)
    return stats.lognorm(sqrt(variance), scale=exp(log(mean) - variance / 2))


def pert(low, mode, high):
    peak = (mode - low) / (high - low)
    return stats.beta(1 + 4 * peak, 5 - 4 * peak, low, high - low)


SHAPES = [(2, 3), (1, 1), (0.5, 0.5), (0.05, 4), (7, 0.1), (0.01, 0.01), (500, 800), (1e5, 2), (0.3, 1e6), (1e6, 1e6)]
FAMILIES = [
    ("PsiNormal RiskNormal", stats.norm, [(0, 1), (95000, 7000)]),
    ("PsiLogNormal RiskLognorm", lognormal, [(200, 40), (1, 30), (1e6, 0.01)]),
    ("PsiLogNorm2 RiskLognorm2", lambda m, s: stats.lognorm(s, scale=exp(m)), [(1, 0.5), (-3, 4)]),
    ("PsiUniform RiskUniform", lambda a, b: stats.uniform(a, b - a), [(0.02, 0.07), (-9, -1)]),
    ("PsiTriangular RiskTriang", lambda a, c, b: stats.triang((c - a) / (b - a), a, b - a),
     [(2e9, 2.1e9, 2.4e9), (1, 1, 5), (1, 5, 5)]),
    ("PsiPert RiskPert", pert, [(2, 4, 11), (0, 0, 1), (1, 5, 5)]),
    ("PsiBeta RiskBeta", stats.beta, SHAPES),
    ("PsiBetaGen RiskBetaGeneral RiskBeta", lambda a, b, low, high: stats.beta(a, b, low, high - low), [(2, 5, 10, 30)]),
    ("PsiExponential RiskExpon", lambda mean: stats.expon(0, mean), [(3,), (1e-6,)]),
    ("PsiBernoulli RiskBernoulli", stats.bernoulli, [(0.3,), (1e-6,), (1,)]),
    ("PsiBinomial RiskBinomial", stats.binom,
     [(10, 0.3), (1, 0.5), (39, 0.999), (40, 0.999999), (1000, 0.5), (1e9, 2e-9), (1e9, 1e-7), (1e8, 0.4), (1e6, 0.99999)]),
    ("PsiPoisson RiskPoisson", stats.poisson, [(1e-5,), (0.7,), (39.9,), (40,), (800,), (1e5,)]),
    ("PsiIntUniform RiskIntUniform RANDBETWEEN", lambda a, b: stats.randint(a, b + 1), [(1, 6), (-7, -7), (-30, 12)]),
]

print(*DRAWS)
for names, family, members in FAMILIES:
    for parameters in members:
        print(names, ",".join(f"{p:.15g}" for p in parameters), " ".join(f"{x:.15g}" for x in family(*parameters).ppf(DRAWS)), sep="|")

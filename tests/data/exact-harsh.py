"""Writes exact-harsh.json: Section 9's integrals by brute force at 40 digits, for inputs far from the usual.

Usage: python3 exact-harsh.py CASES SEED > exact-harsh.json   (needs mpmath)
"""
import json
import random
import sys

from mpmath import erfc, exp, gamma, gammainc, inf, log, mp, mpf, sqrt
from mpmath.calculus.quadrature import GaussLegendre

mp.dps = 40
RULE = GaussLegendre(mp).calc_nodes(3, mp.prec)


def bare_law(p):
    """Returns x -> (survival, cdf, E[patience; patience <= x]), and the kinks."""
    kind = p["Distribution"]
    mean = mpf(p["Mean"]) if kind not in ("HyperExponential", "Uniform", "Infinite") else None
    lower = lambda a, y: gammainc(a, 0, y, regularized=True) if y < a else 1 - gammainc(a, y, inf, regularized=True)
    if kind == "Infinite":
        return lambda x: (1, 0, 0), []
    if kind == "Deterministic":
        return lambda x: (1, 0, 0) if x < mean else (0, 1, mean), [mean]
    if kind == "Uniform":
        a, b = mpf(p["Minimum"]), mpf(p["Maximum"])
        inside = lambda x: ((b - x) / (b - a), (x - a) / (b - a), (x * x - a * a) / 2 / (b - a))
        return lambda x: inside(min(max(x, a), b)), [a, b]
    if kind in ("Exponential", "HyperExponential"):
        phases = list(zip(p["Mean"], p["Weight"])) if mean is None else [(mean, 1)]
        one = lambda x, m: (exp(-x / m), -mp.expm1(-x / m), m * lower(2, x / m))
        return lambda x: [sum(v) for v in zip(*[[w * v for v in one(x, m)] for m, w in phases])], []
    if kind == "Gamma":
        k = mpf(p["Shape"])
        return lambda x: (gammainc(k, x * k / mean, inf, regularized=True), lower(k, x * k / mean), mean * lower(k + 1, x * k / mean)), []
    if kind == "Weibull":
        k = mpf(p["Shape"])
        at = lambda y: (exp(-y), -mp.expm1(-y), mean * lower(1 + 1 / k, y))
        return lambda x: at(min((x * gamma(1 + 1 / k) / mean) ** k, 5000)), []
    sigma = sqrt(log(1 + (p["StandardDeviation"] / mean) ** 2))
    at = lambda z: (erfc(z / sqrt(2)) / 2, erfc(-z / sqrt(2)) / 2, mean * erfc((sigma - z) / sqrt(2)) / 2)
    return lambda x: at(log(x / mean) / sigma + sigma / 2) if x > 0 else (1, 0, 0), []


def panels(f, cuts, scale):
    """Panels graded towards every cut, then halved until f is nearly linear on each that can matter."""
    points = set(cuts)
    for cut in cuts:
        points |= {cut + side * scale * mpf(3) ** k for k in range(-34, 20) for side in (-1, 1)}
    points = sorted(x for x in points if x >= 0)
    todo, top = list(zip(points, points[1:])), max(map(f, cuts))
    while todo:
        a, b = todo.pop()
        if max(f(a), f(b)) < top - 330:
            continue
        if abs(f(a) - f(b)) > 8:
            todo += [(a, (a + b) / 2), ((a + b) / 2, b)]
        else:
            yield a, b


def integrate(weights, f, cuts, scale):
    top, total = max(map(f, cuts)), None
    for a, b in panels(f, cuts, scale):
        for node, weight in RULE:
            x = (a + b) / 2 + node * (b - a) / 2
            row = [weight * (b - a) / 2 * exp(f(x) - top) * w for w in weights(x)]
            total = row if total is None else [s + r for s, r in zip(total, row)]
    return [s * exp(top) for s in total]


def solve(case):
    p = case["Patience"]
    bare, kinks = bare_law(p)
    delay, stay = mpf(p.get("Delay", 0)), 1 - mpf(p.get("BalkProbability", 0))
    known = {}

    def law(x):
        if x not in known:
            s, g, k = bare(x - delay) if x >= delay else (1, 0, 0)
            known[x] = stay * s, 1 - stay + stay * g, stay * (k + delay * g)
        return known[x]

    rate, n, handle = mpf(case["CallsPerHour"]) / 3600, mpf(case["Agents"]), mpf(case["HandleTime"])
    within, brief, at, load = mpf(case["Within"]), mpf(case["ShortAbandon"]), mpf(case["At"]), rate * handle
    f = lambda x: rate * (law(x)[2] + x * law(x)[0]) - n / handle * x
    low, high = mpf(0), mpf(10) ** 30
    for _ in range(240):
        low, high = ((low + high) / 2, high) if law((low + high) / 2)[0] * load > n else (low, (low + high) / 2)
    bulk = [delay + p["Mean"] * mpf(i) / 20 for i in range(14, 27)] if p.get("Shape", 0) > 8 or p.get("StandardDeviation", inf) < 1 else []

    def weights(x):
        s, g, k = law(x)
        far = x > at
        return [1, g, k + x * s, x, x * s, k, x * g, s * (x <= within), s * (x > within), law(min(x, brief))[1], (g - law(brief)[1]) * (x > brief),
                far, far * x, far * g]

    m = [rate * v for v in integrate(weights, f, [mpf(0), high, within, brief, at, delay] + [delay + k for k in kinks] + bulk, handle / n)]
    idle = integrate(lambda t: [1], lambda t: (n - 1) * log(1 + t / load) - t, [mpf(0), max(mpf(0), n - 1 - load)], 1)[0]
    total = idle + m[0]
    served = idle + m[7] + m[8]
    expected = {
        "QueueProbability": m[0] / total, "AbandonProbability": m[1] / total, "AverageWaitSeconds": m[2] / total,
        "AverageOfferedWaitSeconds": m[3] / total, "AverageSpeedOfAnswerSeconds": m[4] / served, "Occupancy": load * served / total / n,
        "ServiceLevel": (idle + m[7]) / total, "ServedLateProbability": m[8] / total, "ShortAbandonProbability": m[9] / total,
        "LateAbandonProbability": m[10] / total,
    }
    if m[1] > 1e-100 * m[0]:
        expected |= {"AverageTimeToAbandonSeconds": m[5] / m[1], "AverageOfferedWaitOfAbandonedSeconds": m[6] / m[1]}
    beyond = {"OfferedWaitExceeds": m[11] / total, "WaitExceeds": law(at)[0] * m[11] / total}
    if m[11] > 1e-100 * m[0]:
        beyond |= {"OfferedWaitGivenOfferedWaitSeconds": m[12] / m[11], "AbandonGivenOfferedWait": m[13] / m[11]}
    plain = lambda values: {name: float(value) for name, value in values.items()}
    return case | {"Expected": plain(expected), "ExpectedAt": plain(beyond)}


def draw(rng):
    spread = lambda low, high: float("%.4g" % (low * (high / low) ** rng.random()))
    mean = spread(2, 5000)
    patience = rng.choice([
        {"Distribution": "Exponential", "Mean": mean}, {"Distribution": "Deterministic", "Mean": mean}, {"Distribution": "Infinite"},
        {"Distribution": "Uniform", "Minimum": rng.choice([0, mean * 0.75]), "Maximum": mean},
        {"Distribution": "HyperExponential", "Mean": [spread(0.01, 5), mean], "Weight": [0.125, 0.875]},
        {"Distribution": "Gamma", "Shape": spread(0.1, 60), "Mean": mean}, {"Distribution": "Gamma", "Shape": spread(0.1, 2), "Mean": mean},
        {"Distribution": "Weibull", "Shape": spread(0.15, 25), "Mean": mean}, {"Distribution": "Weibull", "Shape": spread(0.15, 2), "Mean": mean},
        {"Distribution": "LogNormal", "Mean": mean, "StandardDeviation": mean * spread(0.1, 10)},
    ])
    if rng.random() < 0.3:
        patience["Delay"] = spread(0.5, 100)
    if rng.random() < 0.3:
        patience["BalkProbability"] = spread(1e-4, 0.9)
    agents, handle = rng.choice([spread(1, 20), spread(1, 1e6), spread(1e4, 1e6), 1e6]), spread(10, 3000)
    load = agents * rng.choice([exp(rng.uniform(-4, 4) / sqrt(agents)), exp(rng.uniform(-1, 1) / sqrt(agents)), spread(0.5, 2), spread(0.05, 50)])
    if patience["Distribution"] == "Infinite":
        load = min(load, agents * (1 - 0.1 / sqrt(agents)))
    return {"CallsPerHour": float("%.8g" % (load * 3600 / handle)), "HandleTime": handle, "Agents": agents, "Within": spread(0.1, 300),
            "ShortAbandon": spread(0.05, 30), "At": spread(0.01, 300), "Patience": patience}


generator = random.Random(int(sys.argv[2]))
print("[\n" + ",\n".join(json.dumps(solve(draw(generator))) for _ in range(int(sys.argv[1]))) + "\n]")

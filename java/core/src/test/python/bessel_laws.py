"""Prints distribution/bessel-laws.tsv, by integrating each density in mpmath."""
import mpmath as mp

mp.mp.dps = 20
DENSITIES = {
    "rice": lambda v, s, x: x / s**2 * mp.exp(-(x * x + v * v) / (2 * s * s)) * mp.besseli(0, x * v / s**2),
    "noncentralchisquared": lambda k, l, x: (
        mp.exp(-(x + l) / 2) / 2 * (x / l) ** (k / 4 - 0.5) * mp.besseli(k / 2 - 1, mp.sqrt(l * x))),
    "gig": lambda p, a, b, x: x ** (p - 1) * mp.exp(-(a * x + b / x) / 2),
}
print("# law, x, ln density, ln survival, mean, variance: by src/test/python/bessel_laws.py")
for name, parameters, x, top in [
    ("rice", (1.5, 2), 1, 30), ("rice", (12, 1), 15, 30), ("noncentralchisquared", (0.5, 2), 0.25, 200),
    ("noncentralchisquared", (3, 9), 40, 300), ("noncentralchisquared", (120, 30), 140, 500),
    ("gig", (-0.75, 2, 3), 6, 70), ("gig", (60, 2, 3), 55, 200),
]:
    f = lambda t: DENSITIES[name](*map(mp.mpf, parameters), t)
    # In the fourth root of x, the pole at 0 is gone.
    integral = lambda g, low: mp.quad(
        lambda u: 4 * u**3 * g(u**4), mp.linspace(mp.root(low, 4), mp.root(top, 4), 12), method="gauss-legendre")
    total = integral(f, 0)
    mean = integral(lambda t: t * f(t), 0) / total
    values = (mp.log(f(mp.mpf(x)) / total), mp.log(integral(f, x) / total), mean,
              integral(lambda t: (t - mean) ** 2 * f(t), 0) / total)
    print("%s(%s)" % (name, ",".join(map(str, parameters))), x, *map(float, values), sep="\t", flush=True)

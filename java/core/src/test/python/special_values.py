"""Prints special/values.tsv from mpmath. An argument asks for that many points a function."""
import random
import sys

import mpmath as mp

mp.mp.dps = 40
POINTS = int(sys.argv[1]) if len(sys.argv) > 1 else 25
rng = random.Random(1)


def size(low, high):
    return float("%.4g" % 10 ** rng.uniform(low, high))


def order_and_x():
    order = rng.choice([size(-12, 0), size(-1, 1.7), size(1, 3), rng.randrange(8) / 2])
    x = rng.choice([size(-300, -3), size(-3, 1), size(0, 2), size(2, 9), order * size(-0.2, 0.2) or 1])
    return rng.choice([order, order, -order]), x


def spherical_point():
    return rng.choice([0, 1, 2, 7, 40, 300]), rng.choice([size(-200, -2), size(-1, 3)])


def degree_and_order():
    degree = int(size(0, 3))
    return degree, rng.choice([0, 1, rng.randint(-degree, degree)])


def spherical(f):
    return lambda n, x: mp.sqrt(mp.pi / 2 / x) * f(n + 0.5, x)


def prime(f, sign):
    return lambda v, x: v / x * f(v, x) + sign * f(v + 1, x)


def legendre(degree, order, x):
    m = abs(order)
    ratio = mp.factorial(degree + m) / mp.factorial(degree - m)
    lowered = mp.hyp2f1(m - degree, m + degree + 1, m + 1, (1 - x) / 2, maxprec=20000)
    lowered *= mp.sqrt(1 - x * x) ** m / 2**m / mp.factorial(m)
    return lowered * (-1) ** m * ratio if order > 0 else lowered


def airy_point():
    return (rng.choice([size(-3, 2), -size(-3, 2), -size(2, 6)]),)


def harmonic_point():
    return *degree_and_order(), size(-3, 0.49), size(-1, 1)


FUNCTIONS = {"Bessel.scaledI": (lambda v, x: mp.besseli(v, x) * mp.exp(-x), order_and_x),
             "Bessel.scaledK": (lambda v, x: mp.besselk(v, x) * mp.exp(x), order_and_x),
             "Legendre.p": (legendre, lambda: (*degree_and_order(), rng.choice([1, -1]) * (1 - size(-9, -0.01)))),
             "real": (lambda *a: mp.spherharm(*a).real, harmonic_point),
             "imaginary": (lambda *a: mp.spherharm(*a).imag, harmonic_point)}
for name, f, sign in ("j", mp.besselj, -1), ("y", mp.bessely, -1), ("i", mp.besseli, 1), ("k", mp.besselk, -1):
    FUNCTIONS["Bessel." + name] = f, order_and_x
    FUNCTIONS["Bessel." + name + "Prime"] = prime(f, sign), order_and_x
    if name in "jy":
        FUNCTIONS["SphericalBessel." + name] = spherical(f), spherical_point
        FUNCTIONS["SphericalBessel." + name + "Prime"] = prime(spherical(f), -1), spherical_point
for name, f in ("ai", mp.airyai), ("bi", mp.airybi):
    FUNCTIONS["Airy." + name] = f, airy_point
    FUNCTIONS["Airy." + name + "Prime"] = lambda x, f=f: f(x, derivative=1), airy_point

print("# function, arguments, value: from mpmath, by src/test/python/special_values.py")
for name, (f, point) in FUNCTIONS.items():
    for _ in range(POINTS):
        arguments = point()
        try:
            value = mp.re(f(*map(mp.mpf, arguments)))
        except (ValueError, mp.libmp.NoConvergence):
            print("mpmath gives up on", name, arguments, file=sys.stderr)
            continue
        print(name, ",".join(map(repr, arguments)), repr(float(value)).replace("inf", "Infinity"), sep="\t", flush=True)

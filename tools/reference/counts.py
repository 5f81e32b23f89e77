"""The functions of the counts that can have very long tails, at extreme parameters."""

from collections.abc import Iterator
from typing import Any

import mpmath as mp
from discrete import log_series_sf, zipf_sf
from functions import density
from model import listed, make, row

# Each distribution is followed by its points.
POINTS = """
zipf 1.0000000000000002: 1 2 30 1e6 1e18 1e300; zipf 1.000001: 1 19 20 1e9 1e200;
zipf 1.02: 1 5 200 1e15; zipf 2: 1 24 25 1e8 1e250; zipf 7.5: 1 37 38 1e40 1e100;
zipf 60: 1 2 150 170 1e5 1e9; zipf 900: 1 2 2300 1e30; zipf 1e6: 1 3 1e6 1e7;
log_series 1e-300: 1 2 50; log_series 1e-9: 1 2 30 1e6; log_series .6: 1 19 1000 1e5;
log_series .61: 1 18 19 1000 1e12; log_series .999: 1 19 998 1001 5e5 1e8;
log_series .9999999999999999: 1 20 1e9 9e15 1e18 1e22;
negative_binomial_real 1e-300 .5: 0 1 10 500; negative_binomial_real 1e-12 1e-12: 0 1 1e6 1e14;
negative_binomial_real .16 1e-9: 0 3 1e9 5e11 1e12; negative_binomial_real .5 .999999999: 0 1 20 60;
negative_binomial_real 1.0000000000000002 .001: 0 700 1e5;
negative_binomial_real 10000.5 .5: 0 5000 10000 13000 19000;
negative_binomial_real 1000000000000.5 .999999999997: 0 3 100 400
"""


def negative_binomial_cdf(s: Any, p: Any, k: Any) -> Any:
    """The incomplete beta function, by its series of positive terms in p or in 1 - p."""
    a, b, x = (s, k + 1, p) if p <= 0.5 else (k + 1, s, 1 - p)
    series = mp.hyp2f1(a + b, 1, a + 1, x, maxterms=10**6, maxprec=10**5)
    share = x**a * (1 - x) ** b / (a * mp.beta(a, b)) * series
    return share if p <= 0.5 else 1 - share


def tails(description: str, k: Any) -> tuple[Any, Any]:
    name, *texts = description.split()
    parameters = [mp.mpf(float(text)) for text in texts]
    if name == "negative_binomial_real":
        with mp.workdps(900):
            lower = negative_binomial_cdf(parameters[0], parameters[1], k)
            return lower, 1 - lower
    upper = (log_series_sf if name == "log_series" else zipf_sf)(parameters[0], k)
    return 1 - upper, upper


def table() -> Iterator[str]:
    yield "# Computed with mpmath."
    yield "# name\tparameters\tk\tlog pdf\tlog cdf\tlog(1-cdf)"
    mp.mp.dps = 40
    for entry in listed(POINTS):
        description, points = entry.split(": ")
        law = make(description)
        for k in (mp.mpf(float(point)) for point in points.split()):
            lower, upper = tails(description, k)
            ln_lower = mp.log(lower) if lower < upper else mp.log1p(-upper)
            ln_upper = mp.log(upper) if upper < lower else mp.log1p(-lower)
            yield row(description, k, mp.log(density(law, k)), ln_lower, ln_upper)

"""Writes the tables of outside values that the tests read: all, or those that are named."""

import sys

import continuous  # noqa: F401 (registers its definitions)
import counts
import discrete  # noqa: F401
import fits
import functions
import lifetimes
import log_tails
import numpy as np
import samplers
import sobol
import two_samples
import vectors
from model import write

TABLES = {
    "samplers/reference.tsv": samplers.table,
    "stats/reference/moments.tsv": functions.moments,
    "stats/reference/tails.tsv": functions.tails,
    "stats/reference/extremes.tsv": functions.extremes,
    "stats/reference/log_tails.tsv": log_tails.table,
    "stats/reference/truncations.tsv": functions.truncations,
    "stats/reference/counts.tsv": counts.table,
    "stats/reference/samples.tsv": fits.samples,
    "stats/reference/fits.tsv": fits.fits,
    "stats/reference/goodness.tsv": fits.goodness,
    "stats/reference/censored.tsv": lifetimes.censored_fits,
    "stats/reference/two_samples.tsv": two_samples.tests,
    "stats/reference/sobol.tsv": sobol.points,
    "vectors/reference/linear.tsv": vectors.linear,
    "vectors/reference/normal.tsv": vectors.normal,
}

if __name__ == "__main__":
    with np.errstate(all="ignore"):
        for path in sys.argv[1:] or TABLES:
            write(path, TABLES[path]())

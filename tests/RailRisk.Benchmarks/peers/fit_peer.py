"""Times SciPy's maximum-likelihood fit of the seven families on a one-column CSV file. Prints the best of five runs."""
import json
import sys
import timeit

import numpy
from scipy import stats


def fit_all(values: numpy.ndarray) -> None:
    for family in (stats.norm, stats.gumbel_r):
        family.fit(values)
    for family in (stats.lognorm, stats.weibull_min, stats.gamma, stats.expon, stats.fisk):
        family.fit(values, floc=0)


data = numpy.loadtxt(sys.argv[1], skiprows=1)
print(json.dumps({"seconds": min(timeit.repeat(lambda: fit_all(data), number=1, repeat=5))}))

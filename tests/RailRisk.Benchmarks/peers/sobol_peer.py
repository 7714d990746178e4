"""Times OpenTURNS's first-order and total Sobol indices of the survival margin, without their intervals. Prints the best of three runs."""
import json
import sys
import timeit

import openturns as ot

INPUTS = ot.ComposedDistribution(
    [ot.TruncatedNormal(0.5, 0.4, 0, 10), ot.LogNormalMuSigma(900, 600).getDistribution(), ot.Normal(1200, 300), ot.Normal(420, 84)]
)
MARGIN = ot.SymbolicFunction(
    ["speed", "rescue", "flashover", "leave"],
    ["flashover + 1500 - leave - min(3000 / speed, rescue + (3000 - speed * rescue) / (speed + 2))"],
)


def indices(size: int) -> tuple:
    design = ot.SobolIndicesExperiment(INPUTS, size).generate()
    algorithm = ot.SaltelliSensitivityAlgorithm(design, MARGIN(design), size)
    return algorithm.getFirstOrderIndices(), algorithm.getTotalOrderIndices()


print(json.dumps({"seconds": min(timeit.repeat(lambda: indices(int(sys.argv[1])), number=1, repeat=3))}))

"""Prints the total Sobol indices of the borehole function, from OpenTURNS's sparse polynomial chaos on 2,000 runs."""
import json

import openturns as ot

RANGES = [(0.05, 0.15), (100, 50000), (63070, 115600), (990, 1110), (63.1, 116), (700, 820), (1120, 1680), (9855, 12045)]
INPUTS = ot.ComposedDistribution([ot.Uniform(low, high) for low, high in RANGES])
FLOW = ot.SymbolicFunction(
    ["rw", "r", "tu", "hu", "tl", "hl", "l", "kw"],
    ["2 * pi_ * tu * (hu - hl) / (ln(r / rw) * (1 + 2 * l * tu / (ln(r / rw) * rw^2 * kw) + tu / tl))"],
)

ot.RandomGenerator.SetSeed(1)
design = ot.LHSExperiment(INPUTS, 2000).generate()
basis = ot.OrthogonalProductPolynomialFactory([ot.LegendreFactory()] * len(RANGES))
terms = ot.FixedStrategy(basis, basis.getEnumerateFunction().getStrataCumulatedCardinal(3))
selection = ot.LeastSquaresStrategy(ot.LeastSquaresMetaModelSelectionFactory(ot.LARS(), ot.CorrectedLeaveOneOut()))
chaos = ot.FunctionalChaosAlgorithm(design, FLOW(design), INPUTS, terms, selection)
chaos.run()
indices = ot.FunctionalChaosSobolIndices(chaos.getResult())
print(json.dumps([indices.getSobolTotalIndex(index) for index in range(len(RANGES))]))

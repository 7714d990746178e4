namespace RailRisk;

/// <summary>
/// Heat conduction in one dimension, by explicit finite volumes. The state is the heat stored, so that no
/// step can jump over the boiling of the water, and flows come from the integral of the conductivity
/// (Kirchhoff's transform).
/// </summary>
internal sealed class Conduction(
    Func<double, double> conductivity,
    Func<double, double> capacity,
    double emissivity
)
{
    /// <summary>In m.</summary>
    public const double UsualCell = 0.0025;

    /// <summary>In W/(m2 K4).</summary>
    private const double StefanBoltzmann = 5.670374e-8;

    private const int Frames = 241;

    private readonly HeatTable material = new(conductivity, capacity);

    public WallTemperatures Solve(FireCurve fire, double thickness, double cellSize)
    {
        if (thickness is not (>= 0.05 and <= 3) || cellSize is not (>= 0.0005 and <= 0.02))
        {
            throw new InvalidInputException(
                $"The wall is {Wording.Exact(thickness)} m thick, "
                    + $"in cells of {Wording.Exact(cellSize)} m. "
                    + "Give a thickness from 0.05 to 3 m, and cells from 0.0005 to 0.02 m."
            );
        }

        int cells = (int)Math.Ceiling(thickness / cellSize - 1e-9);
        double[] depths = Steps.Even(0, thickness, cells + 1);
        double[] times = Steps.Even(0, fire.Duration, Frames);
        double width = depths[1];
        int stepsPerFrame = (int)
            Math.Ceiling(times[1] / StableStep(fire, times.Max(fire.Temperature), width));
        double step = times[1] / stepsPerFrame;

        double[] heat = [.. depths.Select(_ => material.AmbientHeat)];
        double[] peakHeat = [.. heat];
        List<double[]> frames = [Temperatures(heat)];
        foreach (double frameStart in times[..^1])
        {
            for (int done = 0; done < stepsPerFrame; done++)
            {
                double gas = fire.Temperature(frameStart + (done + 0.5) * step);
                double inflow = SurfaceFlux(fire.Convection, gas, material.Temperature(heat[0]));
                Conduct(heat, peakHeat, inflow, width, step);
            }

            frames.Add(Temperatures(heat));
        }

        return new(fire, times, depths, [.. frames], Temperatures(peakHeat));
    }

    /// <summary>
    /// In s. The half cell at the surface sets it: 0.45 C dx / (k / dx + h), with radiation linearised into
    /// h.
    /// </summary>
    private double StableStep(FireCurve fire, double hottestGas, double width)
    {
        double radiative = 4 * emissivity * StefanBoltzmann * Math.Pow(hottestGas + Air.Kelvin, 3);
        double surfaceConductance = fire.Convection + radiative;
        return 0.45
            * material.LeastCapacity
            * width
            / (material.GreatestConductivity / width + surfaceConductance);
    }

    /// <summary>In W/m2: h (Tg - Ts) + emissivity sigma (Tg^4 - Ts^4).</summary>
    private double SurfaceFlux(double convection, double gasCelsius, double surfaceCelsius)
    {
        double gas = gasCelsius + Air.Kelvin;
        double surface = surfaceCelsius + Air.Kelvin;
        double convected = convection * (gas - surface);
        double radiated =
            emissivity
            * StefanBoltzmann
            * (Elementary.Square(gas * gas) - Elementary.Square(surface * surface));
        return convected + radiated;
    }

    /// <summary>
    /// One step: each node gains what flows in less what flows on. The end nodes are half cells, and the far
    /// face is insulated.
    /// </summary>
    [MethodImpl(Lanes.Hot)]
    private void Conduct(double[] heat, double[] peakHeat, double inflow, double width, double step)
    {
        int last = heat.Length - 1;
        double here = material.Potential(heat[0]);
        for (int node = 0; node <= last; node++)
        {
            double next = node < last ? material.Potential(heat[node + 1]) : here;
            double outflow = (here - next) / width;
            double volume = node == 0 || node == last ? width / 2 : width;
            heat[node] += (inflow - outflow) * step / volume;
            peakHeat[node] = double.MaxNative(peakHeat[node], heat[node]);
            inflow = outflow;
            here = next;
        }
    }

    private double[] Temperatures(double[] heat) => Array.ConvertAll(heat, material.Temperature);
}

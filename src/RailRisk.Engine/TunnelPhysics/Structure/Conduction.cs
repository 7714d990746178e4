namespace RailRisk;

/// <summary>
/// Heat conduction in one dimension, by explicit finite volumes. The state is the heat stored, so that no step can jump over
/// the boiling of the water, and flows come from the integral of the conductivity (Kirchhoff's transform).
/// </summary>
internal sealed class Conduction
{
    public const double UsualCell = 0.0025;
    public const double ConcreteEmissivity = 0.7;

    private const double StefanBoltzmann = 5.670374e-8;
    private const double Coldest = -50;
    private const double Hottest = 4500;
    private const int TableSize = 16_384;
    private const int Frames = 241;

    private readonly double[] celsius;
    private readonly double[] potential;
    private readonly double heatPerEntry;
    private readonly double startingHeat;
    private readonly double emissivity;
    private readonly double mostConductive;
    private readonly double leastCapacity;

    public Conduction(Func<double, double> conductivity, Func<double, double> capacity, double emissivity)
    {
        double[] degrees = Steps.Even(Coldest, Hottest, (int)(Hottest - Coldest) + 1);
        double[] heat = Integral(degrees, capacity);
        double[] kirchhoff = Integral(degrees, conductivity);
        double[] even = Steps.Even(0, heat[^1], TableSize);
        celsius = Array.ConvertAll(even, value => Sorted.Interpolate(heat, degrees, value));
        potential = Array.ConvertAll(even, value => Sorted.Interpolate(heat, kirchhoff, value));
        heatPerEntry = even[1];
        startingHeat = Sorted.Interpolate(degrees, heat, Air.UsualCelsius);
        this.emissivity = emissivity;
        mostConductive = degrees.Max(conductivity);
        leastCapacity = degrees.Min(capacity);
    }

    [MethodImpl(Lanes.Hot)]
    public WallTemperatures Solve(FireCurve fire, double thickness, double cellSize)
    {
        if (thickness is not (>= 0.05 and <= 3) || cellSize is not (>= 0.0005 and <= 0.02))
        {
            throw new InvalidInputException(
                $"The wall is {Wording.Exact(thickness)} m thick, in cells of {Wording.Exact(cellSize)} m. Give a thickness from 0.05 to 3 m, and cells from 0.0005 to 0.02 m."
            );
        }

        double[] depths = Steps.Even(0, thickness, (int)Math.Ceiling(thickness / cellSize - 1e-9) + 1);
        double[] times = Steps.Even(0, fire.Duration, Frames);
        double width = depths[1];
        double surfaceConductance =
            fire.Convection
            + 4 * emissivity * StefanBoltzmann * Math.Pow(times.Max(fire.Temperature) + Air.Kelvin, 3);

        // The half cell at the surface sets the stable step.
        int stepsPerFrame = (int)
            Math.Ceiling(
                times[1] / (0.45 * leastCapacity * width / (mostConductive / width + surfaceConductance))
            );
        double step = times[1] / stepsPerFrame;
        double[] heat = [.. depths.Select(_ => startingHeat)];
        double[] peakHeat = [.. heat];
        double[][] frames = new double[Frames][];
        frames[0] = Array.ConvertAll(heat, value => Look(celsius, value));
        for (int frame = 1; frame < Frames; frame++)
        {
            for (int i = 0; i < stepsPerFrame; i++)
            {
                double gas = fire.Temperature(times[frame - 1] + (i + 0.5) * step) + Air.Kelvin;
                double surface = Look(celsius, heat[0]) + Air.Kelvin;
                double here = Look(potential, heat[0]);
                double inflow =
                    fire.Convection * (gas - surface)
                    + emissivity
                        * StefanBoltzmann
                        * (Elementary.Square(gas * gas) - Elementary.Square(surface * surface));
                for (int node = 0; node < heat.Length; node++)
                {
                    double next = node + 1 < heat.Length ? Look(potential, heat[node + 1]) : here;
                    double outflow = (here - next) / width;
                    heat[node] +=
                        (inflow - outflow)
                        * step
                        / (node == 0 || node == heat.Length - 1 ? width / 2 : width);
                    peakHeat[node] = double.MaxNative(peakHeat[node], heat[node]);
                    inflow = outflow;
                    here = next;
                }
            }

            frames[frame] = Array.ConvertAll(heat, value => Look(celsius, value));
        }

        return new(fire, times, depths, frames, Array.ConvertAll(peakHeat, value => Look(celsius, value)));
    }

    private static double[] Integral(double[] degrees, Func<double, double> perDegree)
    {
        double sum = 0;
        return [0, .. degrees.Skip(1).Select(degree => sum += perDegree(degree - 0.5))];
    }

    [MethodImpl(Lanes.Inline)]
    private double Look(double[] table, double heat)
    {
        double position = heat / heatPerEntry;
        int index = Math.Clamp((int)position, 0, TableSize - 2);
        return table[index] + (position - index) * (table[index + 1] - table[index]);
    }
}

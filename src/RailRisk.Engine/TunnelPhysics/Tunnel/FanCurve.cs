using MathNet.Numerics;
using MathNet.Numerics.Interpolation;

namespace RailRisk;

/// <summary>
/// A fan's total pressure against its flow, in cold air. Up to four points are joined by one polynomial, as
/// in SES, and more by a curve that does not overshoot them. Beyond the ends it goes straight on.
/// </summary>
public sealed record FanCurve
{
    private const int MostForOnePolynomial = 4;
    private const int MostPoints = 100;

    /// <summary>A curve through two or more points.</summary>
    /// <param name="flows">Rising, in m3/s.</param>
    /// <param name="pressures">At each flow, in Pa.</param>
    public FanCurve(IEnumerable<double> flows, IEnumerable<double> pressures)
    {
        Flows = flows.Select(flow => Require.Within(flow, 0, 10_000, "A fan's flow", "m3/s")).Freeze();
        Pressures = pressures
            .Select(pressure => Require.Within(pressure, 0, 50_000, "A fan's pressure", "Pa"))
            .Freeze();
        RequireCurve();
    }

    /// <summary>In m3/s.</summary>
    public IReadOnlyList<double> Flows { get; }

    /// <summary>In Pa.</summary>
    public IReadOnlyList<double> Pressures { get; }

    /// <summary>The total pressure in Pa, at a flow in m3/s.</summary>
    public double Pressure(double flow) => ToFunction()(Require.Finite(flow)).Pressure;

    /// <summary>The same pressure in Pa at every flow.</summary>
    internal static FanCurve Flat(double pressure) => new([0, 1], [pressure, pressure]);

    /// <summary>
    /// Gives the pressure in Pa, and how it falls in Pa per m3/s, which is 0 where it rises.
    /// </summary>
    internal Func<double, (double Pressure, double Fall)> ToFunction()
    {
        IInterpolation curve =
            Flows.Count <= MostForOnePolynomial
                ? Interpolate.Polynomial(Flows, Pressures)
                : CubicSpline.InterpolatePchip(Flows, Pressures);
        return flow =>
        {
            double onCurve = Math.Clamp(flow, Flows[0], Flows[^1]);
            double fall = Math.Max(-curve.Differentiate(onCurve), 0);
            return (curve.Interpolate(onCurve) - fall * (flow - onCurve), fall);
        };
    }

    private void RequireCurve()
    {
        bool hasPairs = Flows.Count is >= 2 and <= MostPoints && Flows.Count == Pressures.Count;
        if (!hasPairs || !Sorted.Rises(Flows))
        {
            throw new InvalidInputException(
                $"A fan's curve has {Wording.Count(Flows.Count, "flow")} and "
                    + $"{Wording.Count(Pressures.Count, "pressure")}. "
                    + $"Give from 2 to {MostPoints} rising flows, with a pressure for each."
            );
        }

        if (Pressures[^1] > Pressures[0])
        {
            throw new InvalidInputException(
                $"A fan's pressure rises from {Wording.Exact(Pressures[0])} Pa at its least flow "
                    + $"to {Wording.Exact(Pressures[^1])} Pa at its greatest. "
                    + "Give pressures that fall, in the order of the flows."
            );
        }
    }
}

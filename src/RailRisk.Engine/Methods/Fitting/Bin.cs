namespace RailRisk;

/// <summary>The observations above one limit and up to another.</summary>
/// <param name="Lower">In the quantity's unit; negative infinity for an open end.</param>
/// <param name="Upper">In the quantity's unit; positive infinity for an open end.</param>
/// <param name="Count">How many there are.</param>
public sealed record Bin(double Lower, double Upper, double Count)
{
    internal bool IsOpen => double.IsInfinity(Upper - Lower);

    internal string Label
    {
        get
        {
            if (double.IsInfinity(Lower))
            {
                return $"up to {Wording.Rounded(Upper)}";
            }

            return IsOpen
                ? $"over {Wording.Rounded(Lower)}"
                : $"{Wording.Rounded(Lower)} to {Wording.Rounded(Upper)}";
        }
    }

    internal bool Overlaps(double from, double to) => Upper > from && Lower < to;
}

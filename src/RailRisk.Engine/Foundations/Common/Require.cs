namespace RailRisk;

/// <summary>Checks of arguments. Each returns the value that it checked.</summary>
internal static class Require
{
    public static double Finite(double value, [CallerArgumentExpression(nameof(value))] string name = "") =>
        double.IsFinite(value) ? value : throw Refuse(name, value, "a finite number");

    public static double Number(double value, [CallerArgumentExpression(nameof(value))] string name = "") =>
        double.IsNaN(value) ? throw Refuse(name, value, "a number") : value;

    public static double Positive(double value, [CallerArgumentExpression(nameof(value))] string name = "") =>
        double.IsFinite(value) && value > 0 ? value : throw Refuse(name, value, "a finite number above 0");

    public static double NotNegative(
        double value,
        [CallerArgumentExpression(nameof(value))] string name = ""
    ) =>
        double.IsFinite(value) && value >= 0
            ? value
            : throw Refuse(name, value, "a finite number, 0 or more");

    public static double Spread(double sd) =>
        sd == 0
            ? throw Refuse("sd", sd, "a number above 0, or a plain number in place of the distribution")
            : Positive(sd);

    public static double Probability(
        double value,
        [CallerArgumentExpression(nameof(value))] string name = ""
    ) => value is >= 0 and <= 1 ? value : throw Refuse(name, value, "a fraction from 0 to 1");

    public static double Within(double value, double least, double most, string name, string unit = "") =>
        value >= least && value <= most
            ? value
            : throw Refuse(
                name,
                value,
                $"a number from {Wording.Exact(least)} to "
                    + $"{Wording.Exact(most)}{(unit.Length > 0 ? $", in {unit}" : "")}"
            );

    public static long Between(
        long value,
        long least,
        long most,
        [CallerArgumentExpression(nameof(value))] string name = ""
    ) =>
        value >= least && value <= most
            ? value
            : throw Refuse(
                name,
                value,
                $"a whole number from {Wording.Count(least)} to {Wording.Count(most)}"
            );

    public static void Ordered(double min, double max)
    {
        if (!(min < max))
        {
            throw new InvalidInputException(
                $"min is {Wording.Exact(min)} and max is {Wording.Exact(max)}. Give a min below the max."
            );
        }
    }

    private static InvalidInputException Refuse(string name, double value, string wanted) =>
        new($"{name} is {Wording.Exact(value)}. Give {wanted}.");
}

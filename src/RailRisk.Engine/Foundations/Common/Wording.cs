using System.Globalization;
using System.Text.RegularExpressions;

namespace RailRisk;

/// <summary>Numbers and lists as text for people, the same in every locale.</summary>
internal static partial class Wording
{
    private static readonly CultureInfo Invariant = CultureInfo.InvariantCulture;

    private static readonly Dictionary<string, string> ProperNames = new()
    {
        ["alarp"] = "ALARP",
        ["yoo"] = "Yoo",
        ["fds"] = "FDS",
        ["purser"] = "Purser",
        ["fridolf"] = "Fridolf",
        ["frantzich nilsson"] = "Frantzich and Nilsson",
        ["monte carlo"] = "Monte Carlo",
        ["latin hypercube"] = "Latin hypercube",
        ["sobol"] = "Sobol",
        ["weibull"] = "Weibull",
        ["gumbel"] = "Gumbel",
        ["log logistic"] = "log-logistic",
    };

    /// <summary>The shortest text that reads back as the same number.</summary>
    public static string Exact(double value) => Tidy(value.ToString("R", Invariant));

    public static string Count(long value) => value.ToString("N0", Invariant);

    public static string Count(long value, string noun) => $"{Count(value)} {noun}{(value == 1 ? "" : "s")}";

    /// <summary>
    /// Rounds to significant digits, but keeps every digit before the point up to a thousand million.
    /// </summary>
    public static string Rounded(double value, int digits = 4)
    {
        if (double.IsInfinity(value))
        {
            return value > 0 ? "∞" : "-∞";
        }

        bool fillsTheDigits = Math.Abs(value) >= Math.Pow(10, digits) - 0.5;
        if (fillsTheDigits && Math.Abs(value) < 1e9)
        {
            return value.ToString("F0", Invariant);
        }

        // Adding 0 turns -0 into 0.
        return Tidy((value + 0.0).ToString($"G{digits}", Invariant));
    }

    /// <summary>Rounds at the second significant digit of the value's uncertainty.</summary>
    public static string RoundedTo(double value, double uncertainty)
    {
        if (value == 0 || !(uncertainty > 0) || !double.IsFinite(uncertainty) || !double.IsFinite(value))
        {
            return Rounded(value, 6);
        }

        int decimals = 1 - (int)Math.Floor(Math.Log10(uncertainty));
        int digits = Math.Clamp(decimals + 1 + (int)Math.Floor(Math.Log10(Math.Abs(value))), 1, 15);
        return Math.Abs(value) is < 1e-4 or >= 1e9 || decimals > 8
            ? Tidy(value.ToString($"E{digits - 1}", Invariant))
            : value.ToString($"F{Math.Max(decimals, 0)}", Invariant);
    }

    /// <summary>Three digits and an exponent, so that a column of frequencies reads evenly.</summary>
    public static string Scientific(double value) => value == 0 ? "0" : Tidy(value.ToString("E2", Invariant));

    public static string Percent(double fraction, int digits = 3) => $"{Rounded(100 * fraction, digits)} %";

    /// <summary>"3 to 8", or one number if they are all the same.</summary>
    public static string Range(IEnumerable<double> values) =>
        string.Join(" to ", new[] { values.Min(), values.Max() }.Select(value => Rounded(value)).Distinct());

    /// <summary>How far some work is, with the time that is left once that can be told.</summary>
    public static string Progress(double share, TimeSpan elapsed)
    {
        double left = elapsed.TotalSeconds * (1 - share) / share;
        string time = left switch
        {
            < 90 => $"{5 * Math.Ceiling(left / 5)} s",
            < 5400 => $"{Math.Round(left / 60)} min",
            _ => $"{Rounded(left / 3600, 2)} h",
        };
        return $"{(int)(100 * share)} "
            + $"%{(share > 0 && share < 1 && elapsed.TotalSeconds >= 2 ? $", about {time} left" : "")}";
    }

    public static string Capitalised(string text) =>
        text.Length == 0 ? "" : char.ToUpperInvariant(text[0]) + text[1..];

    public static string WithUnit(string name, string unit) => unit.Length == 0 ? name : $"{name} ({unit})";

    public static string List(IEnumerable<string> items, string conjunction = "and")
    {
        string[] all = [.. items];
        return all.Length < 2
            ? string.Concat(all)
            : $"{string.Join(", ", all[..^1])} {conjunction} {all[^1]}";
    }

    /// <summary>The first few as a list, and then how many more there are.</summary>
    public static string FirstFew(IEnumerable<string> items, int most)
    {
        string[] all = [.. items];
        return List(all.Length > most ? [.. all.Take(most), $"{Count(all.Length - most)} more"] : all);
    }

    /// <summary>Cuts a user's text to a length that suits a message.</summary>
    public static string Excerpt(string text, int length = 80) =>
        text.Length <= length
            ? text
            : $"{text[..(char.IsLowSurrogate(text[length]) ? length - 1 : length)]}…";

    /// <summary>
    /// The name of an enum value in files and on the command line: LatinHypercube is latin-hypercube.
    /// </summary>
    public static string Keyword<T>(T value)
        where T : struct, Enum => WordStart().Replace(value.ToString(), "-").ToLowerInvariant();

    /// <summary>An enum value in a sentence: CarbonMonoxide is carbon monoxide.</summary>
    public static string Words(Enum value)
    {
        string words = SplitWords(value.ToString()).ToLowerInvariant();
        return ProperNames.GetValueOrDefault(words, words);
    }

    /// <summary>A return period to three digits, which is more than any is known to: 2,660,000.</summary>
    public static string Years(double years) =>
        years is >= 1000 and < 1e10
            ? Count((long)double.Parse(years.ToString("G3", Invariant), Invariant))
            : Rounded(years, 3);

    /// <summary>With a space before each capital that follows a small letter.</summary>
    public static string SplitWords(string text) => WordStart().Replace(text, " ");

    private static string Tidy(string number) => Exponent().Replace(number, "e$1");

    [GeneratedRegex(@"E\+?(-?)0*(?=\d)")]
    private static partial Regex Exponent();

    [GeneratedRegex("(?<=[a-z])(?=[A-Z])")]
    private static partial Regex WordStart();
}

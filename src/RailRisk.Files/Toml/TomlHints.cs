using System.Text.RegularExpressions;

namespace RailRisk;

/// <summary>Tells how to mend a line that is not valid TOML, from the slips that people make.</summary>
internal static partial class TomlHints
{
    public const string Backslashes =
        "Write a path with / in place of each backslash, or put it in single quotes.";

    private static readonly (Func<string, bool> Fits, string Cure)[] Slips =
    [
        (QuotedBackslash().IsMatch, Backslashes),
        (line => line.AsSpan().ContainsAny("“”‘’"), "Replace the curly quotes by straight ones (\")."),
        (line => line.AsSpan().ContainsAny("−–"), "Replace the dash by a plain minus (-)."),
        (DecimalComma().IsMatch, "Write numbers with a decimal point and no thousands separator."),
        (BarePoint().IsMatch, "Write a digit on both sides of the decimal point."),
        (NumberWithUnit().IsMatch, "Give the number alone; the unit is in the key."),
        (BareWord().IsMatch, "Put text in double quotes."),
        (_ => true, "Write each line as key = value, and give each key once."),
    ];

    public static string CureFor(string line)
    {
        string code = Wording.Excerpt(line.Split('#')[0].Trim(), 400);
        return Slips.First(slip => slip.Fits(code)).Cure;
    }

    /// <summary>The first line with a backslash in double quotes, from 1; null if there is none.</summary>
    public static int? LineWithBackslash(string text) =>
        text.Split('\n')
            .Index()
            .Where(line => QuotedBackslash().IsMatch(line.Item.Split('#')[0]))
            .Select(line => (int?)line.Index + 1)
            .FirstOrDefault();

    [GeneratedRegex(@"""[^""]*\\")]
    private static partial Regex QuotedBackslash();

    [GeneratedRegex(@"=\s*-?\d+[, ]\d")]
    private static partial Regex DecimalComma();

    [GeneratedRegex(@"=\s*-?(\.\d|\d+\.(\D|$))")]
    private static partial Regex BarePoint();

    [GeneratedRegex(@"=\s*-?[\d.]+\s*([a-df-zA-DF-Z%‰])")]
    private static partial Regex NumberWithUnit();

    [GeneratedRegex(@"=\s*\p{L}")]
    private static partial Regex BareWord();
}

using System.Text.RegularExpressions;

namespace RailRisk;

/// <summary>Sets numbers for print, so that none is broken across lines.</summary>
internal static partial class Typography
{
    /// <summary>
    /// The text in pieces, of which every second is an exponent to be raised: 1.5e-6 is 1.5×10 and −6.
    /// </summary>
    public static string[] Pieces(string text)
    {
        const char Edge = '\u0001';
        string joined = BeforeUnit().Replace(Printable(text), "\u00A0");
        joined = InInterval().Replace(joined, "\u00A0to\u00A0");
        string raised = Exponent()
            .Replace(joined, found => $"×10{Edge}{found.Groups[1].Value.Replace('-', '−')}{Edge}");
        return Minus().Replace(raised, "−").Split(Edge);
    }

    /// <summary>On one line, and with nothing that XML cannot hold.</summary>
    public static string Printable(string text) =>
        TableText.OneLine(
            string.Concat(text.EnumerateRunes().Where(letter => letter.Value is not (0xFFFE or 0xFFFF)))
        );

    /// <summary>The pieces on one level, to measure it.</summary>
    public static string Flat(string text) => string.Concat(Pieces(text));

    [GeneratedRegex(@"(?<=\d) (?=(%|‰|°C|m|mm|km|s|min|h|MW|kW|Pa|ppm|K)(?![\p{Ll}\p{Lu}]))")]
    private static partial Regex BeforeUnit();

    [GeneratedRegex(@"(?<=\([-\d.e∞]{1,24}) to (?=[-\d.e∞]{1,24}\))")]
    private static partial Regex InInterval();

    /// <summary>Our own numbers have none from 0 to 8, so a user's "3e2" is left alone.</summary>
    [GeneratedRegex(@"(?<=(?<![\p{Ll}\p{Lu}\d._])\d(?:\.\d+)?)e(-\d{1,3}|9|\d\d)(?![\p{Ll}\p{Lu}\d_])")]
    private static partial Regex Exponent();

    [GeneratedRegex(@"(?<=^|[ (\[~])-(?=[\d∞])")]
    private static partial Regex Minus();
}

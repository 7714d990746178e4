using System.Globalization;
using System.Text.RegularExpressions;

namespace RailRisk;

/// <summary>Numbers as Fortran writes them.</summary>
internal static partial class FortranNumber
{
    /// <summary>
    /// The exponent's letter may be D, or be left out, as in 0.48-155. Null if the text is no finite number.
    /// </summary>
    public static double? Read(string text)
    {
        Match parts = WithOddExponent().Match(text);
        string plain = parts.Success ? $"{parts.Groups["digits"]}E{parts.Groups["exponent"]}" : text;
        bool isNumber = double.TryParse(
            plain,
            NumberStyles.Float,
            CultureInfo.InvariantCulture,
            out double value
        );
        return isNumber && double.IsFinite(value) ? value : null;
    }

    public static bool HasOddExponent(string text) => WithOddExponent().IsMatch(text);

    [GeneratedRegex(
        @"^(?<digits>[+-]?(\d+\.?\d*|\.\d+))([dD](?<exponent>[+-]?\d+)|(?<=\.\d*)(?<exponent>[+-]\d+))$"
    )]
    private static partial Regex WithOddExponent();
}

using System.Globalization;
using System.Text.RegularExpressions;

namespace RailRisk;

/// <summary>Units of time, and durations in parts: 1:30, 0:01:30, 1분 30초, 1 min 30 s and 1'30".</summary>
internal static partial class Durations
{
    /// <summary>Any duration in parts, with no group that captures.</summary>
    public const string Pattern =
        $"(?:{Clock}|(?:{Hours} ?{Minutes}(?: ?{Seconds})?|(?:{Hours}|{Minutes}) ?{Seconds}))";

    private const string Clock = @"\d{1,4}:[0-5]\d(?::[0-5]\d)?(?:[.,]\d+)?";
    private const string Hours = @"\d{1,4} ?(?:hours?|hrs?|h|시간)";
    private const string Minutes = @"\d{1,4} ?(?:minutes?|mins?|m|분|['′’])";
    private const string Seconds = @"\d{1,2}(?:[.,]\d+)? ?(?:seconds?|secs?|s|초|""|''|′′)";

    private static readonly (HashSet<string> Names, double Seconds)[] Units =
    [
        (CellText.Words("ms|msec"), 0.001),
        (CellText.Words("s|sec|secs|second|seconds|sek|초"), 1),
        (CellText.Words("min|mins|minute|minutes|minuten|분"), 60),
        (CellText.Words("h|hr|hrs|hour|hours|시간"), 3600),
    ];

    /// <summary>The seconds in a unit; null if it is not one of time.</summary>
    public static double? SecondsIn(string unit) =>
        Units
            .Where(known => known.Names.Contains(unit))
            .Select(known => (double?)known.Seconds)
            .FirstOrDefault();

    public static bool Is(string text) =>
        text.Length is > 3 and < 40 && char.IsAsciiDigit(text[0]) && Whole().IsMatch(text);

    /// <summary>What a heading such as "Time (h:mm)" says of its clocks; null if nothing.</summary>
    public static ClockForm? FormIn(string heading)
    {
        string plain = heading.Replace(" ", "", StringComparison.Ordinal).ToLowerInvariant();
        if (plain.Contains("h:m", StringComparison.Ordinal))
        {
            return plain.Contains(":s", StringComparison.Ordinal) ? null : ClockForm.HoursMinutes;
        }

        return
            plain.Contains("m:s", StringComparison.Ordinal)
            || plain.Contains("min:s", StringComparison.Ordinal)
            ? ClockForm.MinutesSeconds
            : null;
    }

    /// <summary>In s.</summary>
    /// <param name="text">A duration in parts.</param>
    /// <param name="twoParts">What a clock such as 1:30 means.</param>
    public static double Read(string text, ClockForm twoParts)
    {
        MatchCollection parts = Part().Matches(text);
        double Value(Match part) =>
            double.Parse(part.Groups["value"].Value.Replace(',', '.'), CultureInfo.InvariantCulture);
        if (text.Contains(':', StringComparison.Ordinal))
        {
            double inLastPart = parts.Aggregate(0.0, (sum, part) => 60 * sum + Value(part));
            return parts.Count == 2 && twoParts == ClockForm.HoursMinutes ? 60 * inLastPart : inLastPart;
        }

        static double SecondsPer(string unit) =>
            SecondsIn(unit) ?? (unit is "m" or "M" or "'" or "′" or "’" ? 60 : 1);
        return parts.Sum(part => Value(part) * SecondsPer(part.Groups["unit"].Value));
    }

    /// <summary>
    /// Whether a cell reads like a time of day: an hour from 1 with seconds, or one from 05 to 23 without.
    /// </summary>
    public static bool LooksLikeTimeOfDay(Field cell)
    {
        if (cell.Kind is FieldKind.Seconds or FieldKind.HoursAndMinutes)
        {
            return double.Parse(cell.Text, CultureInfo.InvariantCulture) is >= 5 * 3600 and < 24 * 3600;
        }

        return TimeOfDay().IsMatch(cell.Text);
    }

    [GeneratedRegex($"^{Pattern}$", CellText.AnyCase)]
    private static partial Regex Whole();

    [GeneratedRegex(@"(?<value>[0-9]+(?:[.,][0-9]+)?) ?(?<unit>[^\d :]*)")]
    private static partial Regex Part();

    [GeneratedRegex(@"^((0?[1-9]|1\d|2[0-3]):\d\d:\d\d([.,]\d+)?|(0[5-9]|1\d|2[0-3]):\d\d)$")]
    private static partial Regex TimeOfDay();
}

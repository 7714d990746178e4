using System.Buffers;
using System.Text;
using System.Text.RegularExpressions;

namespace RailRisk;

/// <summary>Tells what the text of a cell is, before its numbers are read.</summary>
internal static partial class CellText
{
    /// <summary>A number with any decimal mark and grouping of thousands.</summary>
    public const string Number =
        @"[+-]?(?:\d{1,3}(?:[ '’_]\d{3})+(?!\d)|\d+|(?=[.,]\d))(?:[.,]\d+)*\.?(?:[eE][+-]?\d+)?";

    /// <summary>A unit written after a number, such as s, m/s, % or 초.</summary>
    public const string Unit = @"[\p{L}%°‰][\p{L}%°/]{0,7}[23]?";

    public const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    private const string Month = "(jan|feb|m[aä]r|mrz|apr|ma[yi]|jun|jul|aug|sep|o[ck]t|nov|de[cz])[a-z]*";
    private const string NumericDate =
        @"\d{1,4}(?<mark>[-/.]) ?\d{1,2}\k<mark> ?\d{1,4}\.?([ T].*)?|\d{1,2}/\d{1,4}";
    private const string KoreanDate = @"\d{1,2}월 ?\d{1,2}일|\d{2,4}년 ?\d{1,2}월.*";
    private const string NamedDate = $@"\d{{1,2}}[-. ]+{Month}([-. ]+\d+)?|{Month}[-. ]+\d{{1,4}}";

    /// <summary>How people, spreadsheets and statistical offices mark a value that is not there.</summary>
    private static readonly HashSet<string> MissingMarks = Words(
        "|-|--|—|.|..|...|?|:|[x]|[c]|[z]|(x)|na|n/a|n.a.|n.d.|nan|null|none|nil|missing|없음|결측|미상|#n/a|#nv|#div/0!|#value!|#num!|#ref!|#name?|#null!"
    );

    private static readonly SearchValues<char> DigitsAndMarks = SearchValues.Create("0123456789.,");

    private static readonly HashSet<string> Units = Words(
        "s|sec|secs|seconds|min|minutes|h|m|km|mm|cm|kg|g|c|k|kw|mw|pa|ppm|%|-|1|초|분|건|명|회|개|년|m:ss|mm:ss|h:mm|hh:mm|h:mm:ss|hh:mm:ss"
    );

    /// <summary>Words apart by bars, to be found in any letter case.</summary>
    public static HashSet<string> Words(string list) =>
        new(list.Split('|'), StringComparer.OrdinalIgnoreCase);

    /// <summary>
    /// Undoes what typing and spreadsheets add: wide digits, odd spaces and dashes, and the marks that force
    /// text.
    /// </summary>
    public static string Clean(string text)
    {
        if (!Ascii.IsValid(text))
        {
            text = text.Normalize(NormalizationForm.FormKC)
                .Replace('−', '-')
                .Replace('–', '-')
                .Replace('∼', '~')
                .Replace('〜', '~')
                .Replace("\u200B", "", StringComparison.Ordinal);
        }

        return text.Trim() switch
        {
            ['=', '"', .. var inner, '"'] => inner.Trim(),
            ['\'', .. var inner, '\''] => inner.Trim(),
            ['\'', .. var rest] => rest,
            var plain => plain,
        };
    }

    /// <summary>Eurostat follows its colon with a flag, as in ": c".</summary>
    public static bool IsMissing(Field cell) =>
        MissingMarks.Contains(cell.Text) || (cell.Text is [':', ..] && FlaggedColon().IsMatch(cell.Text));

    /// <summary>A spreadsheet's error, such as #REF!, in a text file.</summary>
    public static bool IsErrorText(Field cell) => cell.Text is ['#', ..] && IsMissing(cell);

    /// <summary>Only digits and marks, so that it has no unit, flag or limit to look for.</summary>
    public static bool IsBare(Field cell) => !cell.Text.AsSpan().ContainsAnyExcept(DigitsAndMarks);

    /// <summary>A broken cell stands for one.</summary>
    public static bool IsNumber(Field cell) =>
        cell.Kind != FieldKind.Text || IsDigits(cell.Text) || NumberWithUnit().IsMatch(cell.Text);

    /// <summary>A number, or a duration such as 1:30.</summary>
    public static bool IsAmount(Field cell) => IsNumber(cell) || Durations.Is(cell.Text);

    /// <summary>An amount, a bin label or a date: something that belongs in the body of a table.</summary>
    public static bool IsValue(Field cell) =>
        !IsMissing(cell) && (IsAmount(cell) || BinLabel.Split(cell.Text) is not null || IsDate(cell));

    /// <summary>Text that starts like a number is a mistyped value, never a heading or a footnote.</summary>
    public static bool IsWord(Field cell) =>
        !IsMissing(cell)
        && !IsValue(cell)
        && (!char.IsAsciiDigit(cell.Text[0]) || cell.Text.Count(char.IsLetter) > 3);

    public static bool IsSpoiltNumber(Field cell) => SpoiltNumber().IsMatch(cell.Text);

    public static bool IsDate(Field cell) => Date().IsMatch(cell.Text);

    public static bool IsUnit(Field cell)
    {
        bool isBracketed = cell.Text is ['(', .., ')'] or ['[', .., ']'];
        bool isCompound =
            cell.Text.Length <= 10
            && cell.Text.AsSpan().ContainsAny("/°")
            && !cell.Text.AsSpan().ContainsAny(" ([_");
        return isBracketed || isCompound || Units.Contains(cell.Text);
    }

    /// <summary>
    /// A number may be followed by a unit, or by a statistical office's mark in brackets or stars.
    /// </summary>
    [GeneratedRegex($@"^(?<number>{Number}) ?(?:(?<unit>{Unit})|(?<flag>\*+|[(\[][a-z]{{1,3}}[)\]]))?$")]
    public static partial Regex NumberWithUnit();

    private static bool IsDigits(string text) =>
        text.Length > 0 && !text.AsSpan().ContainsAnyExceptInRange('0', '9');

    [GeneratedRegex(@"^: ?\(?[a-z]{1,3}\)?$")]
    private static partial Regex FlaggedColon();

    [GeneratedRegex(
        $@"^(-?inf(inity)?|(about|approx\.?|ca\.?|c\.|around|약|[^\p{{L}}\d]+) ?{Number}.*)$",
        AnyCase
    )]
    private static partial Regex SpoiltNumber();

    [GeneratedRegex($"^({NumericDate}|{KoreanDate}|{NamedDate})$", AnyCase)]
    private static partial Regex Date();
}

using System.Globalization;
using System.Text.RegularExpressions;

namespace RailRisk;

/// <summary>The mark between the whole and the fractional part of numbers in a file.</summary>
public enum DecimalMark
{
    /// <summary>
    /// Found from the numbers themselves. Where they leave it open, as 1,234 does, the file is refused.
    /// </summary>
    Detect,

    /// <summary>1,234.5</summary>
    Point,

    /// <summary>1.234,5</summary>
    Comma,
}

/// <summary>Reads the numbers of one column, all with the same decimal mark and unit.</summary>
/// <param name="mark">The column's mark, if anything shows it.</param>
/// <param name="isCount">Counts are whole, so in them 1,234 can only be thousands.</param>
/// <param name="pointIsUsual">
/// Whether 1.234 may be taken as a decimal. Files with semicolons come from places where it is not.
/// </param>
internal sealed partial class NumberReader(DecimalMark mark, bool isCount, bool pointIsUsual)
{
    /// <summary>The unit written after the numbers, if any.</summary>
    public string Unit { get; private set; } = "";

    /// <summary>The mark that a cell's numbers can only be read with.</summary>
    public static DecimalMark Evidence(Field cell) =>
        cell.IsTyped || !cell.Text.AsSpan().ContainsAny('.', ',') ? DecimalMark.Detect
        : CellText.NumberWithUnit().Match(cell.Text) is { Success: true } match
            ? Evidence(match.Groups["number"].Value)
        : BinLabel.Split(cell.Text) is var (lower, upper)
            ? (DecimalMark)Math.Max((int)Evidence(lower), (int)Evidence(upper))
        : DecimalMark.Detect;

    public double Read(Field cell, Place place)
    {
        if (
            (cell.IsTyped || mark == DecimalMark.Point || !cell.Text.Contains('.', StringComparison.Ordinal))
            && double.TryParse(cell.Text, NumberStyles.Float, CultureInfo.InvariantCulture, out double plain)
            && double.IsFinite(plain)
        )
        {
            return plain;
        }

        string quoted = $"'{Wording.Excerpt(cell.Text)}'";
        if (
            CellText.IsDate(cell) || CellText.NumberWithUnit().Match(cell.Text) is not { Success: true } match
        )
        {
            throw place.Error(
                CellText.IsDate(cell)
                    ? $"{quoted} is a date where a number should be. "
                        + "A spreadsheet may have changed it: format the column as numbers "
                        + "and type it again."
                : cell.Text.Contains(':', StringComparison.Ordinal)
                    ? $"{quoted} is a clock time. Give a plain number, such as seconds."
                : $"{quoted} is not a finite number. "
                    + "Correct it, or leave the cell empty to mark it as missing."
            );
        }

        if (match.Groups["unit"].Value is { Length: > 0 } unit)
        {
            Unit =
                Unit.Length == 0 || Unit == unit
                    ? unit
                    : throw place.Error(
                        $"{quoted} is in {unit}, and numbers above it are in {Unit}. "
                            + "Give the whole column in one unit."
                    );
        }

        string number = Spacing().Replace(match.Groups["number"].Value, "");
        var (point, group) = MarkFor(number, quoted, place) == DecimalMark.Comma ? (',', '.') : ('.', ',');
        string[] parts = number.Split(point);
        bool isGroupedWell =
            !number.Contains(group, StringComparison.Ordinal)
            || (
                Grouped().IsMatch(parts[0])
                && !parts[^1].Contains(group, StringComparison.Ordinal) == parts.Length > 1
            );
        return
            isGroupedWell
            && double.TryParse(
                number.Replace($"{group}", "", StringComparison.Ordinal).Replace(point, '.'),
                NumberStyles.Float,
                CultureInfo.InvariantCulture,
                out double value
            )
            && double.IsFinite(value)
            ? value
            : throw place.Error(
                $"{quoted} is not a finite number with '{point}' as its decimal mark, "
                    + "which the rest of the column has. Write every number the same way."
            );
    }

    private static DecimalMark Evidence(string number)
    {
        int last = number.AsSpan().LastIndexOfAny('.', ',');
        if (last < 0 || Ambiguous().IsMatch(number))
        {
            return DecimalMark.Detect;
        }

        // A mark that comes twice groups thousands.
        bool repeats = number.IndexOf(number[last], StringComparison.Ordinal) < last;
        return repeats && !Grouped().IsMatch(number) ? DecimalMark.Detect
            : number[last] == '.' != repeats ? DecimalMark.Point
            : DecimalMark.Comma;
    }

    private DecimalMark MarkFor(string number, string quoted, Place place)
    {
        if (mark != DecimalMark.Detect || !Ambiguous().IsMatch(number))
        {
            return mark;
        }

        bool hasPoint = number.Contains('.', StringComparison.Ordinal);
        return isCount ? (hasPoint ? DecimalMark.Comma : DecimalMark.Point)
            : hasPoint && pointIsUsual ? DecimalMark.Point
            : throw place.Error(
                $"{quoted} is ambiguous: its {(hasPoint ? "point" : "comma")} could be a decimal "
                    + "mark or a thousands separator, and no other number shows which. "
                    + "Save the file without thousands separators, or state the decimal mark: "
                    + "--decimal-mark point or comma, or decimalMark: in C#."
            );
    }

    [GeneratedRegex(@"^[+-]?[1-9]\d{0,2}[.,]\d{3}$")]
    private static partial Regex Ambiguous();

    [GeneratedRegex(@"^[+-]?[1-9]\d{0,2}([.,]\d{3})+$")]
    private static partial Regex Grouped();

    [GeneratedRegex("[ '’_]")]
    private static partial Regex Spacing();
}

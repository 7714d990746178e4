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

/// <summary>Reads the numbers of one column, all with the same decimal mark.</summary>
/// <param name="mark">The column's mark, if anything shows it.</param>
/// <param name="isCount">Counts are whole, so in them 1,234 can only be thousands.</param>
/// <param name="pointIsUsual">
/// Whether 1.234 may be taken as a decimal. Files with semicolons come from places where it is not.
/// </param>
internal sealed partial class NumberReader(DecimalMark mark, bool isCount, bool pointIsUsual)
{
    /// <summary>The mark that a cell's numbers can only be read with.</summary>
    public static DecimalMark Evidence(Field cell)
    {
        if (cell.IsTyped || !cell.Text.AsSpan().ContainsAny('.', ','))
        {
            return DecimalMark.Detect;
        }

        if (CellText.NumberWithUnit().Match(cell.Text) is { Success: true } match)
        {
            return Evidence(match.Groups["number"].Value);
        }

        return BinLabel.Split(cell.Text) is var (lower, upper)
            ? new[] { lower, upper }.Max(limit => Evidence(new Field(limit)))
            : DecimalMark.Detect;
    }

    /// <summary>The number, and the unit or flag written after it.</summary>
    public (double Value, string Suffix) Read(Field cell, Place place)
    {
        bool isPointDecimal =
            cell.IsTyped || mark == DecimalMark.Point || !cell.Text.Contains('.', StringComparison.Ordinal);
        if (isPointDecimal && Parse(cell.Text) is { } plain)
        {
            return (plain, cell.Unit);
        }

        string quoted = $"'{Wording.Excerpt(cell.Text)}'";
        if (CellText.IsDate(cell))
        {
            throw place.Error(
                $"{quoted} is a date where a number should be. "
                    + "A spreadsheet may have changed it: format the column as numbers "
                    + "and type it again."
            );
        }

        if (CellText.NumberWithUnit().Match(cell.Text) is not { Success: true, Groups: var parts })
        {
            throw place.Error(
                $"{quoted} is not a finite number. Correct it, or leave the cell empty to mark it as missing."
            );
        }

        return (
            WithMarks(Spacing().Replace(parts["number"].Value, ""), quoted, place),
            parts["unit"].Value + parts["flag"].Value
        );
    }

    private static double? Parse(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value)
        && double.IsFinite(value)
            ? value
            : null;

    private static DecimalMark Evidence(string number)
    {
        int last = number.AsSpan().LastIndexOfAny('.', ',');
        if (last < 0 || Ambiguous().IsMatch(number))
        {
            return DecimalMark.Detect;
        }

        // A mark that comes twice groups thousands.
        bool endsWithPoint = number[last] == '.';
        bool repeats = number.IndexOf(number[last], StringComparison.Ordinal) < last;
        if (repeats && !Grouped().IsMatch(number))
        {
            return DecimalMark.Detect;
        }

        return endsWithPoint != repeats ? DecimalMark.Point : DecimalMark.Comma;
    }

    private double WithMarks(string number, string quoted, Place place)
    {
        var (point, group) = MarkFor(number, quoted, place) == DecimalMark.Comma ? (",", ".") : (".", ",");
        string[] sides = number.Split(point);
        bool HasGroups(string text) => text.Contains(group, StringComparison.Ordinal);
        bool isGroupedWell =
            !HasGroups(number) || (Grouped().IsMatch(sides[0]) && !sides.Skip(1).Any(HasGroups));
        string plain = number
            .Replace(group, "", StringComparison.Ordinal)
            .Replace(point, ".", StringComparison.Ordinal);
        if (isGroupedWell && Parse(plain) is { } value)
        {
            return value;
        }

        throw place.Error(
            $"{quoted} is not a finite number with '{point}' as its decimal mark, "
                + "which the rest of the column has. Write every number the same way."
        );
    }

    private DecimalMark MarkFor(string number, string quoted, Place place)
    {
        if (mark != DecimalMark.Detect || !Ambiguous().IsMatch(number))
        {
            return mark;
        }

        bool hasPoint = number.Contains('.', StringComparison.Ordinal);
        if (isCount)
        {
            return hasPoint ? DecimalMark.Comma : DecimalMark.Point;
        }

        if (hasPoint && pointIsUsual)
        {
            return DecimalMark.Point;
        }

        throw place.Error(
            $"{quoted} is ambiguous: its {(hasPoint ? "point" : "comma")} could be a decimal mark "
                + "or a thousands separator, and no other number shows which. "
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

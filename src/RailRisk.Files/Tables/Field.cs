using System.Globalization;

namespace RailRisk;

/// <summary>What a workbook or a DataFrame says that a cell is. A text file says nothing.</summary>
internal enum FieldKind : byte
{
    Text,
    Number,

    /// <summary>A number as it is shown: 5 for 5 %.</summary>
    Percent,

    /// <summary>A duration, in s.</summary>
    Seconds,

    /// <summary>
    /// A duration in s that is shown as h:mm, which is also what a spreadsheet makes of a typed m:ss.
    /// </summary>
    HoursAndMinutes,

    /// <summary>
    /// An error, or a formula with no saved value. The text says which, and names the cell.
    /// </summary>
    Broken,
}

/// <summary>One cell.</summary>
internal readonly record struct Field(string Text, FieldKind Kind = FieldKind.Text)
{
    public static readonly Field Empty = new("");

    public bool IsEmpty => Text.Length == 0;

    /// <summary>Whether the text is a plain number whose decimal mark is beyond doubt.</summary>
    public bool IsTyped => Kind is not (FieldKind.Text or FieldKind.Broken);

    /// <summary>The unit that its kind gives it.</summary>
    public string Unit =>
        Kind switch
        {
            FieldKind.Percent => "%",
            FieldKind.Seconds or FieldKind.HoursAndMinutes => "s",
            _ => "",
        };

    public string Shown => Unit.Length > 0 ? $"{Text} {Unit}" : Text;

    public static Field Of(object? value) =>
        value switch
        {
            null => Empty,
            string text => new(CellText.Clean(text)),
            DateTime date => new(date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture)),
            TimeSpan duration => Typed(duration.TotalSeconds, FieldKind.Seconds),

            // Through text, so that the float 0.1 does not become 0.100000001.
            double or float or decimal or int or long or short or byte or uint or ulong => new(
                ((IFormattable)value).ToString(null, CultureInfo.InvariantCulture),
                FieldKind.Number
            ),
            _ => new(value.ToString() ?? ""),
        };

    /// <summary>To the 15 digits that a spreadsheet keeps, so that 0.07 x 100 is 7.</summary>
    public static Field Typed(double value, FieldKind kind) =>
        new(value.ToString("G15", CultureInfo.InvariantCulture), kind);
}

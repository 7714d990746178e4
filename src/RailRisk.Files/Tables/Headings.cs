namespace RailRisk;

/// <summary>The headings of a table's columns.</summary>
/// <param name="Names">With those of two rows joined.</param>
/// <param name="LowerNames">Those of the lower row alone.</param>
/// <param name="Units">From a row of units, or from an upper heading; empty where there is none.</param>
/// <param name="IsGiven">False if the columns are only numbered.</param>
internal sealed record Headings(string[] Names, string[] LowerNames, string[] Units, bool IsGiven)
{
    /// <param name="width">The number of columns.</param>
    /// <param name="names">The row of headings, if any.</param>
    /// <param name="units">The row of units, if any.</param>
    /// <param name="upper">A row of headings above those, each of which may span several columns.</param>
    public static Headings Of(int width, Row? names, Row? units, Row? upper = null)
    {
        static string TextOf(Row? row, int column) =>
            row?[column].Text.TrimStart('#', ' ').ReplaceLineEndings(" ") ?? "";

        var headings = new Headings(
            new string[width],
            new string[width],
            new string[width],
            IsGiven: names is not null
        );
        string group = "";
        for (int column = 0; column < width; column++)
        {
            // A merged cell has its text in its first column only.
            string lower = TextOf(names, column);
            string own = TextOf(upper, column);
            group = own.Length > 0 || lower.Length == 0 ? own : group;

            string name = lower.Length > 0 ? lower : group;
            string unit = TextOf(units, column).Trim('(', ')', '[', ']', '-');
            if (lower.Length > 0 && group.Length > 0 && group != lower)
            {
                string[] groupParts = group.Split('(', '[', ')', ']');
                name = $"{groupParts[0].Trim()}: {lower}";
                bool takesGroupUnit =
                    unit.Length == 0 && groupParts.Length > 1 && !lower.AsSpan().ContainsAny('(', '[');
                unit = takesGroupUnit ? groupParts[1] : unit;
            }

            headings.Names[column] = name.Length > 0 ? name : $"Column {column + 1}";
            headings.LowerNames[column] = lower.Length > 0 ? lower : headings.Names[column];
            headings.Units[column] = unit;
        }

        return headings;
    }
}

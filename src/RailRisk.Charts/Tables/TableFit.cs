namespace RailRisk;

/// <summary>Some of a table's columns, side by side on a page.</summary>
/// <param name="Columns">In order.</param>
/// <param name="Shares">Of the page's width, for each column. They sum to at most 1.</param>
/// <param name="Wraps">Whether any cell needs more than one line.</param>
internal sealed record TablePart(Column[] Columns, double[] Shares, bool Wraps);

/// <summary>
/// Fits a table to a page. Cells wrap at their spaces, so no word or number is broken. If that is not enough,
/// the table goes on in further parts, each with the first column again.
/// </summary>
internal static class TableFit
{
    /// <summary>A table of no more rows is kept on one page.</summary>
    public const int FewRows = 12;

    /// <summary>A longer word, such as a path, is broken after all. In em.</summary>
    private const double LongestWord = 21;

    /// <summary>Prose is not squeezed to a word a line. In em.</summary>
    private const double NarrowestProse = 8;

    /// <param name="table">The table.</param>
    /// <param name="room">The page's width, in em of the table's font.</param>
    /// <param name="padding">Both sides of a cell together, in em.</param>
    public static TablePart[] Parts(Table table, double room, double padding)
    {
        Need[] needs = [.. table.Columns.Select(column => NeedOf(column, padding, most: room / 2))];
        List<List<Need>> parts = [];
        foreach (Need need in needs)
        {
            if (
                parts.Count == 0
                || (parts[^1].Count > 1 && parts[^1].Sum(one => one.Least) + need.Least > room)
            )
            {
                parts.Add(parts.Count == 0 ? [] : [needs[0]]);
            }

            parts[^1].Add(need);
        }

        return [.. parts.Select(part => Shared(part, room))];
    }

    /// <summary>In em, a little on the wide side for the usual fonts.</summary>
    public static double Width(string text) =>
        text.EnumerateRunes()
            .Sum(letter =>
                letter.Value switch
                {
                    ' '
                    or '\u00A0'
                    or '.'
                    or ','
                    or ':'
                    or ';'
                    or '('
                    or ')'
                    or 'i'
                    or 'l'
                    or 'j'
                    or 't'
                    or 'f'
                    or 'r' => 0.36,
                    'm' or 'w' or 'M' or 'W' or '%' or '‰' or '@' or >= 0x2E80 => 1,
                    >= 'A' and <= 'Z' => 0.74,
                    _ => 0.58,
                }
            );

    private static Need NeedOf(Column column, double padding, double most)
    {
        const double Bold = 1.08;
        static double Widest(string text) => text.Split(' ').Max(Width);
        string[] cells = [.. column.Cells.Select(Typography.Flat).DefaultIfEmpty("")];
        string heading = Typography.Flat(column.Name);
        double word = Math.Max(cells.Max(Widest), Bold * Widest(heading));
        double cell = cells.Max(Width);
        double least = Math.Max(
            Math.Min(word, LongestWord),
            column.IsNumeric ? 0 : Math.Min(cell / 4, NarrowestProse)
        );
        least = Math.Min(least + padding, most);
        double usual = cells.Select(Width).Order().ElementAt(cells.Length * 9 / 10);
        double Padded(double width) => Math.Max(width + padding, least);
        return new(column, least, Padded(usual), Padded(cell), Padded(Math.Max(cell, Bold * Width(heading))));
    }

    /// <summary>
    /// Spare room goes first to the usual cells, then to the longest, and then to the headings.
    /// </summary>
    private static TablePart Shared(List<Need> needs, double room)
    {
        double[] Towards(double[] widths, Func<Need, double> wish)
        {
            double[] lacks = [.. needs.Zip(widths, (need, width) => Math.Min(wish(need), room) - width)];
            double met = lacks.Sum() > 0 ? Math.Clamp((room - widths.Sum()) / lacks.Sum(), 0, 1) : 0;
            return [.. widths.Zip(lacks, (width, lack) => width + met * lack)];
        }

        double[] forMost = Towards([.. needs.Select(need => need.Least)], need => need.Usual);
        double[] forCells = Towards(forMost, need => need.Cells);
        double[] widths = Towards(forCells, need => need.Whole);
        return new(
            [.. needs.Select(need => need.Column)],
            [.. widths.Select(width => width / room)],
            Wraps: needs.Sum(need => need.Whole) > room
        );
    }

    /// <summary>
    /// The widths of a column in em: the least; and, unwrapped, that of nine cells in ten, of all, and of its
    /// heading too.
    /// </summary>
    private sealed record Need(Column Column, double Least, double Usual, double Cells, double Whole);
}

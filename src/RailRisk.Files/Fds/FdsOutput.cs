using System.Text.RegularExpressions;

namespace RailRisk;

/// <summary>A CSV file of FDS: a row of units, a row of names, and a row for each time.</summary>
internal sealed partial class FdsOutput
{
    private readonly Reading reading;

    /// <summary>The rows of the sheet's body that stand, by rising time.</summary>
    private readonly int[] rows;

    /// <param name="path">The file.</param>
    /// <param name="onlyColumn">
    /// If just one column will be read, its name: a row that is cut after it is then whole enough.
    /// </param>
    public FdsOutput(string path, string? onlyColumn = null)
    {
        RawTable table = DataFile.ReadRows(path);
        Sheet = AsFdsWrites(table, onlyColumn) ?? table.ToSheet();
        reading = new(Sheet, new());
        TimeColumn = SmokeTable.TimeColumn(Sheet);
        double[] all = SmokeUnits.Seconds(reading, TimeColumn);

        // A restarted run writes some times again; the later row stands.
        rows =
        [
            .. Enumerable.Range(0, all.Length).Reverse().DistinctBy(row => all[row]).OrderBy(row => all[row]),
        ];
        Times = Array.ConvertAll(rows, row => all[row]);
        Row[] repeated = [.. Enumerable.Range(0, all.Length).Except(rows).Select(row => Sheet.Body[row])];
        reading.LeaveOut(repeated, "written again later", lines =>
            $"Skipped {lines}, whose times are written again later, as after a restart."
        );
        reading.LeaveOut(CutRows, "half written", lines => $"Skipped {lines} as half written.");
    }

    public Sheet Sheet { get; }

    public int TimeColumn { get; }

    /// <summary>In s.</summary>
    public double[] Times { get; }

    /// <summary>Rows that stop short, because the run was stopped or copied while it wrote them.</summary>
    public List<Row> CutRows { get; } = [];

    public void Use(int column, string role) => reading.Use(column, role);

    public DataOrigin ToOrigin() => reading.ToOrigin();

    /// <summary>A value for each time; NaN where there is none, as after a run has become unstable.</summary>
    public double[] Values(int column)
    {
        NumberReader numbers = Sheet.NumbersOf(column);
        double ValueIn(Row row)
        {
            Field cell = row[column];
            if (CellText.IsMissing(cell) || NotFinite().IsMatch(cell.Text))
            {
                return double.NaN;
            }

            return FortranNumber.HasOddExponent(cell.Text)
                ? FortranNumber.Read(cell.Text) ?? double.NaN
                : numbers.Read(cell, Sheet.PlaceOf(row)).Value;
        }

        return Array.ConvertAll(rows, row => ValueIn(Sheet.Body[row]));
    }

    /// <summary>
    /// Null if the table does not start as FDS starts it. Its layout is known, so devices may have any names,
    /// even numbers.
    /// </summary>
    private Sheet? AsFdsWrites(RawTable table, string? onlyColumn)
    {
        List<Row> filled = table.Rows.FindAll(row => row.Width > 0);
        bool startsAsFdsDoes =
            filled.Count > 2
            && filled[0][0].Text == "s"
            && filled[1][0].Text is "Time" or "FDS Time" or "FDS_HRR_Time";
        if (!startsAsFdsDoes)
        {
            return null;
        }

        Row units = filled[0];
        Row names = filled[1];
        int last = Array.FindIndex(names.Fields, name => name.Text == onlyColumn);
        int needed = last >= 0 ? Math.Min(last + 2, names.Width) : names.Width;
        List<Row> body = filled[2..].FindAll(row => row[0] != units[0] && row[0] != names[0]);
        CutRows.AddRange(body.Where(row => row.Fields.Length < needed));
        bool needsLastCell = needed == names.Width;
        if (needsLastCell && !table.EndsWithLine && EndsShort(body))
        {
            CutRows.AddRange(body[^1..].Except(CutRows).ToArray());
        }

        body = [.. body.Except(CutRows)];
        if (body.Count == 0 || body.Exists(row => row.Width > names.Width || !CellText.IsNumber(row[0])))
        {
            // Someone has added to it, so it is read as any other table.
            CutRows.Clear();
            return null;
        }

        return new(
            table.Place,
            Headings.Of(names.Width, names, units),
            body,
            [.. Enumerable.Range(0, names.Width)],
            table.Mark,
            table.PointIsUsual
        );
    }

    /// <summary>FDS writes every number of a row with an exponent of the same length.</summary>
    private static bool EndsShort(List<Row> body)
    {
        if (body is not [.., var before, var row])
        {
            return false;
        }
        static int ExponentLength(Field cell) => Exponent().Match(cell.Text).Length;
        int usual = ExponentLength(row[0]);
        bool isRegular = usual > 0 && ExponentLength(before.Fields[^1]) > 0;
        return isRegular && ExponentLength(row.Fields[^1]) < usual;
    }

    [GeneratedRegex(@"(?<=\d)[eE]?[+-]\d+$")]
    private static partial Regex Exponent();

    [GeneratedRegex(@"^([+-]?(nan|inf|infinity)|\*+)$", CellText.AnyCase)]
    private static partial Regex NotFinite();
}

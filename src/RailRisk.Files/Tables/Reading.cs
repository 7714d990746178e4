namespace RailRisk;

/// <summary>
/// One reading of a sheet. It keeps account of the columns used, the rows left out and what was assumed.
/// </summary>
internal sealed class Reading(Sheet sheet, TableOptions options)
{
    private readonly SortedDictionary<int, string> roles = [];
    private readonly List<RowsLeftOut> leftOut = [.. sheet.LeftOut];
    private readonly List<string> notes = [.. sheet.Notes];

    public Sheet Sheet => sheet;

    public TableOptions Options => options;

    public void Use(int column, string role) => roles[column] = role;

    public void Note(string sentence) => notes.Add(sentence);

    /// <param name="rows">The rows.</param>
    /// <param name="reason">A few words.</param>
    /// <param name="sentence">For people, given the rows' lines in words.</param>
    public void LeaveOut(IReadOnlyList<Row> rows, string reason, Func<string, string> sentence)
    {
        if (rows.Count > 0)
        {
            leftOut.Add(new(rows.Select(row => row.Line).Freeze(), reason));
            notes.Add(sentence(sheet.Place.Describe(rows.Select(row => row.Line))));
        }
    }

    /// <summary>Starts to read a column of amounts.</summary>
    public ColumnReader Amounts(int column, string role)
    {
        Use(column, role);
        return new(this, [column], isCount: false);
    }

    /// <summary>Two columns of limits, which must come out in one unit.</summary>
    public ColumnReader Limits(
        int lower,
        int upper,
        string lowerRole = "lower limits",
        string upperRole = "upper limits"
    )
    {
        Use(lower, lowerRole);
        Use(upper, upperRole);
        return new(this, [lower, upper], isCount: false);
    }

    public ColumnReader Counts(int column, string role = "counts")
    {
        Use(column, role);
        return new(this, [column], isCount: true);
    }

    public DataOrigin ToOrigin()
    {
        ColumnUse[] columns =
        [
            .. sheet.Names.Select(
                (name, column) => new ColumnUse(column + 1, name, roles.GetValueOrDefault(column))
            ),
        ];
        int[] unused =
        [
            .. Enumerable
                .Range(0, columns.Length)
                .Except(roles.Keys)
                .Where(column => sheet.Body.Exists(row => !row[column].IsEmpty)),
        ];
        IEnumerable<string> uses = roles
            .GroupBy(role => role.Value, role => role.Key)
            .Select(same => $"{sheet.List(same)} as {same.Key}");
        string used =
            "Read "
            + $"{string.Join("; ", uses)}.{(unused.Length > 0 ? $" Not used: {sheet.List(unused)}." : "")}";
        return new(columns.Freeze(), leftOut.Freeze(), notes.Prepend(used).Distinct().Freeze());
    }
}

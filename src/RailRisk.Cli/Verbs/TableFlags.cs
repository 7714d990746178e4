using System.CommandLine;

namespace RailRisk.Cli;

/// <summary>The options that settle how a table is read.</summary>
internal sealed class TableFlags
{
    private readonly Option<string?> column = Flags.Text(
        "--column",
        "NAME",
        "The column of measurements or counts, if there are several."
    );
    private readonly Option<string?> sheet = Flags.Text("--sheet", "NAME", "The sheet of a workbook.");
    private readonly Option<string?> mark = Flags.Text(
        "--decimal-mark",
        "point|comma",
        "For numbers such as 1,234, which leave it open."
    );
    private readonly Option<string?> kind = Flags.Text(
        "--kind",
        "measurements|histogram|cumulative|intervals|durations",
        "What the rows are."
    );
    private readonly Option<string?> counts = Flags.Text(
        "--counts",
        "NAME|none",
        "The column that says how often each row was seen."
    );
    private readonly Option<string?> censoring = Flags.Text(
        "--censoring",
        "NAME|none",
        "The column that says which rows are censored."
    );
    private readonly Option<string?> censoredIf = Flags.Text(
        "--censored-if",
        "VALUE",
        "What that column holds in a censored row."
    );
    private readonly Option<string?> side = Flags.Text(
        "--censoring-side",
        "right|left",
        "Whether a censored row's true value is above or below."
    );
    private readonly Option<string?> unit = Flags.Text(
        "--unit",
        "UNIT",
        "The unit of the result, and of numbers that have none."
    );
    private readonly Option<string?> clock = Flags.Text(
        "--clock",
        "minutes-seconds|hours-minutes",
        "What a time such as 1:30 means."
    );

    public IEnumerable<Option> All =>
        [column, sheet, mark, kind, counts, censoring, censoredIf, side, unit, clock];

    public Observations Read(string path, ParseResult parsed)
    {
        var options = new TableOptions
        {
            Column = parsed.GetValue(column),
            Kind = parsed.Keyword<TableKind>(kind),
            Counts = parsed.GetValue(counts),
            Censoring = parsed.GetValue(censoring),
            CensoredIf = parsed.GetValue(censoredIf),
            CensoringSide = parsed.Keyword<CensoringSide>(side),
            Unit = parsed.GetValue(unit),
            Clock = parsed.Keyword<ClockForm>(clock),
        };
        DataFile file = DataFile.Open(
            path,
            parsed.GetValue(sheet),
            parsed.Keyword<DecimalMark>(mark) ?? default
        );
        return file.ObservationsAs(options);
    }
}

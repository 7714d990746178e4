using Microsoft.Data.Analysis;

namespace RailRisk;

/// <summary>
/// Rows of results with their notes. It shows itself in a notebook, and keeps every digit for export.
/// </summary>
public class Table : IView, IHasWarnings
{
    private protected Table(
        string title,
        int rowCount,
        IEnumerable<Column> columns,
        IEnumerable<string> notes,
        IEnumerable<Warning> warnings
    )
    {
        Title = title;
        RowCount = rowCount;
        Columns = columns.Freeze();
        Notes = notes.Distinct().Freeze();
        CodedWarnings = warnings.Distinct().Freeze();
    }

    /// <summary>The caption; may be empty.</summary>
    public string Title { get; }

    /// <summary>The number of rows.</summary>
    public int RowCount { get; }

    /// <summary>How the numbers were made, such as the seed and the number of samples.</summary>
    public IReadOnlyList<string> Notes { get; }

    /// <summary>Reasons to take care with the numbers.</summary>
    public IReadOnlyList<string> Warnings => CodedWarnings.Texts();

    /// <summary>The same warnings, each with its code.</summary>
    public IReadOnlyList<Warning> CodedWarnings { get; }

    internal IReadOnlyList<Column> Columns { get; }

    /// <summary>
    /// Whether a page shows it in a box that scrolls, and sorts it by the heading that is clicked.
    /// </summary>
    internal bool IsSortable { get; private protected init; }

    /// <summary>
    /// Starts a table with a row for each item. Add to it with <c>.Column("Heading", item => …)</c>.
    /// </summary>
    public static Table<T> From<T>(IEnumerable<T> items, string title = "") =>
        new(title, [.. items], [], [], []);

    /// <summary>
    /// The table with numbers as doubles. An estimate becomes three columns: its value, "lower" and "upper".
    /// </summary>
    public DataFrame ToDataFrame() =>
        new(
            Data()
                .Select(column =>
                    column.Numbers is null
                        ? (DataFrameColumn)new StringDataFrameColumn(column.Name, column.Text)
                        : new DoubleDataFrameColumn(column.Name, column.Numbers)
                )
        );

    /// <summary>Replaces one label wherever it stands: the title, a heading, a cell or a note.</summary>
    /// <param name="label">The whole of it, in English or as it reads in the current language.</param>
    /// <param name="replacement">What to show in its place.</param>
    public Table Renamed(string label, string replacement)
    {
        IEnumerable<string> cells = Columns
            .Where(column => !column.IsNumeric)
            .SelectMany(column => column.Cells);
        string[] labels = [.. Labels.Of(change => Relabelled(change)), .. cells.Distinct()];
        return Relabelled(Labels.Replacing(labels, label, replacement));
    }

    /// <summary>The table as aligned plain text.</summary>
    public override string ToString() => TableText.Plain(Translated());

    string IView.ToHtml() => TableText.Html(Translated());

    /// <summary>In the current language.</summary>
    internal Table Translated() =>
        Language.Current.ChangesNothing ? this : Relabelled(Language.Current.Translate);

    internal Table Relabelled(Func<string, string> change) =>
        new(
            change(Title),
            RowCount,
            Columns.Select(column => column.Relabelled(change)),
            Notes.Select(change),
            CodedWarnings.Select(warning => warning with { Text = change(warning.Text) })
        )
        {
            IsSortable = IsSortable,
        };

    /// <summary>The columns of an export, each with a name of its own, and either text or numbers.</summary>
    internal IEnumerable<(string Name, IReadOnlyList<string>? Text, double?[]? Numbers)> Data()
    {
        var names = new UniqueNames();
        foreach (Column column in Columns)
        {
            if (!column.IsNumeric)
            {
                yield return (names.Take(column.Name), column.Cells, null);
            }

            foreach (var (name, values) in column.Numbers)
            {
                yield return (names.Take(name), null, values);
            }
        }
    }
}

/// <summary>A table being built from items, a column at a time. Each step gives a new table.</summary>
/// <typeparam name="T">What each row stands for.</typeparam>
public sealed class Table<T> : Table
{
    private readonly T[] items;

    internal Table(
        string title,
        T[] items,
        IEnumerable<Column> columns,
        IEnumerable<string> notes,
        IEnumerable<Warning> warnings
    )
        : base(title, items.Length, columns, notes, warnings) => this.items = items;

    /// <summary>Adds a column of text.</summary>
    public Table<T> Column(string heading, Func<T, string?> cell) =>
        With(RailRisk.Column.OfText(heading, items.Select(cell)));

    /// <summary>Adds a column of choices, in words: UnconfinedJet is shown as unconfined jet.</summary>
    public Table<T> WordColumn(string heading, Func<T, Enum> cell) =>
        Column(heading, item => Wording.Words(cell(item)));

    /// <summary>
    /// Adds a column of numbers, shown to the given significant digits. Put the unit in the heading.
    /// </summary>
    public Table<T> Column(string heading, Func<T, double?> cell, int digits = 4) =>
        With(
            RailRisk.Column.OfNumbers(heading, [.. items.Select(cell)], (int)Require.Between(digits, 1, 17))
        );

    /// <summary>Adds a column of estimates, each with its 95 % interval.</summary>
    public Table<T> Column(string heading, Func<T, Estimate?> cell)
    {
        Estimate?[] estimates = [.. items.Select(cell)];
        return With(RailRisk.Column.OfEstimates(heading, estimates))
            .Note(estimates.Any(one => one?.Lower < one?.Upper) ? "In brackets: the 95 % interval." : "");
    }

    /// <summary>Adds a column of estimated probabilities, shown in %.</summary>
    public Table<T> PercentColumn(string heading, Func<T, Estimate?> cell) =>
        Column($"{heading} (%)", item => cell(item)?.Scaled(100));

    /// <summary>Adds a sentence under the table.</summary>
    public Table<T> Note(string text) => text.Length == 0 ? this : WithNotes([text]);

    internal Table<T> YearsColumn(string heading, Func<T, double?> cell) =>
        With(RailRisk.Column.OfYears(heading, [.. items.Select(cell)]));

    internal Table<T> WithNotes(IEnumerable<string> notes) =>
        new(Title, items, Columns, [.. Notes, .. notes.Where(note => note.Length > 0)], CodedWarnings);

    internal Table<T> Warn(params IEnumerable<Warning> warnings) =>
        new(Title, items, Columns, Notes, [.. CodedWarnings, .. warnings]);

    /// <summary>This is the last step.</summary>
    internal Table<T> Sortable() => new(Title, items, Columns, Notes, CodedWarnings) { IsSortable = true };

    private Table<T> With(Column column) => new(Title, items, [.. Columns, column], Notes, CodedWarnings);
}

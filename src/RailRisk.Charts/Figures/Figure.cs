namespace RailRisk;

/// <summary>
/// A chart. Results give one with <c>.Chart()</c>; or start from two axis titles and add lines. Each step
/// gives a new figure.
/// </summary>
public sealed record Figure : IView
{
    /// <summary>An empty figure. Put the units in the axis titles.</summary>
    public Figure(string xTitle, string yTitle)
    {
        X = new(xTitle);
        Y = new(yTitle);
    }

    /// <summary>The heading above the chart; may be empty.</summary>
    public string Title { get; private init; } = "";

    /// <summary>Every label, in English, as <see cref="Renamed"/> takes it.</summary>
    public IReadOnlyList<string> Labels => RailRisk.Labels.Of(change => Relabelled(change));

    internal ChartAxis X { get; init; }

    internal ChartAxis Y { get; init; }

    internal IReadOnlyList<Series> Series { get; init; } = [];

    internal IReadOnlyList<Mark> Marks { get; init; } = [];

    /// <summary>In CSS pixels, if the content needs a certain height.</summary>
    internal int? Height { get; init; }

    /// <summary>In CSS pixels, if the content cannot be squeezed below a certain width.</summary>
    internal int? LeastWidth { get; init; }

    internal Sliders? Sliders { get; init; }

    internal Film? Film { get; init; }

    /// <summary>
    /// Draws it again with less detail, if it is a drawing that can be too large for a page.
    /// </summary>
    internal Func<Figure>? ForPage { get; init; }

    /// <summary>The numbers behind a drawing whose lines are not themselves data.</summary>
    internal (string Name, Func<Table> Table)? Source { get; init; }

    /// <summary>Adds a line through the given points.</summary>
    public Figure Line(string name, IEnumerable<double> x, IEnumerable<double> y) =>
        Add(Curve.Of(name, x, y));

    /// <summary>Adds a line through estimates, with their 95 % intervals as a band.</summary>
    public Figure Line(string name, IEnumerable<double> x, IEnumerable<Estimate> y) =>
        Add(Curve.Of(name, x, y));

    /// <summary>Adds separate points.</summary>
    public Figure Points(string name, IEnumerable<double> x, IEnumerable<double> y) =>
        Add(Curve.Of(name, x, y) with { Style = CurveStyle.Points });

    /// <summary>Adds estimates as points, with their 95 % intervals as error bars.</summary>
    public Figure Points(string name, IEnumerable<double> x, IEnumerable<Estimate> y) =>
        Add(Curve.Of(name, x, y) with { Style = CurveStyle.Points });

    /// <summary>Adds a labelled line across the chart at a value of x.</summary>
    public Figure MarkX(double x, string label = "") => Add(new Rule(true, Require.Finite(x), label));

    /// <summary>Adds a labelled line across the chart at a value of y.</summary>
    public Figure MarkY(double y, string label = "") => Add(new Rule(false, Require.Finite(y), label));

    /// <summary>Draws another figure's lines on this figure's axes.</summary>
    public Figure Overlay(Figure other) =>
        this with
        {
            Series = [.. Series, .. other.Series],
            Marks = [.. Marks.Union(other.Marks)],
            X = X.Covering(other.X),
            Y = Y.Covering(other.Y),
        };

    /// <summary>
    /// Names the lines by their order, to tell overlaid figures apart. To change one label, use
    /// <see cref="Renamed"/>.
    /// </summary>
    public Figure Named(params string[] names) =>
        this with
        {
            Series =
            [
                .. Series.Select(
                    (series, index) => index < names.Length ? series with { Name = names[index] } : series
                ),
            ],
        };

    /// <summary>Replaces one label wherever it stands: in the legend, on an axis, or on the chart.</summary>
    /// <param name="label">One of <see cref="Labels"/>, or how it reads in the current language.</param>
    /// <param name="replacement">What to show in its place.</param>
    public Figure Renamed(string label, string replacement) =>
        Relabelled(RailRisk.Labels.Replacing(Labels, label, replacement));

    /// <summary>Sets the heading.</summary>
    public Figure Titled(string title) => this with { Title = title };

    /// <summary>Changes the horizontal axis. What is not given stays as it is.</summary>
    /// <param name="title">The title, with its unit.</param>
    /// <param name="min">The value at the left end.</param>
    /// <param name="max">The value at the right end.</param>
    /// <param name="log">Whether the scale is logarithmic.</param>
    public Figure WithXAxis(string? title = null, double? min = null, double? max = null, bool? log = null) =>
        this with
        {
            X = X.Changed(title, min, max, log),
        };

    /// <summary>Changes the vertical axis. What is not given stays as it is.</summary>
    /// <param name="title">The title, with its unit.</param>
    /// <param name="min">The value at the bottom.</param>
    /// <param name="max">The value at the top.</param>
    /// <param name="log">Whether the scale is logarithmic.</param>
    public Figure WithYAxis(string? title = null, double? min = null, double? max = null, bool? log = null) =>
        this with
        {
            Y = Y.Changed(title, min, max, log),
        };

    /// <summary>The figure as a Plotly.NET chart, to style further with that library.</summary>
    public Plotly.NET.GenericChart ToPlotly() =>
        PlotlyWriter.Chart(this.Fitted(Look.Screen, PlotlyWriter.ScreenWidth), Look.Screen);

    /// <summary>Every number that the figure draws, a row for each point.</summary>
    public Table ToTable()
    {
        if (Source is var (_, behind))
        {
            return behind();
        }

        (string Series, Datum Datum)[] rows =
        [
            .. Series.SelectMany(series => series.Data().Select(datum => (series.Name, datum))),
        ];
        var table = Table.From(rows, Title).Column("Series", row => row.Series);
        table = rows.Any(row => row.Datum.Label is not null)
            ? table.Column("Label", row => row.Datum.Label)
            : table;
        (string Heading, Func<Datum, double?> Value)[] numbers =
        [
            (X.Title.Length > 0 ? X.Title : "x", datum => datum.X),
            (Y.Title.Length > 0 ? Y.Title : "y", datum => datum.Y),
            ("Value", datum => datum.Value),
            ("Lower", datum => datum.Lower),
            ("Upper", datum => datum.Upper),
        ];
        return numbers
            .Where(number => rows.Any(row => number.Value(row.Datum) is not null))
            .Aggregate(table, (built, number) =>
                built.Column(number.Heading, row => number.Value(row.Datum))
            );
    }

    /// <summary>What the figure shows, in words.</summary>
    public override string ToString() => Language.Current.Translate($"Figure: {Subject}");

    /// <summary>The title, or else what it draws.</summary>
    internal string Subject
    {
        get
        {
            string axes =
                X.Title.Length > 0 && Y.Title.Length > 0 ? $"{Y.Title} against {X.Title}" : X.Title + Y.Title;
            return Title.Length > 0 ? Title : Source?.Name ?? axes;
        }
    }

    string IView.ToHtml() => PlotlyWriter.Box(this, Look.Screen);

    /// <summary>Axes for level bars in named rows.</summary>
    internal static Figure OfRows(string xTitle, string[] names) =>
        new(xTitle, "") { Y = ChartAxis.Rows(names), Height = 130 + 36 * names.Length };

    internal Figure Relabelled(Func<string, string> change) =>
        this with
        {
            Title = change(Title),
            X = X.Relabelled(change),
            Y = Y.Relabelled(change),
            Series = [.. Series.Select(series => series.Relabelled(change))],
            Marks = [.. Marks.Select(mark => mark.Relabelled(change))],
            Sliders = Sliders?.Relabelled(change),
            Film = Film?.Relabelled(change),
            ForPage = ForPage is { } draw ? () => draw().Relabelled(change) : null,
        };

    internal Figure Add(params IEnumerable<Series> series) => this with { Series = [.. Series, .. series] };

    internal Figure Add(params IEnumerable<Mark> marks) => this with { Marks = [.. Marks, .. marks] };
}

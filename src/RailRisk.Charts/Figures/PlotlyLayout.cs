using Plotly.NET;
using Plotly.NET.CSharp;
using Plotly.NET.LayoutObjects;
using static Plotly.NET.StyleParam;
using static RailRisk.PlotlyParts;
using Shape = Plotly.NET.LayoutObjects.Shape;

namespace RailRisk;

/// <summary>All of a figure that is not its data: the page, the legend, the axes and the marks.</summary>
internal sealed class PlotlyLayout(Figure figure, Look look)
{
    private const int UsualHeight = 400;

    /// <summary>Plotly's name for positions from 0 to 1 across the plot.</summary>
    private const string Paper = "paper";

    /// <summary>The same, across the whole figure.</summary>
    private const string Container = "container";

    private readonly Datum[] data =
    [
        .. figure.Series.Concat(figure.Sliders?.Frames ?? []).SelectMany(series => series.Data()),
    ];

    private double Text => look.FontSize;

    private IEnumerable<Rule> Rules => figure.Marks.OfType<Rule>();

    public GenericChart ApplyTo(GenericChart chart, bool hasLegend)
    {
        ChartAxis x = figure.X;
        ChartAxis y = figure.Y;
        Layout layout = Page(hasLegend)
            .With("xaxis", Scale(x, ValuesAlongX()))
            .With("yaxis", Scale(y, ValuesAlongY()));
        return GenericChart
            .setLayout(layout, chart)
            .WithLegendStyle(
                Orientation: Orientation.Horizontal,
                X: 0,
                Y: 0,
                YRef: Container,
                YAnchor: YAnchorPosition.Bottom,
                TraceOrder: TraceOrder.Normal,
                BGColor: Clear
            )
            .WithXAxisStyle<double, double, double>(
                Title: TitleOf(x),
                AxisType: TypeOf(x),
                ShowLine: true,
                LineColor: Look.Frame,
                ShowGrid: HasGrid(x),
                GridColor: Look.Grid,
                ZeroLine: false
            )
            .WithYAxisStyle<double, double, double>(
                Title: TitleOf(y),
                AxisType: TypeOf(y),
                ShowLine: true,
                LineColor: Look.Frame,
                ShowGrid: HasGrid(y),
                GridColor: Look.Grid,
                ZeroLine: false
            );
    }

    private static AxisType TypeOf(ChartAxis axis) => axis.IsLog ? AxisType.Log : AxisType.Linear;

    /// <summary>Named rows need none.</summary>
    private static bool HasGrid(ChartAxis axis) => axis.Ticks is null || axis.Title.Length > 0;

    private Title TitleOf(ChartAxis axis) =>
        PlotlyParts.TitleOf(axis.Title, Text).With("standoff", 0.7 * Text);

    private Layout Page(bool hasLegend)
    {
        Color paper = look.IsPrinted ? Color.fromString("white") : Clear;
        Color ink = look.IsPrinted ? Look.Black : Color.fromString("#444");
        double topMargin = (1.2 + 1.6 * Labels.Lines(figure.Title)) * Text;
        bool barsOverlap = figure.Series.OfType<Bars>().Any(bars => bars.Widths is not null);
        return new Layout()
            .With("width", look.Size?.Width ?? figure.LeastWidth)
            .With("height", look.Size?.Height ?? figure.Height ?? UsualHeight)
            .With("font", Font.init(FontFamily.NewCustom(Look.Fonts), Text, ink))
            .With("title", Heading())
            .With(
                "margin",
                Margin.init<double, double, double, double, double, bool>(
                    Left: Text,
                    Right: 1.5 * Text,
                    Top: topMargin,
                    Bottom: Text,
                    Pad: null,
                    Autoexpand: null
                )
            )
            .With("paper_bgcolor", paper)
            .With("plot_bgcolor", paper)
            .With("separators", ".,")
            .With("showlegend", hasLegend)
            .With(
                "hoverlabel",
                Hoverlabel.init(
                    BgColor: null,
                    BorderColor: null,
                    Font: null,
                    Align: null,
                    Namelength: -1,
                    GroupTitleFont: null
                )
            )
            .With(
                "modebar",
                ModeBar.init(
                    ActiveColor: look.Colour(0),
                    Add: null,
                    BGColor: Clear,
                    Color: Look.Frame,
                    Orientation: null,
                    Remove: null,
                    UIRevision: null
                )
            )
            .With("barmode", (barsOverlap ? BarMode.Overlay : BarMode.Group).Convert())
            .With("shapes", Rules.Select(LineOf).ToArray())
            .With("annotations", figure.Marks.Select(LabelOf).OfType<Annotation>().ToArray());
    }

    private Title Heading() =>
        Title.init(
            Text: Html.Label(figure.Title),
            Font: FontOf(1.15 * Text),
            AutoMargin: null,
            // Plotly hangs one line from the top, but sets the first of several upon it.
            Pad: new Padding()
                .With("t", (Labels.Lines(figure.Title) > 1 ? 1.5 : 0.6) * Text)
                .With("l", 0.3 * Text),
            X: 0,
            XAnchor: XAnchorPosition.Left,
            XRef: Container,
            Y: 1,
            YAnchor: YAnchorPosition.Top,
            YRef: Container,
            Standoff: null,
            Side: null
        );

    /// <summary>A datum with no y is a level bar, whose interval runs along x.</summary>
    private double?[] ValuesAlongX() =>
        [
            .. data.SelectMany(datum =>
                datum.Y is null ? new[] { datum.X, datum.Lower, datum.Upper } : [datum.X]
            ),
            .. Rules.Where(rule => rule.IsVertical).Select(rule => rule.At),
        ];

    private double?[] ValuesAlongY() =>
        [
            .. data.SelectMany(datum => new[] { datum.Y, datum.Lower, datum.Upper }),
            .. Rules.Where(rule => !rule.IsVertical).Select(rule => rule.At),
        ];

    /// <summary>The range and ticks of an axis that shows these values.</summary>
    private LinearAxis Scale(ChartAxis axis, double?[] values)
    {
        // A short logarithmic axis is labelled in plain numbers, at 1, 2 and 5; a longer one at each power of
        // ten.
        double decades = axis.IsLog ? axis.Decades(values) : 0;
        object? tickStep = decades switch
        {
            > 0.6 and <= 1.5 => "D2",
            > 1.5 and < 12 => 1,
            _ => null,
        };
        return new LinearAxis()
            .With("visible", !axis.IsHidden)
            .With("range", axis.Range(values))
            .With("dtick", tickStep)
            .With("tickformat", axis.IsLog && decades <= 1.5 ? "~g" : null)
            .With("tickvals", axis.Ticks?.Select(tick => tick.At).ToArray())
            .With("ticktext", axis.Ticks?.Select(tick => Html.Label(tick.Label)).ToArray())
            .With("ticks", TickOptions.Outside.Convert())
            .With("ticklen", 0.3 * Text)
            .With("tickcolor", Look.Frame)
            .With("automargin", true)
            .With("exponentformat", ExponentFormat.Power.Convert())
            .With("minexponent", 4);
    }

    private Shape LineOf(Rule rule)
    {
        var (at, across) = rule.IsVertical ? ("x", "y") : ("y", "x");
        Line stroke = new Line()
            .With("color", Look.Frame)
            .With("width", 1.3 * look.Scale)
            .With("dash", DrawingStyle.Dash.Convert());
        return new Shape()
            .With("type", ShapeType.Line.Convert())
            .With("line", stroke)
            .With($"{at}ref", at)
            .With($"{at}0", rule.At)
            .With($"{at}1", rule.At)
            .With($"{across}ref", Paper)
            .With($"{across}0", 0)
            .With($"{across}1", 1);
    }

    private Annotation? LabelOf(Mark mark) =>
        mark switch
        {
            Rule { Label.Length: 0 } => null,
            Rule { IsVertical: true } rule => OnGround(
                Label(Html.Label(rule.Label), OnX(rule.At), (Paper, 1), Anchor.TopLeft).With("xshift", 1)
            ),
            Rule rule => OnGround(
                Label(Html.Label(rule.Label), (Paper, 1), OnY(rule.At), Anchor.BottomRight).With("yshift", 1)
            ),
            Caption { IsBold: true } bold => Label(
                $"<b>{Html.Label(bold.Text)}</b>",
                OnX(bold.X),
                OnY(bold.Y),
                bold.Anchor
            ),
            Caption plain => Label(Html.Label(plain.Text), OnX(plain.X), OnY(plain.Y), plain.Anchor),
            _ => null,
        };

    /// <summary>A rule's label cannot move aside, so on paper the lines pass behind it.</summary>
    private Annotation OnGround(Annotation label) =>
        label.With("bgcolor", look.IsPrinted ? "rgba(255,255,255,0.85)" : null);

    private (string, double?) OnX(double value) => ("x", figure.X.Position(value));

    private (string, double?) OnY(double value) => ("y", figure.Y.Position(value));

    private Annotation Label(
        string markup,
        (string Scale, double? At) x,
        (string Scale, double? At) y,
        Anchor anchor
    ) =>
        new Annotation()
            .With("text", markup)
            .With("font", FontOf(0.9 * Text))
            .With("xref", x.Scale)
            .With("x", x.At)
            .With("xanchor", anchor.Horizontal.Convert())
            .With("yref", y.Scale)
            .With("y", y.At)
            .With("yanchor", anchor.Vertical.Convert())
            .With("showarrow", false)
            .With("borderpad", 1);
}

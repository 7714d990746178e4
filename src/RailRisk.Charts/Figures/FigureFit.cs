namespace RailRisk;

/// <summary>
/// Makes a figure's text fit its width, in the current language, and finds the height that it needs.
/// </summary>
internal static class FigureFit
{
    /// <summary>The mean width of a letter, over the font's size.</summary>
    private const double Letter = 0.53;

    /// <summary>The most of the width that the names of rows may take.</summary>
    private const double RowNameShare = 0.42;

    private const int LongestRowName = 110;

    /// <summary>Of a legend's entry, in CSS pixels.</summary>
    private const double SampleWidth = 45;

    /// <param name="figure">The figure.</param>
    /// <param name="look">Its size of text.</param>
    /// <param name="across">In CSS pixels.</param>
    public static Figure Fitted(this Figure figure, Look look, double across)
    {
        figure = figure.Relabelled(Language.Current.Translate);
        int Places(double pixels) => Math.Max((int)(pixels / (Letter * look.FontSize)), 8);
        bool hasRows = figure.Y is { Ticks.Count: > 0, Title.Length: 0 };
        double plot = (hasRows ? 1 - RowNameShare : 0.85) * across;
        Figure wrapped = figure.Titled(Labels.Wrapped(figure.Title, Places(across / 1.2))) with
        {
            X = figure.X with { Title = Labels.Wrapped(figure.X.Title, Places(plot)) },
            Y = figure.Y with
            {
                Title = Labels.Wrapped(figure.Y.Title, Places(look.IsPrinted ? PlotHeight(across) : 400)),
            },
            Series =
            [
                .. figure.Series.Select(series =>
                    series with
                    {
                        Name = Labels.Wrapped(series.Name, Places(0.85 * across - SampleWidth)),
                    }
                ),
            ],
        };
        return hasRows ? WithRowsWrapped(wrapped, Places(RowNameShare * across)) : wrapped;
    }

    /// <summary>
    /// On paper, in CSS pixels. Rows need their own height. Other charts get a plot of about 3 by 2, and room
    /// for the title and the legend.
    /// </summary>
    public static double PrintedHeight(Figure fitted, Look look, double across)
    {
        double title = 1.5 * look.FontSize * Labels.Lines(fitted.Title);
        return fitted is { Height: { } needed, Y.Title.Length: 0 }
            ? look.Scale * needed + title
            : PlotHeight(across) + LegendHeight(fitted, look, across) + title;
    }

    private static double PlotHeight(double across) => Math.Min(0.72 * across, 340);

    private static Figure WithRowsWrapped(Figure figure, int places)
    {
        const int LineHeight = 17;
        const int RoomForAxis = 130;
        (double At, string Label)[] rows =
        [
            .. figure.Y.Ticks!.Select(row =>
                (row.At, Labels.Wrapped(Wording.Excerpt(row.Label, LongestRowName), places))
            ),
        ];
        int rowHeight = LineHeight * rows.Max(row => Labels.Lines(row.Label)) + 4;
        return figure with
        {
            Y = figure.Y with { Ticks = rows },
            Height = Math.Max(figure.Height ?? 0, RoomForAxis + rowHeight * rows.Length),
        };
    }

    private static double LegendHeight(Figure figure, Look look, double across)
    {
        const double RowHeight = 19;
        string[] names = [.. figure.Series.Where(series => series.InLegend).Select(series => series.Name)];
        if (names.Length < 2)
        {
            return 0;
        }

        int letters = names.SelectMany(name => name.Split('\n')).Max(TableText.Width);
        double entryWidth = SampleWidth + 0.55 * look.FontSize * letters;
        double perRow = Math.Max(Math.Floor(across / entryWidth), 1);
        return RowHeight * Math.Ceiling(names.Sum(Labels.Lines) / perRow);
    }
}

namespace RailRisk;

/// <summary>
/// Draws a tunnel from the side: its profile, bores, shafts, fans and exits. Of two bores, the second is
/// drawn under the first.
/// </summary>
internal sealed class LongSection
{
    public const string LevelTitle = "Level (m); heights not to scale";

    // Pens. With each goes a symbol: a circle, a diamond and a cross.
    private const int FanPen = 0;
    private const int ExitPen = 2;
    private const int PlatformPen = 3;
    private const int FirePen = 4;

    private readonly Tunnel tunnel;

    private LongSection(Tunnel tunnel, (Direction Way, BoreSketch Sketch)[] bores)
    {
        this.tunnel = tunnel;
        Bores = bores;
    }

    public (Direction Way, BoreSketch Sketch)[] Bores { get; }

    private BoreSketch Top => Bores[0].Sketch;

    /// <summary>The drawn height of a shaft, in m.</summary>
    private double ShaftHeight => 0.5 * Top.Thickness;

    /// <param name="tunnel">The tunnel.</param>
    /// <param name="from">The left edge, in m.</param>
    /// <param name="to">The right edge, in m.</param>
    /// <param name="share">Of the drawn height, what one bore takes up at least.</param>
    /// <param name="first">The bore on top.</param>
    public static LongSection Of(
        Tunnel tunnel,
        double from,
        double to,
        double share,
        Direction first = Direction.Up
    )
    {
        const double Spacing = 1.9;
        var duct = new Duct("", "", "", BoreBuilder.StretchesOf(TunnelCheck.All(tunnel)));
        BoreSketch top = BoreSketch.Of(duct, from, to, share);
        return new(
            tunnel,
            tunnel.Bores == 1
                ? [(first, top)]
                : [(first, top), (first.Opposite(), top with { Drop = Spacing * top.Thickness })]
        );
    }

    /// <summary>Empty axes with room for a sketch between two drawn levels.</summary>
    public static Figure Axes(BoreSketch sketch, double lowest, double highest)
    {
        double margin = 0.012 * (sketch.To - sketch.From);
        double room = 0.1 * (highest - lowest);
        return new Figure(SmokeMap.Position, LevelTitle)
            .WithXAxis(min: sketch.From - margin, max: sketch.To + margin)
            .WithYAxis(min: lowest - room, max: highest + room);
    }

    public static Curve FireAt(BoreSketch sketch, double position) =>
        new("Fire", [position], [sketch.Level(position, 0.12 * sketch.Height(position))])
        {
            Style = CurveStyle.Points,
            Pen = FirePen,
        };

    /// <summary>The tunnel, over anything that lies in it.</summary>
    public Figure Draw(IEnumerable<Series> inside)
    {
        double lowest = Top.Positions.Min(Bores[^1].Sketch.Floor);
        double[] shaftTops = [.. ShaftsOf(Bores[0]).Select(shaft => Top.Crown(shaft.Position) + ShaftHeight)];
        double highest = Top.Positions.Select(Top.Crown).Concat(shaftTops).Max();
        Curve[] parts =
        [
            .. Bores.Select(bore => bore.Sketch.Outline()),
            Shafts(),
            Platforms(),
            Exits(),
            Fans(),
        ];
        return Axes(Top, lowest, highest)
            .Add(Bores.Select(bore => bore.Sketch.Inside()))
            .Add(inside)
            .Add(parts.Where(part => part.X.Length > 0))
            .Add([.. ShaftCaptions(), .. BoreCaptions()]);
    }

    private static Curve Points(string name, int pen, IEnumerable<(double X, double Y)> points) =>
        Curve.Of(name, points.Select(point => point.X), points.Select(point => point.Y)) with
        {
            Style = CurveStyle.Points,
            Pen = pen,
        };

    private static Curve Uprights(string name, IEnumerable<(double X, double Bottom, double Top)> lines) =>
        Curve.Of(
            name,
            lines.SelectMany(line => (double[])[line.X, line.X, double.NaN]),
            lines.SelectMany(line => (double[])[line.Bottom, line.Top, double.NaN])
        ) with
        {
            IsSolid = true,
        };

    private IEnumerable<Shaft> ShaftsOf((Direction Way, BoreSketch Sketch) bore) =>
        tunnel.Shafts.Where(shaft =>
            (shaft.Bore ?? bore.Way) == bore.Way && bore.Sketch.Shows(shaft.Position)
        );

    private IEnumerable<(Shaft Shaft, double Foot)> AllShafts() =>
        Bores.SelectMany(ShaftsOf, (bore, shaft) => (shaft, bore.Sketch.Crown(shaft.Position)));

    private Curve Shafts() =>
        Uprights(
            "Shaft",
            AllShafts().Select(one => (one.Shaft.Position, one.Foot, one.Foot + ShaftHeight))
        ) with
        {
            Pen = Look.Neutral,
            Width = 7,
        };

    private Curve Platforms()
    {
        IEnumerable<(double X, double Y)> Floor(BoreSketch sketch, RescuePoint point) =>
            Steps
                .Even(point.Position - point.Length / 2, point.Position + point.Length / 2, 9)
                .Where(sketch.Shows)
                .Select(position => (position, sketch.Floor(position)))
                .Append((double.NaN, double.NaN));
        (double, double)[] floors =
        [
            .. Bores.SelectMany(bore => tunnel.RescuePoints.SelectMany(point => Floor(bore.Sketch, point))),
        ];
        return Points("Rescue point", PlatformPen, floors) with
        {
            Style = CurveStyle.Line,
            Width = 6,
            IsSolid = true,
        };
    }

    private Curve Exits()
    {
        double[] exits = [.. tunnel.WaysOut()[1..^1].Where(Top.Shows)];
        if (Bores is not [_, var (_, lower)])
        {
            return Points("Exit", ExitPen, exits.Select(exit => (exit, Top.Floor(exit))));
        }

        return Uprights(
            "Cross-passage",
            exits.Select(exit => (exit, lower.Crown(exit), Top.Floor(exit)))
        ) with
        {
            Pen = ExitPen,
            Width = 1,
        };
    }

    private Curve Fans()
    {
        IEnumerable<(double, double)> JetsIn((Direction Way, BoreSketch Sketch) bore) =>
            tunnel
                .JetFans.Where(bank =>
                    (bank.Bore ?? bore.Way) == bore.Way && bore.Sketch.Shows(bank.Position)
                )
                .Select(bank =>
                    (bank.Position, bore.Sketch.Level(bank.Position, 0.8 * bore.Sketch.Height(bank.Position)))
                );
        IEnumerable<(double, double)> onShafts = AllShafts()
            .Where(one => one.Shaft.Fan is not null)
            .Select(one => (one.Shaft.Position, one.Foot + ShaftHeight));
        return Points("Fans", FanPen, [.. Bores.SelectMany(JetsIn), .. onShafts]);
    }

    /// <summary>Many labels would overlap.</summary>
    private IEnumerable<Mark> ShaftCaptions()
    {
        const int MostLabelled = 6;
        Shaft[] shafts = [.. ShaftsOf(Bores[0])];
        Caption CaptionOf(Shaft shaft) =>
            new(
                shaft.Position,
                Top.Crown(shaft.Position) + 1.1 * ShaftHeight,
                $"{Wording.Rounded(shaft.Height)} m",
                Anchor.Bottom
            );
        return shafts.Length <= MostLabelled ? shafts.Select(CaptionOf) : [];
    }

    /// <summary>
    /// At the left end: one above its bore, and the other below, where neither crosses a line.
    /// </summary>
    private IEnumerable<Mark> BoreCaptions()
    {
        if (Bores is not [var (upperWay, upper), var (lowerWay, lower)])
        {
            return [];
        }

        double[] underText =
        [
            .. Top.Positions.Where(position => position <= Top.From + 0.15 * (Top.To - Top.From)),
        ];
        return
        [
            new Caption(
                Top.From,
                underText.Max(upper.Crown),
                NetworkBuilder.BoreName(tunnel, upperWay),
                Anchor.BottomLeft
            ),
            new Caption(
                Top.From,
                underText.Min(lower.Floor),
                NetworkBuilder.BoreName(tunnel, lowerWay),
                Anchor.TopLeft
            ),
        ];
    }
}

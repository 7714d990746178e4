namespace RailRisk;

/// <summary>Drawings that explain a model, made from its own numbers.</summary>
public static class Sketches
{
    /// <summary>
    /// The tunnel, the train, and who sets off when and how fast, with each input at its mean.
    /// </summary>
    public static Figure Sketch(this SurvivalStudy study)
    {
        double distance = study.EscapeDistance?.Mean ?? NearerPortal(study);
        string Speed(Distribution speed) => $"{Wording.Rounded(speed.Mean, 2)} m/s";
        string Time(Distribution time) => $"{Wording.Rounded(time.Mean, 3)} s";
        var figure = new Figure("Distance from the portal (m)", "") { Height = 300 };
        figure = figure
            .WithXAxis(min: -0.03 * distance, max: 1.15 * distance)
            .WithYAxis(min: -0.3, max: 4.6)
            .Add(
                Zone([0, 1.15 * distance], [0, 4], Look.Neutral, 0.1),
                Zone([distance, 1.12 * distance], [0.2, 2], 1, 0.5)
            )
            .Add(
                new Caption(1.06 * distance, 2, "Fire", Anchor.Bottom),
                new Caption(0, 4, "Portal", Anchor.BottomLeft)
            );
        (string Text, double From, double To, double Height, int Pen)[] movers =
        [
            ($"Smoke: {Speed(study.SmokeSpeed)}, from {Time(study.FlashoverTime)}", 1, 0.55, 3, 1),
            ($"Passenger: {Speed(study.WalkingSpeed)}, from {Time(study.DetectionTime)}", 0.98, 0.55, 0.6, 0),
            (
                $"Rescuers: {Speed(study.RescuerSpeed)}, {Time(study.RescueArrival)} after the passenger",
                0,
                0.45,
                1.6,
                2
            ),
        ];
        foreach (var (text, from, to, height, pen) in movers)
        {
            double barb = to + 0.02 * Math.Sign(from - to);
            double[] x = [from, to, barb, to, barb];
            double[] y = [height, height, height + 0.15, height, height - 0.15];
            figure = figure
                .Add(Stroke(x.Select(share => share * distance), y, pen))
                .Add(
                    new Caption(
                        from * distance,
                        height + 0.15,
                        text,
                        from < to ? Anchor.BottomLeft : Anchor.BottomRight
                    )
                );
        }

        return figure with
        {
            Y = figure.Y with { IsHidden = true },
        };
    }

    /// <summary>A metre of the lining in section, with its bars at the mean cover.</summary>
    public static Figure Sketch(this LiningStudy study)
    {
        const double Millimetres = 1000;
        const double Strip = 1000;
        double thickness = Millimetres * study.Thickness;
        double cover = Millimetres * study.Cover.Mean;
        double diameter = Millimetres * study.BarDiameter;
        double spacing = Millimetres * study.BarSpacing;
        double depth = cover + diameter / 2;
        double[] along =
        [
            .. Enumerable.Range(0, Math.Max((int)(Strip / spacing), 1)).Select(bar => (bar + 0.5) * spacing),
        ];
        Curve Bars(string name, double level, int pen) =>
            Curve.Of(name, along, _ => level) with
            {
                Style = CurveStyle.Points,
                Pen = pen,
                MarkerSize = 11,
            };
        string bars =
            $"Bars of {Wording.Rounded(diameter)} mm, every {Wording.Rounded(spacing)} mm, "
            + $"under {Wording.Rounded(cover, 3)} mm of cover";
        return new Figure("Along the tunnel (mm)", "Depth from the hot face (mm)") { Height = 380 }
            .WithXAxis(min: 0, max: Strip)
            .WithYAxis(min: -0.25 * thickness, max: 1.2 * thickness)
            .Add(
                Zone([0, Strip], [0, thickness], Look.Neutral, 0.25),
                Zone([0, Strip], [-0.25 * thickness, 0], 1, 0.25)
            )
            .Add(Bars("Hot bars", depth, 1), Bars("Cool bars", thickness - depth, 0))
            .Add(
                new Caption(Strip / 2, -0.18 * thickness, $"Fire: {study.Fire.Name}", Anchor.Bottom),
                new Caption(Strip / 2, thickness / 2, bars, Anchor.Bottom),
                new Caption(Strip / 2, 1.04 * thickness, "Ground", Anchor.Bottom)
            );
    }

    /// <summary>
    /// The design point on its limit state, and the plane that FORM puts in that state's place. The slice
    /// runs through the origin, the design point and the axis of the input that matters most, in standard
    /// deviations.
    /// </summary>
    public static Figure Sketch(this FormResult form)
    {
        if (!form.Converged || form.Space.Dimensions < 2)
        {
            throw new InvalidInputException(
                "A sketch needs a design point, and at least two random inputs. "
                    + "Show the result itself to see what FORM found."
            );
        }

        var slice = new LimitSlice(form.Space, form.Surface[0]);
        double beta = slice.Beta;
        double[] sideways = Steps.Even(-3, 3, 41);
        Curve Through(string name, IEnumerable<(double X, double Y)> points)
        {
            (double X, double Y)[] all = [.. points];
            return Curve.Of(name, all.Select(point => point.X), all.Select(point => point.Y));
        }

        IEnumerable<(double, double)> circle = Steps
            .Even(0, 2 * Math.PI, 91)
            .Select(angle => (beta * Math.Cos(angle), beta * Math.Sin(angle)));
        return new Figure($"{slice.First} (sd)", $"{slice.Second} (sd)") { Height = 520 }.Add(
            Through(
                "Limit state: beyond it, failure",
                sideways.Select(side => slice.At(slice.Crossing(side), side))
            ),
            Through("FORM's plane", sideways.Select(side => slice.At(beta, side))),
            Through("As likely as the design point", circle) with
            {
                Pen = Look.Neutral,
                Width = 1,
            },
            Through(
                $"From the medians to the design point: β = {Wording.Rounded(beta, 3)}",
                [(0, 0), slice.At(beta, 0)]
            ) with
            {
                Style = CurveStyle.LineAndPoints,
                Pen = 2,
                IsSolid = true,
            }
        );
    }

    /// <summary>The mean walk, in m, for a stop and a length that are independent.</summary>
    private static double NearerPortal(SurvivalStudy study)
    {
        study.ToModel();
        IEnumerable<double> stops = Steps
            .Even(0.005, 0.995, 100)
            .Select(share => study.StopPosition!.Quantile(share));
        return study.TunnelLength!.Mean * stops.Average(stop => Math.Min(stop, 1 - stop));
    }

    private static Curve Zone(double[] across, double[] up, int pen, double opacity) =>
        new("", [across[0], across[1], across[1], across[0]], [up[0], up[0], up[1], up[1]])
        {
            Style = CurveStyle.Zone,
            Pen = pen,
            Opacity = opacity,
            Grey = opacity,
            InLegend = false,
        };

    private static Curve Stroke(IEnumerable<double> x, IEnumerable<double> y, int pen) =>
        Curve.Of("", x, y) with
        {
            Pen = pen,
            IsSolid = true,
            InLegend = false,
        };
}

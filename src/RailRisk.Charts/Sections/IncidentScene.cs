namespace RailRisk;

/// <summary>Draws one sample of an incident on the long section: trains, fire, smoke and people.</summary>
internal sealed class IncidentScene
{
    private const int Frames = 37;

    /// <summary>More dots than this would only cover each other.</summary>
    private const int MostDots = 400;

    /// <summary>In m.</summary>
    private const double CarHeight = 3.8;

    private readonly IncidentResult result;
    private readonly Traveller[] people;
    private readonly LongSection section;
    private readonly SmokeBands bands;

    public IncidentScene(IncidentResult result, SmokeQuantity quantity)
    {
        this.result = result;
        people =
        [
            .. result.Evacuees.Concat(result.EvacueesOfOtherTrains).Select(person => new Traveller(person)),
        ];
        Tunnel tunnel = result.Study.Tunnel;
        double[] reached = [.. result.CarPositions, .. people.SelectMany(person => person.Positions)];
        double room = 60 + 0.08 * (reached.Max() - reached.Min());
        double from = Math.Max(reached.Min() - room, 0);
        double to = Math.Min(reached.Max() + room, tunnel.Length);
        section = LongSection.Of(tunnel, from, to, share: 0.6, first: result.Incident.Direction);
        double crown = Bore.Height(Math.Clamp(result.FirePosition, from, to));
        bands = SmokeBands.For(
            time => AirAt(result.FirePosition, crown, time),
            End,
            quantity,
            tunnel.AmbientTemperature
        );
        Title = $"{SmokeMap.Name(quantity)} and people";
    }

    /// <summary>Until the last person is safe or overcome, in s.</summary>
    public double End =>
        Math.Min(people.Select(person => person.End).Append(300).Max(), result.Smoke.Duration);

    private string Title { get; }

    private BoreSketch Bore => section.Bores[0].Sketch;

    public Figure Still(double time) => Draw(FrameAt(time)).Titled($"{Title} after {Minutes(time)}");

    public Figure Animation()
    {
        FilmFrame[] frames = Array.ConvertAll(Steps.Even(0, End, Frames), FrameAt);
        int start = Frames / 3;
        int decimals = Math.Clamp(2 - (int)Math.Floor(Math.Log10(Bore.Thickness)), 0, 3);
        int firstTrace = section.Bores.Length + 1;
        return Draw(frames[start]).Titled(Title) with { Film = new(frames, start, firstTrace, decimals) };
    }

    private static string Minutes(double time) => $"{Wording.Exact(Math.Round(time / 60, 1))} min";

    private Figure Draw(FilmFrame frame) =>
        section.Draw([Trains(), .. frame.Curves, LongSection.FireAt(Bore, result.FirePosition)]) with
        {
            Height = 330 + 70 * section.Bores.Length,
        };

    /// <summary>Smoke with no layers is the same at every height.</summary>
    private Conditions AirAt(double position, double height, double time)
    {
        SmokeField smoke = result.Smoke;
        double own = Math.Clamp(position + result.Air.Shift, smoke.From, smoke.To);
        return smoke is TunnelSmoke layered ? layered.At(own, time, height) : smoke.At(own, time);
    }

    private FilmFrame FrameAt(double time)
    {
        Curve[] curves =
        [
            .. bands.Draw(Bore, (position, height) => AirAt(position, height, time), inLegend: true),
            Dots("People", pen: 0, time, [Whereabouts.Aboard, Whereabouts.Walking]),
            Dots("Overcome", pen: 5, time, [Whereabouts.Overcome]),
        ];
        IEnumerable<string> counts = Enum.GetValues<Whereabouts>()
            .Select(state => $"{people.Count(person => person.At(time) == state)} {Wording.Words(state)}");
        string air = result.Smoke is TunnelSmoke smoke
            ? $"; {SectionViews.AirInWords(smoke.AirSpeed(time))}"
            : "";
        return new(Minutes(time), $"{string.Join(", ", counts)}{air}", curves);
    }

    private Curve Dots(string name, int pen, double time, Whereabouts[] states)
    {
        int stride = (people.Length + MostDots - 1) / MostDots;
        (double X, double Y) Dot(int index)
        {
            // Each has a height of their own, so that a crowd looks like one.
            double height = 0.6 + 0.25 * (index / stride % 7);
            double position = Math.Clamp(people[index].Position(time), Bore.From, Bore.To);
            return (position, Bore.Level(position, height));
        }

        // A few deaths must not be thinned away.
        bool isThinned =
            states is not [Whereabouts.Overcome] || result.Explanation.Casualties.Count > MostDots;
        bool IsDrawn(int index) =>
            states.Contains(people[index].At(time)) && (!isThinned || index % stride == 0);
        (double X, double Y)[] dots = [.. Enumerable.Range(0, people.Length).Where(IsDrawn).Select(Dot)];
        return Curve.Of(name, dots.Select(dot => dot.X), dots.Select(dot => dot.Y)) with
        {
            Style = CurveStyle.Points,
            Pen = pen,
            MarkerSize = 4,
        };
    }

    /// <summary>Another train's cars are drawn where their people start.</summary>
    private Curve Trains()
    {
        double half = 0.47 * result.Study.TrainOf(result.Incident).CarLength;
        IEnumerable<double> otherCars = result
            .EvacueesOfOtherTrains.GroupBy(person => (person.OtherTrain, person.Car))
            .Select(car => car.Average(person => person.Path[0].Position));
        IEnumerable<(double X, double Height)> Outline(double middle) =>
            [
                (middle - half, 0.3),
                (middle - half, CarHeight),
                (middle + half, CarHeight),
                (middle + half, 0.3),
                (middle - half, 0.3),
                (double.NaN, 0),
            ];
        (double X, double Height)[] corners =
        [
            .. result.CarPositions.Concat(otherCars).Where(Bore.Shows).SelectMany(Outline),
        ];
        double Level((double X, double Height) corner) =>
            double.IsNaN(corner.X)
                ? double.NaN
                : Bore.Level(Math.Clamp(corner.X, Bore.From, Bore.To), corner.Height);
        return Curve.Of("Train", corners.Select(corner => corner.X), corners.Select(Level)) with
        {
            Pen = Look.Neutral,
            Width = 1.2,
            IsSolid = true,
        };
    }
}

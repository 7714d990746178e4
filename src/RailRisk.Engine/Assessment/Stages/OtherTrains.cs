namespace RailRisk;

/// <summary>A train that has stopped near a burning one.</summary>
/// <param name="Name">Such as "following Intercity".</param>
/// <param name="Type">Its type.</param>
/// <param name="Stopped">Its cars, whose people walk away from the fire.</param>
/// <param name="Occasion">Its people, and when they start.</param>
internal sealed record OtherTrain(string Name, Train Type, StoppedTrain Stopped, Occasion Occasion);

/// <summary>
/// Finds the trains that are in the tunnel with a burning one when the order to stop has reached them all.
/// They come as a Poisson stream. Those that have passed it by then get out unharmed.
/// </summary>
internal sealed class OtherTrains(AssessmentStudy study, Incident incident, StoppedTrain burning)
{
    /// <summary>Each way. Any more are taken to be held outside.</summary>
    private const int MostInLine = 3;

    private readonly OtherTraffic traffic = study.Traffic;
    private readonly double trainsPerDay = study.Trains.Sum(train => train.TrainsPerDay);

    /// <summary>When the order has taken effect, in s from the burning train's stop.</summary>
    private readonly double orderTime = Math.Max(
        study.Detection(incident) + study.Traffic.TimeToStop - incident.Lead,
        0
    );

    private readonly double halfCar = study.TrainOf(incident).CarLength / 2;

    public IEnumerable<OtherTrain> On(Occasion occasion)
    {
        int ahead = incident.Direction.Sign();
        IEnumerable<OtherTrain> following = Line(
            "following",
            occasion,
            occasion.Following,
            side: -ahead,
            closing: orderTime
        );
        return study.Tunnel.Tracks > 1
            ? following.Concat(Line("oncoming", occasion, occasion.Oncoming, side: ahead, closing: 0))
            : following;
    }

    /// <param name="kind">For their names.</param>
    /// <param name="occasion">That of the burning train.</param>
    /// <param name="firstDraw">From 0 to 1, for the first one's headway.</param>
    /// <param name="side">Which side of the burning train they stand on: 1 or -1.</param>
    /// <param name="closing">How long they go on closing up on it, in s.</param>
    private IEnumerable<OtherTrain> Line(
        string kind,
        Occasion occasion,
        double firstDraw,
        int side,
        double closing
    )
    {
        double meanHeadway = 3600 * traffic.HoursPerDay / trainsPerDay;
        RandomStream stream = occasion.Stream.Branch(side * incident.Direction.Sign() > 0 ? 10 : 11);

        // Distances are measured the way of that side.
        double end = burning.Cars.Max(car => side * car.Position) + halfCar;
        double portal = side > 0 ? study.Tunnel.Length - occasion.Offset : occasion.Offset;
        double nearest = end + traffic.Gap;
        double headway = 0;
        for (int place = 0; place < MostInLine; place++)
        {
            RandomStream own = stream.Branch(place);
            Train type = TypeOf(own.Uniform(1));
            headway -= meanHeadway * Math.Log(1 - (place == 0 ? firstDraw : own.Uniform(0)));
            double nose = Math.Max(end + type.Speed * (headway - closing), nearest);
            if (nose >= portal)
            {
                yield break;
            }

            IEnumerable<StoppedCar> cars = Enumerable
                .Range(0, type.Cars)
                .Select(car => new StoppedCar(side * (nose + (car + 0.5) * type.CarLength), side));
            int people = (int)Math.Round(type.People * study.Evacuation.Occupancy.Quantile(own.Uniform(2)));
            yield return new(
                $"{kind} {type.Name}",
                type,
                new(cars.Freeze()),
                new(occasion.Offset, orderTime + traffic.Wait, people, own.Branch(3))
            );
            nearest = nose + type.Length + traffic.Gap;
        }
    }

    /// <summary>Each type as often as it runs.</summary>
    private Train TypeOf(double draw)
    {
        double left = draw * trainsPerDay;
        foreach (Train train in study.Trains)
        {
            left -= train.TrainsPerDay;
            if (left < 0)
            {
                return train;
            }
        }

        return study.Trains[^1];
    }
}

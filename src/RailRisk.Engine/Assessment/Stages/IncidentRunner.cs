namespace RailRisk;

/// <summary>The deaths of one incident in each sample.</summary>
/// <param name="family">Incidents of one family share their random numbers; families are independent.</param>
/// <param name="deathsByCar">By sample, then by car. Samples run replication by replication.</param>
/// <param name="warnings">Reasons to take care.</param>
internal sealed class Toll(int family, int[][] deathsByCar, string[] warnings)
{
    public int Family => family;

    public int[][] DeathsByCar { get; } = deathsByCar;

    public int[] Deaths { get; } = [.. deathsByCar.Select(cars => cars.Sum())];

    public string[] Warnings => warnings;

    public Empirical Distribution => field ??= new(Deaths.Select(count => (double)count));
}

/// <summary>Samples the evacuations of a study's incidents.</summary>
internal sealed class IncidentRunner
{
    /// <summary>Independent Latin hypercubes, whose spread gives the sampling error.</summary>
    public const int Replications = 4;

    /// <summary>In MW. With 30 % radiated, this gives about 2.5 kW/m2 at 7 m.</summary>
    private const double ScorchingFire = 5;

    private readonly RandomStream root;

    public IncidentRunner(AssessmentStudy study, int samples, long seed)
    {
        Study = study;
        Samples =
            ((int)Require.Between(samples, Replications, AssessmentStudy.MostSamples) + Replications - 1)
            / Replications
            * Replications;
        Seed = seed;
        root = RandomStream.FromSeed(seed);
    }

    public AssessmentStudy Study { get; }

    public int Samples { get; }

    public long Seed { get; }

    /// <summary>The tolls of incidents that share one smoke. The train stops anywhere in a stretch of the given length around the fire's position.</summary>
    public (Toll[] Tolls, Func<double, SmokeField> Smoke) Run(
        Incident[] incidents,
        double stretch,
        List<Evacuee>? shown = null
    )
    {
        TunnelFire fire = Study.FireOf(incidents[0]);
        SmokeField? own = OwnSmoke(incidents[0]);
        SmokeTransport? transport = own is null ? new(fire, stretch / 2) : null;
        SmokeGrid grid = transport?.Grid
            ?? new(-stretch / 2, Study.Tunnel.Length + stretch / 2, fire.Position, Study.Resolution);
        double moved = (own?.FirePosition ?? fire.Position) - fire.Position;
        var exposure = new Exposure(
            grid,
            transport is not null
                ? transport.At
                : (row, cell) => own!.At(grid.Centre(cell) + moved, grid.Times[row]),
            fire,
            Study.Fatality,
            Study.Evacuation.Slowing
        );

        // Some branches change nothing: with the fire at the downwind end, away from it is also against the airflow.
        Dictionary<(FrozenList<StoppedCar>, BurningCar, double), Toll> known = [];
        Toll Sample(Incident incident)
        {
            Train train = Study.TrainOf(incident);
            StoppedCar[] cars = incident.Cars(train);
            double alarm = AlarmTime(incident);
            if (known.TryGetValue((new(cars), incident.Car, alarm), out Toll? same))
            {
                return same;
            }

            int family = FamilyOf(incident, train);
            var crowd = new Crowd(
                Study.Tunnel,
                train,
                cars,
                Study.Evacuation,
                Study.Fatality,
                exposure,
                Study.Unknowns.WalkingSpeed.Mean
            );
            int[][] deaths =
            [
                .. Occasions(family, (int)incident.Direction * stretch, alarm, train)
                    .Select((occasion, sample) => crowd.Evacuate(occasion, sample == 0 ? shown : null)),
            ];
            return known[(new(cars), incident.Car, alarm)] = new(
                family,
                deaths,
                [
                    .. own?.Warnings ?? transport!.Warnings,
                    .. Warnings(fire, own, crowd.Extent, moved, exposure.LatestPassing),
                ]
            );
        }

        return (Array.ConvertAll(incidents, Sample), duration =>
            own ?? new TunnelSmoke(transport!, Math.Min(duration, SmokeGrid.LongestTime))
        );
    }

    public double AlarmTime(Incident incident) =>
        Study.FireOf(incident).DetectionTime + Study.Alarm.Delay(incident.Notice);

    /// <summary>By the way travelled and not by position, so that a mirrored tunnel meets the same fires.</summary>
    private int FamilyOf(Incident incident, Train train)
    {
        double travelled =
            incident.Direction == Direction.Up
                ? incident.Position / Study.Tunnel.Length
                : 1 - incident.Position / Study.Tunnel.Length;
        return (
                Study.Trains.TakeWhile(other => other.Name != train.Name).Count() * 64
                + (int)(travelled * Study.StopZones)
            ) * 4
            + (int)incident.Car;
    }

    private IEnumerable<Occasion> Occasions(int family, double stretch, double alarm, Train train) =>
        Enumerable
            .Range(0, Replications)
            .SelectMany(replication =>
            {
                RandomStream stream = root.Branch(family).Branch(replication);
                int count = Samples / Replications;
                double[] stops = stream.Branch(-1).Strata(count);
                double[] delays = stream.Branch(-2).Strata(count);
                double[] loads = stream.Branch(-3).Strata(count);
                return stops.Select(
                    (stop, sample) =>
                        new Occasion(
                            (stop - 0.5) * stretch,
                            alarm + Study.Evacuation.PreMovement.Quantile(delays[sample]),
                            (int)
                                Math.Round(train.People * Study.Evacuation.Occupancy.Quantile(loads[sample])),
                            stream.Branch(sample)
                        )
                );
            });

    private SmokeField? OwnSmoke(Incident incident) =>
        Study.Smoke.Count == 0
            ? null
            : Study
                .Smoke.Where(one =>
                    one.Fans == incident.Fans
                    && (one.Train ?? incident.Train) == incident.Train
                    && (one.Direction ?? incident.Direction) == incident.Direction
                )
                .MinBy(one => Math.Abs(one.Smoke.FirePosition - incident.Position))
                ?.Smoke
                ?? throw new InvalidInputException(
                    $"None of the study's own smoke is for {incident.Train} going {Wording.Keyword(incident.Direction)} with the fans {(incident.Fans is { } way ? $"blowing {Wording.Keyword(way)}" : "off")}. Add that case, or leave out the fans."
                );

    private IEnumerable<string> Warnings(
        TunnelFire fire,
        SmokeField? own,
        (double Time, double From, double To) extent,
        double moved,
        double latestPassing
    )
    {
        FrontMethod? correlation = Study.Fatality
            is FrontCriterion { Method: not FrontMethod.Transport } front
            ? front.Method
            : null;
        return new (bool Holds, string Text)[]
        {
            (
                own is not null && extent.Time > own.Duration,
                "People are still in the tunnel when the imported smoke ends. Its last values are held."
            ),
            (
                own is not null && (extent.From + moved < own.From || extent.To + moved > own.To),
                "People walk beyond the ends of the imported smoke. The values at its ends are held."
            ),
            (
                own is not null && Study.Unknowns.FireSize != 1,
                "The fire size factor does not change imported smoke."
            ),
            (
                extent.Time > SmokeGrid.LongestTime,
                "People are still in the tunnel after a day. The smoke of that time is held."
            ),
            (
                correlation is not (null or FrontMethod.GravityCurrent)
                    && Math.Max(fire.Position - extent.From, extent.To - fire.Position)
                        > SmokeFront.JetRange * Study.Tunnel.Height,
                "The ceiling-jet correlation is used far outside its range, which is a few ceiling heights from the fire. Compare with the method 'transport'."
            ),
            (
                correlation is not null,
                "The smoke-front correlation takes the air as still, so slope, wind and fans do not move the front."
            ),
            (
                Study.Fatality is DoseCriterion dose
                    && (dose.Form == DoseForm.Fds || Study.Fuel.FlameRadiationFraction == 0)
                    && latestPassing > 0
                    && fire.Fire.HeatRelease(latestPassing) > ScorchingFire,
                $"Some people pass the burning car when it gives over {ScorchingFire} MW, and radiation from its flames is not counted."
            ),
            (
                own is null
                    && fire.Fans is { } fans
                    && fans.Speed
                        < SmokeFront.CriticalVelocity(Study.Tunnel, fire.Fire.Peak, fire.FanDirection),
                "The fans' speed is below the critical velocity at the fire's peak, so some smoke moves against it."
            ),
            (
                Study.Alarm.Detector is not null
                    && fire.Fire.Growth
                        * Elementary.Square(Study.Alarm.Detection(true, fire.Fire, Study.Tunnel))
                        > 1000 * fire.Fire.Peak,
                "The fire stops growing before the detector responds, which is outside the range of DETACT-T2. Detection may be later."
            ),
        }
            .Where(warning => warning.Holds)
            .Select(warning => warning.Text);
    }
}

namespace RailRisk;

/// <summary>Reads a study of kind "assessment". Paths in it start from the given folder.</summary>
internal sealed class AssessmentReader(TomlNode root, string folder)
{
    /// <summary>Its required values are always replaced by the file's.</summary>
    private static readonly Train AnyTrain = new()
    {
        Name = "",
        Cars = 1,
        People = 0,
        TrainsPerDay = 0,
        Fire = DesignFire.TSquared(1, 1),
    };

    public AssessmentStudy Read()
    {
        StudyKeys.Assessment.Allow(root);
        AssessmentStudy required = RequiredParts();
        AssessmentStudy study = required with
        {
            Title = root.Optional("title")?.Text() ?? "",
            Fuel = AssessmentForms.Fuel.Read(root.Section("fuel"), new()),
            Alarm = Alarm(root.Section("alarm")),
            Traffic = AssessmentForms.Traffic.Read(root.Section("traffic"), new()),
            Fans = Fans(root.Optional("ventilation"), required.Tunnel),
            Weather = new TunnelReader(root.Required("tunnel"), folder).Weather(),
            Evacuation = AssessmentForms.Evacuation.Read(root.Section("evacuation"), new()),
            Fatality = Fatality(root.Section("fatality")),
            Acceptance = CriterionReader.Read(root.Section("acceptance"), required.Tunnel.Length),
            Unknowns = AssessmentForms.Unknowns.Read(root.Section("unknowns"), new()),
            Smoke =
            [
                .. root.OptionalItems("smoke")
                    .Select(node => new SmokeCaseReader(node, folder).Read(required.Trains)),
            ],
        };
        study = AssessmentForms.Numerics.Read(root.Section("numerics"), study);
        study = UnderItsAssumptions(study);
        RequireConsistent(study);
        return study;
    }

    private static Alarm Alarm(TomlNode node)
    {
        if (node.Has("detector") && node.Has("detection_time_s"))
        {
            throw node.Error("detector and detection_time_s are both given. Keep one.");
        }

        return AssessmentForms.Alarm.Read(node, new());
    }

    /// <summary>Beside a tunnel's own fans, a speed is held only if the file gives one.</summary>
    private static Fans? Fans(TomlNode? node, Tunnel tunnel)
    {
        if (node is null)
        {
            return null;
        }

        Fans fans = AssessmentForms.Fans.Read(node, new());
        bool asksForSpeed = node.Has("speed_m_s") || node.Has("pressure_pa");
        return node.Blame(() =>
            (tunnel.HasOwnFans && asksForSpeed ? fans with { HoldsSpeed = true } : fans).CheckedFor(tunnel)
        );
    }

    /// <summary>Both criteria's keys may stand in one file, so that --set can switch between them.</summary>
    private static FatalityCriterion Fatality(TomlNode node)
    {
        string[] frontKeys = ["front_method", "front_at_exit_only"];
        DoseCriterion dose = AssessmentForms.Dose.Read(node, new());
        FrontMethod method = node.Optional("front_method")?.Keyword<FrontMethod>() ?? FrontMethod.Transport;
        bool atExitOnly = node.Optional("front_at_exit_only")?.Boolean() ?? false;

        // Without the criterion, a front's keys would be passed over in silence.
        TomlNode? chosen = frontKeys.Any(node.Has) ? node.Required("criterion") : node.Optional("criterion");
        return chosen?.OneOf("dose", "smoke-front") == "smoke-front"
            ? new FrontCriterion(method, atExitOnly)
            : dose;
    }

    /// <summary>The set fills in what the file leaves unsaid.</summary>
    private AssessmentStudy UnderItsAssumptions(AssessmentStudy asPapers)
    {
        bool IsStated(AssumptionPart part) => part.Keys.Any(key => At(key) is not null);
        Assumptions set = root.Optional("assumptions")?.Keyword<Assumptions>() ?? Assumptions.Papers;
        return (asPapers with { Stated = new(AssumptionPart.All.Where(IsStated)) }).Under(set);
    }

    private TomlNode? At(string key) => TomlReader.Find(root, key);

    private AssessmentStudy RequiredParts()
    {
        Tunnel tunnel = new TunnelReader(root.Required("tunnel"), folder).Read();
        Train[] trains = [.. root.Required("trains").Items().Select(Train)];
        FireEvents events = new FireEventsReader(root).Read();
        Distribution rate = root.Required("fires")
            .Required(FireEventsReader.Rate)
            .Distribution("The fire rate", TrafficPlan.RateUnit, PhysicalRange.NotNegative);
        AssessmentStudy Make() =>
            new()
            {
                Tunnel = tunnel,
                Trains = trains,
                FireRate = rate,
                Events = events,
            };
        return root.Required("trains").Blame(Make);
    }

    private Train Train(TomlNode node)
    {
        Train train = AssessmentForms.Train.Read(
            node,
            AnyTrain,
            required: ["name", "cars", "people", "trains_per_day_each_way"]
        );
        DesignFire fire = DesignFireReader.Read(node.Required("fire"), folder);
        FireSize[] others = [.. node.OptionalItems("other_fires").Select(OtherFire)];
        return node.Section("other_fires").Blame(() => train with { Fire = fire, OtherFires = others });
    }

    private FireSize OtherFire(TomlNode node)
    {
        StudyKeys.Assessment.Allow(node);
        return new(DesignFireReader.Read(node.Required("fire"), folder), node.Required("share").Number());
    }

    /// <summary>A value that would change nothing is not passed over in silence.</summary>
    private void RefuseIfIdle(bool isUsed, string cure, params string[] keys)
    {
        if (!isUsed && keys.Select(At).FirstOrDefault(node => node is not null) is { } idle)
        {
            throw idle.Error($"this would not be used. {cure}, or leave it out.");
        }
    }

    /// <summary>What depends on several keys is checked now, while the file can still be named.</summary>
    private void RequireConsistent(AssessmentStudy study)
    {
        // A set that is only switched, as by --set, keeps the other's values for the way back.
        bool isSwitchable = root.Has("assumptions");
        RefuseIfIdle(
            study.Events.RunsOn || (isSwitchable && At($"fires.{FireEventsReader.Stops}") is null),
            $"Give {FireEventsReader.RunsOn} = true in place of any {FireEventsReader.Stops}",
            $"fires.{FireEventsReader.LosesTraction}",
            $"fires.{FireEventsReader.IsBraked}"
        );
        RefuseIfIdle(
            study.Traffic.IsCounted || isSwitchable || At("traffic.counts_other_trains") is not null,
            "Give counts_other_trains = true",
            [.. root.Section("traffic").Entries().Keys.Select(key => $"traffic.{key}")]
        );
        root.Blame(() => study.ToTree().Solver);
        foreach (Train train in study.Trains)
        {
            root.Blame(() =>
                SmokeRun.Start(
                    study.FireOf(
                        new(train.Name, Position: 0) { Fans = study.Fans is null ? null : Direction.Up }
                    ),
                    margin: 0
                )
            );
        }
    }
}

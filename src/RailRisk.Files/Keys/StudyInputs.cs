namespace RailRisk;

/// <summary>Every value that a study uses, defaults included, each with where it comes from.</summary>
public static class StudyInputs
{
    /// <summary>Every input of a tunnel. A key that does not matter in it is left out.</summary>
    public static IReadOnlyList<StudyInput> Inputs(this AssessmentStudy study)
    {
        var source = study.Source as StudyText;
        AssessmentStudy original = source?.Read([]) ?? Defaults.For(study);

        // Another set of assumptions is the user's choice, but the values that it brings are still defaults.
        AssessmentStudy untouched = original.Under(study.Assumptions) with
        {
            Assumptions = original.Assumptions,
        };
        var list = new InputList(StudyKeys.Assessment, study, untouched, source?.Root())
        {
            IsUsed = key => Has(study, key.UsedIf),
            Effective = (key, value) => Effective(study, key.Pattern) ?? value,
            IsBestEstimate = study.Assumptions == Assumptions.BestEstimate,
        };
        return list.Under([]).Freeze();
    }

    /// <summary>Every input of a survival study.</summary>
    public static IReadOnlyList<StudyInput> Inputs(this SurvivalStudy study)
    {
        TomlNode? root = (study.Source as StudyText)?.Root();
        SurvivalStudy untouched = root is null
            ? study with
            {
                Criterion = SurvivalCriterion.Published,
            }
            : SurvivalReader.Study(root);
        return new InputList(StudyKeys.Survival, study, untouched, root).Under([]).Freeze();
    }

    /// <summary>Every input of an event tree. It has no defaults.</summary>
    public static IReadOnlyList<StudyInput> Inputs(this EventTree tree)
    {
        if (tree.Source is StudyText source)
        {
            return new InputList(StudyKeys.EventTree, tree, tree, source.Root())
                .Under([])
                .Where(input => !input.Key.EndsWith(".name", StringComparison.Ordinal))
                .Freeze();
        }

        static StudyInput Given(string name, object value, string unit = "") =>
            new("", name, InputText.Of(value, digits: 10), unit, InputOrigin.User, "");
        IEnumerable<StudyInput> branches = tree.Forks.SelectMany(
            fork => fork.Branches,
            (fork, branch) => Given($"{fork.Label}: {branch.Outcome}", branch.Chance)
        );
        return branches.Prepend(Given(tree.Rate.Name, tree.Rate.Distribution, tree.Rate.Unit)).Freeze();
    }

    /// <summary>What all the tunnels of a line share, and then what each has of its own.</summary>
    public static IReadOnlyList<StudyInput> Inputs(this RailwayLine line)
    {
        IReadOnlyList<StudyInput>[] each = [.. line.Tunnels.Select(tunnel => tunnel.Study.Inputs())];
        HashSet<StudyInput> shared =
        [
            .. each.Aggregate<IEnumerable<StudyInput>>((all, next) => [.. all.Intersect(next)]),
        ];
        IEnumerable<StudyInput> OwnOf(LineTunnel tunnel, IReadOnlyList<StudyInput> inputs) =>
            inputs
                .Where(input => !shared.Contains(input))
                .Prepend(new("", "Start", InputText.Of(tunnel.Start, digits: 10), "m", InputOrigin.User, ""))
                .Select(input => input with { Name = $"{tunnel.Name}: {input.Name}" });
        return each[0]
            .Where(shared.Contains)
            .Concat(line.Tunnels.Zip(each, OwnOf).SelectMany(own => own))
            .Freeze();
    }

    private static bool Has(AssessmentStudy study, string condition) =>
        condition switch
        {
            "" => true,
            "one slope" => study.Tunnel.Profile.Count == 0,
            "a profile" => study.Tunnel.Profile.Count > 0,
            "two bores" => study.Tunnel.Bores > 1,
            "parcels" => study.ChosenModel() == SmokeModel.Parcels,
            "a network" => study.ChosenModel() != SmokeModel.Parcels,
            "other trains" => study.Traffic.IsCounted,
            "a plain stop" => !study.Events.RunsOn,
            "running on" => study.Events.RunsOn,
            "no detector" => study.Alarm.Detector is null,
            "fans" => study.Fans is not null,
            "a held speed" => study.Fans?.HoldsSpeedIn(study.Tunnel) == true,
            _ => throw new InvalidOperationException(
                $"The description of the keys has no condition '{condition}'."
            ),
        };

    /// <summary>Null where the property itself holds the value that is used.</summary>
    private static object? Effective(AssessmentStudy study, string key) =>
        key switch
        {
            "tunnel.portal_pressure_pa" => study.Weather?.PortalPressure,
            "numerics.smoke_model" => study.ChosenModel(),
            "fuel.convective_fraction" when study.ChosenModel() != SmokeModel.Parcels => study
                .Fuel
                .GivenConvectiveFraction
                ?? LayerConstants.ConvectiveFraction,
            _ => null,
        };
}

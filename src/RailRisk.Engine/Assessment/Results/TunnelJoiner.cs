namespace RailRisk;

/// <summary>
/// Makes one tunnel of several. Each keeps its slopes, section, exits and plant. A gap is taken as covered,
/// with the slope before it and no exit; and the narrowest walkway and door hold throughout. All of that is
/// the safe side.
/// </summary>
internal static class TunnelJoiner
{
    public static LineTunnel Join(LineTunnel[] parts)
    {
        LineTunnel first = parts[0];
        if (parts.Length == 1)
        {
            return first;
        }

        string name = string.Join(" + ", parts.Select(part => part.Name));
        if (Array.Find(parts, part => WithoutItsOwn(part.Study) != WithoutItsOwn(first.Study)) is { } odd)
        {
            throw new InvalidInputException(
                $"{first.Name} and {odd.Name} are so close that they count as one tunnel, "
                    + "but they differ in more than their geometry, exits and plant. "
                    + "Give them the same bores, traffic and other values."
            );
        }

        T[] All<T>(Func<Tunnel, IEnumerable<T>> items, Func<T, double, T> moved) =>
            [
                .. parts.SelectMany(part =>
                    items(part.Study.Tunnel).Select(item => moved(item, part.Start - first.Start))
                ),
            ];
        Tunnel main = parts.MaxBy(part => part.Study.Tunnel.Length)!.Study.Tunnel;
        Gradient[] gradients = All(
            tunnel => tunnel.Gradients,
            (gradient, by) => gradient with { From = gradient.From + by }
        );
        bool hasOneSlope = gradients.All(gradient => gradient.Slope == gradients[0].Slope);
        Tunnel whole = main with
        {
            Length = parts[^1].End - first.Start,
            Slope = hasOneSlope ? gradients[0].Slope : 0,
            Profile = hasOneSlope ? [] : gradients,
            Sections = All(
                tunnel => SectionsOf(tunnel, main),
                (change, by) => change with { From = change.From + by, To = change.To + by }
            ),
            ExitSpacing = null,
            ExitPositions = All(
                tunnel => (tunnel with { RescuePoints = [] }).WaysOut()[1..^1],
                (exit, by) => exit + by
            ),
            Obstacles = All(
                tunnel => tunnel.Obstacles,
                (obstacle, by) => obstacle with { Position = obstacle.Position + by }
            ),
            Shafts = All(
                tunnel => tunnel.Shafts,
                (shaft, by) => shaft with { Position = shaft.Position + by }
            ),
            JetFans = All(
                tunnel => tunnel.JetFans,
                (bank, by) => bank with { Position = bank.Position + by }
            ),
            RescuePoints = All(
                tunnel => tunnel.RescuePoints,
                (point, by) => point with { Position = point.Position + by }
            ),
            WalkwayWidth = parts.Min(part => part.Study.Tunnel.WalkwayWidth),
            ExitWidth = parts.Min(part => part.Study.Tunnel.ExitWidth),
        };
        RiskCriterion criterion =
            first.Study.Acceptance == Criteria.Dutch(first.Study.Tunnel.Length)
                ? Criteria.Dutch(whole.Length)
                : first.Study.Acceptance;
        return new(
            name,
            first.Start,
            first.Study with
            {
                Tunnel = TunnelCheck.All(whole),
                Acceptance = criterion,
                Source = StudySource.None,
            }
        );
    }

    /// <summary>
    /// Its own changes of section; and between them, its section where that is not the main one.
    /// </summary>
    private static IEnumerable<SectionChange> SectionsOf(Tunnel tunnel, Tunnel main)
    {
        static CrossSection SectionOf(Tunnel one) =>
            new(one.Area, one.Height) { Perimeter = one.Perimeter, Shape = one.Shape };
        SectionChange[] own = [.. tunnel.Sections.OrderBy(change => change.From)];
        IEnumerable<SectionChange> between = own.Select(change => change.To)
            .Prepend(0)
            .Zip(own.Select(change => change.From).Append(tunnel.Length), (from, to) =>
                new SectionChange(from, to, SectionOf(tunnel))
            )
            .Where(change => change.To > change.From && change.Section != SectionOf(main));
        return own.Concat(between).OrderBy(change => change.From);
    }

    /// <summary>All that the parts must agree on.</summary>
    private static AssessmentStudy WithoutItsOwn(AssessmentStudy study) =>
        study with
        {
            Title = "",
            Acceptance = Criteria.HongKong with { Name = study.Acceptance.Name },
            Tunnel = new()
            {
                Length = 1000,
                Area = 50,
                Height = 7,
                Bores = study.Tunnel.Bores,
                CrossPassages = study.Tunnel.CrossPassages,
                Wall = study.Tunnel.Wall,
            },
        };
}

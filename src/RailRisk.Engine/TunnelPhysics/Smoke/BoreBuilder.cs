namespace RailRisk;

/// <summary>
/// Cuts a tunnel's bore into stretches, wherever its slope or its section changes or it has a local loss.
/// </summary>
internal static class BoreBuilder
{
    public static FrozenList<Stretch> StretchesOf(Tunnel tunnel)
    {
        double[] slopeStarts = [.. tunnel.Gradients.Select(gradient => gradient.From)];
        SectionChange[] changes = [.. tunnel.Sections.OrderBy(change => change.From)];
        double[] changeStarts = [.. changes.Select(change => change.From)];
        double[] cuts = Cuts(tunnel);
        CrossSection usual = tunnel.Section;

        Stretch Between(double from, double to)
        {
            double middle = (from + to) / 2;
            int change = Sorted.CountUpTo(changeStarts, middle) - 1;
            bool isChanged = change >= 0 && middle < changes[change].To;
            return new(to - from, isChanged ? changes[change].Section : usual)
            {
                Slope = tunnel.Gradients[Sorted.CountUpTo(slopeStarts, middle) - 1].Slope,
                FrictionFactor = tunnel.FrictionFactor,
                CrownDrag = tunnel.CrownDrag,
            };
        }

        Stretch[] stretches = [.. cuts.Zip(cuts.Skip(1), Between)];
        AddChangeLosses(stretches);
        AddObstacles(stretches, cuts, tunnel.Obstacles);
        return stretches.Freeze();
    }

    /// <summary>
    /// Both portals and every place between at which something changes, but none within a millimetre of the
    /// one before.
    /// </summary>
    private static double[] Cuts(Tunnel tunnel)
    {
        const double Shortest = 1e-3;
        IEnumerable<double> places =
        [
            .. tunnel.Gradients.Select(gradient => gradient.From),
            .. tunnel.Sections.SelectMany(change => (double[])[change.From, change.To]),
            .. tunnel.Obstacles.Select(obstacle => obstacle.Position),
        ];
        List<double> cuts = [0];
        foreach (double place in places.Order())
        {
            if (place - cuts[^1] > Shortest && tunnel.Length - place > Shortest)
            {
                cuts.Add(place);
            }
        }

        return [.. cuts, tunnel.Length];
    }

    /// <summary>
    /// In heads of the narrower side, with the ratio r of the areas: (1 - r)² where air widens (Borda and
    /// Carnot), and (1 - r) / 2 where it narrows.
    /// </summary>
    private static void AddChangeLosses(Stretch[] stretches)
    {
        for (int next = 1; next < stretches.Length; next++)
        {
            double before = stretches[next - 1].Section.Area;
            double after = stretches[next].Section.Area;
            double step = 1 - Math.Min(before, after) / Math.Max(before, after);
            var widening = new LocalLoss(Forward: step * step, Backward: step / 2);
            if (before < after)
            {
                stretches[next - 1] = stretches[next - 1] with { EndLoss = widening };
            }
            else if (after < before)
            {
                stretches[next] = stretches[next] with { StartLoss = widening.Reversed };
            }
        }
    }

    /// <summary>
    /// Half of a loss goes to each side of its place, so that a mirrored tunnel gets the same.
    /// </summary>
    private static void AddObstacles(Stretch[] stretches, double[] cuts, IReadOnlyList<Obstacle> obstacles)
    {
        foreach (Obstacle obstacle in obstacles)
        {
            int cut = Math.Max(Sorted.CountUpTo(cuts, obstacle.Position + 1e-3) - 1, 0);
            bool isAtPortal = cut == 0 || cut == stretches.Length;
            double heads = isAtPortal ? obstacle.Loss : obstacle.Loss / 2;
            if (cut > 0)
            {
                stretches[cut - 1] = stretches[cut - 1] with
                {
                    EndLoss = stretches[cut - 1].EndLoss.Plus(heads),
                };
            }

            if (cut < stretches.Length)
            {
                stretches[cut] = stretches[cut] with { StartLoss = stretches[cut].StartLoss.Plus(heads) };
            }
        }
    }
}

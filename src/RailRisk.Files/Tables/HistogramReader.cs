namespace RailRisk;

/// <summary>Reads a histogram: its bins, joined edge to edge, and the count or share in each.</summary>
internal sealed class HistogramReader(Reading reading, ColumnRoles roles, HistogramLayout layout)
{
    private const double Whole = 100;

    /// <summary>How far rounded shares may miss their total, as a part of it.</summary>
    private const double ShareRounding = 0.03;

    private readonly Sheet sheet = reading.Sheet;
    private readonly ColumnReader counts = reading.Counts(layout.Counts);
    private readonly List<Row> totals = [.. reading.Sheet.Summaries.Where(SummaryRows.IsTotal)];

    private string CountsName => sheet.Names[layout.Counts];

    private bool SaysShares => counts.Unit == "%" || roles.IsShare(layout.Counts);

    public Observations Read()
    {
        List<Row> rows = WithoutUnlabelledTotal();
        var places = new BinPlaces(reading, layout);
        Entry[] entries =
        [
            .. rows.Zip(places.Of(rows), (row, limits) =>
                    new Entry(row, new(limits.Lower, limits.Upper, CountIn(row)))
                )
                .OrderBy(entry => entry.Bin.Lower)
                .ThenBy(entry => entry.Bin.Upper),
        ];

        bool areNested =
            entries.Length > 2 && entries.All(entry => double.IsNegativeInfinity(entry.Bin.Lower));
        Bin[] bins = Joined(areNested ? Unnested(entries) : entries);
        bool isCumulative = areNested || IsCumulative(bins);
        if (isCumulative)
        {
            bins = Differences(bins, entries);
        }
        else
        {
            RequireTotal(bins.Sum(bin => bin.Count));
        }

        bins = sheet.WordsOf(layout.Counts).Contains("density") ? FromDensities(bins) : bins;
        double sum = bins.Sum(bin => bin.Count);
        bool areShares = SaysShares || (IsAbout(sum, 1) && bins.Any(bin => !double.IsInteger(bin.Count)));
        reading.Use(
            layout.Counts,
            $"{(isCumulative ? "cumulative " : "")}{(areShares ? "shares" : "counts")}"
        );
        if (areShares)
        {
            reading.Note(
                "The counts are shares, so the sample size is unknown. "
                    + "No fit is tested, and the AIC and the intervals take it as 100. "
                    + "Give counts if you have them."
            );
        }

        foreach (Bin bin in bins.Where(bin => bin.IsOpen))
        {
            reading.Note($"The bin '{bin.Label}' is open.");
        }

        double scale = areShares && IsAbout(sum, 1) ? Whole : 1;
        Observations data = sheet.Place.Blame(() =>
            Observations.Binned(
                [bins[0].Lower, .. bins.Select(bin => bin.Upper)],
                bins.Select(bin => scale * bin.Count)
            )
        );
        return data with { Name = places.Name, AreShares = areShares };
    }

    private static bool IsAbout(double value, double whole) =>
        Math.Abs(value - whole) <= ShareRounding * whole;

    /// <summary>Up to 30, up to 60 and so on: each bin starts where the last ends.</summary>
    private static Entry[] Unnested(Entry[] entries) =>
        [
            entries[0],
            .. entries.Zip(entries.Skip(1), (before, entry) =>
                entry with
                {
                    Bin = entry.Bin with { Lower = before.Bin.Upper },
                }
            ),
        ];

    private List<Row> WithoutUnlabelledTotal()
    {
        Row last = sheet.Body[^1];
        if (sheet.Body.Count == 1 || !layout.Places.All(column => last[column].IsEmpty))
        {
            return sheet.Body;
        }

        reading.LeaveOut([last], "a total or summary", line => $"Skipped {line} as a total.");
        totals.Add(last);
        return sheet.Body[..^1];
    }

    private double CountIn(Row row)
    {
        Field cell = row[layout.Counts];
        if (CellText.IsMissing(cell))
        {
            throw sheet.PlaceOf(row).Error("this bin has no count. Write 0 if it is empty.");
        }

        double count = counts.Read(row);
        return count >= 0
            ? count
            : throw sheet.PlaceOf(row).Error($"the count is {cell.Text}. Give 0 or more.");
    }

    /// <summary>
    /// Refuses gaps and overlaps, except the step between bins of rounded values such as 0-29 and 30-59.
    /// </summary>
    private Bin[] Joined(Entry[] entries)
    {
        double step = StepBetweenBins([.. entries.Select(entry => entry.Bin)]);
        foreach (var (index, (row, bin)) in entries.Index())
        {
            if (!(bin.Lower < bin.Upper + step))
            {
                throw sheet
                    .PlaceOf(row)
                    .Error(
                        $"the bin {bin.Label} has no width. "
                            + "Give its lower limit first, and an upper one above it."
                    );
            }

            if (index > 0)
            {
                RequireAdjoining(entries[index - 1].Bin, bin, step, row);
            }
        }

        if (step == 0)
        {
            return [.. entries.Select(entry => entry.Bin)];
        }

        // Half a step beyond the outer limits too, but values that start at 0 do not go below it.
        Bin first = entries[0].Bin;
        double start = first.Lower == 0 ? 0 : first.Lower - step / 2;
        double[] edges =
        [
            start,
            .. entries.Zip(entries.Skip(1), (before, entry) => (before.Bin.Upper + entry.Bin.Lower) / 2),
            entries[^1].Bin.Upper + step / 2,
        ];
        reading.Note(
            "The bins include both their limits, "
                + $"so the values are taken as rounded to {Wording.Rounded(step)}: "
                + $"the first two meet at {Wording.Rounded(edges[1], 9)}."
        );
        return
        [
            .. entries.Select((entry, index) => new Bin(edges[index], edges[index + 1], entry.Bin.Count)),
        ];
    }

    /// <summary>The power of ten that lies between every two closed bins; 0 if there is none.</summary>
    private static double StepBetweenBins(Bin[] bins)
    {
        double[] gaps =
        [
            .. bins.Zip(bins.Skip(1))
                .Where(pair => !pair.First.IsOpen && !pair.Second.IsOpen)
                .Select(pair => pair.Second.Lower - pair.First.Upper),
        ];
        if (gaps.Length == 0 || gaps[0] is not (> 0 and < 1.001))
        {
            return 0;
        }

        double step = Math.Pow(10, Math.Round(Math.Log10(gaps[0])));
        bool isEverywhere = gaps.All(gap => Math.Abs(gap - step) < 1e-6 * step);
        bool isNarrowerThanBins = bins.Any(bin => !bin.IsOpen && bin.Upper - bin.Lower > 1.5 * step);
        return isEverywhere && isNarrowerThanBins ? step : 0;
    }

    private void RequireAdjoining(Bin before, Bin bin, double step, Row row)
    {
        double gap = bin.Lower - before.Upper;
        double rounding = 1e-9 * Math.Abs(bin.Lower);
        if (gap > step * (1 + 1e-6) + rounding)
        {
            throw sheet
                .PlaceOf(row)
                .Error(
                    $"there is a gap between the bins {before.Label} and {bin.Label}. "
                        + "Start each bin where the last ends, as in 0-60, 60-120, "
                        + "and give an empty bin a count of 0."
                );
        }

        if (gap < -rounding || double.IsInfinity(gap))
        {
            throw sheet
                .PlaceOf(row)
                .Error(
                    $"the bins {before.Label} and {bin.Label} overlap. "
                        + "Start each bin where the last ends. "
                        + $"If the rows are not bins, give {ObservationReader.KindOption} as "
                        + "intervals or durations."
                );
        }
    }

    /// <summary>
    /// With no word for it, numbers that rise to just 100 % or 1, or rise and level off, may be either.
    /// </summary>
    private bool IsCumulative(Bin[] bins)
    {
        if (reading.Options.Kind is { } kind)
        {
            return kind == TableKind.Cumulative;
        }

        if (roles.IsCumulative(layout.Counts))
        {
            return true;
        }

        bool rises =
            bins.Length > 2 && bins.Zip(bins.Skip(1)).All(pair => pair.First.Count <= pair.Second.Count);
        bool endsAtWhole =
            bins[^1].Count == Whole || (bins[^1].Count == 1 && bins.Any(bin => !double.IsInteger(bin.Count)));
        double[] steps = [.. bins.Zip(bins.Skip(1), (before, bin) => bin.Count - before.Count)];
        bool levelsOff = steps.Length > 3 && steps[^1] < steps.Max() / 4;
        bool isNamedAsCounts = roles.IsJustCount(layout.Counts) && !SaysShares;
        if (rises && (endsAtWhole || levelsOff) && bins[^2].Count > 0 && !isNamedAsCounts)
        {
            throw sheet.Place.Error(
                $"'{CountsName}' rises to {Wording.Exact(bins[^1].Count)}, "
                    + "so it may be cumulative. "
                    + $"Say what it is, with {ObservationReader.KindOption}: cumulative or histogram."
            );
        }

        return false;
    }

    /// <summary>
    /// Running sums may run from either end. Shares that stop short of the whole leave the rest in an open
    /// bin.
    /// </summary>
    private Bin[] Differences(Bin[] bins, Entry[] entries)
    {
        bool falls = bins[0].Count > bins[^1].Count;
        if (falls && layout.Form == BinForm.UpperLimits)
        {
            throw sheet.Place.Error(
                $"'{CountsName}' falls, so it is not the count up to each value. "
                    + "Give that, or head the values lower."
            );
        }

        double Neighbour(int index) => bins.ElementAtOrDefault(falls ? index + 1 : index - 1)?.Count ?? 0;
        List<Bin> own =
        [
            .. bins.Select((bin, index) => bin with { Count = Math.Round(bin.Count - Neighbour(index), 12) }),
        ];
        if (own.FindIndex(bin => bin.Count < 0) is >= 0 and var wrong)
        {
            throw sheet
                .PlaceOf(entries[wrong].Row)
                .Error(
                    $"'{CountsName}' is taken as cumulative, and it turns back here. "
                        + $"Correct it, or give {ObservationReader.KindOption} as histogram."
                );
        }

        double reached = bins[^1].Count;
        bool areFractions =
            reached <= 1 && counts.Unit != "%" && bins.Any(bin => !double.IsInteger(bin.Count));
        double whole = areFractions ? 1 : Whole;
        if (!falls && (SaysShares || areFractions) && reached < whole && double.IsFinite(bins[^1].Upper))
        {
            own.Add(new(bins[^1].Upper, double.PositiveInfinity, whole - reached));
        }

        return [.. own];
    }

    private Bin[] FromDensities(Bin[] bins)
    {
        if (Array.Exists(bins, bin => bin.IsOpen))
        {
            throw sheet.Place.Error(
                $"'{CountsName}' is a density, which an open bin cannot have. Give counts, or close the bin."
            );
        }

        reading.Note($"'{CountsName}' is a density, so it is multiplied by the width of each bin.");
        return [.. bins.Select(bin => bin with { Count = bin.Count * (bin.Upper - bin.Lower) })];
    }

    private void RequireTotal(double sum)
    {
        if (
            totals.FindLast(row =>
                CellText.IsNumber(row[layout.Counts]) && row[layout.Counts].Kind != FieldKind.Broken
            )
            is not { } total
        )
        {
            return;
        }

        double allowed = double.IsInteger(sum) ? 0 : 0.01 * sum;
        if (Math.Abs(CountIn(total) - sum) > (SaysShares ? ShareRounding * sum : allowed))
        {
            throw sheet
                .PlaceOf(total)
                .Error(
                    $"the total is {total[layout.Counts].Text}, "
                        + $"and the bins sum to {Wording.Rounded(sum, 9)}. "
                        + "Look for a lost or mistyped bin, or remove the total."
                );
        }
    }

    private sealed record Entry(Row Row, Bin Bin);
}

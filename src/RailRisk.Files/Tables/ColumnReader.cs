using System.Text.RegularExpressions;

namespace RailRisk;

/// <summary>Reads the amounts of a column, or of two columns of limits, all in one unit.</summary>
internal sealed partial class ColumnReader
{
    /// <summary>
    /// Numbers with no unit that differ from those with one by more than this factor may be in another unit.
    /// </summary>
    private const double SameScale = 5;

    private readonly Reading reading;
    private readonly Sheet sheet;
    private readonly int[] columns;
    private readonly Dictionary<int, NumberReader> numbers;
    private readonly ClockForm? statedClock;

    /// <summary>The unit that the heading names, if any.</summary>
    private readonly string headingUnit;

    /// <summary>
    /// What stands after numbers in the column and is a statistical office's flag, not a unit.
    /// </summary>
    private readonly HashSet<string> flags = [];

    /// <summary>
    /// The seconds in a number with no unit of its own, and in one of the result; null if these are not
    /// times.
    /// </summary>
    private (double Bare, double Result)? seconds;

    public ColumnReader(Reading reading, int[] columns, bool isCount)
    {
        this.reading = reading;
        this.columns = columns;
        sheet = reading.Sheet;
        numbers = columns.ToDictionary(column => column, column => sheet.NumbersOf(column, isCount));
        headingUnit = columns.Select(sheet.UnitOf).FirstOrDefault(unit => unit.Length > 0, "");
        statedClock = reading.Options.Clock ?? Durations.FormIn(sheet.LabelOf(columns[0]));
        RequireUnbroken();
        SettleUnit(wanted: isCount ? null : reading.Options.Unit);
    }

    /// <summary>The unit of what is read, if the cells or the options name one.</summary>
    public string Unit { get; private set; } = "";

    /// <summary>The heading with that unit.</summary>
    public string Label
    {
        get
        {
            if (!sheet.HasHeader)
            {
                return Wording.WithUnit("Value", Unit);
            }

            bool isHeadingRight = Unit.Length == 0 || Unit == headingUnit;
            return isHeadingRight
                ? sheet.LabelOf(columns[0])
                : Wording.WithUnit(sheet.BareName(columns[0]), Unit);
        }
    }

    /// <summary>The unit of what is read, wherever it is named.</summary>
    public string KnownUnit => Unit.Length > 0 ? Unit : headingUnit;

    public double Read(Row row) => Read(row, columns[0], row[columns[0]]);

    /// <summary>The whole column, of which no value may be missing.</summary>
    public double[] All()
    {
        if (sheet.Body.Find(row => CellText.IsMissing(row[columns[0]])) is { } row)
        {
            throw sheet
                .PlaceOf(row)
                .Error($"'{sheet.Names[columns[0]]}' has no value. Give one, or remove the row.");
        }

        return [.. sheet.Body.Select(Read)];
    }

    /// <summary>The limits of a label in the first column; null if it is no label.</summary>
    public (double Lower, double Upper)? Range(Row row)
    {
        if (BinLabel.Of(row[columns[0]]) is not var (lower, upper))
        {
            return null;
        }

        return (
            Limit(row, columns[0], new(lower), double.NegativeInfinity),
            Limit(row, columns[0], new(upper), double.PositiveInfinity)
        );
    }

    /// <summary>The limits in the two columns.</summary>
    public (double Lower, double Upper) Limits(Row row) =>
        (
            Limit(row, columns[0], row[columns[0]], double.NegativeInfinity),
            Limit(row, columns[1], row[columns[1]], double.PositiveInfinity)
        );

    /// <summary>
    /// An empty cell, or a word for infinity, is an open end. A spreadsheet's error is not.
    /// </summary>
    private double Limit(Row row, int column, Field cell, double open)
    {
        bool isInfinite =
            cell.Text.TrimStart('+', '-').ToUpperInvariant()
            is "INF"
                or "INFINITY"
                or "∞"
                or "OPEN"
                or "MORE"
                or "";
        bool isOnThisSide = cell.Text.StartsWith('-') == (open < 0);
        bool isOpen =
            (CellText.IsMissing(cell) && !CellText.IsErrorText(cell)) || (isInfinite && isOnThisSide);
        return isOpen ? open : Read(row, column, cell);
    }

    private double Read(Row row, int column, Field cell)
    {
        var (value, unit) = AsWritten(row, column, cell);
        if (seconds is not var (bare, result))
        {
            return value;
        }

        double own = unit.Length == 0 ? bare : Durations.SecondsIn(unit) ?? bare;
        return own == result ? value : value * own / result;
    }

    private (double Value, string Unit) AsWritten(Row row, int column, Field cell)
    {
        if (cell.Kind == FieldKind.Text && !CellText.IsBare(cell) && Durations.Is(cell.Text))
        {
            return (Durations.Read(cell.Text, statedClock ?? ClockForm.MinutesSeconds), "s");
        }

        var (value, suffix) = numbers[column].Read(cell, sheet.PlaceOf(row));
        bool wasTypedAsMinutes =
            cell.Kind == FieldKind.HoursAndMinutes && statedClock == ClockForm.MinutesSeconds;
        return (wasTypedAsMinutes ? value / 60 : value, flags.Contains(suffix) ? "" : suffix);
    }

    private void RequireUnbroken()
    {
        const int MostNamed = 12;
        (Row Row, Field Cell)[] broken =
        [
            .. Cells().Where(at => at.Cell.Kind == FieldKind.Broken).Select(at => (at.Row, at.Cell)),
        ];
        if (broken.Length > 0)
        {
            string more =
                broken.Length > MostNamed
                    ? $", and {broken.Length - MostNamed} more cells are like those"
                    : "";
            throw sheet
                .PlaceOf(broken[0].Row)
                .Error(
                    $"{Wording.List(broken.Take(MostNamed).Select(at => at.Cell.Text))}{more}. "
                        + "Mend any error, and save the workbook from a spreadsheet program so that "
                        + "every formula has its value."
                );
        }

        if (
            statedClock is null
            && Cells().FirstOrDefault(at => at.Cell.Kind == FieldKind.HoursAndMinutes).Row is { } row
        )
        {
            throw sheet
                .PlaceOf(row)
                .Error(
                    "this time is stored as hours and minutes, "
                        + "which is also what a spreadsheet makes of a typed m:ss. "
                        + $"Say which it is, with {TableOptions.Mention("clock", "Clock")}: "
                        + "minutes-seconds or hours-minutes."
                );
        }
    }

    /// <summary>Finds the units written in the cells, and the one to give the amounts in.</summary>
    private void SettleUnit(string? wanted)
    {
        Written[] written = [.. AmountsWithSuffix()];
        SetFlagsApart(written);
        written = Array.FindAll(written, amount => !flags.Contains(amount.Unit));
        string[] units = [.. written.Select(amount => amount.Unit).Distinct()];
        if (units.All(unit => Durations.SecondsIn(unit) is not null))
        {
            SettleTimes(written, units, wanted);
            return;
        }

        if (Array.Find(written, amount => amount.Unit != units[0]) is { } other)
        {
            throw sheet
                .PlaceOf(other.Row)
                .Error(
                    $"'{Wording.Excerpt(other.Text)}' is in {other.Unit}, "
                        + $"and numbers above it are in {units[0]}. Give the whole column in one unit."
                );
        }

        Unit = units[0];
        RequireWanted(wanted, Unit);
    }

    private void SettleTimes(Written[] written, string[] units, string? wanted)
    {
        string? ofBare = Durations.SecondsIn(headingUnit) is not null ? headingUnit : null;
        if (units.Length == 0 && (ofBare is null || wanted is null))
        {
            // Nothing says that these are times, or nothing asks to convert them.
            RequireWanted(wanted, headingUnit);
            Unit = wanted ?? "";
            return;
        }

        bool hasOneUnit = units.Select(Durations.SecondsIn).Distinct().Count() == 1;
        Unit = wanted ?? ofBare ?? (hasOneUnit ? units[0] : "s");
        double result = Durations.SecondsIn(Unit)
            ?? throw sheet.Place.Error(
                $"'{sheet.Names[columns[0]]}' holds times, so its unit cannot be '{Unit}'. "
                    + "Give ms, s, min or h."
            );
        if (ofBare is null && wanted is null)
        {
            RequireBareNumbersAlike(written, hasOneUnit);
        }

        seconds = (Bare: Durations.SecondsIn(ofBare ?? Unit)!.Value, result);
        if (units.Append(ofBare ?? Unit).Any(unit => Durations.SecondsIn(unit) != result))
        {
            reading.Note($"The times in '{sheet.Names[columns[0]]}' are converted to {Unit}.");
        }

        if (Array.Find(written, amount => amount.Text.Count(':') == 1) is { } clock)
        {
            string form = statedClock == ClockForm.HoursMinutes ? "hours and minutes" : "minutes and seconds";
            reading.Note($"A time such as {clock.Text} is read as {form}.");
        }
    }

    private void RequireWanted(string? wanted, string stated)
    {
        if (
            wanted is not null
            && stated.Length > 0
            && !wanted.Equals(stated, StringComparison.OrdinalIgnoreCase)
        )
        {
            throw sheet.Place.Error(
                $"'{sheet.Names[columns[0]]}' is in {stated}, "
                    + "and only times can be converted to another unit. "
                    + $"Leave out the unit {wanted}, and use Scaled in C#."
            );
        }
    }

    /// <summary>
    /// Where nothing names their unit, bare numbers share that of the others only if that is the one
    /// plausible reading.
    /// </summary>
    private void RequireBareNumbersAlike(Written[] written, bool hasOneUnit)
    {
        double[] bare =
        [
            .. Amounts()
                .Where(at => CellText.IsNumber(at.Cell) && !CellText.IsDate(at.Cell))
                .Select(at => AsWritten(at.Row, at.Column, at.Cell))
                .Where(amount => amount.Unit.Length == 0 && amount.Value != 0)
                .Select(amount => Math.Abs(amount.Value))
                .Order(),
        ];
        if (bare.Length == 0)
        {
            return;
        }

        double typical = bare[bare.Length / 2];
        bool isAlike =
            typical <= SameScale * written.Max(amount => amount.Value)
            && (Unit == "s" || typical >= written.Min(amount => amount.Value) / (SameScale * SameScale));
        if (!hasOneUnit || !isAlike)
        {
            throw sheet
                .PlaceOf(written[0].Row)
                .Error(
                    $"'{written[0].Text}' has a unit, and other numbers in "
                        + $"'{sheet.Names[columns[0]]}' have none. "
                        + $"Say what those are in, with {TableOptions.Mention("unit", "Unit")}, "
                        + "or in the heading."
                );
        }

        reading.Note(
            $"Numbers with no unit in '{sheet.Names[columns[0]]}' are taken to be in {Unit}, like the others."
        );
    }

    /// <summary>
    /// Eurostat's letters, as in "4 p" for provisional. One letter after every number is a unit.
    /// </summary>
    private void SetFlagsApart(Written[] written)
    {
        bool isOneUnit =
            written.Select(amount => amount.Unit).Distinct().Count() == 1
            && written.Length == Amounts().Count()
            && char.IsLetter(written[0].Unit[0]);
        Written[] flagged = isOneUnit ? [] : Array.FindAll(written, amount => Flag().IsMatch(amount.Unit));
        flags.UnionWith(flagged.Select(amount => amount.Unit));
        if (flagged.Length > 0)
        {
            string lines = sheet.Place.Describe(flagged.Select(amount => amount.Row.Line));
            reading.Note(
                $"In '{sheet.Names[columns[0]]}', "
                    + $"{Wording.List(flags.Select(flag => $"'{flag}'"))} after a number is taken as a "
                    + $"flag, such as 'provisional', and the number is used ({lines})."
            );
        }
    }

    private IEnumerable<Written> AmountsWithSuffix()
    {
        foreach (
            var (row, column, cell) in Amounts(skipBare: true)
                .Where(at => CellText.IsAmount(at.Cell) && !CellText.IsDate(at.Cell))
        )
        {
            var (value, unit) = AsWritten(row, column, cell);
            if (unit.Length > 0)
            {
                yield return new(row, cell.Shown, value, unit);
            }
        }
    }

    /// <summary>The cells that hold something, with a label as its two limits.</summary>
    private IEnumerable<(Row Row, int Column, Field Cell)> Amounts(bool skipBare = false)
    {
        foreach (var (row, column, cell) in Cells())
        {
            bool isBare =
                cell.Kind == FieldKind.Number || (cell.Kind == FieldKind.Text && CellText.IsBare(cell));
            if ((skipBare && isBare) || CellText.IsMissing(cell))
            {
                continue;
            }

            Field[] amounts = BinLabel.Of(cell) is var (lower, upper) ? [new(lower), new(upper)] : [cell];
            foreach (Field amount in amounts.Where(amount => !amount.IsEmpty))
            {
                yield return (row, column, amount);
            }
        }
    }

    private IEnumerable<(Row Row, int Column, Field Cell)> Cells()
    {
        foreach (Row row in sheet.Body)
        {
            foreach (int column in columns)
            {
                yield return (row, column, row[column]);
            }
        }
    }

    [GeneratedRegex(@"^([bdefnpruvz]{1,3}|[*(\[].*)$")]
    private static partial Regex Flag();

    /// <summary>An amount with something written after it.</summary>
    private sealed record Written(Row Row, string Text, double Value, string Unit);
}

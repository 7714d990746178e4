namespace RailRisk;

/// <summary>A column that gives each row's unit, where they differ.</summary>
internal sealed class UnitColumn(int column, string unit)
{
    private static readonly HashSet<string> UnitWords = CellText.Words("unit|units|timeunit|einheit|단위");

    /// <summary>That of the result.</summary>
    public string Unit => unit;

    /// <summary>Null if there is none, or if its cells are names, as of fire brigade units.</summary>
    public static UnitColumn? Find(Reading reading)
    {
        Sheet sheet = reading.Sheet;
        foreach (
            int column in sheet
                .Columns.Where(column => sheet.IsNamed(column, UnitWords))
                .Except(sheet.ValueColumns)
        )
        {
            Field[] units =
            [
                .. sheet.Body.Select(row => row[column]).Where(cell => !cell.IsEmpty).Distinct(),
            ];
            if (
                units.Length < 2
                || !units.All(cell => CellText.IsUnit(cell) || Durations.SecondsIn(cell.Text) is not null)
            )
            {
                continue;
            }

            string unit = reading.Options.Unit ?? "s";
            if (
                !units
                    .Select(cell => cell.Text)
                    .Append(unit)
                    .All(text => Durations.SecondsIn(text) is not null)
            )
            {
                throw sheet.Place.Error(
                    $"'{sheet.Names[column]}' holds "
                        + $"{Wording.List(units.Take(5).Select(cell => cell.Text))}, "
                        + "and only times can be converted. Give all the rows in one unit."
                );
            }

            reading.Use(column, "the unit of each row");
            reading.Note($"The times are converted to {unit}.");
            return new(column, unit);
        }

        return null;
    }

    public double FactorFor(Row row, Place place)
    {
        double seconds = Durations.SecondsIn(row[column].Text)
            ?? throw place.Error("this row has no unit, and the others differ in theirs. Give it one.");
        return seconds / Durations.SecondsIn(unit)!.Value;
    }
}

namespace RailRisk;

/// <summary>
/// Reads accident counts and exposure by year. A period whose count or exposure is marked as missing is left
/// out.
/// </summary>
internal static class AccidentReader
{
    public static AccidentRecord Read(Sheet sheet, int yearColumn, int countColumn, int exposureColumn)
    {
        var reading = new Reading(sheet, new());
        double[] years = reading.Amounts(yearColumn, "years").All();
        ColumnReader counts = reading.Counts(countColumn);
        ColumnReader exposures = reading.Amounts(exposureColumn, "exposure");

        // An empty cell or a dash may stand for no accident, so only a plainer mark is taken as unknown.
        static bool IsUnknown(Field cell) =>
            CellText.IsMissing(cell)
            && !CellText.IsErrorText(cell)
            && cell.Text is not ("" or "-" or "--" or "—" or "nil" or "none" or "없음");
        double Number(ColumnReader reader, Row row, int column) =>
            CellText.IsMissing(row[column])
                ? throw sheet
                    .PlaceOf(row)
                    .Error($"'{sheet.Names[column]}' has no value. Give one, or remove the row.")
                : reader.Read(row);

        List<AccidentPeriod> periods = [];
        List<Row> unknown = [];
        foreach (var (row, year) in sheet.Body.Zip(years))
        {
            if (IsUnknown(row[countColumn]) || IsUnknown(row[exposureColumn]))
            {
                unknown.Add(row);
                continue;
            }

            double count = Number(counts, row, countColumn);
            double exposure = Number(exposures, row, exposureColumn);
            if (!(double.IsInteger(count) && count >= 0 && exposure > 0))
            {
                throw sheet
                    .PlaceOf(row)
                    .Error(
                        $"the count is {Wording.Exact(count)} and the exposure "
                            + $"{Wording.Exact(exposure)}. "
                            + "Give a whole count of 0 or more, and an exposure above 0."
                    );
            }

            periods.Add(new(year, (long)count, exposure));
        }

        reading.LeaveOut(unknown, "no value", lines =>
            $"Left out {lines}, where the count or the exposure is marked as missing."
        );
        if (
            periods.CountBy(period => period.Year).FirstOrDefault(same => same.Value > 1) is
            { Value: > 1 } repeated
        )
        {
            reading.Note(
                $"{repeated.Value} rows have the year {Wording.Exact(repeated.Key)}. "
                    + "Each counts as a period of its own, so none may be a total of others."
            );
        }

        return sheet.Place.Blame(() =>
            new AccidentRecord(periods)
            {
                ExposureUnit = sheet.LabelOf(exposureColumn),
                Origin = reading.ToOrigin(),
            }
        );
    }
}

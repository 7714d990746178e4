using System.Text.RegularExpressions;

namespace RailRisk;

/// <summary>
/// A spreadsheet with a row for each case, whose headings are dotted keys of a study. An empty cell leaves
/// the study's value as it is.
/// </summary>
internal sealed partial class CaseTable
{
    private const int MostCases = 100_000;

    private readonly RawTable raw;
    private readonly NumberReader[] numbers;

    private CaseTable(RawTable raw, string[] headings, Row[] rows, string[] notes)
    {
        this.raw = raw;
        Headings = headings;
        Rows = rows;
        Notes = notes;
        DecimalMark MarkOf(IEnumerable<Field> cells) =>
            cells.Select(NumberReader.Evidence).Except([DecimalMark.Detect]).ToArray() is [var only]
                ? only
                : DecimalMark.Detect;
        DecimalMark ofFile = MarkOf(rows.SelectMany(row => row.Fields));
        NumberReader ReaderOf(string _, int column) =>
            new(
                MarkOf(rows.Select(row => row[column])) is var own && own != DecimalMark.Detect
                    ? own
                    : ofFile,
                isCount: false,
                raw.PointIsUsual
            );
        numbers = [.. headings.Select(ReaderOf)];
    }

    public string[] Headings { get; }

    public Row[] Rows { get; }

    /// <summary>What was skipped, in sentences.</summary>
    public string[] Notes { get; }

    /// <summary>The column that names each case; -1 if there is none.</summary>
    public int NameColumn => Array.FindIndex(Headings, IsName);

    public static CaseTable Open(string path)
    {
        RawTable raw = DataFile.ReadRows(path);
        List<Row> rows = raw.Rows.FindAll(row => row.Width > 0);
        int header = rows.FindIndex(row =>
            !row.IsComment && row.Filled.Any(cell => Key().IsMatch(cell.Text))
        );
        if (header < 0)
        {
            throw raw.Place.Error(
                "no row has a dotted key of the study as a heading. "
                    + "Head each column like tunnel.walkway_width_m."
            );
        }

        Place place = raw.Place with { Line = rows[header].Line };
        string[] headings = [.. rows[header].Fields[..rows[header].Width].Select(cell => cell.Text)];
        if (
            headings
                .Where(heading => heading.Length > 0)
                .CountBy(heading => heading)
                .FirstOrDefault(heading => heading.Value > 1)
                .Key is
            { } twice
        )
        {
            throw place.Error($"two columns are headed {Wording.Excerpt(twice)}. Keep one.");
        }

        Row[] body = [.. rows.Skip(header + 1).Where(row => !row.IsComment)];
        if (body.Length is 0 or > MostCases)
        {
            throw place.Error(
                $"there are {Wording.Count(body.Length, "row")} under the headings. "
                    + $"Give from 1 to {Wording.Count(MostCases)}."
            );
        }

        int[] skipped =
        [
            .. rows.Take(header)
                .Concat(rows.Skip(header).Where(row => row.IsComment))
                .Select(row => row.Line),
        ];
        return new(
            raw,
            headings,
            body,
            skipped.Length > 0 ? [$"Skipped as titles or comments: {place.Describe(skipped)} of {path}."] : []
        );
    }

    public Place PlaceOf(Row row) => raw.Place with { Line = row.Line };

    /// <summary>
    /// One for each cell that is filled, but for the name and any columns that the caller reads.
    /// </summary>
    public string[] SettingsOf(Row row, params int[] others)
    {
        List<string> settings = [];
        foreach (
            int column in Enumerable
                .Range(0, row.Width)
                .Where(column => !row[column].IsEmpty && column != NameColumn && !others.Contains(column))
        )
        {
            if (Headings.ElementAtOrDefault(column) is not { Length: > 0 } key)
            {
                throw PlaceOf(row)
                    .Error(
                        $"'{Wording.Excerpt(row[column].Text)}' stands under no heading. "
                            + "Head its column with a key; or, if it is part of a number, "
                            + "put that in quotes."
                    );
            }

            settings.Add($"{key}={Literal(row, column)}");
        }

        return [.. settings];
    }

    /// <summary>The unit is in the key, so a cell may repeat it and no other.</summary>
    public double Number(Row row, int column)
    {
        Place place = PlaceOf(row);
        string key = Headings[column];
        var (value, unit) = numbers[column].Read(row[column], place);
        bool isFraction =
            key.EndsWith("_probability", StringComparison.Ordinal)
            || key.EndsWith("_fraction", StringComparison.Ordinal)
            || key.EndsWith("share", StringComparison.Ordinal);
        return unit switch
        {
            "" => value,
            "%" when isFraction => value / 100,
            _ when key.EndsWith($"_{unit.Replace('/', '_')}", StringComparison.OrdinalIgnoreCase) => value,
            _ => throw place.Error(
                $"{key} is '{Wording.Excerpt(row[column].Shown)}'. "
                    + "Give a plain number, in the unit that the key names."
            ),
        };
    }

    /// <summary>A number in its plain form, and anything else as it is written.</summary>
    public string AsRead(Row row, int column)
    {
        try
        {
            return column == NameColumn || !CellText.IsNumber(row[column])
                ? row[column].Text
                : Wording.Exact(Number(row, column));
        }
        catch (InvalidInputException)
        {
            return row[column].Shown;
        }
    }

    private static bool IsName(string heading) =>
        heading.ToUpperInvariant() is "NAME" or "CASE" or "ID" or "LABEL";

    [GeneratedRegex(@"^(assumptions|[a-z_]+\.[^=]*[a-z0-9])$")]
    private static partial Regex Key();

    /// <summary>The cell as TOML.</summary>
    private string Literal(Row row, int column)
    {
        Field cell = row[column];
        bool isText =
            Headings[column] == "title" || Headings[column].EndsWith(".name", StringComparison.Ordinal);
        if (cell.Kind == FieldKind.Broken || CellText.IsErrorText(cell))
        {
            throw PlaceOf(row)
                .Error(
                    $"{Headings[column]} is {Wording.Excerpt(cell.Text)}. Mend the cell, or leave it empty."
                );
        }

        return cell.Text switch
        {
            _ when isText => TomlText.Quote(cell.Text),
            _ when bool.TryParse(cell.Text, out bool flag) => flag ? "true" : "false",
            ['{' or '[' or '"', ..] => cell.Text,
            [var first, ..] when char.IsLetter(first) => TomlText.Quote(cell.Text),
            _ => Wording.Exact(Number(row, column)),
        };
    }
}

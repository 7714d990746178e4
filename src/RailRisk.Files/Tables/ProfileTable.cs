using System.Globalization;
using System.Text.RegularExpressions;

namespace RailRisk;

/// <summary>Reads a tunnel's profile from a table of chainage and level.</summary>
public static partial class ProfileTable
{
    private static readonly HashSet<string> ChainageWords = CellText.Words(
        "chainage|ch|station|sta|position|distance|km|x|측점|거리|누가거리|위치"
    );
    private static readonly HashSet<string> LevelWords = CellText.Words(
        "level|elevation|elev|altitude|height|rl|z|표고|계획고|고도|높이"
    );
    private static readonly (string Unit, double Factor)[] Lengths = [("m", 1), ("km", 1000), ("ft", 0.3048)];

    /// <summary>
    /// The gradients between the table's points. Its least chainage is the portal at 0. Chainages may rise or
    /// fall, and may be written like 12+350.
    /// </summary>
    /// <param name="file">The table, with headings such as "Chainage (m)" and "Level (m)".</param>
    /// <param name="chainage">The column of chainages; needed only if the headings leave it open.</param>
    /// <param name="level">The column of the track's levels; the same.</param>
    public static IReadOnlyList<Gradient> Profile(
        this DataFile file,
        string? chainage = null,
        string? level = null
    )
    {
        var (chainages, levels) = Points(file, chainage, level);
        return Gradient.Through(chainages, levels);
    }

    /// <summary>In m, by rising chainage.</summary>
    internal static (double[] Chainages, double[] Levels) Points(
        DataFile file,
        string? chainage,
        string? level
    )
    {
        Sheet sheet = file.Sheet;
        RequireRows(sheet);
        var reading = new Reading(sheet, new());
        int along = chainage is null
            ? OnlyColumn(sheet, ChainageWords, "chainage", unnamed: 0, taken: null)
            : sheet.Column(chainage);
        int up = level is null
            ? OnlyColumn(sheet, LevelWords, "level", unnamed: 1, taken: along)
            : sheet.Column(level);
        double[] chainages = sheet.Mostly(along, cell => Station().IsMatch(cell.Text))
            ? Stations(sheet, along)
            : InMetres(reading, along, "chainages");
        double[] levels = InMetres(reading, up, "levels");
        RequireOrder(sheet, chainages);
        RequireSlopes(sheet, chainages, levels);
        if (chainages[0] > chainages[^1])
        {
            Array.Reverse(chainages);
            Array.Reverse(levels);
        }

        return (chainages, levels);
    }

    private static void RequireRows(Sheet sheet)
    {
        if (sheet.Summaries is [var summary, ..])
        {
            throw sheet
                .PlaceOf(summary)
                .Error(
                    "this row reads as a total or a statistic, and a profile has only points. "
                        + "Remove it, or reword its label if it is a point."
                );
        }

        if (sheet.Body.Count is < 2 or > Gradient.MostInProfile)
        {
            throw sheet.Place.Error(
                $"there are {Wording.Count(sheet.Body.Count, "row")} of points. "
                    + $"Give from 2 to {Wording.Count(Gradient.MostInProfile)}."
            );
        }
    }

    private static int OnlyColumn(Sheet sheet, HashSet<string> words, string role, int unnamed, int? taken)
    {
        if (!sheet.HasHeader && sheet.Names.Length == 2)
        {
            return unnamed;
        }

        int[] found =
        [
            .. sheet.Columns.Where(column => column != taken && sheet.WordsOf(column).Any(words.Contains)),
        ];
        return found switch
        {
            [var only] => only,
            [] => throw sheet.Place.Error(
                $"there is no column of {role}s among {sheet.List(sheet.Columns)}. "
                    + $"Name one '{role} (m)', or say which it is with {role}_column (in C#, {role})."
            ),
            _ => throw sheet.Place.Error(
                $"the {role}s could be {sheet.List(found)}. Say which with {role}_column (in C#, {role})."
            ),
        };
    }

    /// <summary>
    /// The unit stands in the cells, in brackets, or as the heading's last word. With none, it is m.
    /// </summary>
    private static double[] InMetres(Reading reading, int column, string role)
    {
        Sheet sheet = reading.Sheet;
        ColumnReader cells = reading.Amounts(column, role);
        string lastWord = sheet.WordsOf(column).LastOrDefault("");
        string ending = Array.Exists(Lengths, length => length.Unit == lastWord) ? lastWord : "";
        string unit = cells.KnownUnit.Length > 0 ? cells.KnownUnit : ending;

        // A level's unit often names its datum, as in "m a.s.l." or "mAOD".
        bool isOnDatum =
            unit.StartsWith("m ", StringComparison.Ordinal)
            || unit.ToUpperInvariant() is "MAOD" or "MASL" or "MOD";
        return Vectors.Times(cells.All(), SmokeUnits.Factor(sheet, column, isOnDatum ? "m" : unit, Lengths));
    }

    private static double[] Stations(Sheet sheet, int column)
    {
        double Metres(Row row)
        {
            Match station = Station().Match(row[column].Text);
            if (!station.Success)
            {
                throw sheet
                    .PlaceOf(row)
                    .Error(
                        $"the chainage is '{Wording.Excerpt(row[column].Text)}'. "
                            + "Write it like the others, as km and three digits of m: 12+350."
                    );
            }

            string metres = station.Groups["m"].Value.Replace(',', '.');
            return 1000 * double.Parse(station.Groups["km"].Value, CultureInfo.InvariantCulture)
                + double.Parse(metres, CultureInfo.InvariantCulture);
        }

        return [.. sheet.Body.Select(Metres)];
    }

    private static void RequireOrder(Sheet sheet, double[] chainages)
    {
        int way = chainages[^1] >= chainages[0] ? 1 : -1;
        for (int row = 1; row < chainages.Length; row++)
        {
            if (!(way * (chainages[row] - chainages[row - 1]) > 0))
            {
                throw sheet
                    .PlaceOf(sheet.Body[row])
                    .Error(
                        $"the chainage {Wording.Rounded(chainages[row], 9)} m follows "
                            + $"{Wording.Rounded(chainages[row - 1], 9)} m. "
                            + "Give each chainage once, in order."
                    );
            }
        }
    }

    private static void RequireSlopes(Sheet sheet, double[] chainages, double[] levels)
    {
        for (int row = 1; row < chainages.Length; row++)
        {
            double run = Math.Abs(chainages[row] - chainages[row - 1]);
            double rise = Math.Abs(levels[row] - levels[row - 1]);
            if (1000 * rise > Gradient.Steepest * run)
            {
                throw sheet
                    .PlaceOf(sheet.Body[row])
                    .Error(
                        $"the level changes by {Wording.Rounded(rise)} m in {Wording.Rounded(run)} "
                            + "m, which no track does. "
                            + "Check this row, and give the unit of each column in its heading, "
                            + "as in 'Chainage (km)'."
                    );
            }
        }
    }

    [GeneratedRegex(
        @"^(?:km|k|sta\.?)? ?(?<km>[0-9]{1,4}) ?(?:\+|km?\+?) ?(?<m>[0-9]{3}(?:[.,][0-9]+)?)$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Station();
}

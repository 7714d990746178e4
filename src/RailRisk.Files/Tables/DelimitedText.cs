using System.Numerics;
using System.Text.RegularExpressions;
using CsvHelper;

namespace RailRisk;

/// <summary>Splits CSV, TSV or pasted text into rows, and finds its separator.</summary>
internal static partial class DelimitedText
{
    private const string Spaces = " ";
    private const string None = "\u001f";

    /// <summary>In bytes or letters: 200 for each column that a table may have.</summary>
    private const int LongestLine = 200 * Row.MostColumns;

    public static RawTable Split(string text, Place place, DecimalMark mark)
    {
        RequireShortLines<char>(text, place);

        // Excel's own way to name the separator.
        Match stated = SeparatorLine().Match(text);
        text = text[stated.Length..];
        string separator = stated.Success ? stated.Groups[1].Value : Detect(text, place, mark);
        List<Row> rows = Row.Collect(
            separator == Spaces ? SplitAtSpaces(text) : Parse(text, separator, place),
            place
        );
        return new(rows, place, mark) { PointIsUsual = separator != ";", EndsWithLine = text.EndsWith('\n') };
    }

    /// <summary>
    /// Refuses a line that no table has, before it is decoded or split at many times its size.
    /// </summary>
    public static void RequireShortLines<T>(ReadOnlySpan<T> text, Place place)
        where T : struct, IBinaryInteger<T>
    {
        T lineFeed = T.CreateChecked('\n');
        T carriageReturn = T.CreateChecked('\r');
        while (text.Length > LongestLine)
        {
            int lastEnd = text[..(LongestLine + 1)].LastIndexOfAny(lineFeed, carriageReturn);
            if (lastEnd < 0)
            {
                throw place.Error(
                    $"a line is longer than the limit of {Wording.Count(LongestLine)} characters. "
                        + "Give the table a line for each row."
                );
            }

            text = text[(lastEnd + 1)..];
        }
    }

    private static string Detect(string text, Place place, DecimalMark mark)
    {
        const int LinesTried = 500;
        string start = text[..Math.Min(text.Length, InputFile.Megabyte)];
        string[] lines =
        [
            .. start
                .Split('\n')
                .Take(LinesTried)
                .Select(line => Quoted().Replace(line, "q"))
                .Where(line => line.Trim().Length > 0),
        ];
        string[] body =
        [
            .. lines
                .Where(line => line.AsSpan().ContainsAnyInRange('0', '9') && line[0] != '#')
                .DefaultIfEmpty(""),
        ];
        bool Most(Func<string, bool> holds) =>
            2 * body.Count(holds) > body.Length || 2 * lines.Count(holds) > lines.Length;

        foreach (char separator in "\t;|")
        {
            if (Most(line => line.Contains(separator, StringComparison.Ordinal)))
            {
                return $"{separator}";
            }
        }

        if (Most(IsSpacedValues))
        {
            return Spaces;
        }

        if (!Most(IsOneNumber))
        {
            return ",";
        }

        // Lines such as 1,25 are one number or two. The header decides.
        int first = Array.FindIndex(lines, IsOneNumber);
        if (first > 0)
        {
            return HasComma(lines[first - 1]) && Most(HasComma) && mark != DecimalMark.Comma ? "," : None;
        }

        if (mark == DecimalMark.Comma || !body.All(HasComma))
        {
            return None;
        }

        if (
            mark == DecimalMark.Point
            || body.Any(line => line.Count(',') > 1 || line.Contains('.', StringComparison.Ordinal))
        )
        {
            return ",";
        }

        throw place.Error(
            $"'{Wording.Excerpt(lines[first].Trim())}' is ambiguous: "
                + "it could be one number with a decimal comma, or two columns. "
                + "Add a header line that names each column."
        );
    }

    private static bool HasComma(string line) => line.Contains(',', StringComparison.Ordinal);

    private static bool IsOneNumber(string line) =>
        CellText.IsNumber(Field.Of(line)) || (Durations.Is(line.Trim()) && !HasComma(line));

    private static bool IsSpacedValues(string line)
    {
        string[] words = line.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        bool isOneValue =
            CellText.IsAmount(new(line.Trim()))
            || (line.Any(char.IsLetter) && BinLabel.Split(line.Trim()) is not null);
        return words.Length > 1
            && !isOneValue
            && words.All(word => word[^1] != ',' && CellText.IsValue(new(word)));
    }

    private static IEnumerable<Row> Parse(string text, string separator, Place place)
    {
        using CsvReader reader = CsvReader.FromText(
            text,
            new()
            {
                Separator = separator[0],
                HasHeader = false,
                SkipEmptyLines = false,
                TrimWhitespace = true,
                WhitespaceCharacters = " ",
                TrackLineNumbers = true,
                MalformedData = CsvMalformedDataHandling.Recover,
                FieldCountMismatch = CsvFieldCountHandling.Allow,
            }
        );
        while (reader.Read())
        {
            // A quote left open swallows the lines after it.
            int line = (int)reader.LineNumber;
            int breaks = reader.RawRecord.Count((byte)'\n');
            if (breaks > 20 || (breaks > 0 && reader.RawRecord.Count((byte)'"') % 2 == 1))
            {
                throw (place with { Line = line }).Error(
                    "a quotation mark opens on this line and is not closed. Close it or remove it."
                );
            }

            yield return new(line, Array.ConvertAll(reader.Current.ToArray(), Field.Of));
        }
    }

    /// <summary>Words are apart by wider gaps than those inside a heading, if the line has any.</summary>
    private static IEnumerable<Row> SplitAtSpaces(string text)
    {
        using var lines = new StringReader(text);
        for (int number = 1; lines.ReadLine() is { } line; number++)
        {
            string[] words = line.Split(' ', StringSplitOptions.RemoveEmptyEntries);
            if (
                line.Trim().Contains("  ", StringComparison.Ordinal)
                && !words.Any(word => CellText.IsValue(new(word)))
            )
            {
                words = line.Split(
                    "  ",
                    StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries
                );
            }

            IEnumerable<string> cells = words is ["#", _, ..] ? words.Skip(1) : words;
            yield return new(number, [.. cells.Select(word => Field.Of(word.Trim('"')))]);
        }
    }

    [GeneratedRegex("\\A\"?sep=(.)\"?(?=\n)", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex SeparatorLine();

    [GeneratedRegex("\"[^\"]*\"")]
    private static partial Regex Quoted();
}

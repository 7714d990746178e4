using System.Text.RegularExpressions;
using CsvHelper;

namespace RailRisk;

/// <summary>Splits CSV, TSV or pasted text into rows, and finds its separator.</summary>
internal static partial class DelimitedText
{
    private const string Spaces = " ";
    private const string None = "\u001f";

    public static (List<Row> Rows, string Separator) Split(string text, Place place, DecimalMark mark)
    {
        // Excel's own way to name the separator.
        Match stated = SeparatorLine().Match(text);
        text = text[stated.Length..];
        string separator = stated.Success ? stated.Groups[1].Value : Detect(text, place, mark);
        return (
            Row.Collect(separator == Spaces ? SplitAtSpaces(text) : Parse(text, separator, place), place),
            separator
        );
    }

    private static string Detect(string text, Place place, DecimalMark mark)
    {
        string[] lines =
        [
            .. text[..Math.Min(text.Length, 1 << 20)]
                .Split('\n')
                .Take(500)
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
        if (
            "\t;|".FirstOrDefault(sign => Most(line => line.Contains(sign, StringComparison.Ordinal)))
            is > '\0'
                and var found
        )
        {
            return $"{found}";
        }

        if (
            Most(line =>
                line.Split(' ', StringSplitOptions.RemoveEmptyEntries) is { Length: > 1 } words
                && words.All(word => word[^1] != ',' && CellText.IsValue(new(word)))
                && !CellText.IsNumber(new(line.Trim()))
            )
        )
        {
            return Spaces;
        }

        // Lines such as 1,25 are one number or two. The header decides.
        int first = Array.FindIndex(lines, line => CellText.IsNumber(new(CellText.Clean(line))));
        if (first < 0 || !Most(line => CellText.IsNumber(new(CellText.Clean(line)))))
        {
            return ",";
        }

        bool hasHeader = first > 0;
        bool allHaveComma = body.All(line => line.Contains(',', StringComparison.Ordinal));
        return hasHeader
                ? (
                    lines[first - 1].Contains(',', StringComparison.Ordinal)
                    && Most(line => line.Contains(',', StringComparison.Ordinal))
                    && mark != DecimalMark.Comma
                        ? ","
                        : None
                )
            : mark == DecimalMark.Comma || !allHaveComma ? None
            : mark == DecimalMark.Point
            || body.Any(line => line.Count(',') > 1 || line.Contains('.', StringComparison.Ordinal))
                ? ","
            : throw place.Error(
                $"'{Wording.Excerpt(lines[first].Trim())}' is ambiguous: "
                    + "it could be one number with a decimal comma, or two columns. "
                    + "Add a header line that names each column."
            );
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
    private static IEnumerable<Row> SplitAtSpaces(string text) =>
        text.Split('\n')
            .Select(
                (line, index) =>
                {
                    string[] words = line.Split(' ', StringSplitOptions.RemoveEmptyEntries);
                    bool isHeading =
                        line.Trim().Contains("  ", StringComparison.Ordinal)
                        && !words.Any(word => CellText.IsValue(new(word)));
                    return new Row(
                        index + 1,
                        [
                            .. (
                                isHeading
                                    ? line.Split(
                                        "  ",
                                        StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries
                                    )
                                    : words
                            )
                                .Where((word, at) => at > 0 || word != "#" || words.Length == 1)
                                .Select(word => Field.Of(word.Trim('"'))),
                        ]
                    );
                }
            );

    [GeneratedRegex("\\A\"?sep=(.)\"?(?=\n)", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex SeparatorLine();

    [GeneratedRegex("\"[^\"]*\"")]
    private static partial Regex Quoted();
}

using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Wordprocessing;

namespace RailRisk;

/// <summary>Text and fields as Word's runs.</summary>
internal static class WordText
{
    /// <summary>With its numbers set for print.</summary>
    public static IEnumerable<Run> Runs(
        string text,
        bool isBold = false,
        bool isItalic = false,
        string? style = null
    ) =>
        Typography
            .Pieces(text)
            .Select(
                (piece, index) =>
                    Run(
                        piece,
                        new RunProperties
                        {
                            RunStyle = style is null ? null : new() { Val = style },
                            Bold = isBold ? new() : null,
                            Italic = isItalic ? new() : null,
                            VerticalTextAlignment =
                                index % 2 == 1 ? new() { Val = VerticalPositionValues.Superscript } : null,
                        }
                    )
            )
            .Where(run => run.InnerText.Length > 0);

    /// <summary>Just as it is, but for what XML cannot hold.</summary>
    public static Run Verbatim(string text, string? style = null) =>
        Run(Typography.Printable(text), new() { RunStyle = style is null ? null : new() { Val = style } });

    public static Run Mark(FieldCharValues part) => new(new FieldChar { FieldCharType = part });

    /// <summary>All of a field that comes before its result.</summary>
    public static Run[] FieldStart(string instruction) =>
        [
            Mark(FieldCharValues.Begin),
            new(new FieldCode($" {instruction} ") { Space = SpaceProcessingModeValues.Preserve }),
            Mark(FieldCharValues.Separate),
        ];

    /// <summary>Word works out the result again when its fields are updated.</summary>
    public static Run[] Field(string instruction, string result, bool isBold = false)
    {
        Run[] runs = [.. FieldStart(instruction), Verbatim(result), Mark(FieldCharValues.End)];
        Array.ForEach(runs, run => run.RunProperties = isBold ? new() { Bold = new() } : null);
        return runs;
    }

    private static Run Run(string text, RunProperties properties) =>
        new(new Text(text) { Space = SpaceProcessingModeValues.Preserve })
        {
            RunProperties = properties.HasChildren ? properties : null,
        };
}

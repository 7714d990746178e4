using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Wordprocessing;

namespace RailRisk;

/// <summary>A document as a Word file, with styles, numbered captions and a table of contents.</summary>
internal sealed class WordDocument(IReadOnlyList<DocumentBlock> blocks, WordPackage package)
{
    /// <summary>Above the ids that a template's own bookmarks and pictures are likely to have.</summary>
    private const int FirstId = 900_000;

    private readonly WordLists lists = new(package);
    private readonly Dictionary<string, int> captions = [];

    public static byte[] Of(IReadOnlyList<DocumentBlock> blocks, string title, Paper paper, string? template)
    {
        using var package = new WordPackage(template, paper);
        var document = new WordDocument(blocks, package);
        foreach (var (index, block) in blocks.Index())
        {
            OpenXmlElement[] elements = [.. document.ElementsOf(block, index)];
            bool startsPage = index > 0 && blocks[index - 1] is PageBreakBlock;
            if (startsPage && elements is [Paragraph first, ..])
            {
                first.ParagraphProperties!.PageBreakBefore = new();
            }

            Array.ForEach(elements, package.Add);
        }

        return package.Finish(title);
    }

    private static string BookmarkOf(int index) => $"_Toc{FirstId + index}";

    private IEnumerable<OpenXmlElement> ElementsOf(DocumentBlock block, int index) =>
        block switch
        {
            HeadingBlock heading => [Heading(heading, index)],
            TextBlock paragraph => [Of(paragraph)],
            EquationBlock equation => [Equation(equation.Tex)],
            TableBlock table => Of(
                table,
                hasNote: blocks.ElementAtOrDefault(index + 1) is TextBlock { Kind: ParagraphKind.Note }
            ),
            PictureBlock picture =>
            [
                Styled("Figure", [new Run(WordPicture.Of(package, picture, (uint)(FirstId + index)))]),
                Caption("Figure", picture.Caption),
            ],
            ContentsBlock => Contents(),
            _ => [],
        };

    private Paragraph Styled(string style, IEnumerable<OpenXmlElement> content) =>
        new(content)
        {
            ParagraphProperties = new() { ParagraphStyleId = new() { Val = package.Style(style) } },
        };

    private Paragraph Heading(HeadingBlock heading, int index) =>
        Styled(
            heading.Level == 0 ? "Title" : $"Heading{heading.Level}",
            [
                new BookmarkStart { Id = $"{FirstId + index}", Name = BookmarkOf(index) },
                .. WordText.Runs(heading.Text),
                new BookmarkEnd { Id = $"{FirstId + index}" },
            ]
        );

    private Paragraph Of(TextBlock block)
    {
        string style = block.Kind switch
        {
            ParagraphKind.Body => "Normal",
            ParagraphKind.Item or ParagraphKind.Numbered => "ListParagraph",
            _ => block.Kind.ToString(),
        };
        Paragraph paragraph = Styled(style, block.Spans.SelectMany(Of));
        paragraph.ParagraphProperties!.NumberingProperties = lists.For(block);
        return paragraph;
    }

    private IEnumerable<OpenXmlElement> Of(TextSpan span)
    {
        if (span.IsMath && WordMath.Of(span.Text) is { } math)
        {
            return [math];
        }

        IEnumerable<Run> runs =
            span.IsCode || span.IsMath
                ? [WordText.Verbatim(span.Text, package.Style("InlineCode"))]
                : WordText.Runs(
                    span.Text,
                    span.IsBold,
                    span.IsItalic,
                    span.Link is null ? null : package.Style("Hyperlink")
                );
        return span.Link is { } link
            ? [new Hyperlink(runs) { Id = package.Main.AddHyperlinkRelationship(link, isExternal: true).Id }]
            : runs;
    }

    private Paragraph Equation(string tex) =>
        WordMath.Of(tex) is { } math
            ? Styled("Normal", [new DocumentFormat.OpenXml.Math.Paragraph(math)])
            : Styled("Code", [WordText.Verbatim(tex)]);

    /// <summary>Two tables with no paragraph between them would become one.</summary>
    private IEnumerable<OpenXmlElement> Of(TableBlock block, bool hasNote)
    {
        Paragraph caption = Caption("Table", block.Caption);
        caption.ParagraphProperties!.KeepNext = new();
        IEnumerable<OpenXmlElement> parts = new WordTable(package, block.Table)
            .Parts()
            .SelectMany(part => (OpenXmlElement[])[part, Styled("TableText", [])]);
        return [caption, .. parts.SkipLast(hasNote ? 1 : 0)];
    }

    private Paragraph Caption(string kind, string text)
    {
        captions[kind] = captions.GetValueOrDefault(kind) + 1;
        return Styled(
            "Caption",
            [
                .. WordText.Runs($"{Language.Current.Translate(kind)} ", isBold: true),
                .. WordText.Field($@"SEQ {kind} \* ARABIC", $"{captions[kind]}", isBold: true),
                .. WordText.Runs(".", isBold: true),
                .. WordText.Runs($" {text}"),
            ]
        );
    }

    /// <summary>One field, which runs from the first entry to the last.</summary>
    private IEnumerable<OpenXmlElement> Contents()
    {
        Paragraph[] entries =
        [
            .. blocks
                .Select(
                    (block, index) =>
                        block is HeadingBlock { Level: 1 or 2 } heading ? Entry(heading, index) : null
                )
                .OfType<Paragraph>(),
        ];
        if (entries.Length == 0)
        {
            return [];
        }

        Hyperlink firstEntry = entries[0].GetFirstChild<Hyperlink>()!;
        Array.ForEach(WordText.FieldStart(@"TOC \o ""1-2"" \h \z"), run => firstEntry.InsertBeforeSelf(run));
        entries[^1].AppendChild(WordText.Mark(FieldCharValues.End));
        return [Styled("TOCHeading", WordText.Runs(Language.Current.Translate("Contents"))), .. entries];
    }

    private Paragraph Entry(HeadingBlock heading, int index)
    {
        IEnumerable<Run> runs =
        [
            .. WordText.Runs(heading.Text),
            new(new TabChar()),
            .. WordText.Field($@"PAGEREF {BookmarkOf(index)} \h", ""),
        ];
        Paragraph entry = Styled($"TOC{heading.Level}", [new Hyperlink(runs) { Anchor = BookmarkOf(index) }]);
        entry.ParagraphProperties!.Tabs = new(
            new TabStop
            {
                Val = TabStopValues.Right,
                Leader = TabStopLeaderCharValues.Dot,
                Position = package.TextWidth,
            }
        );
        return entry;
    }
}

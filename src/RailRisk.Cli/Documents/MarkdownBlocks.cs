using Markdig;
using Markdig.Extensions.Mathematics;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;
using Md = Markdig.Syntax;
using MdTables = Markdig.Extensions.Tables;

namespace RailRisk.Cli;

/// <summary>A notebook's Markdown as blocks of a document. Tags in it stay text.</summary>
/// <param name="addressOf">
/// The data address of a picture by its link; null if there is no such picture.
/// </param>
internal sealed class MarkdownBlocks(Func<string, string?> addressOf)
{
    private const int DeepestHeading = 3;

    public IEnumerable<DocumentBlock> Of(string markdown) =>
        Markdown.Parse(markdown, Prose.Pipeline).SelectMany(block => Of(block, new(ParagraphKind.Body)));

    private static string Plain(ContainerInline? inline) =>
        string.Concat(Spans(inline, new("")).Select(span => span.Text));

    private static IEnumerable<TextSpan> Spans(Inline? inline, TextSpan style) =>
        inline switch
        {
            LiteralInline literal => [style with { Text = literal.Content.ToString() }],
            CodeInline code => [style with { Text = code.Content, IsCode = true }],
            MathInline math => [style with { Text = math.Content.ToString(), IsMath = true }],
            HtmlEntityInline entity => [style with { Text = entity.Transcoded.ToString() }],
            HtmlInline tag => IsComment(tag.Tag) ? [] : [style with { Text = tag.Tag }],
            AutolinkInline link => [style with { Text = link.Url, Link = WebLink(link.Url) }],
            LineBreakInline => [style with { Text = " " }],
            LinkInline { IsImage: true } => [],
            ContainerInline container => container.SelectMany(child =>
                Spans(child, Within(container, style))
            ),
            _ => [],
        };

    private static TextSpan Within(ContainerInline container, TextSpan style) =>
        container switch
        {
            EmphasisInline { DelimiterChar: '~' } => style,
            EmphasisInline { DelimiterCount: 1 } => style with { IsItalic = true },
            EmphasisInline => style with { IsBold = true },
            LinkInline link => style with { Link = WebLink(link.Url) },
            _ => style,
        };

    /// <summary>A link to a file would lead nowhere from a document that is handed in.</summary>
    private static Uri? WebLink(string? address) =>
        Uri.TryCreate(address, UriKind.Absolute, out Uri? link)
        && link.Scheme is "http" or "https" or "mailto"
            ? link
            : null;

    private static bool IsComment(string html) =>
        html.StartsWith("<!--", StringComparison.Ordinal)
        && html.TrimEnd().EndsWith("-->", StringComparison.Ordinal);

    private static TableBlock TableOf(MdTables.Table grid)
    {
        static string TextOf(Md.Block cell) =>
            string.Join(' ', cell.Descendants<ParagraphBlock>().Select(paragraph => Plain(paragraph.Inline)));
        string[][] rows = [.. grid.Cast<MdTables.TableRow>().Select(row => row.Select(TextOf).ToArray())];
        Table<string[]> table = Table.From(rows.Skip(1));
        foreach (int column in Enumerable.Range(0, rows.Max(row => row.Length)))
        {
            table = table.Column(rows[0].ElementAtOrDefault(column) ?? "", row =>
                row.ElementAtOrDefault(column)
            );
        }

        return new(table, "");
    }

    private IEnumerable<DocumentBlock> Of(Md.Block block, TextBlock style) =>
        block switch
        {
            Md.HeadingBlock heading =>
            [
                new HeadingBlock(Math.Min(heading.Level - 1, DeepestHeading), Plain(heading.Inline)),
            ],
            MathBlock math => [new EquationBlock(math.Lines.ToString())],
            CodeBlock code => TextBlock.Listing(code.Lines.ToString()),
            ParagraphBlock paragraph => Of(paragraph, style),
            MdTables.Table table => [TableOf(table)],
            ListBlock list => list.SelectMany((item, index) => Of(item, ItemStyle(list, index, style))),
            QuoteBlock quote => quote.SelectMany(inner => Of(inner, new(ParagraphKind.Quote))),
            ListItemBlock item => item.SelectMany(
                (inner, index) =>
                    Of(inner, index == 0 || inner is ListBlock ? style : new(ParagraphKind.Body))
            ),
            HtmlBlock html when !IsComment(html.Lines.ToString()) =>
            [
                style with
                {
                    Spans = [new(html.Lines.ToString())],
                },
            ],
            ThematicBreakBlock => [new PageBreakBlock()],
            _ => [],
        };

    private static TextBlock ItemStyle(ListBlock list, int index, TextBlock outer) =>
        new(list.IsOrdered ? ParagraphKind.Numbered : ParagraphKind.Item)
        {
            Depth = outer.Kind is ParagraphKind.Item or ParagraphKind.Numbered ? outer.Depth + 1 : 0,
            Number =
                index
                + (
                    int.TryParse(
                        list.OrderedStart,
                        System.Globalization.CultureInfo.InvariantCulture,
                        out int first
                    )
                        ? first
                        : 1
                ),
        };

    /// <summary>Its pictures follow its text.</summary>
    private IEnumerable<DocumentBlock> Of(ParagraphBlock paragraph, TextBlock style)
    {
        if (paragraph.Inline?.ToArray() is [MathInline { DelimiterCount: > 1 } math])
        {
            return [new EquationBlock(math.Content.ToString())];
        }

        DocumentBlock Picture(LinkInline link) =>
            new ImageBlock(
                addressOf(link.Url ?? "")
                    ?? throw new InvalidInputException(
                        $"The picture '{Wording.Excerpt(link.Url ?? "")}' is not a file on this "
                            + "machine. Give the path of a PNG, JPEG, GIF or SVG, "
                            + "or paste it into the cell."
                    ),
                string.Concat(link.SelectMany(child => Spans(child, new(""))).Select(span => span.Text))
            );
        TextSpan[] spans = [.. Spans(paragraph.Inline, new(""))];
        IEnumerable<DocumentBlock> pictures = (paragraph.Inline ?? [])
            .Descendants<LinkInline>()
            .Where(link => link.IsImage)
            .Select(Picture);
        return spans.Any(span => !string.IsNullOrWhiteSpace(span.Text))
            ? [style with { Spans = spans }, .. pictures]
            : pictures;
    }
}

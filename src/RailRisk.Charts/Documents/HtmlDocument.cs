using System.Text.RegularExpressions;
using static RailRisk.Html;

namespace RailRisk;

/// <summary>A document as HTML that needs nothing else, and prints whole on A4 and on Letter.</summary>
/// <param name="blocks">The document.</param>
/// <param name="pages">The page of each heading by its anchor, if that is known.</param>
internal sealed partial class HtmlDocument(
    IReadOnlyList<DocumentBlock> blocks,
    IReadOnlyDictionary<string, int>? pages = null
)
{
    /// <summary>A4's 170 mm of text, in em of a table's 8 points.</summary>
    private const double TableRoom = 170 / 25.4 * 72 / 8;

    private int figures;
    private int tables;

    public string Page(string title) =>
        Html.Page(title, Body(), head: $"<style>body {{ margin: 0 }}</style>{Support}", Language.Current);

    public string Body()
    {
        string html = string.Concat(blocks.Select((block, index) => $"{Of(block, index)}\n"));
        return $"<style>{Resource("report.css")}</style>\n"
            + $"<div class=\"railrisk-report {NoMath}\" style=\"font-family: {Look.Fonts}\">\n{html}</div>\n"
            + "<script>window.railRiskDrawn = window.railRisk?.still()</script>";
    }

    private static string AnchorOf(int index) => $"part{index}";

    /// <summary>A line may otherwise break before a raised minus.</summary>
    private static string Set(string text)
    {
        IEnumerable<string> pieces = Typography
            .Pieces(text)
            .Select((piece, index) => index % 2 == 0 ? Escape(piece) : $"<sup>{Escape(piece)}</sup>");
        return Power().Replace(string.Concat(pieces), "<span class=\"number\">$0</span>");
    }

    [GeneratedRegex(@"[\d.]+&#215;10<sup>[^<]*</sup>")]
    private static partial Regex Power();

    private static string Of(TextSpan span)
    {
        static string In(string tag, bool applies, string inner) =>
            applies ? $"<{tag}>{inner}</{tag}>" : inner;
        string text =
            span.IsMath ? MathMl.Of(span.Text, isBlock: false)
            : span.IsCode ? $"<code>{Escape(TableText.OneLine(span.Text))}</code>"
            : Set(span.Text);
        text = In("strong", span.IsBold, In("em", span.IsItalic, text));
        return span.Link is null ? text : $"<a href=\"{Escape(span.Link.AbsoluteUri)}\">{text}</a>";
    }

    private static string Of(TextBlock paragraph)
    {
        string indent = $"margin-left: {2 * (paragraph.Depth + 1)}em";
        string style = paragraph.Kind switch
        {
            ParagraphKind.Item => $" style=\"{indent}\"",
            ParagraphKind.Numbered => $" style=\"{indent}; list-style-type: '{paragraph.Number}. '\"",
            _ => "",
        };
        string text = string.Concat(paragraph.Spans.Select(Of));
        return $"<p class=\"{Wording.Keyword(paragraph.Kind)}\"{style}>{text}</p>";
    }

    private static string Cell(string tag, Column column, string text) =>
        $"<{tag}{(column.IsNumeric ? " class=\"right\"" : "")}>{Set(text)}</{tag}>";

    private static string Of(TablePart part, int rows)
    {
        static string Percent(double share) => $"{Wording.Rounded(100 * share, 4)}%";
        string Row(string tag, Func<Column, string> text) =>
            $"<tr>{string.Concat(part.Columns.Select(column => Cell(tag, column, text(column))))}</tr>\n";
        double whole = part.Shares.Sum();
        string widths = string.Concat(
            part.Shares.Select(share => $"<col style=\"width: {Percent(share / whole)}\">")
        );
        string body = string.Concat(
            Enumerable.Range(0, rows).Select(row => Row("td", column => column.Cells[row]))
        );
        string together = rows <= TableFit.FewRows ? "; break-inside: avoid" : "";
        return $"<table style=\"width: {Percent(whole)}{together}\"><colgroup>{widths}</colgroup>"
            + $"<thead>{Row("th", column => column.Name)}</thead><tbody>{body}</tbody></table>";
    }

    private static string Caption(string kind, int number, string text) =>
        $"<strong>{Escape(Language.Current.Translate(kind))} {number}.</strong> {Set(text)}";

    private static string Drawing(PictureBlock picture) =>
        picture is FigureBlock { Figure: var figure }
            ? $"<div role=\"img\" aria-label=\"{Escape(picture.Caption)}\" "
                + $"data-width=\"{Wording.Rounded(PictureBlock.WidthFor(figure.Aspect))}\" "
                + $"data-still={JsonAttribute(figure.Json)}></div>"
            : $"<img alt=\"{Escape(picture.Caption)}\" src=\"{Escape(((ImageBlock)picture).Address)}\">";

    private string Of(DocumentBlock block, int index) =>
        block switch
        {
            HeadingBlock { Level: var level } heading =>
                $"<h{level + 1} id=\"{AnchorOf(index)}\">{Set(heading.Text)}</h{level + 1}>",
            TextBlock paragraph => Of(paragraph),
            EquationBlock equation => MathMl.Of(equation.Tex, isBlock: true),
            TableBlock { Table: var table } whole =>
                $"<p class=\"caption\">{Caption("Table", ++tables, whole.Caption)}</p>"
                    + string.Concat(
                        TableFit.Parts(table, TableRoom, padding: 1).Select(part => Of(part, table.RowCount))
                    ),
            PictureBlock picture => $"<figure>{Drawing(picture)}"
                + $"<figcaption>{Caption("Figure", ++figures, picture.Caption)}</figcaption></figure>",
            ContentsBlock => Contents(),
            _ => "<div class=\"page-break\"></div>",
        };

    private string Contents()
    {
        string Entry(int index, HeadingBlock heading)
        {
            string anchor = AnchorOf(index);
            string indent = heading.Level > 1 ? " class=\"lower\"" : "";
            string page = pages?.TryGetValue(anchor, out int number) == true ? $"{number}" : "";
            return $"<a href=\"#{anchor}\"{indent}><span>{Set(heading.Text)}</span><span>{page}</span></a>";
        }

        IEnumerable<string> entries = blocks.Select(
            (block, index) => block is HeadingBlock { Level: 1 or 2 } heading ? Entry(index, heading) : ""
        );
        return $"<nav><h2>{Escape(Language.Current.Translate("Contents"))}</h2>{string.Concat(entries)}</nav>";
    }
}

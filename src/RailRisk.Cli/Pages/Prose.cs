using System.Text.RegularExpressions;
using Markdig;
using Markdig.Extensions.Mathematics;
using Markdig.Renderers;
using Markdig.Renderers.Html;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace RailRisk.Cli;

/// <summary>
/// Markdown as HTML, with equations as MathML. As in Jupyter, only harmless tags in it take effect.
/// </summary>
internal static partial class Prose
{
    public static readonly MarkdownPipeline Pipeline = new MarkdownPipelineBuilder()
        .UsePipeTables()
        .UseMathematics()
        .UseAutoIdentifiers()
        .UseEmphasisExtras(Markdig.Extensions.EmphasisExtras.EmphasisExtraOptions.Strikethrough)
        .Build();

    /// <summary>
    /// Each link goes through <paramref name="relink"/>; where that gives null, its text stays without the
    /// link.
    /// </summary>
    public static string ToHtml(string markdown, Func<string, string?> relink)
    {
        MarkdownDocument document = Markdown.Parse(markdown, Pipeline);
        foreach (LinkInline link in document.Descendants<LinkInline>().ToArray())
        {
            link.Url = relink(link.Url ?? "");
            if (link.Url is null)
            {
                link.ReplaceBy(new LiteralInline(""));
            }
        }

        using var writer = new StringWriter();
        var renderer = new HtmlRenderer(writer);
        Pipeline.Setup(renderer);
        renderer.ObjectRenderers.InsertRange(
            0,
            [
                new Renderer<MathInline>(math =>
                    MathMl.Of(math.Content.ToString(), isBlock: math.DelimiterCount > 1)
                ),
                new Renderer<MathBlock>(math => MathMl.Of(math.Lines.ToString(), isBlock: true)),
                new Renderer<HtmlInline>(html => Harmless(html.Tag)),
                new Renderer<HtmlBlock>(html => Harmless(html.Lines.ToString())),
            ]
        );
        renderer.Render(document);
        return writer.ToString();
    }

    private static string Harmless(string html) =>
        html.StartsWith("<!--", StringComparison.Ordinal)
            ? ""
            : PlainTag().Replace(Html.Escape(html), "<$1>");

    [GeneratedRegex(@"&lt;(/?(?:b|i|em|strong|br|hr|sub|sup|kbd|code|p|details|summary)) ?/?&gt;")]
    private static partial Regex PlainTag();

    private sealed class Renderer<T>(Func<T, string> html) : HtmlObjectRenderer<T>
        where T : MarkdownObject
    {
        protected override void Write(HtmlRenderer renderer, T obj) => renderer.Write(html(obj));
    }
}

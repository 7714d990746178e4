using System.IO.Compression;
using System.Net;

namespace RailRisk;

/// <summary>The pieces that every page shares, none of which needs the network.</summary>
internal static class Html
{
    /// <summary>Keeps Jupyter from reading dollar signs in users' text as equations.</summary>
    public const string NoMath = "tex2jax_ignore mathjax_ignore";

    /// <summary>Jupyter strips the data of a figure from a saved notebook that it does not trust.</summary>
    public const string HowToDraw =
        "If no chart appears, run the notebook's first cell and then this one again, "
        + "or choose Trust Notebook in Jupyter.";

    private static readonly Lazy<string> PackedPlotly = new(() =>
    {
        // Packed, it stays under the 3 MB that Jupyter lets a cell send at once.
        using var packed = new MemoryStream();
        using (var zip = new GZipStream(packed, CompressionLevel.Optimal, leaveOpen: true))
        {
            var plotly = typeof(Plotly.NET.GenericChart).Assembly;
            using Stream library = plotly.GetManifestResourceStream(
                plotly
                    .GetManifestResourceNames()
                    .Single(name => name.EndsWith(".min.js", StringComparison.Ordinal))
            )!;
            library.CopyTo(zip);
        }

        return Convert.ToBase64String(packed.ToArray());
    });

    /// <summary>The styles and scripts that tables and figures need, once a page.</summary>
    public static string Support =>
        $"<style>{Resource("views.css")}</style><script>{Resource("figures.js")}\n"
        + $"railRisk.load(\"{PackedPlotly.Value}\");</script>";

    public static string Escape(string text) => WebUtility.HtmlEncode(text);

    /// <summary>
    /// Plotly reads tags in labels, and knows only these three entities. A line break stays one.
    /// </summary>
    public static string Label(string text) =>
        Replace(text, ("&", "&amp;"), ("<", "&lt;"), (">", "&gt;"), ("\n", "<br>"));

    /// <summary>
    /// JSON in single quotes. These characters can only be inside its strings, where an escape means the
    /// same.
    /// </summary>
    public static string JsonAttribute(string json) =>
        $"'{Replace(json, ("&", @"\u0026"), ("<", @"\u003c"), ("'", @"\u0027"))}'";

    /// <summary>A page in the style of the lessons.</summary>
    public static string Page(string title, string body) =>
        Page(title, body, head: $"<style>{Resource("page.css")}</style>", Language.English);

    public static string Page(string title, string body, string head, Language language) =>
        $"""
            <!DOCTYPE html>
            <html lang="{language.Code}">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <link rel="icon" href="data:,">
            <title>{Escape(title)}</title>
            {head}
            </head>
            <body>
            {body}
            </body>
            </html>

            """;

    private static string Replace(string text, params (string From, string To)[] changes) =>
        changes.Aggregate(text, (done, change) =>
            done.Replace(change.From, change.To, StringComparison.Ordinal)
        );

    public static string Resource(string name)
    {
        using var reader = new StreamReader(typeof(Html).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }
}

using System.Text;
using System.Text.RegularExpressions;

namespace RailRisk;

/// <summary>A document as PDF, which the browser prints from its HTML.</summary>
internal static partial class PdfDocument
{
    /// <summary>
    /// It is printed twice, since only a first print tells the contents on which page a heading falls.
    /// </summary>
    public static byte[] Of(IReadOnlyList<DocumentBlock> blocks, string title, Paper paper)
    {
        byte[] first = FigureBrowser.Print(new HtmlDocument(blocks).Page(title), paper);
        return blocks.OfType<ContentsBlock>().Any() && PagesOfAnchors(first) is { Count: > 0 } pages
            ? FigureBrowser.Print(new HtmlDocument(blocks, pages).Page(title), paper)
            : first;
    }

    /// <summary>
    /// Chromium writes its pages in order, and its anchors unpacked. If not, the contents have no numbers.
    /// </summary>
    private static Dictionary<string, int> PagesOfAnchors(byte[] pdf)
    {
        string text = Encoding.Latin1.GetString(pdf);
        List<string> pages = [.. PageObject().Matches(text).Select(page => page.Groups[1].Value)];
        return Destination()
            .Matches(text)
            .Select(anchor => (Name: anchor.Groups[1].Value, Page: pages.IndexOf(anchor.Groups[2].Value) + 1))
            .Where(anchor => anchor.Page > 0)
            .DistinctBy(anchor => anchor.Name)
            .ToDictionary();
    }

    [GeneratedRegex(@"\n(\d+) 0 obj\s*<<\s*/Type /Page\s")]
    private static partial Regex PageObject();

    [GeneratedRegex(@"/(part\d+) \[(\d+) 0 R")]
    private static partial Regex Destination();
}

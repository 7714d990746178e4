using System.Xml.Linq;
using DocumentFormat.OpenXml;

namespace RailRisk;

/// <summary>TeX as one of Word's own equations, by way of MathML.</summary>
internal static class WordMath
{
    private static readonly XNamespace M = "http://schemas.openxmlformats.org/officeDocument/2006/math";

    private static readonly Dictionary<string, string> CombiningAccents = new()
    {
        ["^"] = "\u0302",
        ["¯"] = "\u0305",
        ["˙"] = "\u0307",
        ["~"] = "\u0303",
    };

    /// <summary>Null if it has TeX that is not known.</summary>
    public static OpenXmlElement? Of(string tex)
    {
        var math = XElement.Parse(
            MathMl.Of(Typography.Printable(tex), isBlock: false),
            LoadOptions.PreserveWhitespace
        );
        var equation = new XElement(
            M + "oMath",
            new XAttribute(XNamespace.Xmlns + "m", M),
            Row([.. math.Elements()])
        );
        return math.Name == "math"
            ? new DocumentFormat.OpenXml.Math.OfficeMath(equation.ToString(SaveOptions.DisableFormatting))
            : null;
    }

    private static List<XElement> Row(XElement[] terms)
    {
        List<XElement> row = [];
        for (int at = 0; at < terms.Length; at++)
        {
            if (!IsLargeOperator(terms[at]))
            {
                row.AddRange(Term(terms[at]));
                continue;
            }

            // In Word a sum holds what it adds up, which here runs to the next sign that binds more weakly.
            XElement[] body =
            [
                .. terms
                    .Skip(at + 1)
                    .TakeWhile(term => term.Value is not ("=" or "≤" or "≥" or "<" or ">" or "≈")),
            ];
            row.Add(LargeOperator(terms[at], Row(body)));
            at += body.Length;
        }

        return row;
    }

    private static bool IsLargeOperator(XElement term) =>
        term.Name != "mrow"
        && (term.Elements().FirstOrDefault() ?? term) is { Name.LocalName: "mo", Value: "∑" or "∏" or "∫" };

    private static XElement LargeOperator(XElement term, List<XElement> body)
    {
        XElement[] parts = term.HasElements ? [.. term.Elements()] : [term];
        XElement? below = term.Name == "msup" ? null : parts.ElementAtOrDefault(1);
        XElement? above = parts.ElementAtOrDefault(term.Name == "msup" ? 1 : 2);
        XElement?[] settings =
        [
            Setting("chr", parts[0].Value),
            Setting("limLoc", parts[0].Value == "∫" ? "subSup" : "undOvr"),
            below is null ? Setting("subHide", "1") : null,
            above is null ? Setting("supHide", "1") : null,
        ];
        return new(
            M + "nary",
            new XElement(M + "naryPr", settings),
            Slot("sub", below),
            Slot("sup", above),
            new XElement(M + "e", body)
        );
    }

    private static List<XElement> Term(XElement term)
    {
        XElement[] parts = [.. term.Elements()];
        return term.Name.LocalName switch
        {
            "mrow"
                when parts
                    is [
                        { Name.LocalName: "mo" } open,
                        { Name.LocalName: "mrow" } inside,
                        { Name.LocalName: "mo" } close,
                    ] =>
            [
                new(
                    M + "d",
                    new XElement(M + "dPr", Setting("begChr", open.Value), Setting("endChr", close.Value)),
                    Slot("e", inside)
                ),
            ],
            "mrow" => Row(parts),
            "mfrac" => [new(M + "f", Slot("num", parts[0]), Slot("den", parts[1]))],
            "msqrt" =>
            [
                new(
                    M + "rad",
                    new XElement(M + "radPr", Setting("degHide", "1")),
                    Slot("deg", null),
                    Slot("e", parts[0])
                ),
            ],
            "msub" => [new(M + "sSub", Slot("e", parts[0]), Slot("sub", parts[1]))],
            "msup" => [new(M + "sSup", Slot("e", parts[0]), Slot("sup", parts[1]))],
            "msubsup" =>
            [
                new(M + "sSubSup", Slot("e", parts[0]), Slot("sub", parts[1]), Slot("sup", parts[2])),
            ],
            "mover" =>
            [
                new(
                    M + "acc",
                    new XElement(M + "accPr", Setting("chr", CombiningAccents[parts[1].Value])),
                    Slot("e", parts[0])
                ),
            ],
            "mspace" =>
            [
                Run(
                    term.Attribute("width")?.Value is "1em" or "2em" ? "\u2003\u2003" : "\u2009",
                    isText: true
                ),
            ],
            // LibreOffice would read a bare bar as "or".
            "mo" when term.Value == "|" => [Run(" | ", isText: true)],
            _ =>
            [
                Run(term.Value, isText: term.Name == "mtext" || (term.Name == "mo" && term.Value.Length > 1)),
            ],
        };
    }

    private static XElement Slot(string name, XElement? content) =>
        new(M + name, content is null ? null : Row([content]));

    private static XElement Setting(string name, string value) =>
        new(M + name, new XAttribute(M + "val", value));

    private static XElement Run(string text, bool isText) =>
        new(
            M + "r",
            isText ? new XElement(M + "rPr", new XElement(M + "nor")) : null,
            new XElement(M + "t", new XAttribute(XNamespace.Xml + "space", "preserve"), text)
        );
}

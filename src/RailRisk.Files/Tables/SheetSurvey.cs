using System.IO.Compression;
using System.Xml;
using System.Xml.Linq;

namespace RailRisk;

/// <summary>What the workbook reader does not tell of an .xlsx sheet.</summary>
/// <param name="Width">Up to the last column that holds something, and not only a format.</param>
/// <param name="Faults">
/// Cells with an error, or with a formula whose value was not saved, by row from 1 and column from 0.
/// </param>
internal sealed record SheetSurvey(int Width, Dictionary<(int Line, int Column), Field> Faults)
{
    private static readonly XmlReaderSettings Settings = new()
    {
        DtdProcessing = DtdProcessing.Prohibit,
        IgnoreWhitespace = true,
    };

    /// <summary>Null if the workbook is of another format.</summary>
    public static SheetSurvey? Of(ZipArchive? workbook, string sheet)
    {
        if (workbook is null || PartOf(workbook, sheet) is not { } part)
        {
            return null;
        }

        using Stream stream = part.Open();
        using var xml = XmlReader.Create(stream, Settings);
        Dictionary<(int, int), Field> faults = [];
        int width = 0;
        int line = 0;
        int column = -1;
        while (xml.Read())
        {
            if (xml is { NodeType: XmlNodeType.Element, LocalName: "row" })
            {
                line = xml.GetAttribute("r") is { } number ? XmlConvert.ToInt32(number) : line + 1;
                column = -1;
            }
            else if (xml is { NodeType: XmlNodeType.Element, LocalName: "c" })
            {
                column = xml.GetAttribute("r") is { } address ? ColumnOf(address) : column + 1;
                bool isError = xml.GetAttribute("t") == "e";
                var (hasFormula, value) = ContentOfCell(xml);
                width = hasFormula || value is not null ? Math.Max(width, column + 1) : width;
                if (value is null ? hasFormula : isError)
                {
                    faults[(line, column)] = Fault($"{LettersOf(column)}{line}", value);
                }
            }
        }

        return new(width, faults);
    }

    /// <summary>#N/A is how a spreadsheet marks a missing value.</summary>
    private static Field Fault(string address, string? error) =>
        error switch
        {
            "#N/A" => new(error),
            null => new($"{address} is a formula with no saved value", FieldKind.Broken),
            _ => new($"{address} is {Wording.Excerpt(error)}", FieldKind.Broken),
        };

    /// <summary>A for 0, and AA for 26.</summary>
    private static string LettersOf(int column) =>
        (column >= 26 ? LettersOf(column / 26 - 1) : "") + (char)('A' + column % 26);

    private static int ColumnOf(string address) =>
        address
            .TakeWhile(char.IsAsciiLetter)
            .Aggregate(0, (number, letter) => 26 * number + char.ToUpperInvariant(letter) - 'A' + 1) - 1;

    /// <summary>
    /// The value is null if none is saved. A formula whose result is text may have saved an empty one.
    /// </summary>
    private static (bool HasFormula, string? Value) ContentOfCell(XmlReader xml)
    {
        bool isText = xml.GetAttribute("t") == "str";
        bool hasFormula = false;
        string? value = null;
        string element = "";
        int depth = xml.Depth;
        for (bool isOpen = !xml.IsEmptyElement; isOpen && xml.Read(); isOpen = xml.Depth > depth)
        {
            element = xml.NodeType == XmlNodeType.Element ? xml.LocalName : element;
            hasFormula |= element == "f";
            if (element == "is" || (element == "v" && (isText || xml.NodeType == XmlNodeType.Text)))
            {
                value = xml.Value;
            }
        }

        return (hasFormula, value);
    }

    private static ZipArchiveEntry? PartOf(ZipArchive workbook, string sheet)
    {
        IEnumerable<XElement> Elements(string part)
        {
            using Stream? stream = workbook.GetEntry(part)?.Open();
            using XmlReader? xml = stream is null ? null : XmlReader.Create(stream, Settings);
            return xml is null ? [] : XDocument.Load(xml).Descendants();
        }

        XElement? listed = Elements("xl/workbook.xml")
            .FirstOrDefault(element =>
                element.Name.LocalName == "sheet" && (string?)element.Attribute("name") == sheet
            );
        string? id = listed
            ?.Attributes()
            .FirstOrDefault(attribute => attribute.Name.LocalName == "id")
            ?.Value;
        string? target = Elements("xl/_rels/workbook.xml.rels")
            .FirstOrDefault(link => id is not null && (string?)link.Attribute("Id") == id)
            ?.Attribute("Target")
            ?.Value;
        return target is null
            ? null
            : workbook.GetEntry(target.StartsWith('/') ? target[1..] : $"xl/{target}");
    }
}

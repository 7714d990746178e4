using System.Globalization;
using System.Xml;
using System.Xml.Linq;

namespace RailRisk;

/// <summary>
/// Reads XML with no document type, so with no entities, and gives its elements their places for messages.
/// </summary>
internal static class XmlFile
{
    public const int MostNesting = 500;
    private const int MostBytes = 50 * InputFile.Megabyte;

    public static XElement Read(string path)
    {
        string text = InputFile.ReadText(path, MostBytes);
        int blankLines = text.AsSpan(0, text.Length - text.AsSpan().TrimStart().Length).Count('\n');
        var place = new Place(path, blankLines);

        // A bare document type, which SCRAM's own files often have, defines nothing.
        text = text.TrimStart().Replace("<!DOCTYPE opsa-mef>", "", StringComparison.Ordinal);
        XmlReader Open() =>
            XmlReader.Create(
                new StringReader(text),
                new()
                {
                    DtdProcessing = DtdProcessing.Prohibit,
                    XmlResolver = null,
                    IgnoreComments = true,
                    IgnoreWhitespace = true,
                }
            );
        try
        {
            // Building a very deep document is slow, so the depth is checked first.
            using (XmlReader scan = Open())
            {
                while (scan.Read())
                {
                    if (scan.Depth > MostNesting)
                    {
                        Place deep = place with { Line = blankLines + ((IXmlLineInfo)scan).LineNumber };
                        throw deep.Error(
                            $"elements are nested deeper than the limit of {MostNesting}. "
                                + "Use named gates and branches."
                        );
                    }
                }
            }

            using XmlReader reader = Open();
            XDocument document = XDocument.Load(reader, LoadOptions.SetLineInfo);
            document.Root!.AddAnnotation(Tuple.Create(place));
            return document.Root;
        }
        catch (XmlException exception)
        {
            throw text.Contains("<!DOCTYPE", StringComparison.Ordinal)
                ? new Place(path).Error(
                    "the file has a DOCTYPE, and entities are never read. "
                        + "Remove it, and join files with <include file=\"…\"/>."
                )
                : (place with { Line = blankLines + exception.LineNumber }).Error(
                    "this is not well-formed XML. "
                        + $"{Wording.Excerpt(exception.Message, 200)} Mend it, or export the file again."
                );
        }
    }

    public static string Tag(this XElement element) => element.Name.LocalName;

    public static Place Place(this XElement element)
    {
        Place file = FileOf(element).Item1;
        return file with { Line = file.Line + ((IXmlLineInfo)element).LineNumber };
    }

    /// <summary>
    /// Takes an element out of its document, to be put in another. It keeps its place for messages.
    /// </summary>
    public static void Detach(XElement element)
    {
        element.AddAnnotation(FileOf(element));
        element.Remove();
    }

    private static Tuple<Place> FileOf(XElement element) =>
        element
            .AncestorsAndSelf()
            .Select(one => one.Annotation<Tuple<Place>>())
            .OfType<Tuple<Place>>()
            .First();

    public static InvalidInputException Error(this XElement element, string message) =>
        element.Place().Error(message);

    public static T Blame<T>(this XElement element, Func<T> make) => element.Place().Blame(make);

    public static string? Optional(this XElement element, string attribute) =>
        element.Attribute(attribute)?.Value.Trim().Normalize();

    public static string Text(this XElement element, string attribute = "name") =>
        element.Optional(attribute) is { Length: > 0 } text
            ? text
            : throw element.Error($"<{element.Tag()}> has no {attribute}. Add {attribute}=\"…\".");

    public static bool Boolean(this XElement element) =>
        element.Text("value") switch
        {
            "true" or "1" => true,
            "false" or "0" => false,
            var other => throw element.Error(
                $"the constant is '{Wording.Excerpt(other)}'. Give true or false."
            ),
        };

    public static double Number(this XElement element, string attribute = "value") =>
        double.TryParse(
            element.Text(attribute),
            NumberStyles.Float,
            CultureInfo.InvariantCulture,
            out double value
        ) && double.IsFinite(value)
            ? value
            : throw element.Error(
                $"the {attribute} of <{element.Tag()}> is "
                    + $"'{Wording.Excerpt(element.Text(attribute))}'. "
                    + "Give a number with a decimal point, such as 0.01 or 1e-3."
            );
}

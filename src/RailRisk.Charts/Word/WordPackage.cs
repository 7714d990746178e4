using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Wordprocessing;

namespace RailRisk;

/// <summary>
/// A Word file to write into: a new one, or a copy of the user's template with all that it holds.
/// </summary>
internal sealed class WordPackage : IDisposable
{
    /// <summary>Word measures a page in twentieths of a point.</summary>
    public const double TwipsPerMillimetre = 1440 / 25.4;

    private const int Margin = 1134;

    private readonly MemoryStream bytes = new();
    private readonly WordprocessingDocument file;

    /// <summary>By the id that our own styles have.</summary>
    private readonly Dictionary<string, string> styleIds = [];

    public WordPackage(string? template, Paper paper)
    {
        file = template is null
            ? WordprocessingDocument.Create(bytes, WordprocessingDocumentType.Document)
            : Open(template, bytes);
        Main = file.MainDocumentPart ?? file.AddMainDocumentPart();
        Body = (Main.Document ??= new()).Body ??= new();
        AdoptStyles();
        Section = Body.GetFirstChild<SectionProperties>() ?? Body.AppendChild(NewSection(paper));
        RemoveIfBlank();
    }

    public MainDocumentPart Main { get; }

    /// <summary>In twips.</summary>
    public int TextWidth =>
        (int)(Section.GetFirstChild<PageSize>()?.Width?.Value ?? 11906)
        - (int)(Section.GetFirstChild<PageMargin>()?.Left?.Value ?? Margin)
        - (int)(Section.GetFirstChild<PageMargin>()?.Right?.Value ?? Margin);

    /// <summary>In twips.</summary>
    public int TextHeight =>
        (int)(Section.GetFirstChild<PageSize>()?.Height?.Value ?? 16838)
        - Math.Abs(Section.GetFirstChild<PageMargin>()?.Top?.Value ?? Margin)
        - Math.Abs(Section.GetFirstChild<PageMargin>()?.Bottom?.Value ?? Margin);

    private Body Body { get; }

    private SectionProperties Section { get; }

    public static void RequireTemplate(string path) => Open(path, new MemoryStream()).Dispose();

    /// <summary>The id that one of our styles has in this file.</summary>
    public string Style(string ours) => styleIds[ours];

    public void Add(OpenXmlElement element) => Body.InsertBefore(element, Section);

    public byte[] Finish(string title)
    {
        // Only a word processor knows on which page a heading falls, so it is asked to fill in the contents.
        Settings settings = (
            Main.DocumentSettingsPart ?? Main.AddNewPart<DocumentSettingsPart>()
        ).Settings ??= new();
        settings.AddChild(new UpdateFieldsOnOpen { Val = true });
        if (settings.GetFirstChild<Compatibility>() is null)
        {
            const string Word = "http://schemas.microsoft.com/office/word";
            settings.AddChild(
                new Compatibility(
                    new CompatibilitySetting
                    {
                        Name = CompatSettingNameValues.CompatibilityMode,
                        Uri = Word,
                        Val = "15",
                    }
                )
            );
        }

        file.PackageProperties.Title = Typography.Flat(title);
        file.Dispose();
        return bytes.ToArray();
    }

    public void Dispose()
    {
        file.Dispose();
        bytes.Dispose();
    }

    private static WordprocessingDocument Open(string template, MemoryStream into)
    {
        into.Write(InputFile.ReadBytes(template, 50 * InputFile.Megabyte));
        try
        {
            var opened = WordprocessingDocument.Open(
                into,
                isEditable: true,
                new OpenSettings { MaxCharactersInPart = 50_000_000 }
            );
            if (opened.MainDocumentPart is { Document.Body: not null, VbaProjectPart: null })
            {
                opened.ChangeDocumentType(WordprocessingDocumentType.Document);
                return opened;
            }
        }
        catch (Exception exception)
            when (exception
                    is OpenXmlPackageException
                        or FormatException
                        or InvalidDataException
                        or System.Xml.XmlException
                        or IOException
            )
        {
            // The message below says all that a user can act on.
        }

        throw new Place(template).Error(
            "this is not a Word file that can serve as a template. "
                + "Save it in Word as .dotx or .docx, with no macros and no password."
        );
    }

    /// <summary>
    /// A template's own style wins. It is found by its name, since Word in another language gives it another
    /// id.
    /// </summary>
    private void AdoptStyles()
    {
        Styles ours = OwnStyles();
        StyleDefinitionsPart part = Main.StyleDefinitionsPart ?? Main.AddNewPart<StyleDefinitionsPart>();
        Styles present = part.Styles ??= new(ours.DocDefaults!.CloneNode(deep: true));
        foreach (Style style in ours.Elements<Style>().ToArray())
        {
            string id = style.StyleId!.Value!;
            Style? theirs = present
                .Elements<Style>()
                .FirstOrDefault(other =>
                    string.Equals(
                        other.StyleName?.Val,
                        style.StyleName!.Val,
                        StringComparison.OrdinalIgnoreCase
                    )
                );
            bool isTaken = present.Elements<Style>().Any(other => other.StyleId == id);
            styleIds[id] = theirs?.StyleId?.Value ?? (isTaken ? $"RailRisk{id}" : id);
            if (theirs is null)
            {
                var added = (Style)style.CloneNode(deep: true);
                added.StyleId = styleIds[id];
                added.BasedOn?.Val = styleIds[added.BasedOn.Val!.Value!];
                added.NextParagraphStyle?.Val = styleIds[added.NextParagraphStyle.Val!.Value!];
                present.AppendChild(added);
            }
        }
    }

    /// <summary>
    /// Read as a part, since from a string the SDK renames indents to what Word 2007 does not know.
    /// </summary>
    private static Styles OwnStyles()
    {
        using var holder = WordprocessingDocument.Create(
            new MemoryStream(),
            WordprocessingDocumentType.Document
        );
        StyleDefinitionsPart part = holder.AddMainDocumentPart().AddNewPart<StyleDefinitionsPart>();
        part.FeedData(new MemoryStream(System.Text.Encoding.UTF8.GetBytes(Html.Resource("word-styles.xml"))));
        return (Styles)part.Styles!.CloneNode(deep: true);
    }

    private SectionProperties NewSection(Paper paper)
    {
        FooterPart footer = Main.AddNewPart<FooterPart>();
        var number = new Paragraph(new ParagraphProperties(new ParagraphStyleId { Val = Style("Footer") }));
        number.Append(WordText.Field("PAGE", "1"));
        footer.Footer = new(number);
        return new(
            new FooterReference { Type = HeaderFooterValues.Default, Id = Main.GetIdOfPart(footer) },
            paper == Paper.Letter
                ? new PageSize { Width = 12240, Height = 15840 }
                : new PageSize { Width = 11906, Height = 16838 },
            new PageMargin
            {
                Top = Margin,
                Bottom = Margin,
                Left = Margin,
                Right = Margin,
                Header = Margin / 2,
                Footer = Margin / 2,
                Gutter = 0,
            }
        );
    }

    /// <summary>
    /// Word saves an empty template with one empty paragraph. Any real content stays, as a cover.
    /// </summary>
    private void RemoveIfBlank()
    {
        if (Body.ChildElements is [Paragraph only, SectionProperties] && !only.Descendants<Run>().Any())
        {
            only.Remove();
        }
    }
}

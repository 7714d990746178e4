using System.Text;

namespace RailRisk;

/// <summary>A size of paper.</summary>
public enum Paper
{
    /// <summary>210 by 297 mm.</summary>
    A4,

    /// <summary>8.5 by 11 inches.</summary>
    Letter,
}

/// <summary>
/// A document in named sections, each computed when it is first needed. It shows itself in a notebook, and
/// saves as Word, PDF or HTML.
/// </summary>
public sealed class Report : IView
{
    internal static readonly string[] Formats = ["docx", "pdf", "html"];

    private readonly Language language;
    private readonly OrderedDictionary<string, Lazy<List<DocumentBlock>>> sections;

    internal Report(string title, Language language, params (string Name, Action<Draft> Write)[] sections)
        : this(
            language.Translate(title),
            language,
            sections.Select(section => KeyValuePair.Create(section.Name, Later(language, section.Write)))
        ) { }

    private Report(
        string title,
        Language language,
        IEnumerable<KeyValuePair<string, Lazy<List<DocumentBlock>>>> sections
    )
    {
        Title = title;
        this.language = language;
        this.sections = new(sections);
    }

    /// <summary>That of its study.</summary>
    public string Title { get; }

    /// <summary>The names of its sections, in order.</summary>
    public IReadOnlyList<string> Sections => sections.Keys;

    internal DocumentBlock[] Blocks => [.. sections.Values.SelectMany(section => section.Value)];

    internal Language Language => language;

    /// <summary>Only these of its <see cref="Sections"/>, in this order.</summary>
    public Report Only(params string[] names)
    {
        string Known(string name) =>
            new TomlNode("", new("The report's sections"), name).OneOf([.. Sections]);
        return new(
            Title,
            language,
            names.Select(Known).Distinct().Select(name => KeyValuePair.Create(name, sections[name]))
        );
    }

    /// <summary>
    /// Saves it with no network. Word and PDF need Chromium, Chrome or Edge to draw the figures.
    /// </summary>
    /// <param name="path">Ends in .docx, .pdf or .html.</param>
    /// <param name="paper">A Word template brings its own.</param>
    /// <param name="wordTemplate">
    /// A .dotx or .docx of your own. Its styles, margins, headers and footers are used, and its text comes
    /// first.
    /// </param>
    /// <param name="overwrite">Replace a file that RailRisk did not write, or that was changed since.</param>
    public void Save(string path, Paper paper = Paper.A4, string? wordTemplate = null, bool overwrite = false)
    {
        string format = RequireSavable(path, wordTemplate, overwrite);
        byte[] bytes = language.Use(() =>
            format switch
            {
                "docx" => WordDocument.Of(Blocks, Title, paper, wordTemplate),
                "pdf" => PdfDocument.Of(Blocks, Title, paper),
                _ => Encoding.UTF8.GetBytes(new HtmlDocument(Blocks).Page(Title)),
            }
        );
        OutputFile.Write(path, bytes, overwrite);
    }

    /// <summary>The title and the sections.</summary>
    public override string ToString() => $"{Title}: {string.Join(", ", Sections)}";

    string IView.ToHtml() => language.Use(() => new HtmlDocument(Blocks).Body());

    /// <summary>Refuses before the long work, and gives the format.</summary>
    internal static string RequireSavable(string path, string? wordTemplate, bool overwrite)
    {
        string format = OutputFile.FormatOf(path, Formats);
        if (!overwrite)
        {
            OutputFile.RequireReplaceable(path);
        }

        if (wordTemplate is not null)
        {
            if (format != "docx")
            {
                throw new Place(wordTemplate).Error(
                    "a Word template would not be used. Save as .docx, or leave it out."
                );
            }

            WordPackage.RequireTemplate(wordTemplate);
        }

        if (format != "html")
        {
            FigureBrowser.Locate();
        }

        return format;
    }

    /// <summary>Work that is stopped is not kept, so that it can be asked for again.</summary>
    private static Lazy<List<DocumentBlock>> Later(Language language, Action<Draft> write) =>
        new(
            () =>
                language.Use(() =>
                {
                    var draft = new Draft();
                    write(draft);
                    return draft.Blocks;
                }),
            LazyThreadSafetyMode.PublicationOnly
        );
}

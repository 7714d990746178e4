namespace RailRisk;

/// <summary>Collects the blocks of a document, and puts their English into the current language.</summary>
internal sealed class Draft
{
    public List<DocumentBlock> Blocks { get; } = [];

    public void Title(string text) => Heading(text, level: 0);

    public void Heading(string text, int level = 1) => Blocks.Add(new HeadingBlock(level, Said(text)));

    /// <summary>One paragraph of these sentences. Empty ones are passed over.</summary>
    public void Text(params IEnumerable<string> sentences) => Add(ParagraphKind.Body, sentences);

    public void Lead(params IEnumerable<string> sentences) => Add(ParagraphKind.Lead, sentences);

    public void Note(params IEnumerable<string> sentences) => Add(ParagraphKind.Note, sentences);

    public void Items(params IEnumerable<string> items) => AddEach(ParagraphKind.Item, items);

    public void Warnings(IEnumerable<string> warnings) => AddEach(ParagraphKind.Warning, warnings);

    public void Equation(string tex) => Blocks.Add(new EquationBlock(tex));

    public void Listing(string text) => Blocks.AddRange(TextBlock.Listing(text));

    /// <param name="table">Its own title and warnings are left to the caller.</param>
    /// <param name="caption">What it holds.</param>
    /// <param name="notes">In place of the table's own.</param>
    public void Table(Table table, string caption, IEnumerable<string>? notes = null)
    {
        Blocks.Add(new TableBlock(table.Translated(), Said(caption)));
        Note(notes ?? table.Notes);
    }

    /// <param name="figure">Its own title gives way to the caption.</param>
    /// <param name="caption">What it shows.</param>
    /// <param name="height">In mm; to suit the figure if not given.</param>
    public void Figure(Figure figure, string caption, double? height = null)
    {
        Figure onPage = (figure.ForPage?.Invoke() ?? figure).Titled("");
        Blocks.Add(new FigureBlock(FigureFile.Print(onPage, PictureBlock.MostWidth, height), Said(caption)));
    }

    private static string Said(string text) => Language.Current.Translate(text);

    private void AddEach(ParagraphKind kind, IEnumerable<string> paragraphs)
    {
        foreach (string paragraph in paragraphs.Distinct())
        {
            Add(kind, [paragraph]);
        }
    }

    private void Add(ParagraphKind kind, IEnumerable<string> sentences)
    {
        string text = string.Join(' ', sentences.Where(sentence => sentence.Length > 0).Select(Said));
        if (text.Length > 0)
        {
            Blocks.Add(new TextBlock(kind, new TextSpan(text)));
        }
    }
}

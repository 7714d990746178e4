namespace RailRisk;

/// <summary>One part of a document, in no particular format. Its text is in its final language.</summary>
internal abstract record DocumentBlock;

/// <summary>Level 0 is the title.</summary>
internal sealed record HeadingBlock(int Level, string Text) : DocumentBlock;

internal enum ParagraphKind
{
    Body,
    Lead,
    Item,
    Numbered,
    Note,
    Warning,
    Quote,
    Code,
}

/// <summary>A run of text in one style.</summary>
internal sealed record TextSpan(string Text)
{
    public bool IsBold { get; init; }

    public bool IsItalic { get; init; }

    public bool IsCode { get; init; }

    /// <summary>Then the text is TeX.</summary>
    public bool IsMath { get; init; }

    public Uri? Link { get; init; }
}

internal sealed record TextBlock(ParagraphKind Kind, params TextSpan[] Spans) : DocumentBlock
{
    /// <summary>Of an item, from 0.</summary>
    public int Depth { get; init; }

    /// <summary>Of an item of a numbered list.</summary>
    public int Number { get; init; }

    /// <summary>A paragraph for each line.</summary>
    public static IEnumerable<TextBlock> Listing(string text) =>
        text.ReplaceLineEndings("\n")
            .TrimEnd()
            .Split('\n')
            .Select(line => new TextBlock(ParagraphKind.Code, new TextSpan(line) { IsCode = true }));
}

/// <summary>An equation on a line of its own.</summary>
internal sealed record EquationBlock(string Tex) : DocumentBlock;

/// <summary>Its notes follow it as paragraphs.</summary>
internal sealed record TableBlock(Table Table, string Caption) : DocumentBlock;

internal abstract record PictureBlock(string Caption) : DocumentBlock
{
    // In mm: the text of A4 and of Letter within margins of 20 mm, with room for a heading and the caption.
    public const double MostWidth = 170;
    public const double MostHeight = 205;

    public static double WidthFor(double aspect) => Math.Min(MostWidth, MostHeight / aspect);
}

internal sealed record FigureBlock(PrintedFigure Figure, string Caption) : PictureBlock(Caption);

/// <summary>A picture of the user's, as a data address.</summary>
internal sealed record ImageBlock(string Address, string Caption) : PictureBlock(Caption);

internal sealed record PageBreakBlock : DocumentBlock;

internal sealed record ContentsBlock : DocumentBlock;

using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Wordprocessing;

namespace RailRisk;

/// <summary>The bullets and numbers of lists, beside any that a template has.</summary>
internal sealed class WordLists(WordPackage package)
{
    private const int Levels = 9;

    /// <summary>In twips.</summary>
    private const int Indent = 400;

    private readonly Dictionary<int, (int Id, int Last)> numberedByDepth = [];
    private int? bullets;

    /// <summary>Null for a paragraph that is no item.</summary>
    public NumberingProperties? For(TextBlock paragraph)
    {
        int depth = Math.Min(paragraph.Depth, Levels - 1);
        int? id = paragraph.Kind switch
        {
            ParagraphKind.Item => bullets ??= NewList(start: null),
            ParagraphKind.Numbered => Numbered(depth, paragraph.Number),
            _ => null,
        };
        return id is null
            ? null
            : new(new NumberingLevelReference { Val = depth }, new NumberingId { Val = id });
    }

    private static Level LevelOf(int depth, int? start) =>
        new(
            new StartNumberingValue { Val = start ?? 1 },
            new NumberingFormat
            {
                Val = start is null ? NumberFormatValues.Bullet : NumberFormatValues.Decimal,
            },
            new LevelText { Val = start is null ? "•" : $"%{depth + 1}." },
            new PreviousParagraphProperties(
                new Indentation { Left = $"{Indent * (depth + 1)}", Hanging = $"{Indent * 3 / 4}" }
            )
        )
        {
            LevelIndex = depth,
        };

    /// <summary>A number that does not follow the last one starts a new list.</summary>
    private int Numbered(int depth, int number)
    {
        bool follows = numberedByDepth.TryGetValue(depth, out var list) && list.Last + 1 == number;
        numberedByDepth[depth] = (follows ? list.Id : NewList(number), number);
        return numberedByDepth[depth].Id;
    }

    private int NewList(int? start)
    {
        NumberingDefinitionsPart part = package.Main.NumberingDefinitionsPart
            ?? package.Main.AddNewPart<NumberingDefinitionsPart>();
        Numbering all = part.Numbering ??= new();
        IEnumerable<int?> taken =
        [
            0,
            .. all.Elements<AbstractNum>().Select(list => list.AbstractNumberId?.Value),
            .. all.Elements<NumberingInstance>().Select(list => list.NumberID?.Value),
        ];
        int id = taken.Max()!.Value + 1;

        // The schema wants pictures, then definitions, then their uses.
        var definition = new AbstractNum(Enumerable.Range(0, Levels).Select(depth => LevelOf(depth, start)))
        {
            AbstractNumberId = id,
        };
        all.InsertAfter(
            definition,
            all.ChildElements.LastOrDefault(child => child is AbstractNum or NumberingPictureBullet)
        );
        all.InsertAfter(
            new NumberingInstance(new AbstractNumId { Val = id }) { NumberID = id },
            all.ChildElements.Last(child => child is AbstractNum or NumberingInstance)
        );
        return id;
    }
}

using System.Text.RegularExpressions;

namespace RailRisk;

/// <summary>Finds the labels of a figure or a table, and replaces one by its name.</summary>
internal static partial class Labels
{
    /// <param name="relabel">Passes every label through a function, at once or when it is read.</param>
    public static FrozenList<string> Of(Action<Func<string, string>> relabel)
    {
        List<string> labels = [];
        relabel(label =>
        {
            labels.Add(label);
            return label;
        });
        return labels.Where(label => label.Any(char.IsLetter)).Distinct().Freeze();
    }

    /// <summary>The name may be the label's English, or how it reads now.</summary>
    public static Func<string, string> Replacing(
        IReadOnlyList<string> labels,
        string name,
        string replacement
    )
    {
        bool IsNamed(string label) =>
            label.Replace('\n', ' ') == name || label == name || Language.Current.Translate(label) == name;
        return labels.Any(IsNamed)
            ? label => IsNamed(label) ? replacement : label
            : throw new InvalidInputException(
                $"There is no label '{Wording.Excerpt(name)}'.{Spelling.Suggest(name, labels)} "
                    + $"The labels are {Wording.FirstFew(labels.Select(label => $"'{label}'"), most: 20)}."
            );
    }

    /// <summary>
    /// Breaks text at its spaces into lines of so many places, and cuts a word that is longer.
    /// </summary>
    public static string Wrapped(string text, int places)
    {
        List<string> lines = [];
        foreach (string given in text.Split('\n'))
        {
            int first = lines.Count;
            foreach (string word in Gap().Split(given).SelectMany(word => Pieces(word, places)))
            {
                if (lines.Count > first && TableText.Width($"{lines[^1]} {word}") <= places)
                {
                    lines[^1] += $" {word}";
                }
                else
                {
                    lines.Add(word);
                }
            }
        }

        return string.Join('\n', lines);
    }

    public static int Lines(string text) => text.Length == 0 ? 0 : text.Count(letter => letter == '\n') + 1;

    /// <summary>Any space but those in a range of numbers.</summary>
    [GeneratedRegex(@"(?!(?<=\d) to -?\d)(?!(?<=\d to) -?\d) ")]
    private static partial Regex Gap();

    private static IEnumerable<string> Pieces(string word, int places) =>
        TableText.Width(word) <= places
            ? [word]
            : word.EnumerateRunes()
                .Chunk(Math.Max(places * word.Length / TableText.Width(word), 1))
                .Select(letters => string.Concat(letters));
}

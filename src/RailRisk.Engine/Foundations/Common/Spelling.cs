namespace RailRisk;

/// <summary>Matches what a user typed against the names that are known.</summary>
internal static class Spelling
{
    /// <summary>Only letters and digits, in lower case.</summary>
    public static string Plain(string text) =>
        string.Concat(text.Where(char.IsLetterOrDigit))
            .Normalize(System.Text.NormalizationForm.FormKC)
            .ToLowerInvariant();

    /// <summary>The name that differs only in letter case, spaces or punctuation; an exact match comes first.</summary>
    public static string? Find(string typed, IReadOnlyCollection<string> names) =>
        names.Contains(typed) ? typed : names.FirstOrDefault(name => Plain(name) == Plain(typed));

    /// <summary>The name that a slip of the hand, or a unit left off, would explain.</summary>
    public static string? Nearest(string typed, IEnumerable<string> names)
    {
        string plain = Plain(Wording.Excerpt(typed));
        return names
            .Select(name => (Name: name, Plain: Plain(Wording.Excerpt(name))))
            .Select(known =>
                (
                    known.Name,
                    Distance: Distance(plain, known.Plain),
                    Extends: plain.Length > 2 && known.Plain.StartsWith(plain, StringComparison.Ordinal)
                )
            )
            .Where(known => known.Extends || known.Distance <= Math.Max(1, plain.Length / 3))
            .OrderBy(known => known.Distance)
            .Select(known => known.Name)
            .FirstOrDefault();
    }

    /// <summary>A sentence to add to a message, with a space before it; or nothing.</summary>
    public static string Suggest(string typed, IEnumerable<string> names) =>
        Nearest(typed, names) is { } name ? $" Did you mean '{name}'?" : "";

    /// <summary>The letters to add, drop, change or swap to get from one text to the other.</summary>
    private static int Distance(string from, string to)
    {
        int[,] cost = new int[from.Length + 1, to.Length + 1];
        for (int i = 0; i <= from.Length; i++)
        {
            for (int j = 0; j <= to.Length; j++)
            {
                cost[i, j] =
                    i == 0 || j == 0
                        ? i + j
                        : Math.Min(
                            Math.Min(cost[i - 1, j], cost[i, j - 1]) + 1,
                            cost[i - 1, j - 1] + (from[i - 1] == to[j - 1] ? 0 : 1)
                        );
                if (i > 1 && j > 1 && from[i - 1] == to[j - 2] && from[i - 2] == to[j - 1])
                {
                    cost[i, j] = Math.Min(cost[i, j], cost[i - 2, j - 2] + 1);
                }
            }
        }

        return cost[from.Length, to.Length];
    }
}

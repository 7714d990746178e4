namespace RailRisk;

/// <summary>Matches what a user typed against the names that are known.</summary>
internal static class Spelling
{
    /// <summary>Only letters and digits, in lower case.</summary>
    public static string Plain(string text) =>
        string.Concat(text.Where(char.IsLetterOrDigit))
            .Normalize(System.Text.NormalizationForm.FormKC)
            .ToLowerInvariant();

    /// <summary>
    /// The name that differs only in letter case, spaces or punctuation; an exact match comes first.
    /// </summary>
    public static string? Find(string typed, IReadOnlyCollection<string> names) =>
        names.Contains(typed) ? typed : names.FirstOrDefault(name => Plain(name) == Plain(typed));

    /// <summary>The name that a slip of the hand, or a unit left off, would explain.</summary>
    public static string? Nearest(string typed, IEnumerable<string> names)
    {
        string plain = Plain(Wording.Excerpt(typed));
        int mostSlips = Math.Max(1, plain.Length / 3);
        IEnumerable<string> near =
            from name in names
            let known = Plain(Wording.Excerpt(name))
            let slips = Distance(plain, known)
            let isCutShort = plain.Length > 2 && known.StartsWith(plain, StringComparison.Ordinal)
            where isCutShort || slips <= mostSlips
            orderby slips
            select name;
        return near.FirstOrDefault();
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
                if (i == 0 || j == 0)
                {
                    cost[i, j] = i + j;
                    continue;
                }

                int byAddingOrDropping = Math.Min(cost[i - 1, j], cost[i, j - 1]) + 1;
                int byChanging = cost[i - 1, j - 1] + (from[i - 1] == to[j - 1] ? 0 : 1);
                cost[i, j] = Math.Min(byAddingOrDropping, byChanging);
                if (i > 1 && j > 1 && from[i - 1] == to[j - 2] && from[i - 2] == to[j - 1])
                {
                    cost[i, j] = Math.Min(cost[i, j], cost[i - 2, j - 2] + 1);
                }
            }
        }

        return cost[from.Length, to.Length];
    }
}

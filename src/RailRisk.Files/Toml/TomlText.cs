namespace RailRisk;

/// <summary>Values as TOML text.</summary>
internal static class TomlText
{
    public static string Quote(string text) => $"\"{string.Concat(text.Select(Escape))}\"";

    public static string List(IEnumerable<double> values) =>
        $"[{string.Join(", ", values.Select(Wording.Exact))}]";

    private static string Escape(char letter) =>
        letter switch
        {
            '"' or '\\' => $"\\{letter}",
            _ when char.IsControl(letter) => $"\\u{(int)letter:X4}",
            _ => $"{letter}",
        };
}

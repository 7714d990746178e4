namespace RailRisk;

/// <summary>Values as TOML text.</summary>
internal static class TomlText
{
    public static string Quote(string text) =>
        $"\"{string.Concat(text.Select(letter => letter is '"' or '\\' ? $"\\{letter}" : char.IsControl(letter) ? $"\\u{(int)letter:X4}" : $"{letter}"))}\"";

    public static string List(IEnumerable<double> values) =>
        $"[{string.Join(", ", values.Select(Wording.Exact))}]";
}

using System.Collections;
using TomlTable = System.Collections.Generic.OrderedDictionary<string, RailRisk.TomlNode>;

namespace RailRisk;

/// <summary>The value of an input, for people to read.</summary>
internal static class InputText
{
    private const int MostItems = 24;

    /// <param name="value">From a study.</param>
    /// <param name="digits">Significant, for a number.</param>
    public static string Of(object value, int digits) =>
        value switch
        {
            double number => Wording.Rounded(number, digits),
            int number => Wording.Rounded(number),
            bool flag => flag ? Fork.Yes : Fork.No,
            Fixed one => Of(one.Value, digits),
            Chance { Probability: { } probability } => Of(probability, digits),
            TrainCategory category => category.ToString(),
            Enum choice => Wording.Words(choice),
            DoseCriterion => "dose",
            FrontCriterion => "smoke front",
            DesignFire fire => $"{fire}, growing at {Wording.Rounded(fire.Growth, 3)} kW/s²",
            Gradient gradient => $"{Of(gradient.Slope, 4)} from {Of(gradient.From, digits)} m",
            FireCause cause => $"{cause.Name}: {Of(cause.Share, digits)}",
            RankCorrelation pair => $"{pair.First} and {pair.Second}",
            string text => text,
            IEnumerable items => List(items.Cast<object>().Select(item => Of(item, digits))),
            _ => $"{value}",
        };

    /// <summary>As a file states it.</summary>
    public static string Of(TomlNode node) =>
        node.Value switch
        {
            TomlTable table when table.ContainsKey("distribution") => node.Distribution().ToString(),
            TomlTable table => List(table.Select(entry => $"{entry.Key}: {Nested(entry.Value)}")),
            List<TomlNode> items => List(items.Select(Nested)),
            var value => Of(value, digits: 10),
        };

    private static string Nested(TomlNode node) =>
        node.Value is TomlTable or List<TomlNode> ? $"[{Of(node)}]" : Of(node);

    private static string List(IEnumerable<string> items)
    {
        string[] all = [.. items];
        string more = all.Length > MostItems ? $"; {Wording.Count(all.Length - MostItems)} more" : "";
        return string.Join("; ", all.Take(MostItems)) + more;
    }
}

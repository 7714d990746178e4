namespace RailRisk;

/// <summary>
/// Reads a tunnel's profile: a list of gradients, or a table of chainage and level. Paths start from the
/// given folder.
/// </summary>
internal sealed class ProfileReader(TomlNode node, string folder)
{
    public IReadOnlyList<Gradient> Read(double length) =>
        node.Value switch
        {
            string => FromTable(
                DataFile.Open(node.PathFrom(folder)),
                chainage: null,
                level: null,
                portal: null,
                length
            ),
            OrderedDictionary<string, TomlNode> => FromNamedParts(length),
            _ => Listed(),
        };

    private static Gradient GradientOf(TomlNode item)
    {
        item.Allow("from_m", "slope_per_mille");
        return new(item.Required("from_m").Number(), item.Required("slope_per_mille").Number());
    }

    private FrozenList<Gradient> Listed() =>
        node.Items() is [_, ..] items
            ? items.Select(GradientOf).Freeze()
            : throw node.Error("there are no gradients. Give one from 0 m, or leave the profile out.");

    private FrozenList<Gradient> FromNamedParts(double length)
    {
        node.Allow("table", "sheet", "chainage_column", "level_column", "portal_chainage_m");
        DataFile file = DataFile.Open(
            node.Required("table").PathFrom(folder),
            node.Optional("sheet")?.Text()
        );
        return FromTable(
            file,
            node.Optional("chainage_column")?.Text(),
            node.Optional("level_column")?.Text(),
            node.Optional("portal_chainage_m")?.Number(),
            length
        );
    }

    /// <summary>
    /// A table must reach both portals. If it goes beyond them, the study must say where the tunnel begins.
    /// </summary>
    private FrozenList<Gradient> FromTable(
        DataFile file,
        string? chainage,
        string? level,
        double? portal,
        double length
    )
    {
        // In m. Lengths are often rounded.
        double slack = Math.Max(1, length / 1000);
        var (chainages, levels) = ProfileTable.Points(file, chainage, level);
        double start = portal ?? chainages[0];
        string covered =
            $"{file.Sheet.Place} has chainages from {Wording.Rounded(chainages[0], 9)} to "
            + $"{Wording.Rounded(chainages[^1], 9)} m";
        if (start < chainages[0] - slack || start + length > chainages[^1] + slack)
        {
            throw node.Error(
                $"{covered}, and the tunnel runs from {Wording.Rounded(start, 9)} to "
                    + $"{Wording.Rounded(start + length, 9)} m. "
                    + "Give levels from portal to portal, and check the unit of the chainages."
            );
        }

        if (portal is null && chainages[^1] > start + length + slack)
        {
            throw node.Error(
                $"{covered}, which is longer than the tunnel's {Wording.Exact(length)} m. "
                    + $"Say where it begins: profile = {{ table = ..., portal_chainage_m = ... }}."
            );
        }

        Gradient[] all =
        [
            .. Gradient
                .Through(chainages, levels)
                .Select(gradient => gradient with { From = gradient.From + chainages[0] - start }),
        ];
        Gradient first = all.LastOrDefault(gradient => gradient.From <= 0, all[0]);
        IEnumerable<Gradient> later = all.Skip(1)
            .Where(gradient => gradient.From > 0 && gradient.From < length);
        return later.Prepend(first with { From = 0 }).Freeze();
    }
}

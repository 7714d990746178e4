namespace RailRisk;

/// <summary>
/// Reads a line from a table with a row for each tunnel. A line with a tunnel missing would mislead, so any
/// bad row is an error.
/// </summary>
internal static class LineReader
{
    private const string SafeArea = "safe_area_after";

    public static RailwayLine Read(StudyText source, string path)
    {
        CaseTable table = CaseTable.Open(path);
        int Column(string heading) =>
            Array.FindIndex(table.Headings, one => one.Equals(heading, StringComparison.OrdinalIgnoreCase));
        int inKilometres = Column("start_km");
        int start = inKilometres >= 0 ? inKilometres : Column("start_m");
        int safeArea = Column(SafeArea);
        if (start < 0 || table.NameColumn < 0)
        {
            throw new Place(path).Error(
                $"the headings are {Wording.FirstFew(table.Headings, most: 12)}. "
                    + "Add a column 'name', and 'start_m' or 'start_km' for the chainage of each "
                    + "tunnel's first portal."
            );
        }

        LineTunnel TunnelOf(Row row)
        {
            Place place = table.PlaceOf(row);
            if (row[table.NameColumn].IsEmpty || row[start].IsEmpty)
            {
                throw place.Error("this tunnel has no name or no start. Give both.");
            }

            string[] settings = table.SettingsOf(row, start, safeArea);
            double metres = table.Number(row, start) * (inKilometres >= 0 ? 1000 : 1);
            return new(row[table.NameColumn].Text, metres, place.Blame(() => source.Read(settings)))
            {
                HasSafeAreaAfter =
                    safeArea < 0
                    || row[safeArea].IsEmpty
                    || new TomlNode(SafeArea, place, row[safeArea].Text).OneOf("true", "false", "yes", "no")
                        is "true"
                            or "yes",
            };
        }

        LineTunnel[] tunnels = Array.ConvertAll(table.Rows, TunnelOf);
        return new Place(path).Blame(() =>
            new RailwayLine(tunnels, source.Root().Optional("title")?.Text() ?? "")
            {
                Source = (source, Path.GetFullPath(path)),
            }
        );
    }
}

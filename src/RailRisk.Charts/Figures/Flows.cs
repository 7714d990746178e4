using Plotly.NET;

namespace RailRisk;

/// <summary>A Sankey diagram: bands between named nodes, as wide as their values.</summary>
/// <param name="Name">What flows, with its unit.</param>
/// <param name="Nodes">Each node's label, and the pen that colours it.</param>
/// <param name="Links">From one node to another.</param>
internal sealed record Flows(
    string Name,
    (string Label, int Pen)[] Nodes,
    (int From, int To, double Value)[] Links
) : Series(Name)
{
    public override IEnumerable<GenericChart> Draw(Look look, int pen)
    {
        // Plotly writes the last column's labels to the left, over their neighbours. An unseen node after every end keeps them to the right.
        const string Unseen = "rgba(0,0,0,0)";
        (int From, int To, double Value)[] links =
        [
            .. Links,
            .. Enumerable
                .Range(0, Nodes.Length)
                .Except(Links.Select(link => link.From))
                .Select(end =>
                    (end, Nodes.Length, 1e-6 * Links.Select(link => link.Value).DefaultIfEmpty().Max())
                ),
        ];
        yield return GenericChart
            .ofTraceObject(false, new TraceDomain("sankey"))
            .Set(
                new
                {
                    valueformat = ".3~e",
                    textfont = new { size = 0.9 * look.FontSize },
                    node = new
                    {
                        label = Nodes.Select(node => Html.Label(node.Label)).Append("").ToArray(),
                        color = Nodes.Select(node => look.Colour(node.Pen, 0.85)).Append(Unseen).ToArray(),
                        align = "left",
                        thickness = 12 * look.Scale,
                        pad = 22 * look.Scale,
                        line = new { width = 0 },
                    },
                    link = new
                    {
                        source = links.Select(link => link.From).ToArray(),
                        target = links.Select(link => link.To).ToArray(),
                        value = Short(links.Select(link => link.Value)),
                        color = links
                            .Select(link =>
                                link.To < Nodes.Length ? look.Colour(Nodes[link.To].Pen, 0.2) : Unseen
                            )
                            .ToArray(),
                    },
                }
            );
    }

    public override IEnumerable<Datum> Data() =>
        Links.Select(link => new Datum(
            null,
            null,
            Value: link.Value,
            Label: $"{Nodes[link.From].Label} -> {Nodes[link.To].Label}"
        ));
}

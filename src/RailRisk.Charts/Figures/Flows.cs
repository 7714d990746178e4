using Plotly.NET;

namespace RailRisk;

/// <summary>A Sankey diagram: bands between named nodes, as wide as their values.</summary>
/// <param name="Name">What flows, with its unit.</param>
/// <param name="Nodes">Each node's label, and the pen that colours it.</param>
/// <param name="Links">From one node to another.</param>
internal sealed record Flows(string Name, (string Label, int Pen)[] Nodes, (int From, int To, double Value)[] Links) : Series(Name)
{
    public override IEnumerable<GenericChart> Draw(Look look, int pen)
    {
        yield return GenericChart.ofTraceObject(false, new TraceDomain("sankey")).Set(new
        {
            valueformat = ".3~e",
            textfont = new { size = 0.9 * look.FontSize },
            node = new { label = Nodes.Select(node => Html.Label(node.Label)).ToArray(), color = Nodes.Select(node => look.Colour(node.Pen, 0.85)).ToArray(), align = "left", thickness = 12 * look.Scale, pad = 22 * look.Scale, line = new { width = 0 } },
            link = new
            {
                source = Links.Select(link => link.From).ToArray(),
                target = Links.Select(link => link.To).ToArray(),
                value = Short(Links.Select(link => link.Value)),
                color = Links.Select(link => look.Colour(Nodes[link.To].Pen, 0.2)).ToArray(),
            },
        });
    }

    public override IEnumerable<Datum> Data() => Links.Select(link => new Datum(null, null, Value: link.Value, Label: $"{Nodes[link.From].Label} -> {Nodes[link.To].Label}"));
}

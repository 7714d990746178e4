using Plotly.NET;
using Chart = Plotly.NET.CSharp.Chart;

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
        // Plotly writes the last column's labels to the left, over their neighbours. An unseen node after
        // every end keeps them to the right.
        int unseen = Nodes.Length;
        double trickle = 1e-6 * Links.Select(link => link.Value).DefaultIfEmpty().Max();
        IEnumerable<int> ends = Enumerable.Range(0, Nodes.Length).Except(Links.Select(link => link.From));
        (int From, int To, double Value)[] links = [.. Links, .. ends.Select(end => (end, unseen, trickle))];
        Color ColourOf(int node, double opacity) =>
            node == unseen ? PlotlyParts.Clear : look.Colour(Nodes[node].Pen, opacity);

        GenericChart chart = Chart.Sankey<double, string>(
            nodeLabels: [.. Nodes.Select(node => Html.Label(node.Label)), ""],
            linkedNodeIds: [.. links.Select(link => (link.From, link.To))],
            linkValues: Short(links.Select(link => link.Value)),
            NodeColor: Color.fromColors([
                .. Enumerable.Range(0, unseen + 1).Select(node => ColourOf(node, 0.85)),
            ]),
            NodeOutlineWidth: 0,
            NodeAlign: StyleParam.SankeyNodeAlign.Left,
            LinkColor: Color.fromColors([.. links.Select(link => ColourOf(link.To, 0.2))]),
            TextFont: PlotlyParts.FontOf(0.9 * look.FontSize),
            ValueFormat: ".3~e",
            UseDefaults: false
        );
        var nodes = (DynamicObj.DynamicObj)GenericChart.getTraces(chart).Head.GetPropertyValue("node");
        nodes.With("thickness", 12 * look.Scale).With("pad", 22 * look.Scale);
        return [chart];
    }

    public override Series Relabelled(Func<string, string> change) =>
        this with
        {
            Name = change(Name),
            Nodes =
            [
                .. Nodes.Select(node =>
                    (string.Join(":\n", node.Label.Split(":\n").Select(change)), node.Pen)
                ),
            ],
        };

    public override IEnumerable<Datum> Data() =>
        Links.Select(link => new Datum(
            null,
            null,
            Value: link.Value,
            Label: $"{Nodes[link.From].Label} -> {Nodes[link.To].Label}"
        ));
}

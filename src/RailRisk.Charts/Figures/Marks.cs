using static Plotly.NET.StyleParam;

namespace RailRisk;

/// <summary>Something written or ruled on a figure that is not data.</summary>
internal abstract record Mark
{
    public Mark Relabelled(Func<string, string> change) =>
        this switch
        {
            Rule rule => rule with { Label = change(rule.Label) },
            Caption caption => caption with { Text = change(caption.Text) },
            _ => this,
        };
}

/// <summary>A line across the whole chart.</summary>
internal sealed record Rule(bool IsVertical, double At, string Label) : Mark;

/// <summary>Text, with the point of it that stands at X and Y.</summary>
internal sealed record Caption(double X, double Y, string Text, Anchor Anchor) : Mark
{
    public bool IsBold { get; init; }
}

/// <summary>A point of a piece of text.</summary>
internal sealed record Anchor(XAnchorPosition Horizontal, YAnchorPosition Vertical)
{
    public static readonly Anchor Left = new(XAnchorPosition.Left, YAnchorPosition.Middle);
    public static readonly Anchor Middle = new(XAnchorPosition.Center, YAnchorPosition.Middle);
    public static readonly Anchor Bottom = new(XAnchorPosition.Center, YAnchorPosition.Bottom);
    public static readonly Anchor TopLeft = new(XAnchorPosition.Left, YAnchorPosition.Top);
    public static readonly Anchor TopRight = new(XAnchorPosition.Right, YAnchorPosition.Top);
    public static readonly Anchor BottomLeft = new(XAnchorPosition.Left, YAnchorPosition.Bottom);
    public static readonly Anchor BottomRight = new(XAnchorPosition.Right, YAnchorPosition.Bottom);
}

namespace RailRisk;

/// <summary>Something written or ruled on a figure that is not data.</summary>
internal abstract record Mark;

/// <summary>A line across the whole chart.</summary>
internal sealed record Rule(bool IsVertical, double At, string Label) : Mark;

/// <summary>Text at a point. The anchors are Plotly's: left, center or right; top, middle or bottom.</summary>
internal sealed record Caption(
    double X,
    double Y,
    string Text,
    string Horizontal = "center",
    string Vertical = "middle"
) : Mark
{
    public bool IsBold { get; init; }
}

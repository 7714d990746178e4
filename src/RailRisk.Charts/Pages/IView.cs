namespace RailRisk;

/// <summary>Something that shows itself on a page. Its plain text is its ToString.</summary>
internal interface IView
{
    string ToHtml();
}

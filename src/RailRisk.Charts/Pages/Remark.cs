using System.Globalization;

namespace RailRisk;

/// <summary>
/// A sentence with computed numbers in it, shown as prose. It stays true when a parameter changes.
/// </summary>
public sealed class Remark : IView
{
    private readonly string text;

    /// <summary>
    /// A remark from an interpolated string. Numbers with no format get four significant digits, in any
    /// locale.
    /// </summary>
    public Remark(FormattableString text) =>
        this.text = string.Format(
            CultureInfo.InvariantCulture,
            text.Format,
            [.. text.GetArguments().Select(value => value is double number ? new Number(number) : value)]
        );

    /// <summary>The sentence.</summary>
    public override string ToString() => Language.Current.Translate(text);

    string IView.ToHtml() => $"<p class=\"railrisk-remark {Html.NoMath}\">{Html.Escape(ToString())}</p>";

    private sealed record Number(double Value) : IFormattable
    {
        public string ToString(string? format, IFormatProvider? formatProvider) =>
            format is null ? Wording.Rounded(Value) : Value.ToString(format, formatProvider);
    }
}

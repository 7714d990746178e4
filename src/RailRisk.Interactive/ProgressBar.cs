using System.Diagnostics;
using Microsoft.AspNetCore.Html;
using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Formatting;

namespace RailRisk;

/// <summary>
/// A bar under the running cell. Short work shows none, and the bar goes when the work ends.
/// </summary>
internal sealed class ProgressBar(string title, KernelInvocationContext context) : IWorkWatcher
{
    private static readonly TimeSpan Delay = TimeSpan.FromSeconds(0.5);
    private static readonly TimeSpan Interval = TimeSpan.FromSeconds(0.2);

    private readonly Stopwatch clock = Stopwatch.StartNew();
    private TimeSpan due = Delay;
    private DisplayedValue? shown;

    public CancellationToken Cancellation { get; } = context.CancellationToken;

    public void Report(double value)
    {
        if (clock.Elapsed < due)
        {
            return;
        }

        due = clock.Elapsed + Interval;
        int percent = (int)(100 * value);
        var bar = new HtmlString(
            $"<label>{Html.Escape(title)} <progress max=\"100\" value=\"{percent}\"></progress> "
                + $"{Wording.Progress(value, clock.Elapsed)}</label>"
        );
        shown?.Update(bar);
        shown ??= context.Display(bar, HtmlFormatter.MimeType);
    }

    public void Dispose() => shown?.Update(HtmlString.Empty);
}

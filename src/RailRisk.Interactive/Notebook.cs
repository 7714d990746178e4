using System.Globalization;
using System.Runtime.CompilerServices;
using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Formatting;
using Plotly.NET;

namespace RailRisk;

/// <summary>Readies a .NET Interactive kernel for RailRisk. The notebooks' setup.csx calls it.</summary>
public static class Notebook
{
    /// <summary>
    /// Makes results show themselves, sends plotly.js to the page, and adds progress bars and <c>#!study</c>
    /// cells.
    /// </summary>
    public static async Task LoadAsync()
    {
        // A cell's own ToString and Parse calls must not depend on the machine either.
        CultureInfo.DefaultThreadCurrentCulture = CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        await LoadLibraryExtensionsAsync(Kernel.Root);
        foreach (Type type in Views.Types.Append(typeof(IView)))
        {
            Formatter.Register(
                type,
                (value, writer) => writer.Write(string.Concat(Views.Of(value).Select(view => view.ToHtml()))),
                HtmlFormatter.MimeType
            );
            Formatter.Register(
                type,
                (value, writer) => writer.Write(Views.Text(Views.Of(value))),
                PlainTextFormatter.MimeType
            );
        }

        WorkMonitor.Host = title =>
            KernelInvocationContext.Current is { } context ? new ProgressBar(title, context) : null;
        if (Kernel.Root is CompositeKernel root && root.FindKernelByName(StudyKernel.KernelName) is null)
        {
            root.Add(new StudyKernel());
        }

        KernelInvocationContext.Current?.DisplayAs(Html.Support, HtmlFormatter.MimeType);
    }

    /// <summary>
    /// Call it in a long loop of your own, and Jupyter's Stop button ends that loop too. RailRisk's own work
    /// needs no such call.
    /// </summary>
    public static void StopIfAsked() => Interruption.ThrowIfRequested();

    /// <summary>
    /// Apart from its caller, so that no Plotly type is needed before <see cref="LibraryResolver"/> is in
    /// place.
    /// </summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static async Task LoadLibraryExtensionsAsync(Kernel root)
    {
        await new Microsoft.Data.Analysis.Interactive.DataFrameKernelExtension().OnLoadAsync(root);

        // In place of Plotly.NET's own extension, with which a user's chart would fetch plotly.js from the
        // network.
        Formatter.Register<GenericChart>(
            chart => PlotlyWriter.BoxAround(Plotly.NET.Interactive.Formatters.toInteractiveHTML(chart)),
            HtmlFormatter.MimeType
        );
    }
}

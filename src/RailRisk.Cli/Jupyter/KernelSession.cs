using System.Text.Json.Nodes;
using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Commands;
using Microsoft.DotNet.Interactive.Events;

namespace RailRisk.Cli;

/// <summary>Answers Jupyter's requests, one at a time, from one .NET Interactive kernel.</summary>
internal sealed class KernelSession(Action<Message> publish)
{
    private const string Stopped = "Stopped. The variables of earlier cells are kept.";
    private const string StillRunning =
        "The cell has not stopped yet. RailRisk's work stops at its next step, but a loop of your own stops "
        + "only where it calls Notebook.StopIfAsked(). Kernel > Restart ends it, and loses the variables.\n";

    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(3);

    private readonly Lazy<CompositeKernel> kernel = new(Start);
    private volatile Message? running;
    private int count;

    public static JsonObject Description() =>
        new()
        {
            ["status"] = "ok",
            ["protocol_version"] = Message.ProtocolVersion,
            ["implementation"] = "railrisk",
            ["implementation_version"] = Program.Version,
            ["banner"] = $"RailRisk {Program.Version}, on .NET Interactive",
            ["help_links"] = new JsonArray(),
            ["language_info"] = new JsonObject
            {
                ["name"] = "C#",
                ["version"] = "14.0",
                ["mimetype"] = "text/x-csharp",
                ["file_extension"] = ".cs",
                ["pygments_lexer"] = "csharp",
            },
        };

    public async Task<JsonObject> AnswerAsync(Message request)
    {
        try
        {
            return request.Type switch
            {
                "kernel_info_request" => Description(),
                "execute_request" => await ExecuteAsync(request),
                "complete_request" => await new EditorHelp(kernel.Value, request).CompleteAsync(),
                "inspect_request" => await new EditorHelp(kernel.Value, request).InspectAsync(),
                "is_complete_request" => EditorHelp.IsComplete(request.Text("code")),
                "history_request" => new() { ["status"] = "ok", ["history"] = new JsonArray() },
                "comm_info_request" => new() { ["status"] = "ok", ["comms"] = new JsonObject() },
                _ => Failure("NotSupported", $"This kernel does not answer {request.Type}."),
            };
        }
        catch (Exception exception)
        {
            // One bad request must not cost the user the kernel.
            return Failure(exception.GetType().Name, exception.Message);
        }
    }

    public void Interrupt()
    {
        if (running is { } request)
        {
            Interruption.IsRequested = true;
            _ = ExplainIfStillRunningAsync(request);
        }
    }

    private static CompositeKernel Start()
    {
        NotebookLibraries.RefreshFor(Directory.GetCurrentDirectory());
        return NotebookKernel.Create();
    }

    private static JsonObject Failure(string name, string reason)
    {
        JsonObject reply = CellOutput.Error(name, reason);
        reply.Remove("output_type");
        reply["status"] = "error";
        return reply;
    }

    private async Task ExplainIfStillRunningAsync(Message request)
    {
        await Task.Delay(Patience);
        if (ReferenceEquals(running, request))
        {
            publish(request.News("stream", new() { ["name"] = "stderr", ["text"] = StillRunning }));
        }
    }

    private async Task<JsonObject> ExecuteAsync(Message request)
    {
        string code = request.Text("code");
        bool isSilent = request.Text("silent") == "true";
        Interruption.IsRequested = false;
        running = request;
        if (!isSilent)
        {
            count++;
            publish(request.News("execute_input", new() { ["code"] = code, ["execution_count"] = count }));
        }

        (string Name, string Reason)? fault;
        try
        {
            using IDisposable? shown = isSilent
                ? null
                : kernel.Value.KernelEvents.Subscribe(happening => Show(request, happening));
            fault = string.IsNullOrWhiteSpace(code) ? null : await RunAsync(code);
        }
        finally
        {
            running = null;
        }

        JsonObject reply = new()
        {
            ["status"] = "ok",
            ["payload"] = new JsonArray(),
            ["user_expressions"] = new JsonObject(),
        };
        if (fault is var (name, reason))
        {
            Publish(request, CellOutput.Error(name, reason));
            reply = Failure(name, reason);
        }

        reply["execution_count"] = count;
        return reply;
    }

    private async Task<(string Name, string Reason)?> RunAsync(string code)
    {
        if (kernel.Value.ForeignLanguage(code) is { } language)
        {
            return (
                "NotSupported",
                $"RailRisk's kernel has no {language}. "
                    + "Start `railrisk lab --stock`, and change the kernel to .NET (C#)."
            );
        }

        KernelCommandResult result = await kernel.Value.SendAsync(new SubmitCode(code));
        if (result.Events.OfType<CommandFailed>().FirstOrDefault() is not { } failed)
        {
            return null;
        }

        return Interruption.IsRequested
            ? ("Stopped", Stopped)
            : (
                failed.Exception?.GetType().Name ?? "Error",
                CellOutput.Reason(failed.Exception, failed.Message)
            );
    }

    private void Show(Message request, KernelEvent happening)
    {
        if (happening is not DisplayEvent display || display.FormattedValues.Count == 0)
        {
            return;
        }

        JsonObject output = CellOutput.Of(display, count);
        if (display is DisplayedValueProduced or DisplayedValueUpdated && display.ValueId is { } identity)
        {
            output["transient"] = new JsonObject { ["display_id"] = identity };
            output["output_type"] = display is DisplayedValueUpdated ? "update_display_data" : "display_data";
        }

        Publish(request, output);
    }

    private void Publish(Message request, JsonObject output)
    {
        output.Remove("output_type", out JsonNode? type);
        publish(request.News(Cell.TextOf(type), output));
    }
}

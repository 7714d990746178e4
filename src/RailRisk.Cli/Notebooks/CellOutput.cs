using System.Text.Json.Nodes;
using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Events;

namespace RailRisk.Cli;

/// <summary>What a cell shows, in the form that a notebook file and Jupyter's messages share.</summary>
internal static class CellOutput
{
    public static JsonObject Of(DisplayEvent display, int count)
    {
        if (display is StandardOutputValueProduced or StandardErrorValueProduced)
        {
            return new()
            {
                ["output_type"] = "stream",
                ["name"] = display is StandardErrorValueProduced ? "stderr" : "stdout",
                ["text"] = display.FormattedValues.First().Value,
            };
        }

        var output = new JsonObject { ["output_type"] = "display_data" };
        if (display is ReturnValueProduced)
        {
            output["output_type"] = "execute_result";
            output["execution_count"] = count;
        }

        output["data"] = new JsonObject(
            display.FormattedValues.Select(value =>
                KeyValuePair.Create(value.MimeType, (JsonNode?)value.Value)
            )
        );
        output["metadata"] = new JsonObject();
        return output;
    }

    /// <summary>The kernel's own message for an exception is its whole stack trace.</summary>
    public static string Reason(Exception? exception, string message) =>
        exception switch
        {
            InvalidInputException => exception.Message,
            null or CodeSubmissionCompilationErrorException => message,
            _ when !message.Contains(exception.Message, StringComparison.Ordinal) => message,
            _ => $"{exception.GetType().Name}: {exception.Message}",
        };

    public static JsonObject Error(string name, string reason) =>
        new()
        {
            ["output_type"] = "error",
            ["ename"] = name,
            ["evalue"] = reason,
            ["traceback"] = new JsonArray(reason),
        };
}

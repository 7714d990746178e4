using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Commands;
using Microsoft.DotNet.Interactive.Events;
using Microsoft.DotNet.Interactive.Formatting;

namespace RailRisk.Cli;

/// <summary>What Tab and Shift+Tab show at one place in a cell.</summary>
internal sealed partial class EditorHelp
{
    private readonly Kernel kernel;
    private readonly string code;

    /// <summary>In UTF-16 units. Jupyter counts whole characters.</summary>
    private readonly int cursor;

    public EditorHelp(Kernel kernel, Message request)
    {
        this.kernel = kernel;
        code = request.Text("code");
        int characters = (int)(Flags.ParseWhole(request.Text("cursor_pos")) ?? code.Length);
        cursor = code.EnumerateRunes().Take(characters).Sum(rune => rune.Utf16SequenceLength);
    }

    public static JsonObject IsComplete(string code)
    {
        SyntaxTree tree = CSharpSyntaxTree.ParseText(code, new(kind: SourceCodeKind.Script));
        return SyntaxFactory.IsCompleteSubmission(tree)
            ? new() { ["status"] = "complete" }
            : new() { ["status"] = "incomplete", ["indent"] = "" };
    }

    public async Task<JsonObject> CompleteAsync()
    {
        int start = cursor;
        while (start > 0 && IsInName(code[start - 1]))
        {
            start--;
        }

        string typed = code[start..cursor];
        var found = await AskAsync<CompletionsProduced>(new RequestCompletions(code, PositionOf(cursor)));
        IEnumerable<string> matches = (found?.Completions ?? [])
            .Select(item => item.InsertText.Split('(', '<')[0])
            .Where(name => name.StartsWith(typed, StringComparison.OrdinalIgnoreCase))
            .Distinct()
            .Order(StringComparer.OrdinalIgnoreCase);
        return new()
        {
            ["status"] = "ok",
            ["matches"] = new JsonArray([.. matches.Select(name => (JsonNode)name)]),
            ["cursor_start"] = code[..start].EnumerateRunes().Count(),
            ["cursor_end"] = code[..cursor].EnumerateRunes().Count(),
            ["metadata"] = new JsonObject(),
        };
    }

    /// <summary>The name under the cursor, or else the call whose brackets it is in.</summary>
    public async Task<JsonObject> InspectAsync()
    {
        string text = await DescribeNameAsync() ?? await DescribeCallAsync();
        return new()
        {
            ["status"] = "ok",
            ["found"] = text.Length > 0,
            ["data"] = text.Length > 0 ? new JsonObject { ["text/plain"] = text } : [],
            ["metadata"] = new JsonObject(),
        };
    }

    private static bool IsInName(char letter) => char.IsLetterOrDigit(letter) || letter == '_';

    private static string Plain(FormattedValue? markdown) =>
        MarkdownMarks()
            .Replace(markdown?.Value ?? "", "$1")
            .Replace("&nbsp;", " ", StringComparison.Ordinal)
            .Trim();

    private static string Describe(SignatureInformation signature)
    {
        IEnumerable<string> parameters = signature
            .Parameters.Where(parameter => Plain(parameter.Documentation).Length > 0)
            .Select(parameter => $"  {parameter.Label}: {Plain(parameter.Documentation)}");
        return string.Join('\n', [signature.Label, Plain(signature.Documentation), .. parameters]);
    }

    [GeneratedRegex(@"```\w*|\\([^\w\s])")]
    private static partial Regex MarkdownMarks();

    private async Task<string?> DescribeNameAsync()
    {
        bool isAfterName = cursor > 0 && IsInName(code[cursor - 1]);
        if (!isAfterName && (cursor == code.Length || !IsInName(code[cursor])))
        {
            return null;
        }

        var hover = await AskAsync<HoverTextProduced>(
            new RequestHoverText(code, PositionOf(isAfterName ? cursor - 1 : cursor))
        );
        return hover is null ? null : string.Join('\n', hover.Content.Select(Plain));
    }

    private async Task<string> DescribeCallAsync()
    {
        var help = await AskAsync<SignatureHelpProduced>(new RequestSignatureHelp(code, PositionOf(cursor)));
        return string.Join("\n\n", (help?.Signatures ?? []).Select(Describe));
    }

    private LinePosition PositionOf(int index)
    {
        string[] lines = code[..index].Split('\n');
        return new(lines.Length - 1, lines[^1].Length);
    }

    private async Task<T?> AskAsync<T>(KernelCommand question)
        where T : KernelEvent => (await kernel.SendAsync(question)).Events.OfType<T>().FirstOrDefault();
}

using System.CommandLine;
using System.CommandLine.Help;
using System.Globalization;
using System.Text;

namespace RailRisk.Cli;

internal static class Program
{
    public const int Success = 0;
    public const int Failure = 1;
    public const int BadInput = 2;

    public static string Version => Reproduction.Version;

    public static async Task<int> Main(string[] arguments)
    {
        CultureInfo.DefaultThreadCurrentCulture = CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
        return await RunAsync(arguments, Console.Out, Console.Error);
    }

    public static async Task<int> RunAsync(string[] arguments, TextWriter output, TextWriter error)
    {
        var terminal = new Terminal(output, error);
        var root = new Command("railrisk", "Probabilistic fire-risk assessment for railway tunnels.")
        {
            new HelpOption(),
            new VersionOption(),
            RunVerb.Create(terminal),
            LabVerb.Create(terminal),
            LabVerb.CreateKernel(),
            NewVerb.Create(terminal),
            GradeVerb.Create(terminal),
            GradeVerb.CreateAttempt(),
            SurvivalVerb.Create(terminal),
            FitVerb.Create(terminal),
            TreeVerb.Create(terminal),
            AssessVerb.Create(terminal),
            VaryVerb.Create(terminal),
            BatchVerb.Create(terminal),
            BatchVerb.CreateTask(),
            LineVerb.Create(terminal),
            ReportVerb.Create(terminal),
        };

        // With response files on, a file name that starts with @ would be read as more arguments.
        ParseResult parsed = root.Parse(
            arguments.Length == 0 ? ["--help"] : arguments,
            new() { ResponseFileTokenReplacer = null }
        );
        try
        {
            return parsed.Errors.Count > 0
                ? throw new InvalidInputException(
                    $"{string.Join(' ', parsed.Errors.Select(fault => fault.Message))}{Suggestion(parsed)} "
                        + "See `railrisk --help`."
                )
                : await parsed.InvokeAsync(
                    new()
                    {
                        EnableDefaultExceptionHandler = false,
                        ProcessTerminationTimeout = null,
                        Output = output,
                        Error = error,
                    }
                );
        }
        catch (Exception exception)
        {
            terminal.Tell($"Error: {exception.Message}");
            return exception is InvalidInputException ? BadInput : Failure;
        }
    }

    private static string Suggestion(ParseResult parsed) =>
        parsed.UnmatchedTokens is [var first, ..]
            ? Spelling.Suggest(
                first,
                parsed
                    .CommandResult.Command.Children.Where(child => child is not Argument)
                    .Select(child => child.Name)
            )
            : "";
}

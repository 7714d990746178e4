using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace RailRisk.Cli;

/// <summary>
/// Applies -p name=value by rewriting the variable's value in the cell tagged "parameters".
/// </summary>
internal static class Parameters
{
    public const string Tag = "parameters";

    /// <summary>A setting applies to every notebook that has the variable, and at least one must.</summary>
    public static void Apply(IReadOnlyList<NotebookFile> notebooks, IEnumerable<string> settings)
    {
        foreach (string setting in settings)
        {
            var place = new Place($"-p {Wording.Excerpt(setting)}");
            if (
                setting.Split('=', 2, StringSplitOptions.TrimEntries) is not [{ Length: > 0 } name, var value]
            )
            {
                throw place.Error("give a name and a value, such as samples=100000.");
            }

            var variables = notebooks
                .SelectMany(notebook =>
                    notebook
                        .Cells.Where(cell => cell.IsCode && cell.HasTag(Tag))
                        .SelectMany(cell => VariablesOf(cell).Select(variable => (notebook, cell, variable)))
                )
                .ToArray();
            string[] known = [.. variables.Select(one => one.variable.Identifier.ValueText).Distinct()];
            if (!known.Contains(name))
            {
                throw place.Error(
                    known.Length == 0
                        ? $"no cell is tagged '{Tag}'. Tag the cell that declares {name}."
                        : $"there is no parameter '{name}'.{Spelling.Suggest(name, known)} The "
                            + $"parameters are {Wording.List(known)}."
                );
            }

            foreach (
                var (notebook, cell, variable) in variables.Where(one =>
                    one.variable.Identifier.ValueText == name
                )
            )
            {
                var span = variable.Initializer!.Value.Span;
                cell.Source =
                    cell.Source[..span.Start]
                    + Literal(value, variable, notebook, place)
                    + cell.Source[span.End..];
                notebook.Settings.Add(setting);
            }
        }
    }

    private static IEnumerable<VariableDeclaratorSyntax> VariablesOf(Cell cell) =>
        CSharpSyntaxTree
            .ParseText(cell.Source, new(kind: SourceCodeKind.Script))
            .GetCompilationUnitRoot()
            .Members.OfType<FieldDeclarationSyntax>()
            .SelectMany(field => field.Declaration.Variables)
            .Where(variable => variable.Initializer is not null);

    /// <summary>The value as C# of the variable's type. It is never pasted in as code.</summary>
    private static string Literal(
        string value,
        VariableDeclaratorSyntax variable,
        NotebookFile notebook,
        Place place
    )
    {
        TypeSyntax declared = ((VariableDeclarationSyntax)variable.Parent!).Type;
        string type = declared.IsVar ? TypeOf(variable.Initializer!.Value) : declared.ToString().TrimEnd('?');
        InvalidInputException Refuse(string wanted) => place.Error($"{variable.Identifier} takes {wanted}.");
        return type switch
        {
            "string" => SymbolDisplay.FormatLiteral(
                FromNotebook(value is ['"', .. var inner, '"'] ? inner : value, notebook),
                quote: true
            ),
            "bool" => Spelling.Find(value, ["true", "false"]) ?? throw Refuse("true or false"),
            "int" => Whole(value) ?? throw Refuse("a whole number up to 2e9"),
            "long" => Long(value, needsSuffix: declared.IsVar) ?? throw Refuse("a whole number"),
            "double" or nameof(Distribution) => Real(value)
                ?? throw Refuse("a number with a decimal point, such as 0.5"),
            "double[]" => Reals(value) ?? throw Refuse("numbers between commas, such as 1,2.5,4"),
            _ when ChoicesOf(type) is { } choices => Choice(type, value, choices)
                ?? throw Refuse(Wording.List(choices, "or")),
            _ => throw Refuse(
                "no value from the command line. "
                    + "Declare it as a number, double[], bool, string or one of RailRisk's choices"
            ),
        };
    }

    private static string? Whole(string text) =>
        Flags.ParseWhole(text) is { } whole && whole == (int)whole ? $"{whole}" : null;

    private static string? Long(string text, bool needsSuffix) =>
        Flags.ParseWhole(text) is { } whole ? $"{whole}{(needsSuffix ? "L" : "")}" : null;

    private static string? Reals(string text)
    {
        string?[] items = [.. text.Trim('[', ']').Split(',').Select(Real)];
        return items.Contains(null) ? null : $"[{string.Join(", ", items)}]";
    }

    /// <summary>Null unless the type is one of RailRisk's enums.</summary>
    private static string[]? ChoicesOf(string type) =>
        typeof(Model).Assembly.GetType($"{nameof(RailRisk)}.{type}") is { IsEnum: true } choice
            ? Enum.GetNames(choice)
            : null;

    private static string? Choice(string type, string text, string[] choices) =>
        Spelling.Find(text.Split('.')[^1], choices) is { } name ? $"{type}.{name}" : null;

    private static string? Real(string text) =>
        Flags.ParseNumber(text) is { } number
            ? Wording.Exact(number) + (Wording.Exact(number).AsSpan().ContainsAny('.', 'e') ? "" : ".0")
            : null;

    private static string TypeOf(ExpressionSyntax value) =>
        value switch
        {
            PrefixUnaryExpressionSyntax signed => TypeOf(signed.Operand),
            MemberAccessExpressionSyntax member => member.Expression.ToString(),
            LiteralExpressionSyntax literal => literal.Token.Value switch
            {
                string => "string",
                bool => "bool",
                int => "int",
                long => "long",
                double => "double",
                _ => "",
            },
            _ => "",
        };

    /// <summary>A notebook runs in its own folder, but a user types a path from where they stand.</summary>
    private static string FromNotebook(string text, NotebookFile notebook) =>
        File.Exists(text) && !Path.IsPathRooted(text)
            ? Path.GetRelativePath(notebook.Folder, Path.GetFullPath(text)).Replace('\\', '/')
            : text;
}

using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace RailRisk.Tests;

/// <summary>
/// The engine's source as the compiler sees it. Its folders share a namespace, so only this can tell what
/// each uses.
/// </summary>
internal static class EngineSource
{
    private const string ImplicitUsings = """
        global using System;
        global using System.Collections.Generic;
        global using System.IO;
        global using System.Linq;
        global using System.Runtime.CompilerServices;
        global using System.Runtime.Intrinsics;
        global using System.Threading;
        global using System.Threading.Tasks;
        """;

    private static readonly string Root = Repository.PathOf("src/RailRisk.Engine");

    /// <summary>Each source file by its path within the project, with forward slashes.</summary>
    public static Dictionary<string, string> Files() =>
        Directory
            .GetFiles(Root, "*.cs", SearchOption.AllDirectories)
            .Select(path => Path.GetRelativePath(Root, path).Replace('\\', '/'))
            .Where(path => path.Split('/')[0] is not ("bin" or "obj"))
            .ToDictionary(path => path, path => File.ReadAllText(Path.Combine(Root, path)));

    public static string FolderOf(string path) => path[..Math.Max(path.LastIndexOf('/'), 0)];

    /// <summary>Every type or member that a file uses from a folder later in the order.</summary>
    public static IEnumerable<string> UsesAgainstOrder(Dictionary<string, string> files, string[] order)
    {
        int RankOf(SyntaxTree tree) => Array.IndexOf(order, FolderOf(tree.FilePath));
        SyntaxTree[] trees =
        [
            .. files.Select(file => CSharpSyntaxTree.ParseText(file.Value, path: file.Key)),
        ];
        var compilation = CSharpCompilation.Create(
            "Engine",
            [.. trees, CSharpSyntaxTree.ParseText(ImplicitUsings)],
            Libraries()
        );
        foreach (SyntaxTree tree in trees)
        {
            SemanticModel meaning = compilation.GetSemanticModel(tree);
            IEnumerable<SyntaxNode> uses = tree.GetRoot()
                .DescendantNodes()
                .Where(node => node is SimpleNameSyntax or ImplicitObjectCreationExpressionSyntax);
            foreach (
                ISymbol used in uses.Select(node => meaning.GetSymbolInfo(node).Symbol).OfType<ISymbol>()
            )
            {
                // A partial type is known from its earliest part on.
                SyntaxTree? home = used
                    .Locations.Select(location => location.SourceTree)
                    .OfType<SyntaxTree>()
                    .MinBy(RankOf);
                if (used is not INamespaceSymbol && home is not null && RankOf(home) > RankOf(tree))
                {
                    yield return $"{tree.FilePath} uses {used.Name} from {home.FilePath}";
                }
            }
        }
    }

    private static IEnumerable<MetadataReference> Libraries() =>
        ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!)
            .Split(Path.PathSeparator)
            .Where(path => Path.GetFileName(path).Split('.')[0] is "System" or "MathNet")
            .Select(path => MetadataReference.CreateFromFile(path));
}

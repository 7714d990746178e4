using System.Xml.Linq;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace RailRisk.Cli;

/// <summary>One page with every public type and member, from the libraries and their XML docs.</summary>
internal static class ApiReference
{
    private static readonly Type[] OneOfEachLibrary =
    [
        typeof(Model),
        typeof(StudyFile),
        typeof(Figure),
        typeof(Notebook),
    ];

    private static readonly SymbolDisplayFormat Signature = SymbolDisplayFormat
        .MinimallyQualifiedFormat.RemoveMemberOptions(SymbolDisplayMemberOptions.IncludeContainingType)
        .AddMemberOptions(SymbolDisplayMemberOptions.IncludeModifiers)
        .AddParameterOptions(SymbolDisplayParameterOptions.IncludeExtensionThis);

    public static string Page()
    {
        string[] libraries = [.. OneOfEachLibrary.Select(type => type.Assembly.Location)];
        Dictionary<string, XElement> docs = libraries
            .SelectMany(library => XDocument.Load(Path.ChangeExtension(library, "xml")).Descendants("member"))
            .DistinctBy(member => (string)member.Attribute("name")!)
            .ToDictionary(member => (string)member.Attribute("name")!);
        string[] platform = ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!).Split(
            Path.PathSeparator
        );
        IEnumerable<string> needed = platform.Where(path =>
            Path.GetFileName(path) is "System.Runtime.dll" or "System.Private.CoreLib.dll"
        );
        var compilation = CSharpCompilation.Create(
            null,
            references: libraries.Concat(needed).Select(path => MetadataReference.CreateFromFile(path))
        );
        INamedTypeSymbol[] types =
        [
            .. compilation
                .GlobalNamespace.GetNamespaceMembers()
                .Single(space => space.Name == nameof(RailRisk))
                .GetTypeMembers()
                .Where(IsPublic)
                .OrderBy(type => type.MetadataName, StringComparer.Ordinal),
        ];
        string index = string.Join(
            " · ",
            types.Select(type => $"<a href=\"#{type.MetadataName}\">{Name(type)}</a>")
        );
        return Html.Page(
            "RailRisk reference",
            $"<main><h1>RailRisk {Program.Version} reference</h1><p>Every type is in the namespace "
                + $"RailRisk.</p><p>{index}</p>\n"
                + $"{string.Concat(types.Select(type => Section(type, docs)))}</main>"
        );
    }

    private static bool IsPublic(ISymbol symbol) => symbol.DeclaredAccessibility == Accessibility.Public;

    private static string Name(ISymbol symbol) => Html.Escape(symbol.ToDisplayString(Signature));

    /// <summary>Members with no docs are those that the compiler gives to a record.</summary>
    private static string Section(INamedTypeSymbol type, Dictionary<string, XElement> docs)
    {
        XElement? DocsOf(ISymbol symbol) => docs.GetValueOrDefault(symbol.GetDocumentationCommentId() ?? "");
        IEnumerable<string> members = type.GetMembers()
            .Where(member => IsPublic(member) && DocsOf(member) is not null)
            .Select(member => $"<dt><code>{Name(member)}</code></dt><dd>{Describe(DocsOf(member))}</dd>\n");
        string parent = type.BaseType is { ContainingNamespace.Name: nameof(RailRisk) } kind
            ? $"<p>A kind of <a href=\"#{kind.MetadataName}\">{Name(kind)}</a>.</p>"
            : "";
        return "<h2 "
            + $"id=\"{type.MetadataName}\">{Name(type)}</h2><p>{Prose(DocsOf(type)?.Element("summary"))}</p>{parent}<dl>{string.Concat(members)}</dl>\n";
    }

    private static string Describe(XElement? member)
    {
        IEnumerable<string> parameters = (member?.Elements("param") ?? []).Select(parameter =>
            $"<br><i>{parameter.Attribute("name")?.Value}</i>: {Prose(parameter)}"
        );
        return Prose(member?.Element("summary")) + string.Concat(parameters);
    }

    private static string Prose(XNode? node) =>
        node switch
        {
            XText text => Html.Escape(text.Value),
            XElement link when link.Attribute("cref") is { } target =>
                $"<code>{Html.Escape(target.Value.Split('(')[0].Split('.')[^1].Split('`')[0])}</code>",
            XElement { Name.LocalName: "paramref" or "see" } name =>
                $"<i>{Html.Escape(name.FirstAttribute?.Value ?? "")}</i>",
            XElement { Name.LocalName: "c" } code => $"<code>{Html.Escape(code.Value)}</code>",
            XElement parts => string.Concat(parts.Nodes().Select(Prose)).Trim(),
            _ => "",
        };
}

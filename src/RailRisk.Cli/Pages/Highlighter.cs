using System.Text;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis.CSharp;

namespace RailRisk.Cli;

/// <summary>
/// Colours a cell of C#, or of TOML after #!study. The two share their strings and numbers.
/// </summary>
internal static partial class Highlighter
{
    public static string ToHtml(string code)
    {
        bool isStudy = code.TrimStart().StartsWith("#!study", StringComparison.Ordinal);
        var html = new StringBuilder();
        int done = 0;
        foreach (Match token in Token().Matches(code))
        {
            string? kind = token.Value[0] switch
            {
                '#' => isStudy && !token.Value.StartsWith("#!", StringComparison.Ordinal)
                    ? "comment"
                    : "keyword",
                '/' => "comment",
                '"' or '$' or '@' or '\'' => "string",
                >= '0' and <= '9' => "literal",
                _ => !isStudy
                && (
                    SyntaxFacts.GetKeywordKind(token.Value) != SyntaxKind.None
                    || token.Value is "var" or "with" or "await" or "when" or "and" or "or" or "not"
                )
                    ? "keyword"
                    : null,
            };
            if (kind is not null)
            {
                html.Append(Html.Escape(code[done..token.Index]))
                    .Append("<span class=\"")
                    .Append(kind)
                    .Append("\">")
                    .Append(Html.Escape(token.Value))
                    .Append("</span>");
                done = token.Index + token.Length;
            }
        }

        return html.Append(Html.Escape(code[done..])).ToString();
    }

    [GeneratedRegex(
        """"//.*|#.*|\$*"""(?s:.*?)"""|[$@]*"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])'|\d[\d_]*(?:\.\d+)?(?:[eE][+-]?\d+)?\w*|\w+"""",
        RegexOptions.NonBacktracking
    )]
    private static partial Regex Token();
}

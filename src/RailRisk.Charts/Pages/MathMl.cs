using System.Text;

namespace RailRisk;

/// <summary>
/// The common part of TeX as MathML, which browsers draw with no script or font to fetch. Anything else is
/// shown as its source.
/// </summary>
internal sealed class MathMl
{
    private const int MostNesting = 50;

    private static readonly Dictionary<string, string> Letters = Pairs(
        "alpha α beta β gamma γ delta δ epsilon ϵ varepsilon ε zeta ζ eta η theta θ kappa κ "
            + "lambda λ mu μ nu ν xi ξ pi π rho ρ sigma σ tau τ phi ϕ varphi φ chi χ psi ψ omega ω "
            + "Gamma Γ Delta Δ Theta Θ Lambda Λ Pi Π Sigma Σ Phi Φ Psi Ψ Omega Ω infty ∞ "
            + "partial ∂ nabla ∇ ell ℓ"
    );

    private static readonly Dictionary<string, string> Operators = Pairs(
        "times × cdot ⋅ pm ± le ≤ leq ≤ ge ≥ geq ≥ ne ≠ neq ≠ approx ≈ sim ∼ propto ∝ to → "
            + "rightarrow → in ∈ mid | cap ∩ cup ∪ dots … ldots … cdots ⋯ sum ∑ prod ∏ int ∫ lt < gt > "
            + "circ ∘ % % { { } } | ‖"
    );

    private static readonly Dictionary<string, string> Accents = Pairs(
        "hat ^ bar ¯ overline ¯ dot ˙ tilde ~"
    );
    private static readonly Dictionary<string, string> Spaces = Pairs(
        ", 0.17em : 0.22em ; 0.28em quad 1em qquad 2em ! 0em"
    );
    private static readonly string[] Functions =
    [
        "min",
        "max",
        "exp",
        "ln",
        "log",
        "sin",
        "cos",
        "tan",
        "lim",
        "Pr",
    ];

    private readonly string source;
    private int at;
    private int depth;

    private MathMl(string source) => this.source = source;

    private char Next
    {
        get
        {
            while (at < source.Length && char.IsWhiteSpace(source[at]))
            {
                at++;
            }

            return at < source.Length ? source[at] : '\0';
        }
    }

    public static string Of(string tex, bool isBlock)
    {
        try
        {
            return $"<math{(isBlock ? " display=\"block\"" : "")}>{new MathMl(tex).Row('\0')}</math>";
        }
        catch (FormatException)
        {
            return $"<code class=\"tex\">{Html.Escape(tex)}</code>";
        }
    }

    private static Dictionary<string, string> Pairs(string text) =>
        text.Split(' ').Chunk(2).ToDictionary(pair => pair[0], pair => pair[1]);

    private static string Tag(string name, string text, string attributes = "") =>
        $"<{name}{attributes}>{Html.Escape(text)}</{name}>";

    /// <summary>Reads terms up to the closing character, or up to \right if that is a backslash.</summary>
    private string Row(char closing)
    {
        var row = new StringBuilder();
        while (
            Next != closing
            || (closing == '\\' && !source.AsSpan(at).StartsWith(@"\right"))
            || source.AsSpan(at).StartsWith(@"\rightarrow")
        )
        {
            row.Append(Term());
        }

        at += closing == '\\' ? @"\right".Length : 1;
        return $"<mrow>{row}</mrow>";
    }

    private string Term()
    {
        string atom = Next is '^' or '_' ? "<mrow></mrow>" : Atom(wholeNumber: true);
        string below = "";
        string above = "";
        while (Next is '^' or '_')
        {
            if (source[at++] == '_')
            {
                below = Atom();
            }
            else
            {
                above = Atom();
            }
        }

        bool hasLimits = atom is "<mo>∑</mo>" or "<mo>∏</mo>";
        string? tag = (below.Length > 0, above.Length > 0) switch
        {
            (true, true) => hasLimits ? "munderover" : "msubsup",
            (true, false) => hasLimits ? "munder" : "msub",
            (false, true) => "msup",
            _ => null,
        };
        return tag is null ? atom : $"<{tag}>{atom}{below}{above}</{tag}>";
    }

    private string Atom(bool wholeNumber = false)
    {
        if (++depth > MostNesting || Next is '\0' or '}' or '&')
        {
            throw new FormatException();
        }

        char first = source[at++];
        string atom = first switch
        {
            '{' => Row('}'),
            '\\' => Command(),
            '-' => "<mo>−</mo>",
            '/' or '|' => Tag("mo", $"{first}", " stretchy=\"false\" lspace=\"0.05em\" rspace=\"0.05em\""),
            '(' or ')' or '[' or ']' => Tag("mo", $"{first}", " stretchy=\"false\""),
            _ when char.IsAsciiDigit(first) => Tag(
                "mn",
                first + (wholeNumber ? Take(letter => char.IsAsciiDigit(letter) || letter == '.') : "")
            ),
            _ => Tag(char.IsLetter(first) ? "mi" : "mo", $"{first}"),
        };
        depth--;
        return atom;
    }

    private string Command()
    {
        string name =
            Take(char.IsAsciiLetter) is { Length: > 0 } word ? word
            : at < source.Length ? $"{source[at++]}"
            : "";
        return name switch
        {
            "frac" or "tfrac" or "dfrac" => $"<mfrac>{Atom()}{Atom()}</mfrac>",
            "sqrt" when Next != '[' => $"<msqrt>{Atom()}</msqrt>",
            "text" or "mathrm" or "operatorname" => Tag("mtext", Braced().Replace(' ', '\u00A0')),
            "left" => $"<mrow>{Fence()}{Row('\\')}{Fence()}</mrow>",
            " " => "<mspace width=\"0.3em\"/>",
            _ when Spaces.TryGetValue(name, out string? width) => $"<mspace width=\"{width}\"/>",
            _ when Letters.TryGetValue(name, out string? letter) => Tag(
                "mi",
                letter,
                char.IsUpper(name[0]) ? " mathvariant=\"normal\"" : ""
            ),
            _ when Operators.TryGetValue(name, out string? sign) => Tag("mo", sign),
            _ when Accents.TryGetValue(name, out string? accent) =>
                $"<mover accent=\"true\">{Atom()}{Tag("mo", accent)}</mover>",
            _ when Functions.Contains(name) => Tag("mo", name, " lspace=\"0.1em\" rspace=\"0.1em\""),
            _ => throw new FormatException(),
        };
    }

    private string Fence()
    {
        at += Next == '\\' ? 1 : 0;
        char fence = "()[]{}|.".Contains(Next, StringComparison.Ordinal)
            ? source[at++]
            : throw new FormatException();
        return fence == '.' ? "" : Tag("mo", $"{fence}");
    }

    private string Braced()
    {
        at += Next == '{' ? 1 : throw new FormatException();
        string text = Take(letter => letter != '}');
        return at++ < source.Length ? text : throw new FormatException();
    }

    private string Take(Func<char, bool> wanted)
    {
        int start = at;
        while (at < source.Length && wanted(source[at]))
        {
            at++;
        }

        return source[start..at];
    }
}

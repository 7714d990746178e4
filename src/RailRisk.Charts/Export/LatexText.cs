namespace RailRisk;

/// <summary>Text for LaTeX. Greek and signs become commands, which every engine and font can set.</summary>
internal static class LatexText
{
    private const string Signs =
        "α alpha β beta γ gamma δ delta ε varepsilon ϵ epsilon ζ zeta η eta θ theta ι iota κ "
        + "kappa λ lambda μ mu µ mu "
        + "ν nu ξ xi π pi ρ rho σ sigma ς varsigma τ tau υ upsilon φ varphi ϕ phi χ chi ψ psi "
        + "ω omega Γ Gamma "
        + "Δ Delta Θ Theta Λ Lambda Ξ Xi Π Pi Σ Sigma Υ Upsilon Φ Phi Ψ Psi Ω Omega ≥ geq ≤ "
        + "leq ≠ neq ≈ approx "
        + "± pm × times · cdot ÷ div ∞ infty √ surd → rightarrow ← leftarrow ↑ uparrow ↓ "
        + "downarrow ∑ sum ∂ partial";

    private static readonly Dictionary<char, string> Commands = new([
        .. Signs.Split(' ').Chunk(2).Select(pair => Entry(pair[0][0], $@"$\{pair[1]}$")),
        .. "ΑΒΕΖΗΙΚΜΝΟΡΤΧο".Zip("ABEZHIKMNOPTXo", (greek, latin) => Entry(greek, $"{latin}")),
        .. "₀₁₂₃₄₅₆₇₈₉".Select((low, digit) => Entry(low, $@"\textsubscript{{{digit}}}")),
        .. "⁰¹²³⁴⁵⁶⁷⁸⁹".Select((high, digit) => Entry(high, $@"\textsuperscript{{{digit}}}")),
        .. "&%$#_{}".Select(special => Entry(special, $@"\{special}")),
        Entry('\\', @"\textbackslash{}"),
        Entry('~', @"\textasciitilde{}"),
        Entry('^', @"\textasciicircum{}"),
        Entry('<', @"\textless{}"),
        Entry('>', @"\textgreater{}"),
        Entry('|', @"\textbar{}"),
        Entry('"', @"\textquotesingle\textquotesingle{}"),
        Entry('[', "{[}"),
        Entry(']', "{]}"),
        Entry('*', "{*}"),
        Entry('−', "$-$"),
        Entry('⁻', @"\textsuperscript{$-$}"),
        Entry('‰', @"\textperthousand{}"),
        Entry('°', @"\textdegree{}"),
        Entry('€', @"\texteuro{}"),
        Entry('…', @"\dots{}"),
        Entry('–', "--"),
        Entry('—', "---"),
        Entry('‘', "`"),
        Entry('’', "'"),
        Entry('“', "``"),
        Entry('”', "''"),
        Entry('\u00A0', "~"),
    ]);

    /// <summary>
    /// For a cell that stays on one line, and so can have its numbers just as they are shown.
    /// </summary>
    public static string OnOneLine(string text) => Escaped(Typography.Printable(text));

    /// <summary>With its numbers set so that no line breaks them.</summary>
    public static string Of(string text) =>
        string.Concat(
            Typography
                .Pieces(text)
                .Select(
                    (piece, index) =>
                        index % 2 == 0 ? Escaped(piece) : $@"\textsuperscript{{{Escaped(piece)}}}"
                )
        );

    private static KeyValuePair<char, string> Entry(char letter, string command) => new(letter, command);

    private static string Escaped(string text) =>
        string.Concat(text.Select(letter => Commands.GetValueOrDefault(letter) ?? $"{letter}"));
}

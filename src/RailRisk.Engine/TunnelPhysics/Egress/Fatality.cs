namespace RailRisk;

/// <summary>
/// When a person counts as dead: <see cref="DoseCriterion"/> or <see cref="FrontCriterion"/>.
/// </summary>
public abstract record FatalityCriterion
{
    private protected FatalityCriterion() { }
}

/// <summary>
/// Yoo's criterion: the dose along a person's path reaches a limit. FED measures incapacitation; whoever is
/// stopped in the tunnel is counted as dead.
/// </summary>
public sealed record DoseCriterion : FatalityCriterion
{
    /// <summary>Which effects are summed.</summary>
    public DoseForm Form { get; init; }

    internal string FormInWords =>
        Form switch
        {
            DoseForm.Yoo => "Yoo's equation 2",
            DoseForm.Fds => "as in FDS, with no heat",
            _ => "Purser's gases and heat",
        };

    /// <summary>
    /// A threshold, or how it varies between people, such as <see cref="Dose.Probit"/>. Published for Korean
    /// road tunnels: 0.3.
    /// </summary>
    public Distribution Limit
    {
        get;
        init => field = PhysicalRanges.Require(value, PhysicalRange.Positive, "The dose limit");
    } = 0.3;

    /// <summary>The criterion in words.</summary>
    public override string ToString() =>
        $"FED ({FormInWords}) reaches {Limit}. FED measures incapacitation, which is counted as death";
}

/// <summary>
/// Yoon's criterion: the smoke front reaches a person (ASET) before the person is out (RSET).
/// </summary>
/// <param name="Method">How the smoke's arrival is found.</param>
/// <param name="AtExitOnly">
/// Compare the two times only at the exit. This forgives smoke met on the way, so a farther exit can look
/// safer.
/// </param>
public sealed record FrontCriterion(FrontMethod Method, bool AtExitOnly = false) : FatalityCriterion
{
    /// <summary>The criterion in words.</summary>
    public override string ToString() =>
        $"the smoke front ({Wording.Words(Method)}) reaches "
        + $"{(AtExitOnly ? "the exit first" : "the person on the way out")}";
}

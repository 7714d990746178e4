namespace RailRisk;

/// <summary>How a fault follows from its causes.</summary>
internal enum Logic
{
    BasicEvent,
    And,
    Or,
    AtLeast,
    Not,
    Xor,
}

/// <summary>
/// A basic event, or a gate with the whole fault tree under it. Basic events are independent, and one name is
/// one event wherever it is used. For parts that fail together, see <see cref="CommonCauseGroup"/>.
/// </summary>
/// <example><code>
/// var power = Fault.Event("Power", 0.01);
/// var fansFail = (power | Fault.AtLeast(2, fanA, fanB, fanC)).Named("Fans fail");
/// </code></example>
public sealed class Fault : IStudy
{
    /// <summary>The most gates from a top gate down to a basic event.</summary>
    internal const int MostDepth = 500;

    private readonly int depth;

    private Fault(Logic logic, string name, Fault[] causes, int least = 0, Term? probability = null)
    {
        Logic = logic;
        Name = name;
        Causes = causes;
        Least = least;
        Probability = probability;
        depth = causes.Length == 0 ? 0 : 1 + causes.Max(cause => cause.depth);
        if (depth > MostDepth)
        {
            throw TooDeep();
        }
    }

    /// <summary>The name; empty for a gate that was given none.</summary>
    public string Name { get; }

    internal Logic Logic { get; }

    internal Fault[] Causes { get; }

    internal int Least { get; }

    internal Term? Probability { get; }

    /// <summary>A basic event, with a probability that is a fraction or a distribution of one.</summary>
    public static Fault Event(string name, Distribution probability) =>
        Event(name, Term.Of(name, probability, PhysicalRange.Fraction));

    /// <summary>A basic event for a part that is known by its failure rate.</summary>
    public static Fault Component(string name, FailureModel model) => Event(name, model.For(name));

    /// <summary>Happens when all its causes do.</summary>
    public static Fault And(params IEnumerable<Fault> causes) => new(Logic.And, "", Some(causes));

    /// <summary>Happens when any of its causes does.</summary>
    public static Fault Or(params IEnumerable<Fault> causes) => new(Logic.Or, "", Some(causes));

    /// <summary>Happens when at least the given number of its causes do.</summary>
    public static Fault AtLeast(int count, params IEnumerable<Fault> causes)
    {
        Fault[] all = Some(causes);
        return new(
            Logic.AtLeast,
            "",
            all,
            (int)Require.Between(count, 1, all.Length, "The number of causes needed")
        );
    }

    /// <summary>Happens when its cause does not.</summary>
    public static Fault Not(Fault cause) => new(Logic.Not, "", [cause]);

    /// <summary>Happens when just one of the two does.</summary>
    public static Fault Xor(Fault first, Fault second) => new(Logic.Xor, "", [first, second]);

    /// <summary>Both happen.</summary>
    public static Fault operator &(Fault left, Fault right) => And([.. left.Operands(Logic.And), right]);

    /// <summary>Either happens.</summary>
    public static Fault operator |(Fault left, Fault right) => Or([.. left.Operands(Logic.Or), right]);

    /// <summary>Just one happens.</summary>
    public static Fault operator ^(Fault left, Fault right) => Xor(left, right);

    /// <summary>It does not happen.</summary>
    public static Fault operator !(Fault cause) => Not(cause);

    /// <summary>The same fault as a gate with a name, for tables and exports.</summary>
    public Fault Named(string name) =>
        Name.Length > 0 ? new(Logic.Or, name, [this]) : new(Logic, name, Causes, Least);

    /// <summary>The exact probability, the minimal cut sets and the importance of each basic event.</summary>
    public FaultAnalysis Analyse() => new(this);

    /// <summary>The probability of this fault as a function of its basic events' probabilities.</summary>
    public Model ToModel() =>
        new EventTree("Demands", 1)
            .Then(ToString(), this)
            .Where(path => path.Is(ToString()), "")
            .ToModel(new($"Probability of {this}", ""), withFrequency: false);

    /// <summary>The name.</summary>
    public override string ToString() => Name.Length > 0 ? Name : "Top event";

    internal static Fault Event(string name, Term probability) =>
        new(Logic.BasicEvent, name, [], probability: probability);

    /// <summary>A house event. All of no causes always happen, and any of none never does.</summary>
    internal static Fault Constant(bool happens) => new(happens ? Logic.And : Logic.Or, "", []);

    internal static InvalidInputException TooDeep() =>
        new($"Gates are nested deeper than the limit of {MostDepth}. Join a chain of like gates into one.");

    private static Fault[] Some(IEnumerable<Fault> causes) =>
        causes.ToArray() is { Length: > 0 } all
            ? all
            : throw new InvalidInputException("A gate has no causes. Give at least one.");

    private Fault[] Operands(Logic logic) => Logic == logic && Name.Length == 0 ? Causes : [this];
}

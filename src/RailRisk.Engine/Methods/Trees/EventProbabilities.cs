namespace RailRisk;

/// <summary>
/// The probabilities of basic events as a function of their inputs. Each term is computed once, however many
/// events share it.
/// </summary>
internal sealed class EventProbabilities
{
    private readonly List<Input> inputs = [];
    private readonly List<Step> steps = [];
    private readonly Dictionary<Term, int> stepsByTerm = [];
    private readonly int[] stepsOfEvents;

    public EventProbabilities(IEnumerable<Term> events) => stepsOfEvents = [.. events.Select(StepOf)];

    /// <summary>In the order first met.</summary>
    public IReadOnlyList<Input> Inputs => inputs;

    /// <summary>The numbers of working memory that <see cref="Compute"/> needs.</summary>
    public int Room =>
        steps.Count
        + stepsOfEvents.Length
        + steps.Select(step => step.Arguments.Length).DefaultIfEmpty().Max();

    /// <summary>
    /// A formula whose inputs stray far may leave the range from 0 to 1, and is held at its end.
    /// </summary>
    [MethodImpl(Lanes.Hot)]
    public Span<double> Compute(ReadOnlySpan<double> values, Span<double> room)
    {
        Span<double> results = room[..steps.Count];
        Span<double> probabilities = room.Slice(steps.Count, stepsOfEvents.Length);
        Span<double> arguments = room[(steps.Count + stepsOfEvents.Length)..];
        for (int index = 0; index < results.Length; index++)
        {
            Step step = steps[index];
            for (int argument = 0; argument < step.Arguments.Length; argument++)
            {
                arguments[argument] = results[step.Arguments[argument]];
            }

            results[index] = step.Formula is null
                ? values[step.Input]
                : step.Formula(arguments[..step.Arguments.Length]);
        }

        for (int index = 0; index < probabilities.Length; index++)
        {
            probabilities[index] = Math.Clamp(results[stepsOfEvents[index]], 0, 1);
        }

        return probabilities;
    }

    private int StepOf(Term term)
    {
        if (stepsByTerm.TryGetValue(term, out int known))
        {
            return known;
        }

        int[] arguments = Array.ConvertAll(term.Arguments, StepOf);
        steps.Add(new(term.Formula, arguments, inputs.Count));
        if (term.Input is { } input)
        {
            inputs.Add(input);
        }

        return stepsByTerm[term] = steps.Count - 1;
    }

    /// <summary>A formula of earlier steps, or else an input.</summary>
    private readonly record struct Step(
        Func<ReadOnlySpan<double>, double>? Formula,
        int[] Arguments,
        int Input
    );
}

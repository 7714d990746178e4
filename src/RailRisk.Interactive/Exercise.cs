using System.Text.Json;

namespace RailRisk;

/// <summary>
/// A question with a numeric answer. The right answer is computed, and a wrong one gets a hint.
/// </summary>
public sealed class Exercise
{
    private readonly Lazy<double> solution;
    private readonly double tolerance;
    private readonly string hint;
    private readonly (Func<double> Answer, string Hint)[] mistakes;

    /// <summary>An exercise for a lesson.</summary>
    /// <param name="solution">Computes the right answer, when it is first needed.</param>
    /// <param name="tolerance">
    /// How far off an answer may be, as a share of the right one, such as 0.02.
    /// </param>
    /// <param name="hint">What to tell a student whose answer is wrong.</param>
    public Exercise(Func<double> solution, double tolerance, string hint)
        : this(new(solution, LazyThreadSafetyMode.PublicationOnly), Require.NotNegative(tolerance), hint, [])
    { }

    private Exercise(Lazy<double> solution, double tolerance, string hint, (Func<double>, string)[] mistakes)
    {
        this.solution = solution;
        this.tolerance = tolerance;
        this.hint = hint;
        this.mistakes = mistakes;
    }

    /// <summary>The number last given to <see cref="Check"/>.</summary>
    internal double? LastAnswer { get; private set; }

    /// <summary>
    /// An exercise as <c>railrisk new --student</c> writes it. The answer is kept from a glance, and is no
    /// secret.
    /// </summary>
    public static Exercise Unseal(string text)
    {
        Key key;
        try
        {
            key = JsonSerializer.Deserialize<Key>(Convert.FromBase64String(text))
                ?? throw new JsonException();
        }
        catch (Exception exception) when (exception is FormatException or JsonException)
        {
            throw new InvalidInputException(
                "This exercise's check has been changed. "
                    + "Delete its file, and run `railrisk new --student` again."
            );
        }

        return key.Mistakes.Aggregate(
            new Exercise(() => key.Answer, key.Tolerance, key.Hint),
            (exercise, mistake) => exercise.Mistake(() => mistake.Answer, mistake.Hint)
        );
    }

    /// <summary>The same exercise, which also knows a common mistake by the answer that it gives.</summary>
    public Exercise Mistake(Func<double> answer, string hint) =>
        new(solution, tolerance, this.hint, [.. mistakes, (answer, hint)]);

    /// <summary>Checks an answer. Null means that there is none yet.</summary>
    public ExerciseResult Check(double? answer)
    {
        LastAnswer = answer;
        if (answer is not { } given)
        {
            return new(null, "Not answered yet. Put your answer in place of null, and run the cell again.");
        }

        bool IsNear(double value) => Math.Abs(given - value) <= tolerance * Math.Abs(value);
        if (IsNear(solution.Value))
        {
            return new(true, $"Right: {Wording.Rounded(given)}.");
        }

        string advice = mistakes.FirstOrDefault(mistake => IsNear(mistake.Answer())).Hint
            ?? (
                IsNear(100 * solution.Value)
                    ? "It is 100 times too large: give a fraction, not a percentage."
                    : hint
            );
        return new(
            false,
            $"Not yet: {Wording.Rounded(given)} is too {(given < solution.Value ? "low" : "high")}. {advice}"
        );
    }

    /// <summary>The text that <see cref="Unseal"/> reads.</summary>
    internal string Seal()
    {
        Key[] known = [.. mistakes.Select(mistake => new Key(mistake.Answer(), tolerance, mistake.Hint, []))];
        return Convert.ToBase64String(
            JsonSerializer.SerializeToUtf8Bytes(new Key(solution.Value, tolerance, hint, known))
        );
    }

    private sealed record Key(double Answer, double Tolerance, string Hint, Key[] Mistakes);
}

/// <summary>The outcome of checking an answer.</summary>
public sealed class ExerciseResult : IView
{
    private readonly bool? isRight;

    internal ExerciseResult(bool? isRight, string message)
    {
        this.isRight = isRight;
        Message = message;
    }

    /// <summary>Whether the answer was right.</summary>
    public bool IsRight => isRight == true;

    /// <summary>What the student is told.</summary>
    public string Message { get; }

    /// <summary>What the student is told.</summary>
    public override string ToString() => Message;

    string IView.ToHtml() =>
        "<p "
        + $"class=\"railrisk-remark{isRight switch { true => " right", false => " wrong", null => "" }} "
        + $"{Html.NoMath}\">{Html.Escape(Message)}</p>";
}

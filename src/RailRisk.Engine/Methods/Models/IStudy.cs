using System.Linq.Expressions;

namespace RailRisk;

/// <summary>
/// Anything that can be put as a <see cref="Model"/>, a model itself included. Every method of analysis takes
/// one.
/// </summary>
public interface IStudy
{
    /// <summary>The inputs and their function.</summary>
    Model ToModel();
}

/// <summary>Names the inputs of a study by its properties.</summary>
public static class StudyInputs
{
    /// <summary>The input that a selector such as <c>s => s.WalkingSpeed</c> names.</summary>
    public static Input Input<TStudy>(this TStudy study, Expression<Func<TStudy, Distribution?>> selector)
        where TStudy : IStudy =>
        study
            .ToModel()
            .Inputs.FirstOrDefault(input =>
                selector.Body is MemberExpression { Expression: ParameterExpression } access
                && access.Member.Name == input.Property
            )
        ?? throw new InvalidInputException(
            $"{selector} does not name an input that this study uses. Write it like s => s.WalkingSpeed."
        );

    /// <summary>Values of one input to sweep through, in its unit.</summary>
    /// <param name="study">The study.</param>
    /// <param name="selector">The input, such as <c>s => s.WalkingSpeed</c>.</param>
    /// <param name="from">The first value.</param>
    /// <param name="to">The last value.</param>
    /// <param name="steps">How many values, in equal steps.</param>
    /// <param name="aspect">What the values set: the input itself, or its mean or spread.</param>
    public static Variation Vary<TStudy>(
        this TStudy study,
        Expression<Func<TStudy, Distribution?>> selector,
        double from,
        double to,
        int steps = Variation.UsualSteps,
        Aspect aspect = Aspect.Value
    )
        where TStudy : IStudy => study.Input(selector).Vary(from, to, steps, aspect);
}

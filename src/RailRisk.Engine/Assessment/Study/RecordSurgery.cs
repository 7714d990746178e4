using System.Collections;
using System.Linq.Expressions;
using System.Reflection;

namespace RailRisk;

/// <summary>
/// Does what nested <c>with</c> expressions do, for a place in a study that is known only at run time.
/// </summary>
internal static class RecordSurgery
{
    private const BindingFlags Fields = BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic;

    /// <summary>
    /// The properties and the places in lists that a selector goes through, from the study on.
    /// </summary>
    public static object[] PathOf(LambdaExpression selector)
    {
        object[] Steps(Expression? step) =>
            step switch
            {
                ParameterExpression => [],
                UnaryExpression { NodeType: ExpressionType.Convert } conversion => Steps(conversion.Operand),
                MemberExpression { Member: PropertyInfo { CanWrite: true } property } access =>
                [
                    .. Steps(access.Expression),
                    property,
                ],
                MethodCallExpression { Method.Name: "get_Item", Arguments: [var index] } item
                    when index.Type == typeof(int) =>
                [
                    .. Steps(item.Object),
                    Expression.Lambda<Func<int>>(index).Compile()(),
                ],
                _ => throw new InvalidInputException(
                    $"{selector} does not name a number that can be set. "
                        + "Write it like s => s.Tunnel.WalkwayWidth; "
                        + "or give a name and a function that makes the change."
                ),
            };
        return Steps(selector.Body);
    }

    public static object? Get(object? whole, ReadOnlySpan<object> path) =>
        path is [var step, .. var rest] ? Get(Part(whole, step), rest) : whole;

    /// <summary>Each record on the way is copied, and its own checks run.</summary>
    public static object With(object? whole, ReadOnlySpan<object> path, double value, Type? type = null)
    {
        if (path is not [var step, .. var rest])
        {
            return Converted(value, Nullable.GetUnderlyingType(type!) ?? type!);
        }

        object part = With(
            Part(whole, step),
            rest,
            value,
            (step as PropertyInfo)?.PropertyType ?? typeof(double)
        );
        if (step is int index)
        {
            return ListLike(whole!, [.. Items(whole).Select((item, place) => place == index ? part : item)]);
        }

        object copy = Copy(whole!);
        ((PropertyInfo)step).SetValue(copy, part, BindingFlags.DoNotWrapExceptions, null, null, null);
        return copy;
    }

    /// <summary>Gives a target the parts in which one version differs from another.</summary>
    /// <param name="wanted">The version whose parts are taken.</param>
    /// <param name="other">It differs in just those parts.</param>
    /// <param name="original">What the target was made from.</param>
    /// <param name="target">Everything else comes from this.</param>
    public static object? Transplant(object? wanted, object? other, object? original, object? target)
    {
        if (Equals(wanted, other))
        {
            return target;
        }

        if (Equals(original, target) && !IsCompound(target))
        {
            return wanted;
        }

        if (
            target is DesignFire or null
            || (wanted is IEnumerable and not string && Items(wanted).Length != Items(target).Length)
        )
        {
            throw new InvalidInputException(
                "That part of the study has been changed in C#, so its key no longer names it. "
                    + "Name it in C#, or change it in the file."
            );
        }

        if (
            !IsCompound(target)
            || wanted?.GetType() != target.GetType()
            || other?.GetType() != target.GetType()
        )
        {
            return wanted;
        }

        if (target is IEnumerable)
        {
            object? Item(object? list, int index) => Items(list).ElementAtOrDefault(index);
            return ListLike(
                target,
                [
                    .. Items(target)
                        .Select(
                            (item, index) =>
                                Transplant(
                                    Item(wanted, index),
                                    Item(other, index),
                                    Item(original, index),
                                    item
                                )
                        ),
                ]
            );
        }

        object copy = Copy(target);
        foreach (FieldInfo field in target.GetType().GetFields(Fields))
        {
            object? before = field.DeclaringType!.IsInstanceOfType(original)
                ? field.GetValue(original)
                : null;
            field.SetValue(
                copy,
                Transplant(field.GetValue(wanted), field.GetValue(other), before, field.GetValue(target))
            );
        }

        return copy;
    }

    /// <summary>
    /// The number that a target has in the first place where two versions differ; NaN if that is not one
    /// number.
    /// </summary>
    public static double NumberAtDifference(object? one, object? other, object? target)
    {
        if (
            !IsCompound(target)
            || one?.GetType() != target!.GetType()
            || other?.GetType() != target.GetType()
        )
        {
            return NumberOf(target);
        }

        IEnumerable<(object? One, object? Other, object? Target)> parts =
            target is IEnumerable
                ? Items(one).Zip(Items(other), Items(target))
                : target
                    .GetType()
                    .GetProperties()
                    .Where(property => property.CanWrite)
                    .Select(property =>
                        (property.GetValue(one), property.GetValue(other), property.GetValue(target))
                    );
        return parts
            .Where(part => !Equals(part.One, part.Other))
            .Select(part => NumberAtDifference(part.One, part.Other, part.Target))
            .FirstOrDefault(double.NaN);
    }

    /// <summary>A distribution stands for its mean.</summary>
    public static double NumberOf(object? value) =>
        value switch
        {
            double number => number,
            int count => count,
            Distribution distribution => distribution.Mean,
            Chance { Probability: { } probability } => probability.Mean,
            _ => double.NaN,
        };

    /// <summary>Lists, and records whose parts do not depend on each other.</summary>
    private static bool IsCompound(object? value) =>
        value
            is not (
                null
                or string
                or Distribution
                or DesignFire
                or Chance
                or RiskCriterion
                or FanCurve
                or SmokeCase
            )
        && (value is IEnumerable || value.GetType().GetMethod("<Clone>$") is not null);

    private static object Copy(object record) =>
        record.GetType().GetMethod("<Clone>$")!.Invoke(record, null)!;

    private static object?[] Items(object? list) => [.. (list as IEnumerable)?.Cast<object?>() ?? []];

    private static object? Part(object? whole, object step) =>
        (whole, step) switch
        {
            (null, _) => throw new InvalidInputException("The study has no such part. Give it one first."),
            (_, PropertyInfo property) => property.GetValue(whole),
            _ => Items(whole)[
                Require.Between((int)step, 0, Items(whole).Length - 1, "The place in the list")
            ],
        };

    private static object ListLike(object list, object?[] items)
    {
        Array typed = Array.CreateInstance(list.GetType().GenericTypeArguments[0], items.Length);
        Array.Copy(items, typed, items.Length);
        return Activator.CreateInstance(list.GetType(), [typed])!;
    }

    private static object Converted(double value, Type type) =>
        type switch
        {
            _ when type == typeof(int) => (object)(int)Math.Round(value),
            _ when type == typeof(Distribution) => (Distribution)value,
            _ when type == typeof(Chance) => (Chance)value,
            _ when type == typeof(double) => value,
            _ => throw new InvalidInputException(
                $"That is a {type.Name}, and not a number. Name one of its numbers."
            ),
        };
}

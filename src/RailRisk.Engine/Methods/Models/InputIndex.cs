using System.Numerics;

namespace RailRisk;

/// <summary>
/// Finds an input's position in a model by name, in about a nanosecond: a user's lambda asks for every value
/// it reads.
/// </summary>
internal sealed class InputIndex
{
    private readonly (string? Name, int Position)[] slots;

    public InputIndex(IReadOnlyList<Input> inputs)
    {
        slots = new (string?, int)[BitOperations.RoundUpToPowerOf2((uint)(16 * inputs.Count + 256))];
        for (int position = 0; position < inputs.Count; position++)
        {
            ref var slot = ref slots[SlotOf(inputs[position])];
            slot = slot.Name is null
                ? (inputs[position].Name, position)
                : throw new InvalidInputException(
                    $"Two inputs are named '{slot.Name}'. Give each its own name."
                );
        }
    }

    [MethodImpl(Lanes.Inline)]
    public int Of(Input input)
    {
        var (name, position) = slots[input.NameHash & (slots.Length - 1)];
        return ReferenceEquals(name, input.Name) ? position : Search(input);
    }

    private int Search(Input input) =>
        slots[SlotOf(input)] is { Name: not null } slot
            ? slot.Position
            : throw new InvalidInputException(
                $"'{input.Name}' is not an input of this model. Add it to the model's list of inputs."
            );

    private int SlotOf(Input input)
    {
        int index = input.NameHash & (slots.Length - 1);
        while (slots[index].Name is { } name && name != input.Name)
        {
            index = (index + 1) & (slots.Length - 1);
        }

        return index;
    }
}

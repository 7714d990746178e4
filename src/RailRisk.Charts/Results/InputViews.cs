namespace RailRisk;

/// <summary>The table of a study's inputs.</summary>
public static class InputViews
{
    /// <summary>Each input with its value, its unit and where it comes from.</summary>
    public static Table ToTable(this IEnumerable<StudyInput> inputs) => Of(inputs, withKeys: true);

    internal static Table Of(IEnumerable<StudyInput> inputs, bool withKeys)
    {
        Table<StudyInput> table = Table
            .From(inputs, "Inputs")
            .Column("Input", input => input.Name)
            .Column("Value", input => input.Value)
            .Column("Unit", input => input.Unit)
            .Column("Origin", input =>
                input.Origin == InputOrigin.User ? "user's" : Wording.Words(input.Origin)
            )
            .Column("Source", input => input.Source);
        return (withKeys ? table.Column("Key", input => input.Key) : table).Sortable();
    }
}

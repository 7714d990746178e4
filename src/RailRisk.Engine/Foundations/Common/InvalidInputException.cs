namespace RailRisk;

/// <summary>
/// A value, file or setting that cannot be used. The message names it and says how to mend it.
/// </summary>
public sealed class InvalidInputException : Exception
{
    internal InvalidInputException(string message)
        : base(message) { }

    /// <summary>
    /// Empty: the fault is in the input, and a notebook would print the trace under the message.
    /// </summary>
    public override string StackTrace => "";

    /// <summary>The message alone.</summary>
    public override string ToString() => Message;
}

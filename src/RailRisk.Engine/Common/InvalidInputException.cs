namespace RailRisk;

/// <summary>A value, file or setting that cannot be used. The message names it and says how to mend it.</summary>
public sealed class InvalidInputException : Exception
{
    internal InvalidInputException(string message, string? subject = null)
        : base(message) => Subject = subject;

    /// <summary>The name of the model input at fault, so that a file reader can point to its line.</summary>
    internal string? Subject { get; }

    /// <summary>Empty: the fault is in the input, and a notebook would print the trace under the message.</summary>
    public override string StackTrace => "";

    /// <summary>The message alone.</summary>
    public override string ToString() => Message;
}

namespace RailRisk;

/// <summary>The Stop button of a host. All long work looks at it, and so may a user's own loop.</summary>
internal static class Interruption
{
    private static volatile bool isRequested;

    /// <summary>The host sets it, and clears it before the next cell.</summary>
    public static bool IsRequested
    {
        get => isRequested;
        set => isRequested = value;
    }

    public static void ThrowIfRequested()
    {
        if (isRequested)
        {
            throw new OperationCanceledException("The work was stopped.");
        }
    }
}

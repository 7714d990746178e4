namespace RailRisk;

/// <summary>What the rows of a table are.</summary>
public enum TableKind
{
    /// <summary>Each row is one value, perhaps censored, or seen a number of times.</summary>
    Measurements,

    /// <summary>Each row is a bin, with its count or share.</summary>
    Histogram,

    /// <summary>Each row is a bin or an upper limit, with the count or share up to there.</summary>
    Cumulative,

    /// <summary>Each row has two limits, between which its value lies.</summary>
    Intervals,

    /// <summary>Each row has a start and an end, and its value is the time between.</summary>
    Durations,
}

/// <summary>Where the true value of a censored row lies.</summary>
public enum CensoringSide
{
    /// <summary>Above the one given, as when a drill is stopped before everyone is out.</summary>
    Right,

    /// <summary>At or below the one given, as under a limit of detection.</summary>
    Left,
}

/// <summary>What a time in two parts, such as 1:30, means.</summary>
public enum ClockForm
{
    /// <summary>90 s.</summary>
    MinutesSeconds,

    /// <summary>90 min.</summary>
    HoursMinutes,
}

/// <summary>
/// Settles what a table leaves open. Whatever is not set is found from the table, which is refused if two
/// readings are plausible.
/// </summary>
public sealed record TableOptions
{
    /// <summary>As the name of a column, it says that there is no such column.</summary>
    public const string None = "none";

    /// <summary>What the rows are.</summary>
    public TableKind? Kind { get; init; }

    /// <summary>The column of measurements; or that of a histogram's counts.</summary>
    public string? Column { get; init; }

    /// <summary>The column that says how often each row was seen, or <see cref="None"/>.</summary>
    public string? Counts { get; init; }

    /// <summary>The column that says which rows are censored, or <see cref="None"/>.</summary>
    public string? Censoring { get; init; }

    /// <summary>
    /// What that column holds in a censored row, such as "0" or "stopped". Every other row is exact.
    /// </summary>
    public string? CensoredIf { get; init; }

    /// <summary>
    /// Where the true value of a censored row lies; to the right, unless the heading or the cell says left.
    /// </summary>
    public CensoringSide? CensoringSide { get; init; }

    /// <summary>
    /// The unit of the result, such as "s" or "min". Times in another unit are converted, and numbers with
    /// none are taken to be in it.
    /// </summary>
    public string? Unit { get; init; }

    /// <summary>What a time such as 1:30 means; minutes and seconds, unless the heading says h:mm.</summary>
    public ClockForm? Clock { get; init; }

    /// <summary>An option as it is written in both places, for a message that asks for it.</summary>
    internal static string Mention(string flag, string property) =>
        $"--{flag} (in C#, TableOptions.{property})";
}

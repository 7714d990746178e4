using static RailRisk.Lanes;

namespace RailRisk;

/// <summary>
/// The survival model, eight passengers at a time. Its input columns are in the order of
/// <see cref="SurvivalInput.All"/>. A comparison gives a mask, and <c>mask &amp; x</c> is x where it holds
/// and 0 elsewhere.
/// </summary>
internal sealed record SurvivalFunction(SurvivalCriterion Criterion, bool FromTunnelLength)
    : ModelFunction(Results)
{
    public const int Margin = 0;
    public const int RequiredTime = 1;
    public const int AvailableTime = 2;
    public const int Meets = 3;

    /// <summary>Stands in for 0 where that would divide, or would count as surviving.</summary>
    private const double Tiny = 1e-300;

    private static readonly FrozenList<Output> Results = new([
        new("Margin AT - RT", "s"),
        new("Required time RT", "s"),
        new("Available time AT", "s"),
        new("Meets the rescuers", ""),
    ]);

    [MethodImpl(Hot)]
    public override void Evaluate(Block block)
    {
        Span<Doubles> walkingSpeed = Of(block.Input(0));
        Span<Doubles> rescueArrival = Of(block.Input(1));
        Span<Doubles> flashover = Of(block.Input(2));
        Span<Doubles> detection = Of(block.Input(3));
        Span<Doubles> smokeSpeed = Of(block.Input(4));
        Span<Doubles> rescuerSpeed = Of(block.Input(5));
        Span<Doubles> assistedSpeed = Of(block.Input(6));
        Span<Doubles> length = Of(block.Input(7));
        Span<Doubles> stop = FromTunnelLength ? Of(block.Input(8)) : [];

        Span<Doubles> margins = Of(block.Output(Margin));
        Span<Doubles> requiredTimes = Of(block.Output(RequiredTime));
        Span<Doubles> availableTimes = Of(block.Output(AvailableTime));
        Span<Doubles> meetings = Of(block.Output(Meets));
        for (int i = 0; i < margins.Length; i++)
        {
            Doubles distance = FromTunnelLength ? ToNearerPortal(length[i], stop[i]) : length[i];

            // Kwak's equation 2: RT = t1 + min(S / V1, t2 + (S - V1 t2) / (V1 + V2)).
            // From their arrival, the rescuers and the passenger close the gap together.
            Doubles gap = distance - walkingSpeed[i] * rescueArrival[i];
            Doubles meets = Vector512.GreaterThan(gap, Doubles.Zero);
            Doubles closingSpeed = Vector512.MaxNative(
                walkingSpeed[i] + (meets & rescuerSpeed[i]),
                All(Tiny)
            );
            Doubles toCover = Vector512.ConditionalSelect(meets, gap, distance);
            Doubles walkingTime = (meets & rescueArrival[i]) + toCover / closingSpeed;
            Doubles required = detection[i] + walkingTime;

            // AT = flashover + S / smoke speed.
            Doubles available = flashover[i] + distance / smokeSpeed[i];
            Doubles margin = available - required;
            if (Criterion == SurvivalCriterion.SmokeOvertakes)
            {
                // Both paths are straight between the train, the meeting place and the portal, so smoke comes
                // nearest at one of those.
                Doubles afterMeeting = meets & (distance - walkingSpeed[i] * walkingTime);
                Doubles smokeOnward = afterMeeting / smokeSpeed[i];
                Doubles passengerOnward = afterMeeting / assistedSpeed[i];
                Doubles nearestAtPortal = Vector512.GreaterThan(passengerOnward, smokeOnward) | ~meets;
                required += nearestAtPortal & passengerOnward;
                available -= Vector512.AndNot(smokeOnward, nearestAtPortal);

                Doubles leadAtTrain = flashover[i] - detection[i];
                Doubles nearestAtTrain = Vector512.LessThanOrEqual(leadAtTrain, available - required);
                required = Vector512.ConditionalSelect(nearestAtTrain, detection[i], required);
                available = Vector512.ConditionalSelect(nearestAtTrain, flashover[i], available);

                // Being level with the smoke is fatal too, except at the portal. Fixed inputs can make that
                // exact.
                margin = available - required;
                Doubles levelInside =
                    Vector512.Equals(margin, Doubles.Zero) & (nearestAtTrain | ~nearestAtPortal);
                margin -= levelInside & All(Tiny);
            }

            margins[i] = margin;
            requiredTimes[i] = required;
            availableTimes[i] = available;
            meetings[i] = meets & Doubles.One;
        }
    }

    [MethodImpl(Inline)]
    private static Doubles ToNearerPortal(Doubles length, Doubles stop) =>
        length * Vector512.MinNative(stop, Doubles.One - stop);
}

using System.Diagnostics.CodeAnalysis;

namespace RailRisk;

/// <summary>Takes the air and smoke of a network through time. It serves one thread.</summary>
internal sealed class FlowSolver
{
    private readonly AirNetwork network;
    private readonly WallCooling walls;
    private readonly LayerMixing mixing;
    private readonly Boundaries boundaries;
    private readonly Openings openings;
    private readonly LayerMomentum momentum;
    private readonly PressureNetwork pressures;
    private readonly LayerTransport transport;

    /// <summary>How fast a wave crossed a cell in the last step, at the worst place, in 1/s.</summary>
    private double crossingRate;

    private double lastStep = double.PositiveInfinity;

    private FlowSolver(
        AirNetwork network,
        Gas gas,
        PressureNetwork pressures,
        Ledger ledger,
        FirePlume? plume,
        Driver[] drivers
    )
    {
        this.network = network;
        this.pressures = pressures;
        Gas = gas;
        Ledger = ledger;
        Plume = plume;
        Drivers = drivers;
        Time = network.StartTime;
        walls = new(gas, network, ledger);
        mixing = new(gas);
        boundaries = new(gas, ledger);
        openings = new(gas);
        momentum = new(gas, openings);
        transport = new(gas, boundaries, openings);
    }

    public Gas Gas { get; }

    public Ledger Ledger { get; }

    public FirePlume? Plume { get; }

    public Driver[] Drivers { get; }

    /// <summary>In s from ignition.</summary>
    public double Time { get; private set; }

    public int StepCount { get; private set; }

    /// <summary>Until then the air is cold and clean, and nothing needs to be carried.</summary>
    [MemberNotNullWhen(true, nameof(Plume))]
    private bool IsBurning => Time >= 0 && Plume is not null;

    /// <summary>The network before anything acts, with the wind that its portals' pressures give.</summary>
    public static FlowSolver Start(AirNetwork network)
    {
        Gas gas = Gas.In(network);
        var ledger = new Ledger();
        FirePlume? plume = network.Fire is { } fire ? FirePlume.Of(gas, fire, ledger) : null;
        var solver = new FlowSolver(
            network,
            gas,
            PressureNetwork.Of(gas),
            ledger,
            plume,
            [.. DriversOf(network, gas, plume)]
        );
        solver.SettleWind();
        return solver;
    }

    /// <summary>Takes one step, which ends no later than a time in s.</summary>
    public void TakeStep(double until)
    {
        double step = Math.Min(LongestStep(), until - Time);
        Prepare(Time + step / 2, step);
        if (IsBurning)
        {
            walls.Advance(step);
            mixing.Advance(step);

            // The fire burns half before the gas moves and half after, so that a record finds its cell
            // neither just filled nor just drained.
            Plume.MeasureRise();
            Plume.Advance(Time, step / 2);
            MoveAir(Time + step / 2, step);
            transport.Advance(step);
            Plume.Advance(Time + step / 2, step / 2);
        }
        else
        {
            MoveAir(Time + step / 2, step);
        }

        RequireStable();
        Time = step < until - Time ? Time + step : until;
        StepCount++;
    }

    private static IEnumerable<Driver> DriversOf(AirNetwork network, Gas gas, FirePlume? plume)
    {
        yield return new EndDriver(gas, network.HasTeeLosses);
        if (plume is not null)
        {
            yield return new FireDriver(gas, plume);
        }

        foreach (var (index, train) in network.Trains.Index())
        {
            yield return new TrainDriver(gas, train, Track.Of(gas, train, $"Train {index + 1}"));
        }

        foreach (Equipment equipment in network.Equipment)
        {
            Spot spot = gas.Mesh.Locate(equipment);
            yield return equipment switch
            {
                JetFanGroup group => new JetFanDriver(gas, group, spot),
                DuctFan fan => new DuctFanDriver(gas, fan, spot),
                HeldSpeed held => new HeldSpeedDriver(gas, held, spot),
                Door door => DoorDriver.Fit(gas, door, spot.Face),
                _ => new ImposedFlowDriver(gas, (ImposedFlow)equipment, spot),
            };
        }
    }

    private double LongestStep()
    {
        // The share of a cell that the fastest wave may cross in a step.
        const double Courant = 0.6;
        const double MostGrowth = 1.25;
        bool isBrisk = false;
        foreach (Driver driver in Drivers)
        {
            isBrisk |= driver.IsBrisk(Time);
        }

        double longest = network.Resolution.TimeStep / (isBrisk ? 5 : 3);
        double stable = IsBurning ? Courant / crossingRate : longest;
        lastStep = Math.Min(Math.Min(longest, stable), MostGrowth * lastStep);
        return lastStep;
    }

    /// <summary>The model takes air as incompressible, which it is far from at such speeds.</summary>
    private void RequireStable()
    {
        const double FastestAir = 300;
        if (!(Gas.FastestMeanSpeed() < FastestAir))
        {
            throw new InvalidInputException(
                $"At {Wording.Rounded(Time, 3)} s the air somewhere moves at over {FastestAir} "
                    + "m/s, and cannot be followed. "
                    + "Look for a duct that is too narrow for its fan, fire or train, "
                    + "or for a flow imposed on a shut door."
            );
        }
    }

    private void Prepare(double time, double step)
    {
        Array.Clear(Gas.Stirring.Values);
        foreach (Driver driver in Drivers)
        {
            driver.Prepare(time, step);
        }
    }

    private void MoveAir(double time, double step)
    {
        boundaries.FillGhosts();
        openings.Measure();
        momentum.Predict(step, mayPart: time >= 0 && Plume is not null);
        pressures.Gather(momentum, step);
        foreach (Driver driver in Drivers)
        {
            driver.Push(pressures, time, step);
        }

        foreach (Driver driver in Drivers)
        {
            driver.Regulate(pressures, time);
        }

        pressures.Solve();
        pressures.Apply();
        crossingRate = momentum.Correct();
    }

    /// <summary>Ever longer steps, with the clock held, are Newton's method for the steady flow.</summary>
    private void SettleWind()
    {
        const int Rounds = 40;
        if (network.Portals.All(portal => portal.Pressure == 0))
        {
            return;
        }

        double before = Time - 1;
        Prepare(before, step: 1);
        for (int round = 0; round < Rounds; round++)
        {
            MoveAir(before, step: Math.Pow(1.4, round));
        }
    }
}

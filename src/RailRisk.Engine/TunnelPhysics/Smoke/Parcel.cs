namespace RailRisk;

/// <summary>
/// The smoke given off in one time step. It lies between its own last gas and that of the parcel before it.
/// Its body goes with the air; the rest runs both ways under the crown, as two currents that each have a head
/// and leave a trail.
/// </summary>
internal struct Parcel
{
    /// <summary>Below this fade, a current has stopped.</summary>
    private const double Spent = 1e-4;

    /// <summary>How far the air had moved when its last gas left the fire, in cells.</summary>
    public double Shift;

    /// <summary>How far the currents of its last gas will run, in cells.</summary>
    public double Reach;

    /// <summary>
    /// The share of their starting speed that those currents still have. Its cube is the share of the heat.
    /// </summary>
    public double Fade;

    /// <summary>Burnt, in kg.</summary>
    public double Fuel;

    /// <summary>In J per unit of the cube of the fade.</summary>
    public double HeatPerFadeCubed;

    /// <summary>The share of a current's mass that still runs, per unit of the fade.</summary>
    public double RunningPerFade;

    /// <summary>The share that is not in its body.</summary>
    public double InCurrents;

    // The share of each part that has left by a portal.
    private double bodyVented;
    private Vented down;
    private Vented up;

    /// <summary>Adds its fuel and heat to the cells where they now are.</summary>
    /// <param name="cells">The cells.</param>
    /// <param name="older">The parcel before it.</param>
    /// <param name="origin">Where the air that was at the fire at ignition is now, in cells.</param>
    [MethodImpl(Lanes.Inline)]
    public void Place(SmokeCells cells, in Parcel older, double origin)
    {
        double near = origin - Shift;
        double far = origin - older.Shift;
        double heat = HeatPerFadeCubed * (Fade * Fade * Fade - older.Fade * older.Fade * older.Fade);
        double inBody = 1 - InCurrents;
        cells.Spread(near, far, inBody * Fuel, inBody * heat, ref bodyVented);

        double inEachCurrent = InCurrents / 2;
        double running = Fade > Spent ? RunningPerFade * (Fade - older.Fade) : 0;
        for (int way = -1; way <= 1 && inEachCurrent > 0; way += 2)
        {
            ref Vented vented = ref way < 0 ? ref down : ref up;
            double nearHead = near + way * Reach * (1 - Fade);
            double farHead = far + way * older.Reach * (1 - older.Fade);
            cells.Spread(
                nearHead,
                farHead,
                inEachCurrent * running * Fuel,
                inEachCurrent * heat,
                ref vented.Head
            );

            // What has cooled and dropped out lies evenly between the body and the head.
            double trailFuel = inEachCurrent * (1 - running) * Fuel;
            cells.Spread((near + far) / 2, (nearHead + farHead) / 2, trailFuel, heat: 0, ref vented.Trail);
        }
    }

    private struct Vented
    {
        public double Head;
        public double Trail;
    }
}

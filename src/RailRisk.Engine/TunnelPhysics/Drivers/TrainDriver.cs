namespace RailRisk;

/// <summary>
/// The piston wind of one train, and its drag once it stands. With the blockage b, the train's speed V and
/// the air's u, the train moves through the air at w = V - u, and the air in the gap beside it at (u - b V) /
/// (1 - b).
/// </summary>
internal sealed class TrainDriver(Gas gas, TrainRun train, Track track) : Driver
{
    /// <summary>
    /// In m. An end of the train acts over the way that it covers in a step, and at least this.
    /// </summary>
    private const double ShortestEnd = 0.01;

    /// <summary>In m/s. At this speed its wake stirs half as hard as it can (assumed).</summary>
    private const double StirringSpeed = 5;

    private readonly Timetable timetable = new([.. train.Times], [.. train.Speeds]);
    private readonly double firstTime = train.Times[0];
    private readonly double tailDrag = train.TailDrag;

    public override bool IsBrisk(double time)
    {
        const double Notice = 5;
        bool hasLeft = timetable.Distance(time) - train.Length > track.End;
        return time + Notice >= firstTime
            && !hasLeft
            && timetable.Speed(time) + timetable.Speed(time + Notice) > 0;
    }

    public override void Prepare(double time, double step)
    {
        double speed = timetable.Speed(time);
        if (time < firstTime || speed == 0)
        {
            return;
        }

        double nose = timetable.Distance(time);
        float stirring = (float)(Stirring * speed / (speed + StirringSpeed)) / 2;
        foreach (Track.Link link in track.Between(nose - train.Length, nose))
        {
            gas.Stirring.Values[link.Face] += stirring;
            gas.Stirring.Values[link.Face + 1] += stirring;
        }
    }

    public override void Push(PressureNetwork pressures, double time, double step)
    {
        if (time < firstTime)
        {
            return;
        }

        double speed = timetable.Speed(time);
        double acceleration = (timetable.Speed(time + step / 2) - timetable.Speed(time - step / 2)) / step;
        double nose = timetable.Distance(time);
        double tail = nose - train.Length;
        double reach = Math.Max(speed * step, ShortestEnd) / 2;
        PushEnd(pressures, nose - reach, nose + reach, speed, isNose: true);
        PushEnd(pressures, tail - reach, tail + reach, speed, isNose: false);
        foreach (Track.Link link in track.Between(tail, nose))
        {
            double length = link.Overlap(tail, nose);
            PushSide(pressures, link, length, speed);
            PushGapAir(pressures, link, length, acceleration, step);
        }
    }

    /// <summary>
    /// The nose does the work V w b / (1 - b) on the air, and the tail takes it back. Each also loses K w² /
    /// 2.
    /// </summary>
    private void PushEnd(PressureNetwork pressures, double from, double to, double speed, bool isNose)
    {
        foreach (Track.Link link in track.Between(from, to))
        {
            double perArea = gas.Faces.PerArea.Values[link.Face];
            double blockage = train.Area * perArea;
            double gap = 1 - blockage;
            double throughAir = speed - link.Way * gas.Speed(link.Face);

            double work = (isNose ? 1 : -1) * speed * throughAir * blockage / gap;
            double heads = isNose
                ? train.NoseDrag * blockage
                : (blockage + tailDrag) * blockage / (gap * gap);
            double drag = gas.DragFactor(link.Face) * heads * Math.Abs(throughAir) / 2;
            double share = link.Overlap(from, to) / (to - from);
            pressures.Push(
                link.Face,
                link.Way * share * (work + drag * throughAir),
                share * 2 * drag * perArea
            );
        }
    }

    /// <summary>
    /// The train's skin drags the air in the gap, and the wall meets that air in place of the tunnel's.
    /// </summary>
    private void PushSide(PressureNetwork pressures, Track.Link link, double length, double speed)
    {
        FaceShapes faces = gas.Faces;
        int face = link.Face;
        double perArea = faces.PerArea.Values[face];
        double gap = 1 - train.Area * perArea;
        double airSpeed = link.Way * gas.Speed(face);
        double pastSkin = (speed - airSpeed) / gap;
        double pastWall = speed - pastSkin;

        double skinLoss = train.SkinFriction * train.Perimeter * length * perArea / (8 * gap);
        double share = length / link.WholeLength;
        double friction = share * faces.Friction.Values[face];
        double LocalLoss(double air) =>
            share * (link.Way * air > 0 ? faces.ForwardLoss : faces.BackwardLoss).Values[face];

        double skinDrag = skinLoss * Math.Abs(pastSkin);
        double wallDrag = (friction / gap + LocalLoss(pastWall)) * Math.Abs(pastWall);
        double dragWithNoTrain = (friction + LocalLoss(airSpeed)) * Math.Abs(airSpeed);
        double pressure = skinDrag * pastSkin - wallDrag * pastWall + dragWithNoTrain * airSpeed;
        double fall = 2 * Math.Max((skinDrag + wallDrag) / gap - dragWithNoTrain, 0) * perArea;
        double dragFactor = gas.DragFactor(face);
        pressures.Push(face, link.Way * dragFactor * pressure, dragFactor * fall);
    }

    /// <summary>
    /// The air in the gap changes its speed by b / (1 - b) (du - dV) more than that of the open tunnel.
    /// </summary>
    private void PushGapAir(
        PressureNetwork pressures,
        Track.Link link,
        double length,
        double acceleration,
        double step
    )
    {
        double perArea = gas.Faces.PerArea.Values[link.Face];
        double blockage = train.Area * perArea;
        double extraInertia = length * blockage / (1 - blockage);
        pressures.Push(link.Face, link.Way * extraInertia * acceleration, extraInertia * perArea / step);
    }
}

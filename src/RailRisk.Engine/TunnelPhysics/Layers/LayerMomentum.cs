using static RailRisk.FloatLanes;

namespace RailRisk;

/// <summary>
/// The speed of each layer through each face, from
/// rho L du/dt = -Δ(total pressure) - Δ(lift) - rho Δ(head) + (rho0 - rho) g rise - loss rho u |u| + the
/// other layer's pull. The total pressure is not yet known, so each speed is first found as a straight line
/// in its step across the face.
/// </summary>
internal sealed class LayerMomentum(Gas gas, Openings openings)
{
    private const float Gravity = (float)Air.Gravity;

    /// <summary>A pull that leaves the layers no slip, in m/s.</summary>
    private const float Binding = 1e5f;

    private readonly LayerForces lower = new(gas, gas.Lower);
    private readonly LayerForces upper = new(gas, gas.Upper);

    /// <summary>The height of the interface in each cell, in m.</summary>
    private readonly Strip level = gas.Mesh.NewStrip();

    /// <summary>The speed of a wave on the interface at each face, in m/s.</summary>
    private readonly Strip waveSpeed = gas.Mesh.NewStrip();

    private readonly Balance lowerBalance = new(gas.Mesh);
    private readonly Balance upperBalance = new(gas.Mesh);

    /// <summary>The upper layer's share of each face.</summary>
    private readonly Strip share = gas.Mesh.NewStrip();

    /// <summary>The height of the interface at each face, in m.</summary>
    private readonly Strip faceLevel = gas.Mesh.NewStrip();

    /// <summary>The upper layer's share of the wall's friction at each face.</summary>
    private readonly Strip crownShare = gas.Mesh.NewStrip();

    /// <summary>The flow through each face if the total pressure were level, in m3/s.</summary>
    public Strip FreeFlow { get; } = gas.Mesh.NewStrip();

    /// <summary>The rise in total pressure, over rho0, that takes 1 m3/s off that flow.</summary>
    public Strip Resistance { get; } = gas.Mesh.NewStrip();

    /// <summary>Finds the free flow and the resistance of each face.</summary>
    /// <param name="step">In s.</param>
    /// <param name="mayPart">False while there is no smoke, and the layers move as one.</param>
    public void Predict(double step, bool mayPart)
    {
        lower.Measure();
        upper.Measure();
        FindLevels();
        DivideFaces();
        Weigh(gas.Lower, lower, lowerBalance, isUpper: false, (float)step);
        Weigh(gas.Upper, upper, upperBalance, isUpper: true, (float)step);
        Couple(mayPart ? 1 : 0);
    }

    /// <summary>
    /// Sets the speeds that go with the flows, once those are known. Gives the fastest that a wave crosses a
    /// cell, in 1/s.
    /// </summary>
    [MethodImpl(Lanes.Hot)]
    public float Correct()
    {
        Floats fastest = Zero;
        for (int face = Strip.Width; face < gas.Mesh.End; face += Strip.Width)
        {
            Floats isOpen = gas.Faces.Area[face];
            Floats pressureStep = (FreeFlow[face] - gas.Flow[face]) * Resistance[face];
            Floats lowerSpeed = IfPositive(
                isOpen,
                Flushed(lower.FreeSpeed[face] - lower.Mobility[face] * pressureStep),
                Zero
            );
            Floats upperSpeed = IfPositive(
                isOpen,
                Flushed(upper.FreeSpeed[face] - upper.Mobility[face] * pressureStep),
                Zero
            );
            gas.Lower.Speed[face] = lowerSpeed;
            gas.Upper.Speed[face] = upperSpeed;

            Floats signal = Max(Abs(lowerSpeed), Abs(upperSpeed)) + waveSpeed[face];
            fastest = Max(fastest, signal * gas.Faces.PerReach[face]);
        }

        return Greatest(fastest);
    }

    [MethodImpl(Lanes.Hot)]
    private void FindLevels()
    {
        CellShapes cells = gas.Cells;
        for (int cell = Strip.Width; cell < gas.Mesh.End; cell += Strip.Width)
        {
            level[cell] =
                cells.Height[cell]
                * (One - SectionProfile.Depth(openings.UpperShare[cell], cells.Arch[cell]));
        }
    }

    /// <summary>Finds the upper layer's share of each face, and of its wall.</summary>
    [MethodImpl(Lanes.Hot)]
    private void DivideFaces()
    {
        CellShapes cells = gas.Cells;
        for (int face = Strip.Width; face < gas.Mesh.End; face += Strip.Width)
        {
            Floats meanShare = (openings.UpperShareBefore[face] + openings.UpperShareAfter[face]) * 0.5f;
            Floats upperShare = Min(Max(meanShare, All(Gas.Film)), All(1 - Gas.Film));
            Floats arch = Mean(cells.Arch, face);
            Floats height = gas.Faces.Height[face];
            share[face] = upperShare;
            faceLevel[face] = height * (One - SectionProfile.Depth(upperShare, arch));

            // Layers of one density are one flow, and share the wall's friction by their areas.
            Floats contrast = Max(Max(Contrast(face), Contrast(face + 1)), Zero) * gas.Faces.IsLayered[face];
            Floats distinctness = contrast / (contrast + All(0.01f));
            Floats ownWall = SectionProfile.WallShare(upperShare, arch, Mean(cells.FloorShare, face));
            crownShare[face] = upperShare + distinctness * (ownWall - upperShare);
            waveSpeed[face] = Sqrt(contrast * Gravity * height * upperShare * (One - upperShare));
        }
    }

    /// <summary>
    /// One layer's own balance at each face, as stiffness x new speed = impulse - Δ(total pressure). Drag is
    /// linearised by Newton's method.
    /// </summary>
    [MethodImpl(Lanes.Hot)]
    private void Weigh(Layer layer, LayerForces forces, Balance balance, bool isUpper, float step)
    {
        FaceShapes faces = gas.Faces;
        for (int face = Strip.Width; face < gas.Mesh.End; face += Strip.Width)
        {
            Floats speed = layer.Speed[face];
            Floats before = faces.ShareBefore[face];
            Floats density = Weighted(forces.Inertia, face, before);
            Floats inertia = density * faces.Length[face] * (1 / step);

            Floats perShare = One / (isUpper ? share[face] : One - share[face]);
            Floats wallShare = isUpper ? crownShare[face] : One - crownShare[face];
            Floats localLoss = IfPositive(speed, faces.ForwardLoss[face], faces.BackwardLoss[face]);
            Floats loss = faces.Friction[face] * wallShare * perShare + localLoss;
            Floats clutter = isUpper
                ? faces.CrownDrag[face] * Max(Contrast(face) + Contrast(face + 1), Zero) * 0.5f
                : Zero;
            Floats drag = (loss * Weighted(forces.DragFactor, face, before) + clutter) * Abs(speed);

            Floats middle = (isUpper ? faceLevel[face] + faces.Height[face] : faceLevel[face]) * 0.5f;
            Floats liftStep = (Lift(face + 1, middle) - Lift(face, middle)) * faces.IsLayered[face];
            Floats headStep = density * (forces.Head[face + 1] - forces.Head[face]);
            Floats lightRise =
                forces.Lightness[face] * faces.RiseBefore[face]
                + forces.Lightness[face + 1] * faces.RiseAfter[face];
            Floats buoyancy = lightRise * Gravity;

            balance.Stiffness[face] = inertia + drag * 2;
            balance.Impulse[face] = (inertia + drag) * speed + buoyancy - liftStep - headStep;
            balance.PerShare[face] = perShare;
        }
    }

    /// <summary>
    /// Each layer is pulled towards the other's speed, by shear and by the gas that it takes from it. The two
    /// balances are solved together.
    /// </summary>
    [MethodImpl(Lanes.Hot)]
    private void Couple(float mayPart)
    {
        FaceShapes faces = gas.Faces;
        for (int face = Strip.Width; face < gas.Mesh.End; face += Strip.Width)
        {
            Floats upperShare = share[face];
            Floats length = faces.Length[face];
            Floats lowerDensity = Mean(lower.Inertia, face);
            Floats upperDensity = Mean(upper.Inertia, face);
            // Shear grows with the slip to a power of 2 to 6, and is linearised about the slip that there is.
            Floats slip = gas.Upper.Speed[face] - gas.Lower.Speed[face];
            Floats breaking = Breaking(face, slip);
            Floats power = All(6) - breaking * 4;
            Floats shearPerSlip =
                Abs(slip) * breaking * InterfaceWidth(face) * upperDensity * LayerConstants.InterfaceDrag;
            Floats shear = shearPerSlip * power;
            Floats surplus = (shear - shearPerSlip) * slip * length;
            Floats binding = (One - faces.IsLayered[face] * mayPart) * Binding;
            Floats lowerPull = shear + upperDensity * Mean(gas.Lower.Intake, face);
            Floats upperPull = shear + lowerDensity * Mean(gas.Upper.Intake, face);
            Floats onLower = (lowerPull * length + binding) * lowerBalance.PerShare[face];
            Floats onUpper = (upperPull * length + binding) * upperBalance.PerShare[face];

            Floats lowerStiffness = lowerBalance.Stiffness[face];
            Floats upperStiffness = upperBalance.Stiffness[face];
            Floats lowerImpulse = lowerBalance.Impulse[face] - surplus * lowerBalance.PerShare[face];
            Floats upperImpulse = upperBalance.Impulse[face] + surplus * upperBalance.PerShare[face];
            Floats perDeterminant =
                One / (lowerStiffness * upperStiffness + lowerStiffness * onUpper + upperStiffness * onLower);
            Floats sharedImpulse = onUpper * lowerImpulse + onLower * upperImpulse;
            Floats lowerFree = (upperStiffness * lowerImpulse + sharedImpulse) * perDeterminant;
            Floats upperFree = (lowerStiffness * upperImpulse + sharedImpulse) * perDeterminant;
            Floats lowerMobility = (upperStiffness + onUpper + onLower) * perDeterminant;
            Floats upperMobility = (lowerStiffness + onUpper + onLower) * perDeterminant;

            lower.FreeSpeed[face] = lowerFree;
            upper.FreeSpeed[face] = upperFree;
            lower.Mobility[face] = lowerMobility;
            upper.Mobility[face] = upperMobility;
            FreeFlow[face] = faces.Area[face] * (lowerFree + upperShare * (upperFree - lowerFree));
            Resistance[face] =
                faces.PerArea[face] / (lowerMobility + upperShare * (upperMobility - lowerMobility));
        }
    }

    /// <summary>
    /// How far the waves on the interface break, from 0 to 1. They do where slip² nears g' H (Kelvin and
    /// Helmholtz), and only then does it drag.
    /// </summary>
    [MethodImpl(Lanes.Inline)]
    private Floats Breaking(int face, Floats slip)
    {
        Floats contrast = Max(Max(Contrast(face), Contrast(face + 1)), All(1e-4f));
        return Fade(contrast * Gravity * gas.Faces.Height[face], slip * slip);
    }

    /// <summary>Over the area of the face, in 1/m.</summary>
    [MethodImpl(Lanes.Inline)]
    private Floats InterfaceWidth(int face) =>
        SectionProfile.Width(share[face], Mean(gas.Cells.Arch, face)) / gas.Faces.Height[face];

    /// <summary>
    /// How much more the pressure at a height in m exceeds that of cold air than at the floor: g ∫ (1 - rho /
    /// rho0) dz.
    /// </summary>
    [MethodImpl(Lanes.Inline)]
    private Floats Lift(int cell, Floats height)
    {
        Floats inLower = Min(height, level[cell]);
        return (lower.Lightness[cell] * inLower + upper.Lightness[cell] * (height - inLower)) * Gravity;
    }

    [MethodImpl(Lanes.Inline)]
    private Floats Contrast(int cell) => upper.Lightness[cell] - lower.Lightness[cell];

    [MethodImpl(Lanes.Inline)]
    private static Floats Mean(Strip cells, int face) => (cells[face] + cells[face + 1]) * 0.5f;

    [MethodImpl(Lanes.Inline)]
    private static Floats Weighted(Strip cells, int face, Floats shareBefore) =>
        cells[face + 1] + shareBefore * (cells[face] - cells[face + 1]);

    private sealed class Balance(Mesh mesh)
    {
        public Strip Stiffness { get; } = mesh.NewStrip(1);

        public Strip Impulse { get; } = mesh.NewStrip();

        public Strip PerShare { get; } = mesh.NewStrip();
    }
}

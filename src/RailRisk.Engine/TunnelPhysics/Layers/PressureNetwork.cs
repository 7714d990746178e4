namespace RailRisk;

/// <summary>
/// Finds the flow through every face. Between two joints the flow changes only by what the cells between have
/// swollen, so that run of faces is one straight line: pressure rise = drive - resistance x flow. The flows
/// at each joint must then balance. Pressures are over rho0.
/// </summary>
internal sealed class PressureNetwork
{
    private readonly Gas gas;
    private readonly Run[] runs;
    private readonly Run?[] runOfFace;
    private readonly int[] hostCells;
    private readonly NodeEquations equations;

    /// <summary>The volume that each cell must shed, in m3/s.</summary>
    private readonly Strip excess;

    /// <summary>How much more passes each face than the first of its run, in m3/s.</summary>
    private readonly Strip gained;

    private PressureNetwork(Gas gas, Run[] runs, int[] hostCells, NodeEquations equations)
    {
        this.gas = gas;
        this.runs = runs;
        this.hostCells = hostCells;
        this.equations = equations;
        excess = gas.Mesh.NewStrip();
        gained = gas.Mesh.NewStrip();
        runOfFace = new Run?[gas.Mesh.End];
    }

    public static PressureNetwork Of(Gas gas)
    {
        Mesh mesh = gas.Mesh;
        int[] hostCells = [.. mesh.Tubes.SelectMany(tube => tube.JointCells).Distinct()];
        int NodeOf(int hostCell) => Array.BinarySearch(hostCells, hostCell) + 1;
        int NodeAt(TubeEnd end) => end.Portal is null ? NodeOf(end.Host) : NodeEquations.Outside;

        List<Run> runs = [];
        foreach (var (index, tube) in mesh.Tubes.Index())
        {
            int[] hosts = [.. tube.JointCells.Distinct()];
            int[] cells = [tube.First, .. hosts, tube.Last];
            int[] nodes =
            [
                NodeAt(mesh.Ends[2 * index]),
                .. hosts.Select(NodeOf),
                NodeAt(mesh.Ends[2 * index + 1]),
            ];
            runs.AddRange(
                Enumerable
                    .Range(0, cells.Length - 1)
                    .Select(run => new Run(cells[run], cells[run + 1] - 1, nodes[run], nodes[run + 1]))
            );
        }

        var equations = NodeEquations.For(hostCells.Length + 1, runs.Select(run => (run.From, run.To)));
        var network = new PressureNetwork(gas, [.. runs], hostCells, equations);
        foreach (Run run in runs)
        {
            run.Link = equations.Link(run.From, run.To);
            Array.Fill(network.runOfFace, run, run.FirstFace, run.LastFace - run.FirstFace + 1);
        }

        return network;
    }

    /// <summary>Sums each run's faces, for a step in s.</summary>
    [MethodImpl(Lanes.Hot)]
    public void Gather(LayerMomentum momentum, double step)
    {
        for (int cell = Strip.Width; cell < gas.Mesh.End; cell += Strip.Width)
        {
            Floats overfill = gas.Lower.Share[cell] + gas.Upper.Share[cell] - Floats.One;
            excess[cell] = overfill * gas.Cells.Volume[cell] * (float)(1 / step);
        }

        float[] shed = excess.Values;
        float[] gains = gained.Values;
        float[] freeFlows = momentum.FreeFlow.Values;
        float[] resistances = momentum.Resistance.Values;
        foreach (Run run in runs)
        {
            float gain = -shed[run.FirstFace];
            double drive = 0;
            double resistance = 0;
            for (int face = run.FirstFace, last = run.LastFace; face <= last; face++)
            {
                gain += shed[face];
                gains[face] = gain;
                drive += (freeFlows[face] - gain) * resistances[face];
                resistance += resistances[face];
            }

            run.Drive = drive;
            run.Resistance = resistance;
        }
    }

    /// <summary>Adds a pressure that drives the air the way of the tube.</summary>
    /// <param name="face">Where.</param>
    /// <param name="pressure">Over rho0, at the flow that the face has now.</param>
    /// <param name="fall">How much less it is for each m3/s more.</param>
    public void Push(int face, double pressure, double fall = 0)
    {
        Run run = runOfFace[face]!;
        run.Drive += pressure + fall * (gas.Flow.Values[face] - gained.Values[face]);
        run.Resistance += fall;
    }

    /// <summary>The resistance of the run that a face is in.</summary>
    public double ResistanceAt(int face) => runOfFace[face]!.Resistance;

    /// <summary>
    /// One face of each run that two faces and those between are in, with the run's share of them.
    /// </summary>
    public (int Face, double Share)[] Spread(int firstFace, int lastFace, Func<int, double> weight)
    {
        int[] faces = [.. Enumerable.Range(firstFace, lastFace - firstFace + 1)];
        double total = faces.Sum(weight);
        return
        [
            .. faces.GroupBy(face => runOfFace[face]).Select(run => (run.First(), run.Sum(weight) / total)),
        ];
    }

    [MethodImpl(Lanes.Hot)]
    public void Solve()
    {
        equations.Clear();
        double[] feeds = equations.Feeds;
        for (int host = 0; host < hostCells.Length; host++)
        {
            feeds[host + 1] = excess.Values[hostCells[host]];
        }

        foreach (Run run in runs)
        {
            double levelFlow = run.Drive / run.Resistance;
            equations.Connect(run.Link, 1 / run.Resistance);
            feeds[run.From] -= levelFlow;
            feeds[run.To] += levelFlow + gained.Values[run.LastFace];
        }

        equations.Solve();
    }

    /// <summary>As last solved, in m3/s.</summary>
    public double FlowAt(int face) => FirstFlow(runOfFace[face]!) + gained.Values[face];

    /// <summary>Makes the flows that were last solved those of the gas.</summary>
    [MethodImpl(Lanes.Hot)]
    public void Apply()
    {
        float[] flows = gas.Flow.Values;
        float[] gains = gained.Values;
        foreach (Run run in runs)
        {
            float first = (float)FirstFlow(run);
            for (int face = run.FirstFace, last = run.LastFace; face <= last; face++)
            {
                flows[face] = first + gains[face];
            }
        }
    }

    private double FirstFlow(Run run)
    {
        double rise = equations.Pressures[run.To] - equations.Pressures[run.From];
        return (run.Drive - rise) / run.Resistance;
    }

    /// <summary>The faces between two nodes.</summary>
    private sealed class Run(int firstFace, int lastFace, int from, int to)
    {
        public int FirstFace => firstFace;

        public int LastFace => lastFace;

        public int From => from;

        public int To => to;

        public int Link { get; set; }

        public double Drive { get; set; }

        public double Resistance { get; set; }
    }
}

namespace RailRisk;

/// <summary>Something that drives or checks the air with a pressure across the whole section.</summary>
internal abstract class Driver
{
    /// <summary>
    /// How fast the jet of a fan or the wake of a train mixes the layers of a cell, in 1/s (assumed).
    /// </summary>
    protected const float Stirring = 0.5f;

    /// <summary>Changes the faces or stirs the cells, before a step is taken about a time in s.</summary>
    public virtual void Prepare(double time, double step) { }

    /// <summary>Adds its pressures for that step.</summary>
    public abstract void Push(PressureNetwork pressures, double time, double step);

    /// <summary>Trims its pressures, once all the others are in.</summary>
    public virtual void Regulate(PressureNetwork pressures, double time) { }

    /// <summary>Whether it changes so fast at a time in s that steps must be short.</summary>
    public virtual bool IsBrisk(double time) => false;

    /// <summary>Whether it is a fan that has run.</summary>
    public bool HasBlown { get; protected set; }

    /// <summary>About the time so far.</summary>
    public virtual IEnumerable<Warning> Warnings() => [];
}

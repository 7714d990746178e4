namespace RailRisk;

/// <summary>A way along the tunnel.</summary>
public enum Direction
{
    /// <summary>Towards position 0.</summary>
    Down = -1,

    /// <summary>Towards greater positions, which is uphill if the slope is positive.</summary>
    Up = 1,
}

internal static class Directions
{
    /// <summary>1 towards greater positions, and -1 the other way.</summary>
    public static int Sign(this Direction direction) => (int)direction;

    public static Direction Opposite(this Direction direction) => (Direction)(-direction.Sign());

    /// <summary>The way that air with this velocity moves. Still air counts as moving up.</summary>
    public static Direction Of(double velocity) => velocity < 0 ? Direction.Down : Direction.Up;
}

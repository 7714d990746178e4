using System.Xml.Linq;

namespace RailRisk;

/// <summary>
/// Keeps the way down through definitions, to name a cycle and to stop before the stack runs out.
/// </summary>
internal sealed class OpenPsaTrail
{
    private readonly List<XElement> open = [];

    public bool IsAtTop => open.Count == 0;

    public T Within<T>(XElement element, Func<T> read)
    {
        if (open.IndexOf(element) is >= 0 and var start)
        {
            IEnumerable<string> names = open[start..]
                .Append(element)
                .Select(one => one.Optional("name"))
                .OfType<string>();
            throw element.Error($"there is a cycle: {string.Join(" -> ", names)}. Break it.");
        }

        if (open.Count > 2 * Fault.MostDepth)
        {
            throw element.Error(Fault.TooDeep().Message);
        }

        open.Add(element);
        T result = read();
        open.RemoveAt(open.Count - 1);
        return result;
    }
}

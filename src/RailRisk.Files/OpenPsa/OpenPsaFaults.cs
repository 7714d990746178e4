using System.Xml.Linq;
using static RailRisk.OpenPsaDefinitions;

namespace RailRisk;

/// <summary>Turns the formulas and expressions of an Open-PSA model into faults and numbers.</summary>
internal sealed class OpenPsaFaults(OpenPsaDefinitions definitions)
{
    private readonly Dictionary<XElement, Fault> faults = [];
    private readonly Dictionary<XElement, double> parameters = [];
    private readonly HashSet<XElement> usedByGates = [];
    private readonly List<XElement> open = [];

    /// <summary>Reads every gate and parameter, so that a fault in an unused one is found too.</summary>
    public Fault[] TopGates()
    {
        XElement[] gates = [.. definitions.All("define-gate")];
        Array.ForEach(gates, gate => Defined(gate));
        Array.ForEach([.. definitions.All("define-parameter")], parameter => Parameter(parameter));
        return [.. gates.Except(usedByGates).Select(gate => faults[gate])];
    }

    public Fault Formula(XElement element)
    {
        string tag = element.Tag();
        if (tag is "gate" or "basic-event" or "house-event" or "event")
        {
            XElement definition = definitions.Find(element, element.Optional("type") ?? tag);
            if (open.Count > 0)
            {
                usedByGates.Add(definition);
            }
            return Defined(definition);
        }

        Fault[] causes = Within(element, () => Array.ConvertAll(Content(element), Formula));
        double least = tag == "atleast" ? element.Number("min") : 0;
        bool isTrue = tag == "constant" && element.Boolean();
        return element.Blame(() =>
            (tag, causes) switch
            {
                ("constant", _) => Fault.Constant(isTrue),
                ("and", _) => Fault.And(causes),
                ("or", _) => Fault.Or(causes),
                ("nand", _) => !Fault.And(causes),
                ("nor", _) => !Fault.Or(causes),
                ("atleast", _) when double.IsInteger(least) => Fault.AtLeast((int)least, causes),
                ("not", [var only]) => !only,
                ("xor", [var first, var second]) => first ^ second,
                _ => throw new InvalidInputException(
                    $"<{tag}> has {Wording.Count(causes.Length, "argument")}. "
                        + "Give one to <not>, two to <xor>, and a whole min to <atleast>."
                ),
            }
        );
    }

    public double Expression(XElement element)
    {
        double value = (
            element.Tag(),
            Within(element, () => Array.ConvertAll(Content(element), Expression))
        ) switch
        {
            ("float" or "int", _) => element.Number(),
            ("parameter", _) => Parameter(definitions.Find(element, "parameter")),
            ("neg", [var only]) => -only,
            ("add", [_, ..] terms) => terms.Sum(),
            ("sub", [_, ..] terms) => terms.Aggregate((left, right) => left - right),
            ("mul", [_, ..] terms) => terms.Aggregate((left, right) => left * right),
            ("div", [_, ..] terms) => terms.Aggregate((left, right) => left / right),
            var (tag, terms) => throw element.Error(
                $"<{tag}> has {Wording.Count(terms.Length, "argument")}. "
                    + "Give one to <neg>, and at least one to the others."
            ),
        };
        return double.IsFinite(value)
            ? value
            : throw element.Error(
                $"<{element.Tag()}> gives {Wording.Exact(value)}. Check for a division by 0."
            );
    }

    private Fault Defined(XElement definition)
    {
        if (faults.TryGetValue(definition, out Fault? known))
        {
            return known;
        }

        string name = definitions.NameOf(definition);
        if (definition.Tag() == "define-basic-event")
        {
            double probability = Expression(Only(definition, "probability, such as <float value=\"0.01\"/>"));
            return faults[definition] = definition.Blame(() => Fault.Event(name, probability));
        }

        // A house event with no value is false.
        Fault fault =
            definition.Tag() == "define-house-event" && Content(definition) is []
                ? Fault.Constant(false)
                : Within(definition, () => Formula(Only(definition, "formula")));
        return faults[definition] = definition.Blame(() => fault.Named(name));
    }

    private double Parameter(XElement definition) =>
        parameters.TryGetValue(definition, out double known)
            ? known
            : parameters[definition] = Within(definition, () => Expression(Only(definition, "expression")));

    /// <summary>Keeps the way down, to name a cycle and to stop before the stack runs out.</summary>
    private T Within<T>(XElement element, Func<T> read)
    {
        if (open.IndexOf(element) is >= 0 and var start)
        {
            throw element.Error(
                "there is a cycle: "
                    + $"{string.Join(" -> ", open[start..].Append(element).Select(one => one.Optional("name")).OfType<string>())}. "
                    + "Break it."
            );
        }

        open.Add(open.Count <= 2 * Fault.MostDepth ? element : throw element.Error(Fault.TooDeep().Message));
        T result = read();
        open.RemoveAt(open.Count - 1);
        return result;
    }
}

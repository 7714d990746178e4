using System.Xml.Linq;
using static RailRisk.OpenPsaDefinitions;

namespace RailRisk;

/// <summary>Turns the formulas, events and common-cause groups of an Open-PSA model into faults.</summary>
internal sealed class OpenPsaFaults(OpenPsaDefinitions definitions, OpenPsaExpressions expressions)
{
    private readonly Dictionary<XElement, Fault> faults = [];
    private readonly HashSet<XElement> usedByGates = [];
    private readonly OpenPsaTrail trail = new();

    /// <summary>
    /// Reads every group, gate and parameter, so that a fault in an unused one is found too.
    /// </summary>
    public Fault[] TopGates()
    {
        Array.ForEach([.. definitions.All("define-CCF-group")], ReadGroup);
        XElement[] gates = [.. definitions.All("define-gate")];
        Array.ForEach(gates, gate => Defined(gate));
        Array.ForEach([.. definitions.All("define-parameter")], parameter => expressions.Defined(parameter));
        return [.. gates.Except(usedByGates).Select(gate => faults[gate])];
    }

    public Fault Formula(XElement element)
    {
        string tag = element.Tag();
        if (tag is "gate" or "basic-event" or "house-event" or "event")
        {
            XElement definition = definitions.Find(element, element.Optional("type") ?? tag);
            if (!trail.IsAtTop)
            {
                usedByGates.Add(definition);
            }

            return Defined(definition);
        }

        if (tag == "constant")
        {
            return Fault.Constant(element.Boolean());
        }

        Fault[] causes = trail.Within(element, () => Array.ConvertAll(Content(element), Formula));
        double least = tag == "atleast" ? element.Number("min") : 0;
        return element.Blame(() => Gate(tag, causes, least));
    }

    private static Fault Gate(string tag, Fault[] causes, double least) =>
        tag switch
        {
            "and" => Fault.And(causes),
            "or" => Fault.Or(causes),
            "nand" => !Fault.And(causes),
            "nor" => !Fault.Or(causes),
            "atleast" when double.IsInteger(least) => Fault.AtLeast((int)least, causes),
            "not" when causes.Length == 1 => !causes[0],
            "xor" when causes.Length == 2 => causes[0] ^ causes[1],
            _ => throw new InvalidInputException(
                $"<{tag}> has {Wording.Count(causes.Length, "argument")}. "
                    + "Give one to <not>, two to <xor>, and a whole min to <atleast>."
            ),
        };

    private Fault Defined(XElement definition)
    {
        if (faults.TryGetValue(definition, out Fault? known))
        {
            return known;
        }

        string name = definitions.NameOf(definition);
        if (definition.Tag() == "define-basic-event")
        {
            return faults[definition] = Fault.Event(
                name,
                Fraction(definition, name, expressions.Defined(definition))
            );
        }

        // A house event with no value is false.
        bool isUnset = definition.Tag() == "define-house-event" && Content(definition) is [];
        Fault fault = isUnset
            ? Fault.Constant(false)
            : trail.Within(definition, () => Formula(Only(definition, "formula")));
        return faults[definition] = definition.Blame(() => fault.Named(name));
    }

    /// <summary>
    /// A term with no deviate in it becomes an input of its own, so that it can be varied by name.
    /// </summary>
    private static Term Fraction(XElement element, string name, Term term)
    {
        Term atMeans = element.Blame(() => Term.Of(name, term.AtMeans, PhysicalRange.Fraction));
        return term.IsRandom ? term : atMeans;
    }

    private void ReadGroup(XElement group)
    {
        string name = definitions.NameOf(group);
        CommonCauseModel model = group.Text("model") switch
        {
            "beta-factor" => CommonCauseModel.BetaFactor,
            "MGL" => CommonCauseModel.MultipleGreekLetter,
            "alpha-factor" => CommonCauseModel.AlphaFactor,
            "phi-factor" => CommonCauseModel.PhiFactor,
            var other => throw group.Error(
                $"the model is '{Wording.Excerpt(other)}'. Give beta-factor, MGL, alpha-factor or phi-factor."
            ),
        };
        XElement[] Parts(string tag) => [.. group.Descendants().Where(part => part.Tag() == tag)];
        Term Value(XElement part, string title) =>
            Fraction(part, title, expressions.Read(Only(part, "expression")));

        XElement[] members = Parts("basic-event");
        XElement distribution = Parts("distribution") is [var only]
            ? only
            : throw group.Error($"'{name}' needs one <distribution>. Give it one.");
        int firstLevel = model switch
        {
            CommonCauseModel.BetaFactor => members.Length,
            CommonCauseModel.MultipleGreekLetter => 2,
            _ => 1,
        };
        Term each = Value(distribution, name);
        Term[] factors =
        [
            .. ByLevel(Parts("factor"), firstLevel)
                .Select((factor, index) => Value(factor, $"{name}: factor {firstLevel + index}")),
        ];
        CommonCauseGroup read = group.Blame(() =>
            new CommonCauseGroup(name, [.. members.Select(definitions.NameOf)], model, each, factors)
        );
        foreach (var (member, fault) in members.Zip(read.Members))
        {
            faults[member] = fault;
        }
    }

    /// <summary>A factor with no level has the one after the factor before it.</summary>
    private static XElement[] ByLevel(XElement[] factors, int firstLevel)
    {
        SortedDictionary<double, XElement> byLevel = [];
        double level = firstLevel - 1;
        foreach (XElement factor in factors)
        {
            level = factor.Optional("level") is null ? level + 1 : factor.Number("level");
            bool isInRange =
                double.IsInteger(level) && level >= firstLevel && level < firstLevel + factors.Length;
            if (!isInRange || !byLevel.TryAdd(level, factor))
            {
                throw factor.Error(
                    $"this factor has the level {Wording.Exact(level)}. "
                        + $"Give each level from {firstLevel} up once, with no gap."
                );
            }
        }

        return [.. byLevel.Values];
    }
}

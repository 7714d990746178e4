using System.Xml.Linq;
using static RailRisk.OpenPsaDefinitions;

namespace RailRisk;

/// <summary>
/// Finds the frequency of an initiating event: what it holds, or else its attribute "frequency".
/// </summary>
internal sealed class OpenPsaInitiators(
    OpenPsaDefinitions definitions,
    OpenPsaExpressions expressions,
    OpenPsaFaults faults
)
{
    public const string FrequencyAttribute = "frequency";

    /// <summary>Per year; null if none is given.</summary>
    public Distribution? Frequency(XElement initiator)
    {
        IEnumerable<XElement> attributes = initiator
            .Elements()
            .Elements()
            .Where(note => note.Tag() == "attribute");
        double? noted = attributes
            .FirstOrDefault(note => note.Optional("name") == FrequencyAttribute)
            ?.Number();
        if (initiator.Tag() != "define-initiating-event" || Content(initiator) is [])
        {
            return noted is null ? null : new Fixed(noted.Value);
        }

        Distribution held = Held(Only(initiator, "frequency"));
        if (noted is { } other && Math.Abs(other - held.Mean) > 1e-9 * other)
        {
            throw initiator.Error(
                $"'{initiator.Text()}' holds the frequency {Wording.Exact(held.Mean)}, "
                    + $"and its attribute says {Wording.Exact(other)}. Keep one."
            );
        }

        return held;
    }

    private Distribution Held(XElement item)
    {
        if (item.Tag() == "gate")
        {
            expressions.Warnings.Add(
                new(
                    WarningCode.ModelSimplified,
                    $"The probability of the gate '{item.Text()}' is taken as the frequency per "
                        + $"year of '{item.Parent!.Text()}', and as independent of the "
                        + "events that follow."
                )
            );
            return faults.Formula(item).Analyse().Probability;
        }

        XElement? definition = item.Tag() is "basic-event" or "parameter"
            ? definitions.Find(item, item.Tag())
            : null;
        Term term = definition is null ? expressions.Read(item) : expressions.Defined(definition);
        double toPerYear = (definition?.Optional("unit") ?? item.Optional("unit")) switch
        {
            "hours-1" => OpenPsaExpressions.HoursInYear,
            "fit" => 1e-9 * OpenPsaExpressions.HoursInYear,
            _ => 1,
        };
        if (term.Input is { Distribution.Minimum: >= 0 } deviate && toPerYear == 1)
        {
            return deviate.Distribution;
        }

        if (term.IsRandom)
        {
            expressions.Warnings.Add(
                new(
                    WarningCode.ModelSimplified,
                    $"The frequency of '{item.Parent!.Text()}' stands at its mean, "
                        + "also when the tree is sampled."
                )
            );
        }

        return toPerYear * term.AtMeans;
    }
}

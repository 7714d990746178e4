using System.Xml.Linq;
using static RailRisk.OpenPsaDefinitions;

namespace RailRisk;

/// <summary>
/// Turns the expressions of an Open-PSA model into terms. Each random deviate is one input, wherever its
/// parameter is used.
/// </summary>
/// <param name="definitions">The model.</param>
/// <param name="missionHours">The mission time; null if none was given.</param>
internal sealed class OpenPsaExpressions(OpenPsaDefinitions definitions, double? missionHours)
{
    public const double HoursInYear = 8760;

    private readonly Dictionary<XElement, Term> defined = [];
    private readonly OpenPsaTrail trail = new();

    public List<Warning> Warnings { get; } = [];

    /// <summary>The value of a parameter or of a basic event.</summary>
    public Term Defined(XElement definition)
    {
        if (!defined.TryGetValue(definition, out Term? term))
        {
            string wanted =
                definition.Tag() == "define-parameter"
                    ? "expression"
                    : "probability, such as <float value=\"0.01\"/>";
            term = trail.Within(definition, () => Read(Only(definition, wanted)));
            defined[definition] = term;
        }

        return term;
    }

    public Term Read(XElement element)
    {
        Term term = element.Tag() switch
        {
            "float" or "int" => Term.Constant(element.Number()),
            "parameter" => Defined(definitions.Find(element, "parameter")),
            "system-mission-time" => MissionTime(),
            var tag when OpenPsaFunctions.Deviates.Contains(tag) => Deviate(element),
            var tag => Function(element, OpenPsaFunctions.ByTag[tag]),
        };
        return double.IsFinite(term.AtMeans)
            ? term
            : throw element.Error(
                $"<{element.Tag()}> gives {Wording.Exact(term.AtMeans)}. "
                    + "Check for a division by 0, or an argument out of range."
            );
    }

    /// <summary>For a place that can hold no uncertainty.</summary>
    public double Mean(XElement element)
    {
        Term term = Read(element);
        if (term.IsRandom)
        {
            Warnings.Add(
                new(
                    WarningCode.ModelSimplified,
                    $"Random deviates within <{element.Parent!.Tag()}> stand at their means, "
                        + "also when the tree is sampled."
                )
            );
        }

        return term.AtMeans;
    }

    private Term MissionTime()
    {
        if (missionHours is null)
        {
            Warnings.Add(
                new(
                    WarningCode.MissionTimeAssumed,
                    "The mission time is taken as 8,760 hours. "
                        + "Give another with --mission-time, or with OpenPsaFile.OpenFor."
                )
            );
        }

        return Term.Constant(missionHours ?? HoursInYear);
    }

    private Term Deviate(XElement element)
    {
        IEnumerable<XElement> parts = Content(element)
            .SelectMany(part => part.Tag() == "bin" ? Content(part) : [part]);
        double[] arguments = trail.Within(element, () => parts.Select(Mean).ToArray());
        XElement owner = element
            .Ancestors()
            .First(ancestor => ancestor.Tag().StartsWith("define-", StringComparison.Ordinal));
        return element.Blame(() =>
            Term.Of(
                definitions.NameOf(owner),
                OpenPsaFunctions.Deviate(element.Tag(), arguments),
                PhysicalRange.Any
            )
        );
    }

    private Term Function(XElement element, OpenPsaFunction function)
    {
        Term[] arguments = trail.Within(element, () => Array.ConvertAll(Content(element), Read));
        if (arguments.Length < function.Least || arguments.Length > function.Most)
        {
            string most = function.Most == int.MaxValue ? "more" : $"{function.Most}";
            string wanted = function.Least == function.Most ? most : $"{function.Least} or {most}";
            throw element.Error(
                $"<{element.Tag()}> has {Wording.Count(arguments.Length, "argument")}. Give it {wanted}."
            );
        }

        if (function.IsOfTime)
        {
            CheckRatesAndTimes(element, arguments);
        }

        return Term.Of(function.Compute, arguments);
    }

    private void CheckRatesAndTimes(XElement element, Term[] arguments)
    {
        if (Array.Find(arguments, argument => argument.AtMeans < 0) is { } negative)
        {
            throw element.Error(
                $"<{element.Tag()}> has the argument {Wording.Exact(negative.AtMeans)}. "
                    + "Give rates and times of 0 or more."
            );
        }

        XElement[] parameters =
        [
            .. Content(element)
                .Where(part => part.Tag() == "parameter")
                .Select(part => definitions.Find(part, "parameter")),
        ];
        bool isAllInYears =
            parameters.Any(one => one.Optional("unit") == "years")
            && parameters.Any(one => one.Optional("unit") == "years-1");
        foreach (
            XElement parameter in parameters.Where(one =>
                !isAllInYears && one.Optional("unit") is "years" or "years-1" or "fit"
            )
        )
        {
            Warnings.Add(
                new(
                    WarningCode.UnitNotConverted,
                    $"'{parameter.Text()}' is in {parameter.Text("unit")}, "
                        + "and is used as it stands: the format converts no units, "
                        + "and the mission time is in hours. Check that rates and times agree."
                )
            );
        }
    }
}

namespace RailRisk;

/// <summary>The names and units that smoke comes in.</summary>
internal static class SmokeUnits
{
    private static readonly (SmokeQuantity Quantity, string[] Names)[] Quantities =
    [
        (SmokeQuantity.Temperature, ["temperature", "temp", "온도"]),
        (SmokeQuantity.CarbonMonoxide, ["co", "carbonmonoxide", "일산화탄소"]),
        (SmokeQuantity.CarbonDioxide, ["co2", "carbondioxide", "이산화탄소"]),
        (SmokeQuantity.Oxygen, ["o2", "oxygen", "산소"]),
        (SmokeQuantity.HydrogenCyanide, ["hcn", "hydrogencyanide", "시안화수소"]),
        (
            SmokeQuantity.Soot,
            ["soot", "visibility", "extinction", "extinctioncoefficient", "매연", "가시거리"]
        ),
        (
            SmokeQuantity.RadiantFlux,
            ["radiantflux", "radiation", "heatflux", "radiativeheatfluxgas", "복사열"]
        ),
    ];

    public static SmokeQuantity? QuantityOf(string name) =>
        Array.Find(Quantities, known => known.Names.Contains(Spelling.Plain(name)))
            is { Names: not null } found
            ? found.Quantity
            : null;

    /// <summary>A heading such as "CO (ppm)", "CO [ppm]" or "soot_mg_m3" as its name and unit.</summary>
    public static (string Name, string Unit) Heading(Sheet sheet, int column)
    {
        string text = sheet.Names[column];
        int cut = text.AsSpan().IndexOfAny('(', '[');
        bool isNameAlone = QuantityOf(text) is not null && !text.EndsWith('%');
        if (cut < 0 && !isNameAlone)
        {
            IEnumerable<int> gaps = Enumerable.Range(0, text.Length).Where(at => text[at] is '_' or ' ');
            cut = gaps.OrderByDescending(at => QuantityOf(text[..at]) is not null).FirstOrDefault(-1);
        }

        if (cut < 0)
        {
            return (text, sheet.Units[column]);
        }

        return (text[..cut], text[cut..].Trim('(', ')', '[', ']', '_', ' ').Replace('_', '/'));
    }

    /// <summary>A column in the first of the units, which is also taken if it states none.</summary>
    public static double[] Scaled(
        Reading reading,
        int column,
        string role,
        params (string Unit, double Factor)[] units
    )
    {
        var (values, unit) = AsWritten(reading, column, role);
        return Vectors.Times(values, Factor(reading.Sheet, column, unit, units));
    }

    /// <summary>A whole column, with the unit that its cells show, or else its heading.</summary>
    public static (double[] Values, string Unit) AsWritten(Reading reading, int column, string role)
    {
        ColumnReader reader = reading.Amounts(column, role);
        return (reader.All(), reader.Unit.Length > 0 ? reader.Unit : Heading(reading.Sheet, column).Unit);
    }

    public static double Factor(
        Sheet sheet,
        int column,
        string unit,
        params (string Unit, double Factor)[] units
    )
    {
        if (unit.Length == 0 || unit.Equals("time", StringComparison.OrdinalIgnoreCase))
        {
            return 1;
        }

        int found = Array.FindIndex(units, known =>
            known.Unit.Equals(unit, StringComparison.OrdinalIgnoreCase)
        );
        return found >= 0
            ? units[found].Factor
            : throw sheet.Place.Error(
                $"the unit of '{sheet.Names[column]}' is '{Wording.Excerpt(unit)}'. "
                    + $"Give {Wording.List(units.Select(known => known.Unit), "or")}."
            );
    }

    public static double[] Seconds(Reading reading, int column)
    {
        var (values, unit) = AsWritten(reading, column, "times");
        return Vectors.Times(
            values,
            Durations.SecondsIn(unit) ?? Factor(reading.Sheet, column, unit, ("s", 1), ("min", 60))
        );
    }

    /// <summary>
    /// From a stated unit to RailRisk's own. Soot may be given as a visibility or an extinction.
    /// </summary>
    public static Converter<double, double> Converter(
        SmokeQuantity quantity,
        string unit,
        Place place,
        string column
    )
    {
        Dictionary<string, Converter<double, double>> known = UnitsOf(quantity);
        string plain = CellText
            .Clean(unit)
            .Replace("°", "", StringComparison.Ordinal)
            .Replace("^", "", StringComparison.Ordinal)
            .Replace("percent", "%", StringComparison.OrdinalIgnoreCase);
        if (
            known.Keys.FirstOrDefault(name => name.Equals(plain, StringComparison.OrdinalIgnoreCase)) is
            { } found
        )
        {
            return known[found];
        }

        string stated = unit.Length == 0 ? "no unit" : $"the unit '{Wording.Excerpt(unit)}'";
        throw place.Error($"'{column}' has {stated}. State it as {Wording.List(known.Keys, "or")}.");
    }

    /// <summary>In mg/m3, from Jin's S = C / K, with the visibility S in m.</summary>
    public static double SootFromVisibility(double visibility, double factor)
    {
        const double LeastVisibility = 0.01; // m
        return factor / (Math.Max(visibility, LeastVisibility) * Conditions.ExtinctionOfSoot);
    }

    private static Dictionary<string, Converter<double, double>> UnitsOf(SmokeQuantity quantity)
    {
        const double Percent = 100;
        const double PartsPerMillion = 1e6;
        return quantity switch
        {
            SmokeQuantity.Temperature => new()
            {
                ["C"] = value => value,
                ["K"] = value => value - Air.Kelvin,
            },
            SmokeQuantity.RadiantFlux => new()
            {
                ["kW/m2"] = value => value,
                ["W/m2"] = value => value / 1000,
            },
            SmokeQuantity.Soot => UnitsOfSoot(),
            SmokeQuantity.CarbonMonoxide => UnitsOfGas(PartsPerMillion, MolarMass.CarbonMonoxide),
            SmokeQuantity.CarbonDioxide => UnitsOfGas(Percent, MolarMass.CarbonDioxide),
            SmokeQuantity.Oxygen => UnitsOfGas(Percent, MolarMass.Oxygen),
            _ => UnitsOfGas(PartsPerMillion, MolarMass.HydrogenCyanide),
        };
    }

    /// <summary>A mass fraction is taken in cool air, which errs on the thick side.</summary>
    private static Dictionary<string, Converter<double, double>> UnitsOfSoot() =>
        new()
        {
            ["mg/m3"] = value => value,
            ["kg/m3"] = value => 1e6 * value,
            ["kg/kg"] = value => 1e6 * value * Air.Density(Air.UsualCelsius),
            ["1/m"] = value => value / Conditions.ExtinctionOfSoot,
            ["m"] = value => SootFromVisibility(value, Conditions.VisibilityFactor),
        };

    /// <param name="whole">The pure gas, in RailRisk's unit for it.</param>
    /// <param name="molarMass">In g/mol.</param>
    private static Dictionary<string, Converter<double, double>> UnitsOfGas(double whole, double molarMass) =>
        new()
        {
            ["ppm"] = value => value * whole / 1e6,
            ["%"] = value => value * whole / 100,
            ["mol/mol"] = value => value * whole,
            ["kg/kg"] = value => value * whole * MolarMass.Air / molarMass,
        };
}

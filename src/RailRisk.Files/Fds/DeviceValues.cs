namespace RailRisk;

/// <summary>Turns a column of FDS output into RailRisk's units.</summary>
internal static class DeviceValues
{
    /// <summary>
    /// Of a device that the user listed by hand: the file's row of units tells all that is known.
    /// </summary>
    public static double[] AsStated(FdsOutput output, int column, SmokeQuantity quantity)
    {
        string unit = output.Sheet.UnitOf(column);
        double[] values = output.Values(column);
        if (quantity == SmokeQuantity.Soot && unit == "m")
        {
            // A column that passes the usual cap has another, which is not known.
            double cap =
                values.Max() <= FdsInput.UsualVisibilityCap
                    ? FdsInput.UsualVisibilityCap
                    : double.PositiveInfinity;
            return Array.ConvertAll(values, visibility =>
                SootFrom(visibility, FdsInput.UsualVisibilityFactor, cap)
            );
        }

        return Array.ConvertAll(
            values,
            SmokeUnits.Converter(quantity, unit, output.Sheet.Place, output.Sheet.Names[column])
        );
    }

    /// <summary>
    /// Of a device of the input file, which tells how FDS changed its values before it wrote them.
    /// </summary>
    public static double[] AsModelled(FdsOutput output, int column, FdsProbe probe, FdsInput input)
    {
        FdsMeasure measure = probe.Measure!;
        double factor = probe.Group.Number("CONVERSION_FACTOR") ?? 1;
        double addend = probe.Group.Number("CONVERSION_ADDEND") ?? 0;
        bool isRelative = probe.Group.Logical("RELATIVE") == true;

        // UNITS only labels the column. Any other unit there was put in later, with the values to match.
        string stated = output.Sheet.UnitOf(column);
        bool isFromFds =
            factor != 1 || addend != 0 || stated.Length == 0 || stated == probe.Group.Text("UNITS");
        string unit = isFromFds && measure.Unit.Length > 0 ? measure.Unit : stated;
        bool isVisibility = measure.Quantity == SmokeQuantity.Soot && unit == "m";
        Converter<double, double> convert = SmokeUnits.Converter(
            measure.Quantity,
            unit,
            output.Sheet.Place,
            output.Sheet.Names[column]
        );

        double Convert(double written)
        {
            double computed = (isRelative ? written : written - addend) / factor;
            if (isVisibility)
            {
                double visibility = isRelative ? input.VisibilityCap + computed : computed;
                return SootFrom(visibility, input.VisibilityFactor, input.VisibilityCap);
            }

            double value = convert(measure.Factor * computed);
            return isRelative ? AtStart(measure.Quantity, input) + value - convert(0) : value;
        }

        // A gauge that faces a cooler wall loses heat, which harms nobody.
        double least = measure.Quantity == SmokeQuantity.RadiantFlux ? 0 : double.NegativeInfinity;
        return Array.ConvertAll(output.Values(column), written => Math.Max(Convert(written), least));
    }

    /// <summary>What a relative value is relative to: the clean air that the run starts with.</summary>
    private static double AtStart(SmokeQuantity quantity, FdsInput input) =>
        quantity switch
        {
            SmokeQuantity.Temperature => input.AmbientTemperature,
            SmokeQuantity.Oxygen => Air.OxygenPercent,
            _ => 0,
        };

    /// <summary>In mg/m3. FDS writes its cap for all air that is cleaner than that.</summary>
    private static double SootFrom(double visibility, double factor, double cap)
    {
        const double Rounding = 1e-6;
        return visibility >= cap * (1 - Rounding) ? 0 : SmokeUnits.SootFromVisibility(visibility, factor);
    }
}

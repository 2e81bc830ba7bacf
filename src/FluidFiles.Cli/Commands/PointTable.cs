using FluidFiles.Cli.Output;
using FluidFiles.Evaluation.Properties;
using FluidFiles.Units;
using FluidFiles.Validation;

namespace FluidFiles.Cli.Commands;

/// <summary>The table of measured and calculated values that <c>compare</c> and <c>fit</c> print.</summary>
internal static class PointTable
{
    public const int PercentDigits = 4;

    private const int ValueDigits = 7;

    public static Section In(UnitSystem system, IEnumerable<ComparedPoint> points)
    {
        OutputUnits units = new(system, ByMass: false);
        return Create(points, units.Of(PropertyTable.Temperature), units.Of(PropertyTable.Pressure), point => units.Of(point.Quantity));
    }

    /// <summary>In the units of the measurements. The columns T and p take the unit of the first point that has one.</summary>
    public static Section InOwnUnits(IReadOnlyList<ComparedPoint> points)
    {
        Unit? temperature = points.Select(point => point.Typed.Temperature?.Unit).FirstOrDefault(unit => unit is not null);
        Unit? pressure = points.Select(point => point.Typed.Pressure?.Unit).FirstOrDefault(unit => unit is not null);
        return Create(
            points,
            temperature ?? PropertyTable.Temperature.MolarUnit,
            pressure ?? PropertyTable.Pressure.MolarUnit,
            point => point.Typed.Measured?.Unit ?? point.Quantity.MolarUnit);
    }

    private static Section Create(IEnumerable<ComparedPoint> points, Unit temperature, Unit pressure, Func<ComparedPoint, Unit> unitOf)
    {
        Column[] columns =
        [
            new("line"), new("source"), Value("T", temperature.Text), Value("p", pressure.Text), new("property"),
            Value("measured"), Value("calculated"), new("unit"), new("deviation", "%") { Digits = PercentDigits },
        ];
        return new Section("points", columns, points.Select(point => Row(point, temperature, pressure, unitOf(point))));
    }

    private static Cell[] Row(ComparedPoint point, Unit temperature, Unit pressure, Unit wanted)
    {
        // A file of correlations may have no molar mass. Its values then stay molar, as the column of units shows.
        Unit unit = wanted.MolarMassPower != 0 && point.MolarMass is null ? point.Quantity.MolarUnit : wanted;
        double molarMass = point.MolarMass ?? 1;
        return
        [
            point.Line,
            point.Source,
            Express(point.Temperature, point.Typed.Temperature, temperature, molarMass),
            Express(point.Pressure, point.Typed.Pressure, pressure, molarMass),
            point.Property,
            Express(point.Measured, point.Typed.Measured, unit, molarMass),
            Express(point.Calculated, typed: null, unit, molarMass),
            unit.Text,
            point.Deviation,
        ];
    }

    // A number that was typed in the same unit keeps its digits, which the way through SI could change.
    private static double? Express(double? inSI, ParsedValue? typed, Unit unit, double molarMass)
    {
        if (inSI is not { } value)
        {
            return null;
        }

        return typed is { } number && number.Unit.IsSameAs(unit) ? number.In(unit, molarMass) : unit.FromSI(value, molarMass);
    }

    private static Column Value(string name, string? unit = null) => new(name, unit) { Digits = ValueDigits };
}

using FluidFiles.Evaluation.Properties;
using FluidFiles.Fitting;
using FluidFiles.Units;

namespace FluidFiles.Validation.Comparing;

/// <summary>The numbers of one measured point, and which of them fix the state and which are to be compared.</summary>
internal sealed class MeasuredRow
{
    private readonly List<MeasuredCell> cells;
    private readonly bool atDensity;

    /// <param name="cells">The numbers.</param>
    /// <param name="phase">The liquid or the vapour, where the point says which.</param>
    /// <param name="atDensity">See <see cref="ComparisonOptions.AtDensity"/>.</param>
    public MeasuredRow(List<MeasuredCell> cells, Phase phase, bool atDensity)
    {
        this.cells = cells;
        this.atDensity = atDensity;
        double temperature = Find(PropertyTable.Temperature) ?? double.NaN;
        double? pressure = Find(PropertyTable.Pressure);
        double? density = Find(PropertyTable.Density) ?? (1 / Find(PropertyTable.Volume));
        double? quality = Find(PropertyTable.Quality);
        if (quality is not null)
        {
            phase = quality == 0 ? Phase.Liquid : Phase.Vapor;
        }

        bool isSaturated = quality is not null || cells.Exists(cell => cell.Property.Needs(Requires.Saturation)) || HasPressureAlone;
        FixedBy fixedBy = isSaturated ? FixedBy.Saturation : ChooseInput(pressure, density);
        Conditions = new Conditions(fixedBy, temperature, pressure, density, phase);
    }

    public Conditions Conditions { get; }

    public bool HasPressureAlone =>
        cells.TrueForAll(cell => cell.Property == PropertyTable.Temperature || cell.Property == PropertyTable.Pressure);

    /// <summary>The cells that do not fix the state.</summary>
    public IEnumerable<MeasuredCell> Measured => cells.Where(cell => !IsInput(cell.Property));

    /// <summary>One of the <see cref="Measured"/> cells with its state. Its file, line and source are left to the caller.</summary>
    public Observation Observe(MeasuredCell cell) => new(Measurement.Of(cell.Property, cell.Value, Conditions), Label(cell.Property))
    {
        Uncertainty = cell.Uncertainty,
        Column = cell.Position,
        Typed = new TypedNumbers(CellOf(PropertyTable.Temperature)?.Typed, CellOf(PropertyTable.Pressure)?.Typed, cell.Typed),
    };

    private FixedBy ChooseInput(double? pressure, double? density)
    {
        if (density is not null && (atDensity || pressure is null))
        {
            return FixedBy.Density;
        }

        return pressure is null ? FixedBy.Nothing : FixedBy.Pressure;
    }

    private bool IsInput(FluidProperty property)
    {
        if (property == PropertyTable.Pressure)
        {
            return Conditions.FixedBy == FixedBy.Pressure;
        }

        if (property == PropertyTable.Density || property == PropertyTable.Volume)
        {
            return Conditions.FixedBy == FixedBy.Density;
        }

        return property == PropertyTable.Temperature || property == PropertyTable.Quality;
    }

    // Saturated densities and pressures have statistics apart from those of a single phase.
    private string Label(FluidProperty property)
    {
        if (Conditions.FixedBy != FixedBy.Saturation)
        {
            return property.Symbol;
        }

        bool isDensity = property == PropertyTable.Density || property == PropertyTable.Volume;
        if (isDensity && Conditions.Phase != Phase.Undetermined)
        {
            return property.Symbol + (Conditions.Phase == Phase.Liquid ? "L" : "V");
        }

        return property == PropertyTable.Pressure && atDensity ? "psat" : property.Symbol;
    }

    private MeasuredCell? CellOf(FluidProperty property) => cells.Find(cell => cell.Property == property);

    private double? Find(FluidProperty property) => CellOf(property)?.Value;
}

/// <summary>One number of a point, in SI molar units.</summary>
/// <param name="Property">What it measures.</param>
/// <param name="Value">The number.</param>
/// <param name="Position">Where it starts in its line, counted from 1.</param>
/// <param name="Uncertainty">Its standard uncertainty, if it comes with one.</param>
internal sealed record MeasuredCell(FluidProperty Property, double Value, int Position = 1, double? Uncertainty = null)
{
    /// <summary>The number as the file gives it, with its unit.</summary>
    public ParsedValue? Typed { get; init; }
}

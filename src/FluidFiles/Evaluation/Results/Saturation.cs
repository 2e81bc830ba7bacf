using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using FluidFiles.Evaluation.Equilibrium;

namespace FluidFiles;

/// <summary>A saturated liquid and its vapour, in SI molar units.</summary>
/// <remarks>
/// A pseudo-pure fluid's bubble and dew points share only the input. <see cref="Temperature"/> and <see cref="Pressure"/> are then those of
/// the bubble point, and <see cref="Vapor"/> has those of the dew point.
/// </remarks>
[SuppressMessage("Performance", "CA1815", Justification = "Computed states are compared within a tolerance, not for equality.")]
public readonly struct Saturation
{
    private readonly Evaluator? source;
    private readonly Coexistence ends;

    internal Saturation(Evaluator source, in Coexistence ends)
    {
        this.source = source;
        this.ends = ends;
    }

    /// <summary>In K.</summary>
    public double Temperature => ends.Temperature;

    /// <summary>In Pa.</summary>
    public double Pressure => ends.Pressure;

    /// <summary>In mol/m³.</summary>
    public double LiquidDensity => ends.LiquidDensity;

    /// <summary>In mol/m³.</summary>
    public double VaporDensity => ends.VaporDensity;

    /// <summary>The saturated liquid, which is evaluated on each call.</summary>
    public State Liquid => Source.ToState(TieLine.End(Source.Surface, ends, Phase.Liquid));

    /// <summary>The saturated vapour, which is evaluated on each call.</summary>
    public State Vapor => Source.ToState(TieLine.End(Source.Surface, ends, Phase.Vapor));

    /// <inheritdoc cref="State.IsExtrapolated"/>
    public bool IsExtrapolated => Liquid.IsExtrapolated;

    private Evaluator Source => source ?? throw new InvalidOperationException("This is a default Saturation, which no evaluator made.");

    /// <summary>Gives the temperature and the pressure.</summary>
    public override string ToString() =>
        string.Create(CultureInfo.InvariantCulture, $"Saturation: T = {Temperature:G7} K, p = {Pressure:G7} Pa");
}

namespace FluidFiles.Evaluation.Equilibrium;

/// <summary>The border of the two-phase region.</summary>
/// <param name="top">The warmest state on it: a pure fluid's critical point.</param>
/// <param name="minTemperature">The lowest temperature to which it could be followed.</param>
internal abstract class PhaseBoundary(Coexistence top, double minTemperature)
{
    public double MaxTemperature { get; } = top.Temperature;

    public double MaxPressure { get; } = top.Pressure;

    public double TopDensity { get; } = top.LiquidDensity;

    public double MinTemperature { get; } = minTemperature;

    /// <summary>The saturated liquid and vapour that have a temperature.</summary>
    public abstract SolverStatus AtTemperature(double temperature, out Coexistence found);

    /// <summary>The saturated liquid and vapour that have a pressure. Two-phase states are mixtures of these.</summary>
    public abstract SolverStatus AtPressure(double pressure, out Coexistence found);

    /// <summary>The phase of a state that is plainly outside the two-phase region, where that is quick to tell.</summary>
    /// <param name="temperature">In K.</param>
    /// <param name="density">In mol/m³.</param>
    /// <param name="leastPressure">
    /// Zero, or the pressure that the state must prove to exceed. A liquid's density says little, as it hardly changes with pressure.
    /// </param>
    public virtual Phase QuickPhase(double temperature, double density, out double leastPressure)
    {
        leastPressure = 0;
        return Phase.Undetermined;
    }
}

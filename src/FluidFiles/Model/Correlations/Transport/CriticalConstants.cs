namespace FluidFiles.Model;

/// <summary>The constants of the main equation by which a format reduces those transport terms that state none of their own.</summary>
/// <param name="Temperature">In K.</param>
/// <param name="Density">In mol/m³.</param>
/// <param name="Pressure">In Pa; NaN if it is not stated.</param>
/// <param name="MolarMass">In kg/mol.</param>
internal readonly record struct CriticalConstants(double Temperature, double Density, double Pressure, double MolarMass)
{
    /// <summary>The stated critical point, as an FLD file has it.</summary>
    public static CriticalConstants Stated(Fluid fluid) => Stated(fluid.MainEquation, fluid.Stated);

    public static CriticalConstants Stated(EquationOfState? equation, StatedValues ofFluid)
    {
        StatedState? own = equation?.Stated.Critical;
        StatedState? shared = ofFluid.Critical;
        return new CriticalConstants(
            own?.Temperature ?? shared?.Temperature ?? equation?.ReducingTemperature ?? double.NaN,
            own?.Density ?? shared?.Density ?? equation?.ReducingDensity ?? double.NaN,
            own?.Pressure ?? shared?.Pressure ?? double.NaN,
            equation?.MolarMass ?? ofFluid.MolarMass ?? double.NaN);
    }

    /// <summary>The reducing state, which CoolProp takes for the critical point.</summary>
    public static CriticalConstants Reducing(Fluid fluid) => Reducing(fluid.MainEquation, fluid.Stated);

    public static CriticalConstants Reducing(EquationOfState? equation, StatedValues ofFluid)
    {
        CriticalConstants stated = Stated(equation, ofFluid);
        return equation is null ? stated : stated with
        {
            Temperature = equation.ReducingTemperature,
            Density = equation.ReducingDensity,
            Pressure = equation.Stated.Reducing?.Pressure ?? stated.Pressure,
        };
    }
}

namespace FluidFiles.Fitting;

/// <summary>The properties that a multiparameter equation can be fitted to, in SI molar units, as functions of its parameters.</summary>
internal static class TrialProperties
{
    private static readonly Dictionary<string, Formula> BySymbol = new(StringComparer.Ordinal)
    {
        ["p"] = (equation, in at) => Density(equation, at) * ThermalEnergy(equation, at) * at.Compressibility,
        ["rho"] = Density,
        ["v"] = (equation, in at) => 1 / Density(equation, at),
        ["Z"] = (_, in at) => at.Compressibility,
        ["cv"] = (equation, in at) => equation.Start.GasConstant * equation.Cv(at),
        ["cp"] = (equation, in at) => equation.Start.GasConstant * equation.Cv(at) * IsentropicStiffness(equation, at) / at.Stiffness,
        ["w"] = (equation, in at) =>
            Traced.Sqrt(ThermalEnergy(equation, at) / equation.Start.MolarMass * IsentropicStiffness(equation, at)),
        ["cp0"] = (equation, in at) => equation.Start.GasConstant * (equation.IdealCv(at.Tau) + 1),
        ["kappa_T"] = (equation, in at) => 1 / (Density(equation, at) * ThermalEnergy(equation, at) * at.Stiffness),
        ["alpha_p"] = (equation, in at) => at.Tau / equation.Start.ReducingTemperature * at.ThermalPressure / at.Stiffness,
        ["joule_thomson"] = JouleThomson,

        // The residual enthalpy, whose difference between the phases this is.
        ["hfg"] = (equation, in at) => ThermalEnergy(equation, at) * (at.A10 + at.A01),
        ["B"] = (equation, in at) => at.A01 / equation.ReducingDensity,
        ["C"] = (equation, in at) => at.A02 / equation.ReducingDensity / equation.ReducingDensity,
        ["D"] = (equation, in at) => at.A03 / (2 * equation.ReducingDensity * equation.ReducingDensity * equation.ReducingDensity),
        ["Ba"] = AcousticVirial,
        ["alphar"] = (_, in at) => at.A00,
        ["A00"] = (_, in at) => at.A00,
        ["A10"] = (_, in at) => at.A10,
        ["A01"] = (_, in at) => at.A01,
        ["A20"] = (_, in at) => at.A20,
        ["A11"] = (_, in at) => at.A11,
        ["A02"] = (_, in at) => at.A02,
    };

    /// <summary>A property at a state. One that depends on the temperature alone takes the state of zero density.</summary>
    public delegate Traced Formula(TrialEquation equation, in TracedState at);

    /// <summary>The formula of a property; null if it cannot be fitted.</summary>
    public static Formula? Find(FluidProperty property) => BySymbol.GetValueOrDefault(property.Symbol);

    private static Traced Density(TrialEquation equation, in TracedState at) => at.Delta * equation.ReducingDensity;

    private static double ThermalEnergy(TrialEquation equation, in TracedState at) =>
        equation.Start.GasConstant * equation.Start.ReducingTemperature / at.Tau;

    private static Traced IsentropicStiffness(TrialEquation equation, in TracedState at)
    {
        Traced thermal = at.ThermalPressure;
        return at.Stiffness + (thermal * thermal / equation.Cv(at));
    }

    private static Traced JouleThomson(TrialEquation equation, in TracedState at) => -(at.A01 + at.A02 + at.A11)
        / (Density(equation, at) * equation.Start.GasConstant * equation.Cv(at) * IsentropicStiffness(equation, at));

    // βa = 2B + 2 (γ − 1) T B′ + (γ − 1)² T² B″/γ, with γ that of the ideal gas.
    private static Traced AcousticVirial(TrialEquation equation, in TracedState at)
    {
        Traced gammaMinusOne = 1 / equation.IdealCv(at.Tau);
        Traced curvature = gammaMinusOne * gammaMinusOne / (1 + gammaMinusOne) * (at.A21 + (2 * at.A11));
        return ((2 * at.A01) - (2 * gammaMinusOne * at.A11) + curvature) / equation.ReducingDensity;
    }
}

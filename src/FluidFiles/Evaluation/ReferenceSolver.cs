using FluidFiles.Evaluation.Equilibrium;
using FluidFiles.Model;

namespace FluidFiles.Evaluation;

/// <summary>What the reference state adds to every enthalpy, in J/mol, and entropy, in J/(mol K). NaN where it cannot be met.</summary>
internal sealed record Offsets(double Enthalpy, double Entropy)
{
    public static Offsets Missing { get; } = new(double.NaN, double.NaN);

    public bool Exist => double.IsFinite(Enthalpy + Entropy);

    public void Apply(ref Point point)
    {
        point.Enthalpy += Enthalpy;
        point.Entropy += Entropy;
    }
}

/// <summary>Fixes the zero of enthalpy and entropy.</summary>
internal static class ReferenceSolver
{
    // By definition, the saturated liquid has 200 kJ/kg and 1 kJ/(kg K) at 0 °C (IIR), or zero of both at −40 °C (ASHRAE).
    private const double IirEnthalpy = 200e3;
    private const double IirEntropy = 1e3;
    public const double AshraeTemperature = 233.15;

    /// <summary>What holds for an equation with neither a reference state nor integration constants.</summary>
    public static ReferenceState Fallback { get; } =
        ReferenceState.IdealGas(PhysicalConstants.StandardTemperature, PhysicalConstants.StandardAtmosphere, 0, 0);

    /// <summary>Solves the fluid's reference state. The phase diagram is asked for only if that needs it.</summary>
    public static Offsets Solve(ReferenceState? reference, HelmholtzSurface surface, Func<PhaseDiagram> diagram)
    {
        if (surface.Equation.IdealGas is not { } idealGas)
        {
            return Offsets.Missing;
        }

        if (reference is null && idealGas.Constants is { } constants)
        {
            return new Offsets(surface.GasConstant * surface.ReducingTemperature * constants.A2, -surface.GasConstant * constants.A1);
        }

        reference ??= Fallback;
        if (Locate(reference, surface, diagram) is not { } point)
        {
            return Offsets.Missing;
        }

        (double enthalpy, double entropy) = ValuesAt(reference, surface.Equation.MolarMass);
        return new Offsets(enthalpy - point.Enthalpy, entropy - point.Entropy);
    }

    /// <summary>The enthalpy in J/mol and the entropy in J/(mol K) that a reference state prescribes.</summary>
    public static (double Enthalpy, double Entropy) ValuesAt(ReferenceState reference, double molarMass) => reference switch
    {
        { Datum: { } datum } => (datum.Enthalpy, datum.Entropy),
        { Convention: ReferenceConvention.Iir } => (IirEnthalpy * molarMass, IirEntropy * molarMass),
        { Convention: ReferenceConvention.Ash or ReferenceConvention.Nbp } => (0, 0),
        _ => throw EvaluationFaults.NoFormula("reference state", reference.Convention),
    };

    private static Point? Locate(ReferenceState reference, HelmholtzSurface surface, Func<PhaseDiagram> diagram)
    {
        if (reference.Datum is not { } datum)
        {
            Coexistence ends;
            SolverStatus status = reference.Convention switch
            {
                ReferenceConvention.Iir => diagram().SaturationAtTemperature(PhysicalConstants.IcePoint, out ends),
                ReferenceConvention.Ash => diagram().SaturationAtTemperature(AshraeTemperature, out ends),
                ReferenceConvention.Nbp => diagram().SaturationAtPressure(PhysicalConstants.StandardAtmosphere, out ends),
                _ => throw EvaluationFaults.NoFormula("reference state", reference.Convention),
            };
            return status == SolverStatus.Solved ? TieLine.End(surface, ends, Phase.Liquid) : null;
        }

        if (!(datum.Temperature > 0 && datum.Pressure > 0))
        {
            return null;
        }

        if (reference.Convention == ReferenceConvention.Oth)
        {
            return diagram().AtPressure(datum.Temperature, datum.Pressure, out Point real) == SolverStatus.Solved ? real : null;
        }

        double density = datum.Pressure / (surface.GasConstant * datum.Temperature);
        return surface.At(datum.Temperature, density, residual: default);
    }
}

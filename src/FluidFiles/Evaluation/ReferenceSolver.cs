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
    private const double IirEnthalpy = 200e3;
    private const double IirEntropy = 1e3;
    private const double AshraeTemperature = 233.15;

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
        double mass = reference.Convention == ReferenceConvention.Iir ? surface.Equation.MolarMass : 0;
        (double enthalpy, double entropy) = reference.Datum is { } datum
            ? (datum.Enthalpy, datum.Entropy)
            : (IirEnthalpy * mass, IirEntropy * mass);
        return Locate(reference, surface, diagram) is { } point
            ? new Offsets(enthalpy - point.Enthalpy, entropy - point.Entropy)
            : Offsets.Missing;
    }

    private static Point? Locate(ReferenceState reference, HelmholtzSurface surface, Func<PhaseDiagram> diagram)
    {
        if (reference.Datum is not { } datum)
        {
            double temperature = reference.Convention == ReferenceConvention.Iir ? PhysicalConstants.IcePoint : AshraeTemperature;
            Outcome outcome = reference.Convention == ReferenceConvention.Nbp
                ? diagram().SaturationAtPressure(PhysicalConstants.StandardAtmosphere, out Coexistence ends)
                : diagram().SaturationAtTemperature(temperature, out ends);
            return outcome == Outcome.Solved ? TieLine.End(surface, ends, Phase.Liquid) : null;
        }

        if (!(datum.Temperature > 0 && datum.Pressure > 0))
        {
            return null;
        }

        if (reference.Convention == ReferenceConvention.Oth)
        {
            return diagram().AtPressure(datum.Temperature, datum.Pressure, out Point real) == Outcome.Solved ? real : null;
        }

        double density = datum.Pressure / (surface.GasConstant * datum.Temperature);
        return surface.At(datum.Temperature, density, residual: default);
    }
}

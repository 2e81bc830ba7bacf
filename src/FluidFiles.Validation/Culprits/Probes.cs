using FluidFiles.Evaluation;
using FluidFiles.Evaluation.Equilibrium;
using FluidFiles.Model;
using FluidFiles.Validation.Physics;

namespace FluidFiles.Validation.Culprits;

/// <summary>A file's statements, restated as conditions at fixed temperatures and densities.</summary>
/// <remarks>
/// They need no solver, so they hold up where a slip has left the equation without a liquid, and each is linear in the coefficients.
/// </remarks>
internal sealed class Probes
{
    private const double Finest = 1e-11;

    // Typical sizes of (∂p/∂ρ)/RT in a liquid, of d ln p/d ln T along the saturation curve, and of an ancillary's error in density.
    private const double LiquidStiffness = 30;
    private const double PressureSlope = 10;
    private const double AncillaryError = 5e-4;

    private static readonly double[] AncillaryShares = [0.6, 0.75, 0.9];

    private readonly Specimen original;
    private readonly List<Func<Specimen, double>> probes = [];

    // The misfits without the term that was changed last.
    private (int Index, double[] Misfits) others = (-1, []);

    public Probes(Specimen specimen, Examination examination)
    {
        original = specimen;
        foreach (StoredState state in StoredState.Of(specimen).Where(each => each.Values is { Temperature: > 0, Density: > 0 })
            .DistinctBy(each => each.Values))
        {
            AddState(state.Role, state.Values, state.Values.Temperature ?? 0, state.Values.Density ?? 0);
        }

        foreach (Coexistence ends in examination.Superancillary is { } stored ? SuperancillaryChecks.Shares.Select(stored.At) : [])
        {
            AddPressure(ends.Temperature, ends.LiquidDensity, ends.Pressure, Finest * LiquidStiffness);
            AddPressure(ends.Temperature, ends.VaporDensity, ends.Pressure, Finest);
        }

        if (!specimen.Equation.IsPseudoPure && examination.Superancillary is null)
        {
            AddSaturationCurve();
        }

        probes.Add(at => StabilityChecks.Remainder(at, specimen.Evaluator.Domain.MinTemperature) / Floors.Anchor);
        probes.AddRange(examination.Table?.Probes(specimen) ?? []);
    }

    /// <summary>The misfit of each probe. Where a variant has only another term, only that term is evaluated.</summary>
    public double[] Measure(Fluid variant)
    {
        if (OnlyChangedTerm(variant.Equations[original.Index]) is not (int index, MultiparameterEquation equation))
        {
            return MeasureInFull(variant.Equations[original.Index]);
        }

        MultiparameterEquation bare = equation with { IdealGas = equation.IdealGas is null ? null : new(), RestatedIdealGas = null };
        if (others.Index != index)
        {
            double[] rest = MeasureInFull(equation with { Terms = [.. equation.Terms.Where((_, i) => i != index)] });
            others = (index, Add(rest, MeasureInFull(bare with { Terms = [] }), -1));
        }

        return Add([.. others.Misfits], MeasureInFull(bare with { Terms = [equation.Terms[index]] }), 1);
    }

    private static double[] Add(double[] sum, double[] part, int sign)
    {
        for (int i = 0; i < Math.Min(sum.Length, part.Length); i++)
        {
            sum[i] += sign * part[i];
        }

        return sum;
    }

    private static double Digits(double? value) =>
        value is { } stated and not 0 ? Math.Max(Finest, StatedDigits.Unit(stated) / Math.Abs(stated)) : Finest;

    // A variant shares all that was not changed with the original, so references tell.
    private (int Index, MultiparameterEquation Equation)? OnlyChangedTerm(EquationOfState variant)
    {
        if ((original.Equation, variant) is not (MultiparameterEquation old, MultiparameterEquation edited)
            || old.GasConstant != edited.GasConstant
            || (old.ReducingTemperature, old.ReducingDensity) != (edited.ReducingTemperature, edited.ReducingDensity))
        {
            return null;
        }

        (int changed, int count) = (0, 0);
        for (int i = 0; i < old.Terms.Count; i++)
        {
            (changed, count) = ReferenceEquals(old.Terms[i], edited.Terms[i]) ? (changed, count) : (i, count + 1);
        }

        return count == 1 ? (changed, edited) : null;
    }

    private double[] MeasureInFull(EquationOfState equation)
    {
        Fluid variant = original.Fluid with { Equations = original.Fluid.Equations.SetItem(original.Index, equation) };
        Specimen? specimen = Specimen.Of(variant, original.Index);
        double[] misfits = new double[probes.Count];
        for (int i = 0; i < misfits.Length; i++)
        {
            misfits[i] = specimen is null ? double.NaN : probes[i](specimen);
        }

        return specimen?.Equation.RestatedIdealGas is null ? misfits : [.. misfits, .. Restatement(specimen)];
    }

    private double[] Restatement(Specimen specimen) =>
        specimen.Equation.RestatedIdealGas is { } restated && specimen.With(restated, null) is var other
            ? [.. IdealGasChecks.Temperatures(original)
                .Select(at => (specimen.IdealHeatCapacity(at) - other.IdealHeatCapacity(at)) / Floors.Anchor)]
            : [];

    private void AddState(StateRole role, StatedState state, double temperature, double density)
    {
        double rt = original.Equation.GasConstant * temperature;
        if (state.Pressure is { } pressure)
        {
            double stiffness = role == StateRole.Liquid ? LiquidStiffness : 0;
            AddPressure(
                temperature, density, pressure, Finest + (Digits(pressure) * pressure / (density * rt)) + (stiffness * Digits(density)));
        }

        if (role is StateRole.Critical or StateRole.TrueCritical && !original.Equation.IsPseudoPure)
        {
            probes.Add(
                at => HelmholtzSurface.Stiffness(at.Surface.Residual(temperature, density)) / Math.Max(Floors.Anchor, Digits(temperature)));
            probes.Add(
                at => HelmholtzSurface.Curvature(at.Surface.Residual(temperature, density)) / Math.Max(Floors.Anchor, Digits(density)));
        }

        if (role == StateRole.Liquid && state.Pressure is > 0 and double vapor && !original.Equation.IsPseudoPure)
        {
            AddEquilibrium(temperature, vapor, density, Math.Max(Floors.Anchor, Digits(vapor)));
        }

        // With a reference state in place of constants, every variant would need its saturation curve.
        if (original.Fluid.ReferenceState is null && state is { Enthalpy: { } enthalpy, Entropy: { } entropy })
        {
            probes.Add(at => (at.At(temperature, density).Enthalpy - enthalpy) / (StatedDigits.Unit(enthalpy) + (Finest * rt)));
            probes.Add(at => (at.At(temperature, density).Entropy - entropy) / (StatedDigits.Unit(entropy) + (Finest * rt / temperature)));
        }
    }

    private void AddSaturationCurve()
    {
        double critical = original.NominalCriticalTemperature;
        if (VaporPressureChecks.Find(original, stated => stated.NormalBoilingTemperature) is (_, > 0 and double boiling))
        {
            AddEquilibrium(
                boiling,
                PhysicalConstants.StandardAtmosphere,
                Fitted(CorrelatedProperty.SaturatedLiquidDensity, boiling),
                PressureSlope * Digits(boiling));
        }

        if (VaporPressureChecks.Find(original, stated => stated.AcentricFactor) is (_, double acentric)
            && VaporPressureChecks.Find(original, stated => stated.Critical?.Pressure) is (_, double criticalPressure))
        {
            double temperature = VaporPressureChecks.PitzerTemperature * critical;
            double liquid = Fitted(CorrelatedProperty.SaturatedLiquidDensity, temperature);
            AddEquilibrium(temperature, criticalPressure * Math.Pow(10, -1 - acentric), liquid, StatedDigits.Unit(acentric));
        }

        foreach (double temperature in AncillaryShares.Select(
            share => Math.Max(share * critical, original.Evaluator.Domain.MinTemperature)))
        {
            (double pressure, double liquid) =
                (Fitted(CorrelatedProperty.VaporPressure, temperature), Fitted(CorrelatedProperty.SaturatedLiquidDensity, temperature));
            AddPressure(temperature, liquid, pressure, LiquidStiffness * AncillaryError);
            AddPressure(temperature, Fitted(CorrelatedProperty.SaturatedVaporDensity, temperature), pressure, AncillaryError);
            AddEquilibrium(temperature, pressure, liquid, AncillaryError);
        }
    }

    private double Fitted(CorrelatedProperty property, double temperature) =>
        original.Fluid.Recommended(property) is Ancillary curve ? curve.At(temperature) : double.NaN;

    // The compressibility factor against the stated one.
    private void AddPressure(double temperature, double density, double pressure, double resolution)
    {
        double scale = density * original.Equation.GasConstant * temperature * resolution;
        if (density > 0 && double.IsFinite(pressure))
        {
            probes.Add(at => (at.Surface.Pressure(temperature, density) - pressure) / scale);
        }
    }

    // Maxwell's condition, Δa + p Δv = 0 over RT. It is stationary in both densities, so rough ones will do.
    private void AddEquilibrium(double temperature, double pressure, double liquid, double resolution)
    {
        double ideal = pressure / (original.Equation.GasConstant * temperature);
        double fitted = Fitted(CorrelatedProperty.SaturatedVaporDensity, temperature);
        double vapor = fitted > ideal && pressure >= PhysicalConstants.StandardAtmosphere ? fitted : ideal;
        double rest = Math.Log(liquid / vapor) + (ideal * ((1 / liquid) - (1 / vapor)));
        if (double.IsFinite(rest))
        {
            probes.Add(
                at => (at.Surface.Residual(temperature, liquid).A00 - at.Surface.Residual(temperature, vapor).A00 + rest) / resolution);
        }
    }
}

using FluidFiles.Evaluation;
using FluidFiles.Evaluation.Equilibrium;
using FluidFiles.Model;
using FluidFiles.Validation.Physics;

namespace FluidFiles.Validation.TypoSearch;

/// <summary>What a file says about its equation, rewritten as conditions at fixed temperatures and densities.</summary>
/// <remarks>
/// They need no solver, so they still work where a typo has left the equation without a liquid, and each is linear in the coefficients.
/// Each gives a misfit: a deviation divided by what the file's digits resolve.
/// </remarks>
internal sealed class QuickChecks
{
    // Orders of magnitude, by which the resolution of one quantity is turned into that of another. They are typical values, not fits:
    // (∂p/∂ρ)/RT of a cold liquid, d ln p/d ln T at the normal boiling point (Trouton's rule), and an ancillary's relative error.
    private const double LiquidStiffness = 30;
    private const double PressureSlope = 10;
    private const double AncillaryError = 5e-4;

    // Where the ancillaries are sampled, as T/Tc: well above most triple points, and clear of the critical region.
    private static readonly double[] AncillaryTemperatures = [0.6, 0.75, 0.9];

    private readonly EquationUnderTest original;
    private readonly List<Func<EquationUnderTest, double>> checks = [];

    // The search tries many values in one term before it moves on, so the contribution of all other terms is cached.
    private int cachedTerm = -1;
    private double[] misfitsOfOtherTerms = [];

    public QuickChecks(EquationUnderTest tested, EquationChecks fullChecks)
    {
        original = tested;
        foreach (StoredState state in StoredState.Of(tested).DistinctBy(each => each.Values))
        {
            if (state.Values is { Temperature: > 0 and double temperature, Density: > 0 and double density })
            {
                AddState(state.Role, state.Values, temperature, density);
            }
        }

        if (fullChecks.Superancillary is { } stored)
        {
            AddSuperancillary(stored);
        }
        else if (!tested.Equation.IsPseudoPure)
        {
            AddSaturationCurve();
        }

        double coldest = tested.Evaluator.Domain.MinTemperature;
        checks.Add(variant => StabilityChecks.ResidualAtZeroDensity(variant, coldest) / Tolerances.Anchor);
        checks.AddRange(fullChecks.Table?.LinearMisfits(tested) ?? []);
    }

    /// <summary>The misfit of each check. Where a variant changes or adds one residual term alone, only that term is evaluated.</summary>
    public double[] Misfits(Fluid variant)
    {
        EquationOfState edited = variant.Equations[original.Index];
        if (edited is not MultiparameterEquation equation || OnlyChangedTerm(equation) is not { } index)
        {
            return Evaluate(edited);
        }

        // The misfits are linear in the terms: m(all) = [m(others) − m(none)] + m(this term). What the last two share cancels, so
        // they can do without the terms of the ideal gas.
        MultiparameterEquation bare = equation with { IdealGas = equation.IdealGas is null ? null : new(), RestatedIdealGas = null };
        if (cachedTerm != index)
        {
            double[] withOthers = Evaluate(equation with { Terms = [.. equation.Terms.Where((_, i) => i != index)] });
            double[] withNone = Evaluate(bare with { Terms = [] });
            misfitsOfOtherTerms = AddMultiple(withOthers, -1, withNone);
            cachedTerm = index;
        }

        return AddMultiple(misfitsOfOtherTerms, 1, Evaluate(bare with { Terms = [equation.Terms[index]] }));
    }

    // The second array may lack the last checks, which concern the ideal gas alone.
    private static double[] AddMultiple(double[] first, int factor, double[] second)
    {
        double[] sum = [.. first];
        for (int i = 0; i < Math.Min(sum.Length, second.Length); i++)
        {
            sum[i] += factor * second[i];
        }

        return sum;
    }

    // One unit in the last digit of a value, relative to the value.
    private static double RelativeResolution(double value) =>
        value == 0 ? Tolerances.FinestResolution : Math.Max(Tolerances.FinestResolution, StatedDigits.Unit(value) / Math.Abs(value));

    // A variant shares every record that was not changed with the original, so comparing references is enough.
    private int? OnlyChangedTerm(MultiparameterEquation edited)
    {
        if (original.Equation is not MultiparameterEquation old
            || edited.Terms.Count - old.Terms.Count is not (0 or 1)
            || old.GasConstant != edited.GasConstant
            || old.ReducingTemperature != edited.ReducingTemperature
            || old.ReducingDensity != edited.ReducingDensity)
        {
            return null;
        }

        int? changed = edited.Terms.Count > old.Terms.Count ? old.Terms.Count : null;
        for (int i = 0; i < old.Terms.Count; i++)
        {
            if (ReferenceEquals(old.Terms[i], edited.Terms[i]))
            {
                continue;
            }

            if (changed is not null)
            {
                return null;
            }

            changed = i;
        }

        return changed;
    }

    private double[] Evaluate(EquationOfState equation)
    {
        Fluid fluid = original.Fluid with { Equations = original.Fluid.Equations.SetItem(original.Index, equation) };
        double[] misfits = new double[checks.Count];
        if (EquationUnderTest.Of(fluid, original.Index) is not { } variant)
        {
            Array.Fill(misfits, double.NaN);
            return misfits;
        }

        for (int i = 0; i < misfits.Length; i++)
        {
            misfits[i] = checks[i](variant);
        }

        return equation.RestatedIdealGas is { } secondForm ? [.. misfits, .. IdealGasMisfits(variant, secondForm)] : misfits;
    }

    private IEnumerable<double> IdealGasMisfits(EquationUnderTest variant, IdealGas secondForm)
    {
        EquationUnderTest other = variant.WithIdealGas(secondForm, null);
        return IdealGasChecks.Temperatures(original)
            .Select(temperature => (variant.IdealHeatCapacity(temperature) - other.IdealHeatCapacity(temperature)) / Tolerances.Anchor);
    }

    private void AddState(StateRole role, StatedState state, double temperature, double density)
    {
        double rt = original.Equation.GasConstant * temperature;
        bool isPure = !original.Equation.IsPseudoPure;
        if (state.Pressure is { } pressure)
        {
            double fromPressure = RelativeResolution(pressure) * pressure / (density * rt);
            double fromDensity = role == StateRole.Liquid ? LiquidStiffness * RelativeResolution(density) : 0;
            AddPressure(temperature, density, pressure, Tolerances.FinestResolution + fromPressure + fromDensity);
        }

        // The critical isotherm has neither slope nor curvature.
        if (isPure && role is StateRole.Critical or StateRole.TrueCritical)
        {
            double slopeResolution = Math.Max(Tolerances.Anchor, RelativeResolution(temperature));
            double curvatureResolution = Math.Max(Tolerances.Anchor, RelativeResolution(density));
            checks.Add(variant => HelmholtzSurface.Stiffness(variant.Surface.Residual(temperature, density)) / slopeResolution);
            checks.Add(variant => HelmholtzSurface.Curvature(variant.Surface.Residual(temperature, density)) / curvatureResolution);
        }

        if (isPure && role == StateRole.Liquid && state.Pressure is > 0 and double vaporPressure)
        {
            AddEquilibrium(temperature, vaporPressure, density, Math.Max(Tolerances.Anchor, RelativeResolution(vaporPressure)));
        }

        // With a reference state in place of integration constants, every variant would need its saturation curve.
        if (original.Fluid.ReferenceState is null && state is { Enthalpy: { } enthalpy, Entropy: { } entropy })
        {
            double enthalpyResolution = StatedDigits.Unit(enthalpy) + (Tolerances.FinestResolution * rt);
            double entropyResolution = StatedDigits.Unit(entropy) + (Tolerances.FinestResolution * rt / temperature);
            checks.Add(variant => (variant.At(temperature, density).Enthalpy - enthalpy) / enthalpyResolution);
            checks.Add(variant => (variant.At(temperature, density).Entropy - entropy) / entropyResolution);
        }
    }

    private void AddSuperancillary(SuperancillaryCurves stored)
    {
        foreach (Coexistence phases in SuperancillaryChecks.ReducedTemperatures.Select(stored.At))
        {
            AddPressure(phases.Temperature, phases.LiquidDensity, phases.Pressure, Tolerances.FinestResolution * LiquidStiffness);
            AddPressure(phases.Temperature, phases.VaporDensity, phases.Pressure, Tolerances.FinestResolution);
        }
    }

    // The normal boiling point, the acentric factor and the ancillaries each give points of the saturation curve.
    private void AddSaturationCurve()
    {
        double critical = original.NominalCriticalTemperature;
        if (original.FindStated(stated => stated.NormalBoilingTemperature)?.Value is > 0 and double boiling)
        {
            double liquid = FromAncillary(CorrelatedProperty.SaturatedLiquidDensity, boiling);
            AddEquilibrium(boiling, PhysicalConstants.StandardAtmosphere, liquid, PressureSlope * RelativeResolution(boiling));
        }

        if (original.FindStated(stated => stated.AcentricFactor)?.Value is { } acentric
            && original.FindStated(stated => stated.Critical?.Pressure)?.Value is { } criticalPressure)
        {
            double temperature = VaporPressureChecks.PitzerTemperature * critical;
            double liquid = FromAncillary(CorrelatedProperty.SaturatedLiquidDensity, temperature);
            AddEquilibrium(temperature, criticalPressure * Math.Pow(10, -1 - acentric), liquid, StatedDigits.Unit(acentric));
        }

        foreach (double reduced in AncillaryTemperatures)
        {
            double temperature = Math.Max(reduced * critical, original.Evaluator.Domain.MinTemperature);
            double pressure = FromAncillary(CorrelatedProperty.VaporPressure, temperature);
            double liquid = FromAncillary(CorrelatedProperty.SaturatedLiquidDensity, temperature);
            double vapor = FromAncillary(CorrelatedProperty.SaturatedVaporDensity, temperature);
            AddPressure(temperature, liquid, pressure, LiquidStiffness * AncillaryError);
            AddPressure(temperature, vapor, pressure, AncillaryError);
            AddEquilibrium(temperature, pressure, liquid, AncillaryError);
        }
    }

    private double FromAncillary(CorrelatedProperty property, double temperature) =>
        original.Fluid.Recommended(property) is Ancillary curve ? curve.At(temperature) : double.NaN;

    // Compares the compressibility factor p/(ρRT) with the file's.
    private void AddPressure(double temperature, double density, double pressure, double resolution)
    {
        double scale = density * original.Equation.GasConstant * temperature * resolution;
        if (density > 0 && double.IsFinite(pressure))
        {
            checks.Add(variant => (variant.Surface.Pressure(temperature, density) - pressure) / scale);
        }
    }

    // Maxwell's condition, Δa + p Δv = 0, over RT. It is stationary in both densities, so rough ones will do.
    private void AddEquilibrium(double temperature, double pressure, double liquid, double resolution)
    {
        double idealVapor = pressure / (original.Equation.GasConstant * temperature);
        double fittedVapor = FromAncillary(CorrelatedProperty.SaturatedVaporDensity, temperature);
        double vapor = fittedVapor > idealVapor && pressure >= PhysicalConstants.StandardAtmosphere ? fittedVapor : idealVapor;
        double idealPart = Math.Log(liquid / vapor) + (idealVapor * ((1 / liquid) - (1 / vapor)));
        if (double.IsFinite(idealPart))
        {
            checks.Add(variant =>
            {
                double residualPart = variant.Surface.Residual(temperature, liquid).A00 - variant.Surface.Residual(temperature, vapor).A00;
                return (residualPart + idealPart) / resolution;
            });
        }
    }
}

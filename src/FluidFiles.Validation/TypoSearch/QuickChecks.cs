using FluidFiles.Evaluation;
using FluidFiles.Evaluation.Equilibrium;
using FluidFiles.Model;
using FluidFiles.Validation.CheckTables;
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
    private readonly FixedStates states;
    private readonly List<Func<SampledEquation, double>> checks = [];

    // The positions of those checks that depend on the ideal gas.
    private readonly List<int> caloricChecks = [];

    // Most variants leave both forms of the ideal gas as they are, so the misfits between those are kept.
    private readonly double[] originalIdealGasMisfits;

    public QuickChecks(EquationUnderTest tested, EquationChecks fullChecks)
    {
        original = tested;
        states = new FixedStates(tested);
        originalIdealGasMisfits = IdealGasMisfits(tested);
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

        int vacuum = states.Add(tested.Evaluator.Domain.MinTemperature, StabilityChecks.VanishingDensity(tested));
        checks.Add(variant => variant.Residuals[vacuum].A00 / Tolerances.Anchor);
        foreach (LinearValue value in fullChecks.Table?.LinearValues(tested.Equation.MolarMass) ?? [])
        {
            AddCheckValue(value);
        }
    }

    /// <summary>The misfit of each check.</summary>
    public double[] Misfits(Fluid variant)
    {
        if (states.Sample(variant.Equations[original.Index]) is not { } sampled)
        {
            return [.. Enumerable.Repeat(double.NaN, checks.Count)];
        }

        double[] ofIdealGas =
            ReferenceEquals(sampled.WithIdealGas, original) ? originalIdealGasMisfits : IdealGasMisfits(sampled.WithIdealGas);
        double[] misfits = new double[checks.Count + ofIdealGas.Length];
        for (int i = 0; i < checks.Count; i++)
        {
            misfits[i] = checks[i](sampled);
        }

        ofIdealGas.CopyTo(misfits, checks.Count);
        return misfits;
    }

    /// <summary>The digits by which the checks that depend on the ideal gas are missed. No repair of that can gain more.</summary>
    public double LossOfIdealGas()
    {
        double[] misfits = Misfits(original.Fluid);
        return caloricChecks.Sum(i => RepairScore.Loss(misfits[i])) + RepairScore.Loss(originalIdealGasMisfits);
    }

    // One unit in the last digit of a value, relative to the value.
    private static double RelativeResolution(double value) =>
        value == 0 ? Tolerances.FinestResolution : Math.Max(Tolerances.FinestResolution, StatedDigits.Unit(value) / Math.Abs(value));

    private double[] IdealGasMisfits(EquationUnderTest variant)
    {
        if (variant.Equation.RestatedIdealGas is not { } secondForm)
        {
            return [];
        }

        EquationUnderTest other = variant.WithIdealGas(secondForm, null);
        return Array.ConvertAll(
            IdealGasChecks.Temperatures(original),
            temperature => (variant.IdealHeatCapacity(temperature) - other.IdealHeatCapacity(temperature)) / Tolerances.Anchor);
    }

    private void AddCheckValue(LinearValue value)
    {
        int at = states.Add(value.Temperature, value.Density);
        if (value.IsPressure)
        {
            checks.Add(variant => Misfit(variant.Pressure(at)));
        }
        else
        {
            AddCaloric(variant => Misfit(variant.WithIdealGas.Equation.GasConstant * variant.At(at).ReducedCv));
        }

        double Misfit(double computed) => (computed - value.Printed) / value.LastDigit;
    }

    private void AddCaloric(Func<SampledEquation, double> check)
    {
        caloricChecks.Add(checks.Count);
        checks.Add(check);
    }

    private void AddState(StateRole role, StatedState state, double temperature, double density)
    {
        int at = states.Add(temperature, density);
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
            checks.Add(variant => HelmholtzSurface.Stiffness(variant.Residuals[at]) / slopeResolution);
            checks.Add(variant => HelmholtzSurface.Curvature(variant.Residuals[at]) / curvatureResolution);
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
            AddCaloric(variant => (variant.At(at).Enthalpy + variant.Offsets.Enthalpy - enthalpy) / enthalpyResolution);
            AddCaloric(variant => (variant.At(at).Entropy + variant.Offsets.Entropy - entropy) / entropyResolution);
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
            int at = states.Add(temperature, density);
            checks.Add(variant => (variant.Pressure(at) - pressure) / scale);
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
            int inLiquid = states.Add(temperature, liquid);
            int inVapor = states.Add(temperature, vapor);
            checks.Add(variant => (variant.Residuals[inLiquid].A00 - variant.Residuals[inVapor].A00 + idealPart) / resolution);
        }
    }
}

using FluidFiles.Evaluation.Kernels;

namespace FluidFiles.Evaluation.Properties;

/// <summary>The derivatives of a property at a state.</summary>
internal delegate Slopes SlopesFormula(HelmholtzSurface surface, in Point point);

/// <summary>The derivatives of a quantity by T at constant ρ, and by ln ρ at constant T.</summary>
internal readonly record struct Slopes(double ByTemperature, double ByLogDensity)
{
    public static Slopes operator +(Slopes left, Slopes right) =>
        new(left.ByTemperature + right.ByTemperature, left.ByLogDensity + right.ByLogDensity);

    public static Slopes operator -(Slopes left, Slopes right) => left + (-1 * right);

    public static Slopes operator *(double factor, Slopes slopes) => new(factor * slopes.ByTemperature, factor * slopes.ByLogDensity);
}

/// <summary>First partial derivatives: (∂X/∂Y) at constant Z is the ratio of the Jacobians ∂(X, Z) and ∂(Y, Z) by (T, ln ρ).</summary>
/// <remarks>
/// A two-phase <see cref="Point"/> of a pure fluid carries the cv and the (∂p/∂T) of the phases in equilibrium, so the same formulas give
/// its equilibrium derivatives.
/// </remarks>
internal static class PartialDerivatives
{
    /// <summary>The derivative; not finite where it does not exist.</summary>
    /// <exception cref="ArgumentException">A property has no derivatives.</exception>
    public static double Compute(Evaluator source, in Point point, FluidProperty of, FluidProperty by, FluidProperty constant)
    {
        Slopes x = SlopesOf(of, source.Surface, point);
        Slopes y = SlopesOf(by, source.Surface, point);
        Slopes z = SlopesOf(constant, source.Surface, point);
        if (point.Phase == Phase.TwoPhase && source.Equation.IsPseudoPure)
        {
            return double.NaN;
        }

        double denominator = Jacobian(y, z);
        return double.IsFinite(denominator) ? Jacobian(x, z) / denominator : double.NaN;
    }

    public static Slopes OfTemperature(HelmholtzSurface surface, in Point point) => new(1, 0);

    public static Slopes OfDensity(HelmholtzSurface surface, in Point point) => new(0, point.Density);

    public static Slopes OfPressure(HelmholtzSurface surface, in Point point) => point.Density * OfPressureOverDensity(surface, point);

    /// <summary>ds = (cv/T) dT − (∂p/∂T) d ln ρ/ρ.</summary>
    public static Slopes OfEntropy(HelmholtzSurface surface, in Point point) =>
        surface.GasConstant * new Slopes(point.ReducedCv / point.Temperature, -point.ThermalPressure);

    /// <summary>dh = T ds + dp/ρ.</summary>
    public static Slopes OfEnthalpy(HelmholtzSurface surface, in Point point)
    {
        // By ln ρ the ideal-gas parts of the two terms cancel. Written without them, the difference keeps its digits in a dilute gas.
        double byLogDensity = point.Phase == Phase.TwoPhase ? -point.ThermalPressure : point.A01 + point.A02 + point.A11;
        return surface.GasConstant * new Slopes(point.ReducedCv + point.ThermalPressure, point.Temperature * byLogDensity);
    }

    /// <summary>du = cv dT + RT A11 d ln ρ.</summary>
    public static Slopes OfInternalEnergy(HelmholtzSurface surface, in Point point) =>
        surface.GasConstant * new Slopes(point.ReducedCv, point.Temperature * point.A11);

    /// <summary>dg = dp/ρ − s dT.</summary>
    public static Slopes OfGibbsEnergy(HelmholtzSurface surface, in Point point) =>
        OfPressureOverDensity(surface, point) - new Slopes(point.Entropy, 0);

    /// <summary>da = (p/ρ) d ln ρ − s dT.</summary>
    public static Slopes OfHelmholtzEnergy(HelmholtzSurface surface, in Point point) => new(-point.Entropy, surface.FlowWork(point));

    /// <summary>Z = 1 + A01.</summary>
    public static Slopes OfCompressibilityFactor(HelmholtzSurface surface, in Point point) =>
        new(-point.A11 / point.Temperature, point.A01 + point.A02);

    public static Slopes OfIsochoricHeatCapacity(HelmholtzSurface surface, in Point point) =>
        surface.GasConstant * OfSecondOrderTerms(surface, point).Cv;

    /// <summary>cp/R = C + P²/S, with the reduced cv C, thermal pressure P and stiffness S.</summary>
    public static Slopes OfIsobaricHeatCapacity(HelmholtzSurface surface, in Point point)
    {
        (Slopes cv, Slopes thermal, Slopes stiffness) = OfSecondOrderTerms(surface, point);
        double ratio = point.ThermalPressure / Stiffness(point);
        return surface.GasConstant * (cv + (2 * ratio * thermal) - (ratio * ratio * stiffness));
    }

    /// <summary>w² = (RT/M) K, with K = S + P²/C, so that dw = (w/2) (dT/T + dK/K).</summary>
    public static Slopes OfSpeedOfSound(HelmholtzSurface surface, in Point point)
    {
        (Slopes cv, Slopes thermal, Slopes stiffness) = OfSecondOrderTerms(surface, point);
        double ratio = point.ThermalPressure / point.ReducedCv;
        Slopes isentropicStiffness = stiffness + (2 * ratio * thermal) - (ratio * ratio * cv);
        Slopes logOfSquare = new Slopes(1 / point.Temperature, 0) + (1 / point.IsentropicStiffness * isentropicStiffness);
        double speed = Math.Sqrt(surface.GasConstant * point.Temperature / surface.Equation.MolarMass * point.IsentropicStiffness);
        return 0.5 * speed * logOfSquare;
    }

    private static Slopes SlopesOf(FluidProperty property, HelmholtzSurface surface, in Point point)
    {
        if (property.Slopes is not { } formula)
        {
            string supported = string.Join(", ", PropertyTable.All.Where(row => row.Slopes is not null));
            throw new ArgumentException($"The {property.Description} has no partial derivatives here. These have: {supported}.");
        }

        return property.CanExistAt(point) ? formula(surface, point) : new Slopes(double.NaN, double.NaN);
    }

    private static double Jacobian(Slopes first, Slopes second) =>
        (first.ByTemperature * second.ByLogDensity) - (first.ByLogDensity * second.ByTemperature);

    // In two phases and at a critical point the stiffness is zero. Its rounding error would make an infinite derivative look finite.
    private static double Stiffness(in Point point) => point.Phase == Phase.TwoPhase || point.HasZeroStiffness ? 0 : point.Stiffness;

    /// <summary>dp/ρ.</summary>
    private static Slopes OfPressureOverDensity(HelmholtzSurface surface, in Point point) =>
        surface.GasConstant * new Slopes(point.ThermalPressure, point.Temperature * Stiffness(point));

    /// <summary>The slopes of the reduced cv, thermal pressure and stiffness, which take the third derivatives of α.</summary>
    private static (Slopes Cv, Slopes ThermalPressure, Slopes Stiffness) OfSecondOrderTerms(HelmholtzSurface surface, in Point point)
    {
        if (point.IsFromGivenDerivatives)
        {
            Slopes unknown = new(double.NaN, double.NaN);
            return (unknown, unknown, unknown);
        }

        // ∂/∂T is −(τ/T) ∂/∂τ, and ∂/∂ ln ρ is δ ∂/∂δ.
        double t = point.Temperature;
        Jet a = surface.Residual(t, point.Density);
        IdealDerivatives ideal = surface.Ideal(surface.Reduce(t, point.Density));
        Slopes cv = new((a.A30 + ideal.A30 - (2 * point.ReducedCv)) / t, -a.A21);
        Slopes thermalPressure = new(a.A21 / t, a.A01 + a.A02 - a.A11 - a.A12);
        Slopes stiffness = new(-((2 * a.A11) + a.A12) / t, HelmholtzSurface.Curvature(a));
        return (cv, thermalPressure, stiffness);
    }
}

namespace FluidFiles.Fitting;

/// <summary>
/// The shapes that Akasaka and Lemmon (section 4.3) and Gao et al. (sections 4.3 and 5) demand of an equation, as inequalities on a grid.
/// </summary>
/// <remarks>Temperatures here are reduced, T/Tc. The grid follows the saturation curve that the equation has when it is laid.</remarks>
internal sealed class ShapeConstraints
{
    private static readonly ShapeRule StableLiquid = new("The liquid is stable down to the triple point", IsEssential: true);
    private static readonly ShapeRule StableFluid = new("The vapour and the supercritical fluid are stable", IsEssential: true);
    private static readonly ShapeRule Isotherms = new("Isotherms do not cross");
    private static readonly ShapeRule SecondVirial = new("B rises from minus infinity to one maximum far above Tc");
    private static readonly ShapeRule ThirdVirial = new("C rises from minus infinity to a maximum, and is positive above Tc");
    private static readonly ShapeRule FourthVirial = new("D is positive at high temperatures");
    private static readonly ShapeRule HeatCapacity = new("The residual cv is positive, and falls with temperature above Tc");
    private static readonly ShapeRule PhaseIdentification =
        new("The PIP is below 1 in the vapour, and above 1 and falling with density in the liquid");
    private static readonly ShapeRule Gruneisen = new("The Grüneisen parameter of the liquid rises with density");
    private static readonly ShapeRule IdealCurves = new("Each isochore crosses each of the four ideal curves once");

    private const double WarmestLiquid = 0.97;
    private const int LiquidIsotherms = 12;

    // Beyond its saturated density the liquid is followed to these multiples of it.
    private static readonly double[] Compressions = [1, 1.04, 1.1, 1.2];
    private static readonly double[] HotIsotherms = [1.02, 1.1, 1.25, 1.5, 2, 3, 5, 10];
    private static readonly double[] HotIsochores = [0.2, 0.45, 0.7, 1, 1.3, 1.6, 2, 2.5, 3, 3.5];

    private readonly List<ShapeConstraint> constraints = [];

    private ShapeConstraints()
    {
    }

    private delegate Traced StateQuantity(TracedState state);

    /// <summary>Lays the grid for an equation as it stands.</summary>
    /// <param name="equation">The equation.</param>
    /// <param name="coldest">The reduced temperature down to which the liquid is followed.</param>
    /// <param name="hasIdealGas">Whether the equation has heat capacities yet.</param>
    public static List<ShapeConstraint> For(TrialEquation equation, double coldest, bool hasIdealGas)
    {
        ShapeConstraints grid = new();
        grid.AddVirialCoefficients();
        grid.AddCriticalIsotherm();
        grid.AddHotFluid();
        List<SaturatedPair> curve = SaturationCurve(equation, coldest);
        grid.AddVapor(curve);
        grid.AddLiquid(curve, hasIdealGas);
        return grid.constraints;
    }

    // From warm to cold, each search starting from the last. Where the equation has lost its curve, the curve is continued straight.
    private static List<SaturatedPair> SaturationCurve(TrialEquation equation, double coldest)
    {
        List<SaturatedPair> curve = [];
        for (int i = 0; i < LiquidIsotherms; i++)
        {
            double temperature = double.Lerp(WarmestLiquid, coldest, i / (LiquidIsotherms - 1.0));
            (double liquid, double vapor) = TrialPhases.SolveSaturation(equation.Kernel, 1 / temperature, (double.NaN, double.NaN));
            if (curve is [.., { } before, { } last]
                && !(liquid > last.Liquid && liquid < last.Liquid + (2 * (last.Liquid - before.Liquid))))
            {
                liquid = (2 * last.Liquid) - before.Liquid;
                vapor = last.Vapor * last.Vapor / before.Vapor;
            }

            if (double.IsFinite(liquid))
            {
                curve.Add(new SaturatedPair(temperature, liquid, vapor));
            }
        }

        return curve;
    }

    private void Add(ShapeRule rule, double temperature, double delta, double margin, StateQuantity quantity) =>
        constraints.Add(new ShapeConstraint(rule, 1 / temperature, margin, equation => quantity(equation.At(1 / temperature, delta))));

    // A quantity that is greater at the second of two states.
    private void AddRise(
        ShapeRule rule, (double T, double Delta) from, (double T, double Delta) to, double margin, TrialProperties.Formula quantity)
    {
        constraints.Add(new ShapeConstraint(rule, 1 / from.T, margin, Rise));

        Traced Rise(TrialEquation equation) =>
            quantity(equation, equation.At(1 / to.T, to.Delta)) - quantity(equation, equation.At(1 / from.T, from.Delta));
    }

    // At zero density A01, A02 and A03 go as B, C and D. T dB/dT goes as −A11, T² d²B/dT² as A21 + 2 A11, and T dC/dT as −A12.
    private void AddVirialCoefficients()
    {
        foreach (double t in (double[])[0.2, 0.3, 0.4, 0.5, 0.65, 0.8, 1, 1.3, 1.7, 2.2, 3, 4])
        {
            Add(SecondVirial, t, 0, 0.2 / t, at => -at.A11);
            Add(SecondVirial, t, 0, 0.5 / t, at => -at.A21 - (2 * at.A11));
        }

        foreach (double t in (double[])[6, 10, 30, 100, 300])
        {
            Add(SecondVirial, t, 0, 0.03, at => at.A01);
        }

        Add(SecondVirial, 100, 0, 0.005, at => at.A11);
        Add(SecondVirial, 300, 0, 0.005, at => at.A11);
        foreach (double t in (double[])[0.2, 0.3, 0.4, 0.5])
        {
            Add(ThirdVirial, t, 0, 0.3 / t, at => -at.A12);
        }

        foreach (double t in (double[])[1, 1.25, 1.5, 2, 3, 5, 10, 30, 100])
        {
            Add(ThirdVirial, t, 0, 0.05 / t, at => at.A02);
        }

        foreach (double t in (double[])[1.1, 1.25, 1.5])
        {
            Add(ThirdVirial, t, 0, 0.02, at => at.A12);
        }

        Add(ThirdVirial, 0.3, 0, 1, at => -at.A02);
        foreach (double t in (double[])[3, 5, 10, 30, 100])
        {
            Add(FourthVirial, t, 0, 0.05 / t, at => at.A03);
        }
    }

    // The isotherm bends down before the critical point and up after it, so that it has no second flat place.
    private void AddCriticalIsotherm()
    {
        foreach (double delta in (double[])[0.5, 0.7, 0.8, 0.9, 0.96, 1.04, 1.1, 1.2, 1.3, 1.5])
        {
            double distance = delta - 1;
            Add(StableFluid, 1, delta, 0.03, at => at.Stiffness / (distance * distance));
            Add(StableFluid, 1, delta, 0.06, at => at.Curvature / distance);
        }

        Add(StableFluid, 1, 1, 0.5, at => -(2 * at.A11) - at.A12);
    }

    private void AddHotFluid()
    {
        foreach (double t in HotIsotherms)
        {
            foreach (double delta in HotIsochores)
            {
                Add(StableFluid, t, delta, 0.5 * (1 - (1 / t)), at => at.Stiffness);
                Add(Isotherms, t, delta, 0.5, at => at.ThermalPressure);
                if (t <= 3)
                {
                    Add(HeatCapacity, t, delta, 0.03 * delta / t, at => -at.A20);
                }

                if (t <= 2 && delta < 2)
                {
                    Add(HeatCapacity, t, delta, 0.01 * delta / t, at => -at.A30 - (2 * at.A20));
                }

                // Z rises with T below the Joule inversion curve, and so crosses 1 once. So do the conditions of the other two curves.
                if (t <= 3 && delta <= 2)
                {
                    Add(IdealCurves, t, delta, 0.1 * delta / t, at => -at.A11);
                }

                if (t <= 3 && delta <= 1.3)
                {
                    Add(IdealCurves, t, delta, 0.1 * delta / t, at => -at.A11 - at.A12);
                    Add(IdealCurves, t, delta, 0.1 * delta / t, at => -(2 * at.A11) - at.A12 - at.A21);
                }
            }
        }

        foreach (double delta in (double[])[0.5, 1, 2, 3, 5, 10])
        {
            Add(IdealCurves, 100, delta, 0.002 * delta, at => at.A11);
            Add(Isotherms, 100, delta, 0.5, at => at.ThermalPressure);
        }
    }

    private void AddVapor(List<SaturatedPair> curve)
    {
        foreach ((double t, _, double delta) in curve.Where(each => each.Vapor > 1e-6))
        {
            Add(StableFluid, t, delta, 0.05, at => at.Stiffness);
            Add(HeatCapacity, t, delta, 0.3 * delta, at => -at.A20);
            Add(PhaseIdentification, t, delta, 0.3 * delta, at => 1 - at.PhaseIdentification);
        }
    }

    private void AddLiquid(List<SaturatedPair> curve, bool hasIdealGas)
    {
        foreach ((double t, double saturated, _) in curve)
        {
            foreach ((int k, double compression) in Compressions.Index())
            {
                double delta = compression * saturated;
                Add(StableLiquid, t, delta, 5 * (1 - t) / t, at => at.Stiffness);
                Add(StableLiquid, t, delta, 20 * (1 - t) / t, at => at.Curvature);
                Add(HeatCapacity, t, delta, 0.2, at => -at.A20);
                Add(Isotherms, t, delta, 1, at => at.ThermalPressure);
                Add(PhaseIdentification, t, delta, 1, at => at.PhaseIdentification - 1);
                if (k == 0)
                {
                    continue;
                }

                (double, double) lighter = (t, Compressions[k - 1] * saturated);
                AddRise(PhaseIdentification, (t, delta), lighter, 0.05, (_, in at) => at.PhaseIdentification);
                if (hasIdealGas)
                {
                    AddRise(Gruneisen, lighter, (t, delta), 0.005, (equation, in at) => Traced.Log(at.ThermalPressure / equation.Cv(at)));
                }
            }
        }
    }

    private sealed record SaturatedPair(double Temperature, double Liquid, double Vapor);
}

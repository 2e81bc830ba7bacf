using FluidFiles.Model;

namespace FluidFiles.Evaluation.Transport;

/// <summary>A viscosity model bound to its fluid. Viscosities are in Pa s, and NaN where the formula has broken down.</summary>
internal sealed class ViscosityFunction
{
    private readonly Correlation model;
    private readonly TransportContext context;
    private readonly (ReferenceFluid Fluid, ViscosityFunction Viscosity)? reference;

    public ViscosityFunction(Correlation model, TransportContext context)
    {
        this.model = model;
        this.context = context;
        if (model is CorrespondingStates mapping)
        {
            ReferenceFluid fluid = new(mapping, context);
            reference = (fluid, new ViscosityFunction(fluid.Model, fluid.TransportContext));
        }
    }

    public double At(double temperature, double density) => Dilute(temperature) + Background(temperature, density);

    /// <summary>η0.</summary>
    public double Dilute(double temperature) => model switch
    {
        AdditiveViscosity additive => AdditiveViscosities.Dilute(additive, context, temperature),
        ProgramViscosity programs => Run(programs.Dilute, temperature, 0),
        ChungViscosity chung => Chung.Viscosity(chung, temperature, 0),
        EntropyScaledViscosity scaled => KineticTheory.Viscosity(scaled.Potential, context.MolarMass, temperature),
        CorrespondingStates mapping => KineticTheory.Viscosity(mapping.Potential, context.MolarMass, temperature),
        WaterTransport water => Water.Background(water.Formulation).At(temperature, 0),
        PublishedTransport published => PublishedFormulas.Regular(published, context, temperature, 0),
        _ => throw EvaluationFaults.NoFormula("viscosity model", model.Kind),
    };

    /// <summary>η − η0, which is what another fluid borrows from its reference.</summary>
    public double Background(double temperature, double density) => model switch
    {
        AdditiveViscosity additive => AdditiveViscosities.Background(additive, context, temperature, density),
        ProgramViscosity programs => (Dilute(temperature) * Run(programs.SecondVirial, temperature, density) * density)
            + Run(programs.Residual, temperature, density),
        ChungViscosity chung => Chung.Viscosity(chung, temperature, density) - Dilute(temperature),
        EntropyScaledViscosity scaled => Dilute(temperature) * EntropyScaledExcess(scaled, temperature, density),
        WaterTransport water => WaterViscosity.At(water.Formulation, context, temperature, density) - Dilute(temperature),
        PublishedTransport published => PublishedFormulas.Regular(published, context, temperature, density) - Dilute(temperature),
        CorrespondingStates when reference is var (fluid, viscosity) =>
            fluid.ScaledBackground(viscosity.Background, temperature, density, Dilute(temperature)),
        _ => throw EvaluationFaults.NoFormula("viscosity model", model.Kind),
    };

    private static double Run(StackProgram? program, double temperature, double density)
    {
        if (program is null)
        {
            return 0;
        }

        double x = temperature / program.ReducingTemperature;
        double delta = density / program.ReducingDensity;
        Stack<double> stack = [];
        foreach (ProgramStep step in program.Steps)
        {
            stack.Push(step.Operation switch
            {
                StackOperation.Sum => DensityTerm.Sum(step.Terms, x, delta),
                StackOperation.SumOfThirds => DensityTerm.Sum(step.Terms, x, Math.Cbrt(delta)),
                StackOperation.Divide => PopQuotient(stack),
                _ => throw EvaluationFaults.NoFormula("step of a viscosity program", step.Operation),
            });
        }

        return program.Scale * stack.Pop();
    }

    private static double PopQuotient(Stack<double> stack)
    {
        double divisor = stack.Pop();
        double dividend = stack.Pop();
        return 1 / divisor * dividend;
    }

    private static double Polynomial(ValueList<double> coefficients, double x) =>
        coefficients.Reverse().Aggregate(0.0, (sum, each) => (sum * x) + each);

    // η/η0 − 1.
    private double EntropyScaledExcess(EntropyScaledViscosity scaled, double temperature, double density)
    {
        const double Steepness = 100;
        Jet residual = context.Residual(temperature, density);
        double x = density * context.GasConstant * (residual.A10 - residual.A00) / scaled.CriticalEntropyDensity;
        double liquidShare = 1 / (1 + Math.Exp(Steepness * (EntropyScaledViscosity.Crossover - x)));
        return scaled.Coefficient * (Math.Exp(double.Lerp(Polynomial(scaled.Vapor, x), Polynomial(scaled.Liquid, x), liquidShare)) - 1);
    }
}

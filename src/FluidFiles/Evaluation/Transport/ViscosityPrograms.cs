using FluidFiles.Model;

namespace FluidFiles.Evaluation.Transport;

/// <summary>Runs the programs of a <see cref="ProgramViscosity"/>.</summary>
internal static class ViscosityPrograms
{
    /// <summary>The value of a balanced program, in SI units; zero where there is none.</summary>
    public static double Run(StackProgram? program, double temperature, double density)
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
}

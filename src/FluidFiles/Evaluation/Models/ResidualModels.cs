using FluidFiles.Evaluation.Kernels;
using FluidFiles.Model;

namespace FluidFiles.Evaluation.Models;

/// <summary>Finds the source of Helmholtz derivatives for an equation.</summary>
internal static class ResidualModels
{
    /// <exception cref="EvaluationException">The kind of equation, or of one of its terms, has no formula.</exception>
    public static ResidualModel Create(EquationOfState equation, KernelFactory kernels) => equation switch
    {
        MultiparameterEquation multiparameter => kernels.Residual(multiparameter),
        PengRobinsonEquation cubic => new PengRobinsonModel(cubic),
        MartinHouEquation martinHou => new MartinHouModel(martinHou),
        BenedictWebbRubinEquation bwr => new BenedictWebbRubinModel(bwr),
        SaftVrEquation saft => new SaftVrModel(saft),
        _ => throw EvaluationFaults.NoFormula("equation of state", equation.Kind),
    };
}

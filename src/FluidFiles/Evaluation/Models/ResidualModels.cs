using FluidFiles.Model;

namespace FluidFiles.Evaluation.Models;

/// <summary>Finds the source of Helmholtz derivatives for an equation that is not a sum of terms.</summary>
internal static class ResidualModels
{
    /// <summary>The model of an equation; null for a kind that has none here.</summary>
    public static ResidualModel? Create(EquationOfState equation) => equation switch
    {
        PengRobinsonEquation cubic => new PengRobinsonModel(cubic),
        MartinHouEquation martinHou => new MartinHouModel(martinHou),
        BenedictWebbRubinEquation bwr => new BenedictWebbRubinModel(bwr),
        SaftVrEquation saft => new SaftVrModel(saft),
        _ => null,
    };
}

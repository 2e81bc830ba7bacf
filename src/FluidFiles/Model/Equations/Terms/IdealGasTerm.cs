using FluidFiles.Model;

namespace FluidFiles;

/// <summary>One term of the isobaric heat capacity of the ideal gas, cp0/R.</summary>
public abstract record IdealGasTerm : IPart<IdealGasTerm>
{
    private protected IdealGasTerm()
    {
    }

    internal abstract string Kind { get; }

    static IEnumerable<IdealGasTerm> IPart<IdealGasTerm>.Prototypes =>
    [
        new HeatCapacityTerm(0, 0),
        new PlanckEinsteinTerm(0, 0),
        new GeneralizedPlanckEinsteinTerm(0, 0, 0, 0),
    ];

    string IPart<IdealGasTerm>.Kind => Kind;

    IdealGasTerm IPart<IdealGasTerm>.Map(IFieldMapper fields) => Map(fields);

    internal abstract IdealGasTerm Map(IFieldMapper fields);
}

using FluidFiles.Validation.Correlations;
using FluidFiles.Validation.Coverage;
using FluidFiles.Validation.Physics;
using FluidFiles.Validation.TypoSearch;

namespace FluidFiles.Validation.CheckTables;

/// <summary>Holds the recommended transport models and surface tension against check values, and traces a miss to its typo.</summary>
internal sealed class CorrelationCheckValues(CheckTable table, CoverageLog coverage)
{
    // A model has some 10⁴ single typos, and a table may have few values of it, so a repair must gain more digits than in an equation.
    private const double RequiredScore = 5;

    // The viscosity comes before the conductivity, which depends on it.
    private static readonly CorrelatedProperty[] Properties =
        [CorrelatedProperty.Viscosity, CorrelatedProperty.ThermalConductivity, CorrelatedProperty.SurfaceTension];

    public List<Diagnostic> Found { get; } = [];

    /// <summary>Runs the checks, and returns the context after the repairs that <see cref="Found"/> suggests.</summary>
    /// <param name="context">The fluid.</param>
    /// <param name="isEquationReliable">If not, the equation may be why a value is missed, and no typo is searched for.</param>
    public ValidationContext Run(ValidationContext context, bool isEquationReliable)
    {
        if (context.Fluid.MainEquation is null || EquationUnderTest.Of(context.Fluid, 0) is not { } tested)
        {
            return context;
        }

        foreach (CorrelatedProperty property in Properties)
        {
            EquationUnderTest current = tested with { Fluid = context.Fluid };
            if (table.FindObstacle(current, property) is { } obstacle)
            {
                Found.Add(obstacle);
            }

            List<CheckResult> results = table.Run(current, property);
            if (results.Count > 0 && CorrelationTokens.IndexOfRecommended(context.Fluid, property) is >= 0 and int index)
            {
                coverage.Record(CorrelationTokens.PathOf(index), Evidence.CheckValues, "the check values");
            }

            List<CheckResult> missed = results.FindAll(each => each.IsFailed);
            if (missed.Count > 0 && isEquationReliable && TypoFinder.Find(context, ScopeOf(context, tested, property)) is { } typo)
            {
                Found.AddRange(TypoFaults.Describe(typo, context, isInEquation: false));
                context = context.WithRepaired(typo);

                // One miss shows what the typo does. All of them would hide their cause.
                missed = missed[..1];
            }

            Found.AddRange(missed.Select(each => each.Describe?.Invoke()).OfType<Diagnostic>());
        }

        return context;
    }

    // A conductivity may be missed for a typo in the viscosity, so the tokens and the check values of that take part too.
    private SearchScope ScopeOf(ValidationContext context, EquationUnderTest tested, CorrelatedProperty property)
    {
        CorrelatedProperty[] involved =
            property == CorrelatedProperty.ThermalConductivity ? [CorrelatedProperty.Viscosity, property] : [property];
        List<CandidateToken> tokens =
        [
            .. involved.Select(each => CorrelationTokens.IndexOfRecommended(context.Fluid, each))
                .Where(index => index >= 0)
                .SelectMany(index => CorrelationTokens.Of(context, index)),
        ];

        // Tables are padded with terms whose coefficient is zero. Their exponents have no effect, so a typo could pass for a swap.
        HashSet<string> padding = [.. tokens.Where(each => each is { FieldName: "n", Value: 0 }).Select(each => each.RecordPath)];
        tokens.RemoveAll(each => each.FieldName != "n" && padding.Contains(each.RecordPath));
        return new SearchScope(tokens, variant => [.. involved.SelectMany(each => table.Run(tested with { Fluid = variant }, each))])
        {
            RequiredScore = _ => RequiredScore,
        };
    }
}

using FluidFiles.Validation.Physics;

namespace FluidFiles.Validation.TypoSearch;

/// <summary>Searches for the one term that an equation lacks, by fitting a term of each usual kind to what the checks miss.</summary>
internal sealed class MissingTerms
{
    // These take in the exponents of all but a few terms of the published equations.
    private const int HighestD = 12;
    private const int HighestL = 6;
    private const int HighestGaussianD = 3;

    // Every form gets a step of the fit for each of its numbers, and those of each kind that then fit best are fitted in full.
    private const int FittedOfEachKind = 3;
    private const int FullSteps = 30;

    // Two terms whose exponents of τ are this near have the same shape.
    private const double SameExponent = 0.02;

    // Of the order of a hundred forms are tried, which costs as many digits of the score.
    private const double Penalty = 2;

    private const double StartingExponent = 2;

    // As t, η, β, γ and ε: the wide bells of recent equations, and the narrow ones that shape the critical region.
    private static readonly double[][] StartingBells =
        [[1.5, 1, 1, 1.2, 0.7], [1.5, 1.5, 1.5, 0.9, 0.7], [1.5, 1.5, 1, 1.1, 1.2], [2, 15, 200, 1.15, 1]];

    // In K.
    private static readonly double[] StartingTemperatures = [400, 1500];

    private readonly Fluid fluid;
    private readonly int index;

    private MissingTerms(Fluid fluid, int index)
    {
        this.fluid = fluid;
        this.index = index;
    }

    /// <summary>The term with which the checks of the scope hold again; null if there is none.</summary>
    public static MissingTerm? Find(ValidationContext context, int index, SearchScope scope)
    {
        FittedTerm? best = new MissingTerms(context.Fluid, index).FitBest(context, scope);
        if (best is null || best.Form.RepeatsShape(best.Numbers))
        {
            return null;
        }

        Fluid completed = best.Form.Add(best.Numbers);
        List<CheckResult> before = scope.RunChecks(context.Fluid);
        List<CheckResult> after = scope.RunChecks(completed);
        if (before.Count != after.Count || !scope.IsRestored(before, after))
        {
            return null;
        }

        TypoKind kind = new("a missing term", Penalty) { SolvedNumbers = best.Numbers.Length };
        double score = new Baseline(scope.MisfitsOf(context.Fluid, before)).Score(kind, scope.MisfitsOf(completed, after));
        string path = $"equations[{index}].{best.Form.List}";
        int improved = RepairScore.CountImproved(before, after);
        return score < RepairScore.Required ? null : new MissingTerm(path, best.Form.Describe(best.Numbers), score, improved);
    }

    private FittedTerm? FitBest(ValidationContext context, SearchScope scope)
    {
        TermFit fit = new(context, scope.QuickTrials is { } quick ? quick.MisfitsOf : scope.Misfits);
        IEnumerable<TermForm>[] kinds = [PowerTerms(), GaussianTerms(), Vibrations()];
        List<FittedTerm> fitted = [];
        foreach ((int i, IEnumerable<TermForm> forms) in kinds.Index())
        {
            context.ReportSearch((double)i / kinds.Length);
            IEnumerable<FittedTerm> promising = forms.Select(fit.Start)
                .Select(term => fit.Improve(term, term.Numbers.Length))
                .OrderBy(fit.Remainder)
                .Take(FittedOfEachKind);
            fitted.AddRange(promising.Select(term => fit.Polish(fit.Improve(term, FullSteps), FullSteps)));
        }

        context.ReportSearch(null);
        return fitted.MinBy(term => fit.Loss(term) + term.Numbers.Length);
    }

    private IEnumerable<TermForm> PowerTerms()
    {
        if (fluid.Equations[index] is not MultiparameterEquation equation)
        {
            yield break;
        }

        foreach (int d in Enumerable.Range(1, HighestD))
        {
            foreach (int l in Enumerable.Range(0, HighestL + 1))
            {
                yield return new TermForm("terms", [StartingExponent], x => With(equation, new PowerTerm(x[0], x[1], d, l)))
                {
                    Describe = x => $"a term of about n = {x[0]:G3}, t = {x[1]:0.##}, d = {d} and l = {l}",
                    RepeatsShape = x => equation.Terms.OfType<PowerTerm>()
                        .Any(term => term.D == d && term.L == l && Math.Abs(term.T - x[1]) < SameExponent),
                };
            }
        }
    }

    private IEnumerable<TermForm> GaussianTerms()
    {
        if (fluid.Equations[index] is not MultiparameterEquation equation)
        {
            yield break;
        }

        foreach (int d in Enumerable.Range(1, HighestGaussianD))
        {
            foreach (double[] start in StartingBells)
            {
                yield return new TermForm("terms", start, x => With(equation, new GaussianTerm(x[0], x[1], d, x[2], x[3], x[4], x[5])))
                {
                    Describe = _ => $"one more Gaussian term",
                    RepeatsShape = x => equation.Terms.OfType<GaussianTerm>()
                        .Any(term => term.D == d && Math.Abs(term.Eta - x[2]) + Math.Abs(term.Epsilon - x[5]) < SameExponent),
                };
            }
        }
    }

    private IEnumerable<TermForm> Vibrations()
    {
        EquationOfState equation = fluid.Equations[index];
        if (equation.IdealGas is not { } gas)
        {
            yield break;
        }

        foreach (double start in StartingTemperatures)
        {
            yield return new TermForm("idealGas", [start], Add)
            {
                Describe = x => $"a Planck-Einstein term of about n = {x[0]:G3} and theta = {Math.Abs(x[1]):F0} K",
                RepeatsShape = x => gas.Terms.OfType<PlanckEinsteinTerm>()
                    .Any(term => Math.Abs((Math.Abs(x[1]) / term.Theta) - 1) < SameExponent),
            };
        }

        Fluid Add(double[] x) =>
            With(equation with { IdealGas = gas with { Terms = [.. gas.Terms, new PlanckEinsteinTerm(x[0], Math.Abs(x[1]))] } });
    }

    private Fluid With(MultiparameterEquation equation, ResidualTerm term) => With(equation with { Terms = [.. equation.Terms, term] });

    private Fluid With(EquationOfState equation) => fluid with { Equations = fluid.Equations.SetItem(index, equation) };
}

/// <summary>A term that was fitted and found to restore the checks.</summary>
/// <param name="Path">The list that lacks it.</param>
/// <param name="Description">The term in the words of a message.</param>
/// <param name="Score">See <see cref="Baseline.Score"/>.</param>
/// <param name="ImprovedChecks">The number of checks whose status it improves.</param>
internal sealed record MissingTerm(string Path, FormattableString Description, double Score, int ImprovedChecks);

using FluidFiles.Evaluation.Kernels;
using FluidFiles.Model;

namespace FluidFiles.Evaluation.Mixtures;

/// <summary>What the components i and j, with i &lt; j, add to the model.</summary>
/// <param name="I">The position of the first.</param>
/// <param name="J">The position of the second.</param>
/// <param name="Rule">β, γ and F, for this order.</param>
/// <param name="Departure">αr_ij; null where F is 0. Pairs that share a function share the instance.</param>
internal sealed record PairParameters(int I, int J, KunzWagnerRule Rule, ResidualModel? Departure)
{
    // The combining rules of Lorentz and Berthelot, which GERG-2008 uses for pairs without data.
    private static readonly KunzWagnerRule Estimate = new(1, 1, 1, 1);

    /// <summary>Finds every pair of a mixture, and adds the reasons to doubt any to <paramref name="warnings"/>.</summary>
    /// <exception cref="EvaluationException">A pair is missing, or cannot be evaluated.</exception>
    public static List<PairParameters> FindAll(Mixture mixture, bool estimateMissing, List<Diagnostic> warnings)
    {
        List<PairParameters> pairs = [];
        List<string> missing = [];
        Dictionary<DepartureFunction, ResidualModel> departures = [];
        for (int i = 0; i < mixture.Components.Count; i++)
        {
            for (int j = i + 1; j < mixture.Components.Count; j++)
            {
                Fluid first = mixture.Components[i];
                Fluid second = mixture.Components[j];
                string label = $"{first.Identity.Name}/{second.Identity.Name}";
                if (mixture.Pairs.Find(first, second) is not { } found)
                {
                    missing.Add(label);
                    pairs.Add(new PairParameters(i, j, Estimate, Departure: null));
                    continue;
                }

                KunzWagnerRule rule = UsableRule(found, first, second, label);
                DepartureFunction? function = rule.Weight == 0 ? null : found.Function;
                if (found.Rule is LinearRule)
                {
                    warnings.Add(MixtureFaults.UnconfirmedRule(label));
                }

                if (function is { IsAfterEnd: true })
                {
                    warnings.Add(MixtureFaults.FunctionAfterEnd(label, function.Name));
                }

                pairs.Add(new PairParameters(i, j, rule, function is null ? null : Prepare(function, departures)));
            }
        }

        if (missing.Count > 0 && !estimateMissing)
        {
            throw new EvaluationException(MixtureFaults.MissingPairs(missing));
        }

        warnings.InsertRange(0, missing.Select(MixtureFaults.EstimatedPair));
        return pairs;
    }

    private static KunzWagnerRule UsableRule(Interaction found, Fluid first, Fluid second, string label)
    {
        if (found.WhyUnusable is { } why)
        {
            throw new EvaluationException(MixtureFaults.UnusablePair(label, why));
        }

        KunzWagnerRule? rule = found.Rule.AsKunzWagner(first.Equations[0], second.Equations[0]);
        bool isPossible = rule is { BetaT: > 0, GammaT: > 0, BetaV: > 0, GammaV: > 0 }
            && double.IsFinite(rule.BetaT + rule.GammaT + rule.BetaV + rule.GammaV + rule.Weight);
        return rule is not null && isPossible
            ? rule
            : throw new EvaluationException(MixtureFaults.UnusablePair(label, "each of its β and γ must be a number above zero"));
    }

    private static ResidualModel Prepare(DepartureFunction function, Dictionary<DepartureFunction, ResidualModel> prepared)
    {
        if (!prepared.TryGetValue(function, out ResidualModel? model))
        {
            // The kernel reads only the terms. The constants are those of a function that is reduced already.
            MultiparameterEquation terms = new()
            {
                MolarMass = 1,
                GasConstant = 1,
                ReducingTemperature = 1,
                ReducingDensity = 1,
                Terms = [.. function.Terms, .. function.KunzWagnerTerms.Select(AsResidualTerm)],
            };
            model = KernelFactory.Widest.Residual(terms);
            prepared.Add(function, model);
        }

        return model;
    }

    // Completing the square turns −η (δ − ε)² − β (δ − γ) into a Gaussian about ε − β/(2η), times a constant.
    private static ResidualTerm AsResidualTerm(KunzWagnerTerm term)
    {
        if (term.Eta == 0)
        {
            return new PowerTerm(term.N * Math.Exp(term.Beta * term.Gamma), term.T, term.D, L: 1) { G = term.Beta };
        }

        double shift = term.Beta / (2 * term.Eta);
        double factor = Math.Exp(term.Beta * (term.Gamma - term.Epsilon + (shift / 2)));
        return new GaussianTerm(term.N * factor, term.T, term.D, Eta: term.Eta, Epsilon: term.Epsilon - shift, Beta: 0, Gamma: 0);
    }
}

using FluidFiles.Evaluation;
using FluidFiles.Evaluation.Kernels;
using FluidFiles.Evaluation.Numerics;
using FluidFiles.Validation.Physics;

namespace FluidFiles.Validation.TypoSearch;

/// <summary>Evaluates thousands of variants of one equation at the same few temperatures and densities.</summary>
/// <remarks>
/// Most variants differ from the original in one term, so only what they change is evaluated again. A variant shares every record that
/// was not changed with the original, and comparing references finds the others. All states are added before any variant is sampled.
/// </remarks>
internal sealed class FixedStates(EquationUnderTest original)
{
    private readonly List<(double Temperature, double Density)> states = [];
    private readonly List<Coordinates<Scalar>> reduced = [];

    private SampledEquation? sampledOriginal;

    // For each term of the original, its derivatives at each state.
    private Jet[][]? ofEachTerm;

    // A search tries many values in one term before it moves on, so the sum of the other terms is kept.
    private int[] omittedTerms = [];
    private Jet[]? ofOtherTerms;

    public int Count => states.Count;

    public (double Temperature, double Density) this[int state] => states[state];

    /// <summary>Adds a state, unless it is there already, and returns its position.</summary>
    public int Add(double temperature, double density)
    {
        int known = states.IndexOf((temperature, density));
        if (known >= 0)
        {
            return known;
        }

        states.Add((temperature, density));
        reduced.Add(original.Surface.Reduce(temperature, density));
        return states.Count - 1;
    }

    /// <summary>Null for a variant that cannot be evaluated.</summary>
    public SampledEquation? Sample(EquationOfState variant)
    {
        if (original.Equation is not MultiparameterEquation old
            || variant is not MultiparameterEquation edited
            || edited.Terms.Count < old.Terms.Count
            || edited.ReducingTemperature != old.ReducingTemperature
            || edited.ReducingDensity != old.ReducingDensity)
        {
            return Prepare(variant) is { } whole ? new SampledEquation(this, whole, Residuals(whole.Surface)) : null;
        }

        Jet[] residuals = Residuals(old.Terms, edited.Terms);
        bool differsOnlyInTerms = edited.GasConstant == old.GasConstant
            && edited.MolarMass == old.MolarMass
            && ReferenceEquals(edited.IdealGas, old.IdealGas)
            && ReferenceEquals(edited.RestatedIdealGas, old.RestatedIdealGas);
        if (differsOnlyInTerms)
        {
            sampledOriginal ??= new SampledEquation(this, original, residuals);
            return sampledOriginal.WithResiduals(residuals);
        }

        return Prepare(edited with { Terms = [] }) is { } withoutTerms ? new SampledEquation(this, withoutTerms, residuals) : null;
    }

    private static void AddTo(Jet[] sums, Jet[] addends)
    {
        for (int i = 0; i < sums.Length; i++)
        {
            sums[i] += addends[i];
        }
    }

    private EquationUnderTest? Prepare(EquationOfState equation)
    {
        Fluid fluid = original.Fluid with { Equations = original.Fluid.Equations.SetItem(original.Index, equation) };
        return EquationUnderTest.Of(fluid, original.Index);
    }

    private Jet[] Residuals(HelmholtzSurface surface)
    {
        Jet[] residuals = new Jet[Count];
        for (int i = 0; i < residuals.Length; i++)
        {
            (double temperature, double density) = states[i];
            residuals[i] = density == 0 ? default : surface.MainResidual(temperature, density);
        }

        return residuals;
    }

    private Jet[] Residuals(ValueList<ResidualTerm> old, ValueList<ResidualTerm> edited)
    {
        List<int> positions = [];
        List<ResidualTerm> changed = [];
        for (int i = 0; i < edited.Count; i++)
        {
            if (i >= old.Count || !ReferenceEquals(old[i], edited[i]))
            {
                positions.Add(i);
                changed.Add(edited[i]);
            }
        }

        if (ofOtherTerms is null || !positions.SequenceEqual(omittedTerms))
        {
            omittedTerms = [.. positions];
            ofOtherTerms = SumWithout(old, positions);
        }

        Jet[] residuals = Residuals([.. changed]);
        AddTo(residuals, ofOtherTerms);
        return residuals;
    }

    // Subtracting from the total would be quicker, but a mistyped term can be so large that the others are lost in its rounding error.
    private Jet[] SumWithout(ValueList<ResidualTerm> terms, List<int> omitted)
    {
        ofEachTerm ??= [.. terms.Select(term => Residuals([term]))];
        Jet[] sums = new Jet[Count];
        for (int i = 0; i < ofEachTerm.Length; i++)
        {
            if (!omitted.Contains(i))
            {
                AddTo(sums, ofEachTerm[i]);
            }
        }

        return sums;
    }

    // So few terms would leave most lanes of a vector empty, and take longer to pack than to evaluate.
    private Jet[] Residuals(ValueList<ResidualTerm> terms)
    {
        MultiparameterModel<Scalar> model = new(terms);
        Jet[] residuals = new Jet[Count];
        for (int i = 0; i < residuals.Length; i++)
        {
            Coordinates<Scalar> at = reduced[i];
            residuals[i] = at.Delta.Value == 0 ? default : model.MainDerivatives(at);
        }

        return residuals;
    }
}

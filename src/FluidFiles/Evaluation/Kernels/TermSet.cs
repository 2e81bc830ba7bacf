namespace FluidFiles.Evaluation.Kernels;

/// <summary>The terms of a multiparameter equation, sorted into those that the vector kernel takes and the few that it does not.</summary>
internal sealed class TermSet
{
    private readonly ResidualTerm[] irregular;

    public TermSet(ValueList<ResidualTerm> terms)
    {
        List<ResidualTerm> others = [];
        for (int i = 0; i < terms.Count; i++)
        {
            if (RegularTerm.From(terms[i]) is { } regular)
            {
                Regular.Add(regular);
            }
            else
            {
                others.Add(terms[i]);
            }
        }

        irregular = [.. others];
    }

    /// <summary>In the file's order, in which like terms stand together.</summary>
    public List<RegularTerm> Regular { get; } = [];

    public bool HasIrregular => irregular.Length > 0;

    /// <summary>Adds the other terms to a sum.</summary>
    public void AddIrregular(ref Jet sum, double tau, double delta)
    {
        foreach (ResidualTerm term in irregular)
        {
            if (!TermFormulas.IsNegligible(term, tau, delta))
            {
                sum += TermFormulas.Of(term, Jet.Tau(tau), Jet.Delta(delta));
            }
        }
    }
}

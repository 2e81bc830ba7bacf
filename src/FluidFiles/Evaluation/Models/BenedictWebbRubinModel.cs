using FluidFiles.Model;

namespace FluidFiles.Evaluation.Models;

/// <summary>The αr of the eight-constant equation, from the same terms as it is exported with.</summary>
internal sealed class BenedictWebbRubinModel(BenedictWebbRubinEquation equation) : ResidualModel
{
    private readonly PowerTerm[] terms = [.. equation.ToTerms().Cast<PowerTerm>()];

    public override Jet Alpha(in Jet tau, in Jet delta)
    {
        Jet sum = 0;
        foreach (PowerTerm term in terms)
        {
            Jet power = term.N * Jet.Pow(tau, term.T) * Jet.Pow(delta, term.D);
            sum += term.L == 0 ? power : power * Jet.Exp(-term.G * Jet.Pow(delta, term.L));
        }

        return sum;
    }
}

using FluidFiles.Model;

namespace FluidFiles.Formats.Fld;

/// <summary>Writes the lines that several kinds of correlation have.</summary>
internal static class SharedLines
{
    public static void Monomials(this FldText text, string comment, IEnumerable<Monomial> terms) =>
        text.Rows(comment, terms.Select(term => new[] { term.N, term.T }));

    /// <summary>Rows of n, t, d and the l of exp(−δ^l), which is zero where there is no such factor.</summary>
    public static void Terms(this FldText text, string comment, IEnumerable<DensityTerm> terms) =>
        text.Rows(comment, terms.Select(term => new[] { term.N, term.T, term.D, term.G == 0 ? 0 : term.L }));

    /// <summary>A temperature, a density and a scale, the last with its decimal point moved left by <paramref name="shift"/>.</summary>
    public static void Reducing(this FldText text, string comment, double temperature, double density, double scale, int shift = 0) =>
        text.Value(
            $"{Decimals.Format(temperature)}  {FldUnits.Format(density, Quantity.Density)}  {Decimals.Format(scale, -shift)}",
            $"Reducing parameters: {comment}");

    public static void Potential(this FldText text, LennardJones potential)
    {
        text.Value(potential.Sigma, "Lennard-Jones sigma [nm]", Quantity.Length);
        text.Value(potential.EpsilonOverK, "Lennard-Jones epsilon/k [K]");
    }

    public static void Enhancement(this FldText text, CriticalEnhancement? enhancement) =>
        text.Value(FldAuxiliaryModels.CodeOf(enhancement), "Pointer to the critical enhancement");
}

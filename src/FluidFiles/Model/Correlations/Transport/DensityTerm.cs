namespace FluidFiles.Model;

/// <summary>n x^t δ^d δ0^e exp(−g δ^l), in the reduced temperature x and density δ that its correlation names.</summary>
internal sealed record DensityTerm(double N, double T, double D) : IPart<DensityTerm>
{
    public static IEnumerable<DensityTerm> Prototypes => [new(0, 0, 0)];

    /// <summary>The power of the reduced close-packed density δ0, which only a <see cref="RationalViscosity"/> has.</summary>
    public double E { get; init; }

    /// <summary>Zero where there is no exponential.</summary>
    public double G { get; init; }

    public double L { get; init; }

    public static double Sum(ValueList<DensityTerm> terms, double x, double delta, double closePacked = 1)
    {
        double sum = 0;
        for (int i = 0; i < terms.Count; i++)
        {
            DensityTerm term = terms[i];
            double packing = term.E == 0 ? 1 : Powers.Of(closePacked, term.E);
            double damping = term.G == 0 ? 1 : Math.Exp(-term.G * Powers.Of(delta, term.L));
            sum += term.N * Powers.Of(x, term.T) * Powers.Of(delta, term.D) * packing * damping;
        }

        return sum;
    }

    public DensityTerm Map(IFieldMapper fields) => new(fields.Number("n", N), fields.Number("t", T), fields.Number("d", D))
    {
        E = fields.NumberOr(0, "e", E),
        G = fields.NumberOr(0, "g", G),
        L = fields.NumberOr(0, "l", L),
    };
}

namespace FluidFiles.Model;

/// <summary>n x^t, for whichever variable x its correlation names.</summary>
internal sealed record Monomial(double N, double T) : IPart<Monomial>
{
    public static IEnumerable<Monomial> Prototypes => [new(0, 0)];

    public static double Sum(ValueList<Monomial> terms, double x)
    {
        double sum = 0;
        for (int i = 0; i < terms.Count; i++)
        {
            sum += terms[i].N * Powers.Of(x, terms[i].T);
        }

        return sum;
    }

    public Monomial Map(IFieldMapper fields) => new(fields.Number("n", N), fields.Number("t", T));
}

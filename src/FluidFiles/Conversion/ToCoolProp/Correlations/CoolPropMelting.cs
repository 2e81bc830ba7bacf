using FluidFiles.Evaluation.Transport;
using FluidFiles.Model;

namespace FluidFiles.Conversion;

/// <summary>Restates a melting line in CoolProp's forms: p0 + a (x^c − 1), p0 [1 + Σ a (x^t − 1)] and p0 [1 + Σ a (x − 1)^t].</summary>
internal static class CoolPropMelting
{
    /// <summary>The pieces from the lowest pressure up, as far as one of the forms holds them all.</summary>
    public static ValueList<BoundarySegment> Segments(MeltingLine line)
    {
        List<BoundarySegment> pieces =
        [
            .. line.Pieces.TakeWhile(piece => piece.Segment.Form == BoundaryForm.Sum && piece.Start != piece.End)
                .Select(piece => piece.Segment with { StartTemperature = piece.Start, EndTemperature = piece.End }),
        ];
        if (pieces.TrueForAll(piece => piece.IsSimon))
        {
            return [.. pieces];
        }

        Func<BoundarySegment, BoundarySegment?>[] forms =
            [piece => AsPolynomial(piece, BoundaryBasis.Simon), piece => AsPolynomial(piece, BoundaryBasis.Excess), AsSimon];
        ValueList<BoundarySegment> longest = [];
        foreach (Func<BoundarySegment, BoundarySegment?> form in forms)
        {
            ValueList<BoundarySegment> held = [.. pieces.Select(form).TakeWhile(piece => piece is not null).OfType<BoundarySegment>()];
            if (held.Count > longest.Count)
            {
                longest = held;
            }
        }

        return longest;
    }

    private static BoundarySegment? AsPolynomial(BoundarySegment segment, BoundaryBasis basis) =>
        Split(segment) is (not 0 and var constant, var terms) && terms.TrueForAll(term => term.Basis == basis)
            ? segment with
            {
                ReducingPressure = Rescaling.Times(segment.ReducingPressure, constant),
                Terms = [BoundaryTerm.One, .. terms.Select(term => term with { N = term.N / constant })],
            }
            : null;

    private static BoundarySegment? AsSimon(BoundarySegment segment)
    {
        double scale = segment.ReducingPressure;
        return Split(segment) is (var constant, [{ Basis: BoundaryBasis.Simon } term])
            ? segment with
            {
                ReducingPressure = 1,
                Terms = [BoundaryTerm.One with { N = constant * scale }, term with { N = term.N * scale }],
            }
            : null;
    }

    // The value of the sum at x = 1, and the terms that vanish there: n x^t is n + n (x^t − 1).
    private static (double Constant, List<BoundaryTerm> Terms) Split(BoundarySegment segment)
    {
        double constant = segment.Terms
            .Where(term => term.Basis == BoundaryBasis.Power || (term.T == 0 && term.Basis != BoundaryBasis.Simon))
            .Select(term => term.N)
            .OrderByDescending(Math.Abs)
            .Aggregate(0.0, Decimals.Add);
        IEnumerable<BoundaryTerm> vanishing = segment.Terms
            .Where(term => term.T != 0)
            .Select(term => term.Basis == BoundaryBasis.Power ? term with { Basis = BoundaryBasis.Simon } : term);
        return (constant, [.. vanishing]);
    }
}

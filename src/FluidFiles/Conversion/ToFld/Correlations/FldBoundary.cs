using FluidFiles.Model;

namespace FluidFiles.Conversion;

/// <summary>Restates a melting or sublimation line as an ML1, MLW, SB2 or SB3 block has it.</summary>
internal static class FldBoundary
{
    public static string? WhyUnsupported(SolidBoundary line)
    {
        if (line.Segments.Equals(Water.MeltingSegments))
        {
            return null;
        }

        if (line.Segments is not [var segment])
        {
            return $"it has {line.Segments.Count} pieces, and an FLD block holds one";
        }

        return Fits(line.Property, segment) ? null : "no FLD block has its form";
    }

    public static SolidBoundary Restate(SolidBoundary line)
    {
        if (line.Segments is not [var segment])
        {
            return line with { Citation = Publication.WaterMelting2011.Cite(line.Citation) };
        }

        // Constants go last, so that a small pressure at the triple point is not lost beside two large terms that cancel.
        IEnumerable<BoundaryTerm> terms = segment.Terms.Any(term => term.Basis == BoundaryBasis.Simon)
            ? segment.Terms.OrderBy(term => term.Basis != BoundaryBasis.Simon).SelectMany(Expand)
            : segment.Terms;
        return line with
        {
            Range = line.Range with
            {
                MinTemperature = segment.StartTemperature ?? line.Range.MinTemperature,
                MaxTemperature = segment.EndTemperature ?? line.Range.MaxTemperature,
            },
            Segments = [segment with { StartTemperature = null, EndTemperature = null, Terms = [.. terms.OrderBy(term => term.Basis)] }],
        };
    }

    private static IEnumerable<BoundaryTerm> Expand(BoundaryTerm term) =>
        term.Basis == BoundaryBasis.Simon ? [new(BoundaryBasis.Power, term.N, term.T), new(BoundaryBasis.Power, -term.N, 0)] : [term];

    private static bool Fits(CorrelatedProperty property, BoundarySegment segment) => !(segment.EndTemperature < segment.StartTemperature)
        && segment.Terms.All(term => (property, segment.Form, term.Basis)
            is (CorrelatedProperty.MeltingPressure, BoundaryForm.Sum, not BoundaryBasis.Deficit)
            or (CorrelatedProperty.SublimationPressure, BoundaryForm.Exponential, BoundaryBasis.Power or BoundaryBasis.Simon)
            or (CorrelatedProperty.SublimationPressure, BoundaryForm.Wagner, BoundaryBasis.Deficit));
}

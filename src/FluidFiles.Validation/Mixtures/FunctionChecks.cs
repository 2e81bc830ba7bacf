using FluidFiles.Diagnostics;
using FluidFiles.Documents;
using FluidFiles.Formats.Fld;

namespace FluidFiles.Validation.Mixtures;

/// <summary>Checks the departure functions of a document: their names, their number, and the shape of their terms.</summary>
internal static class FunctionChecks
{
    public static IEnumerable<Diagnostic> Run(MixtureDocument document)
    {
        ValueList<DepartureFunction> functions = document.Data.Functions;

        // What lies after @END may well be an older version of a model that is in use.
        List<DepartureFunction> active = [.. functions.Where(function => !function.IsAfterEnd)];
        bool isHmx = document.Files.Any(file => file.Parsed is HmxFile);
        return
        [
            .. MixtureChecks.ModelLimit(document),
            .. MixtureChecks.Repeats(
                document,
                active,
                function => function.Name,
                function => $"departure function {Wording.Quote(function.Name)}",
                (first, repeat) => first.HasSameTerms(repeat)),
            .. active.Where(function => isHmx && function.Name.Length != HmxCodes.Length)
                .Select(function => document.Place(MixtureFindings.CodeLength(function.Name), function)),
            .. functions.SelectMany(function => OddTerms(function).Select(fault => document.Place(fault, function))),
        ];
    }

    private static IEnumerable<Diagnostic> OddTerms(DepartureFunction function)
    {
        foreach ((int i, ResidualTerm term) in function.Terms.Index())
        {
            double? d = (term as PowerTerm)?.D ?? (term as GaussianTerm)?.D;
            if (d is { } exponent && IsOdd(exponent))
            {
                yield return MixtureFindings.OddDensityExponent(exponent) with { Subject = $"terms[{i}].d" };
            }

            if (term is GaussianTerm { Eta: < 0 } or GaussianTerm { Beta: < 0 })
            {
                yield return MixtureFindings.GrowingTerm() with { Subject = $"terms[{i}].eta" };
            }
        }

        foreach ((int i, KunzWagnerTerm term) in function.KunzWagnerTerms.Index().Where(each => IsOdd(each.Item.D)))
        {
            yield return MixtureFindings.OddDensityExponent(term.D) with { Subject = $"kunzWagnerTerms[{i}].d" };
        }
    }

    // With a negative or fractional exponent the virial coefficients are not all finite.
    private static bool IsOdd(double d) => d < 0 || !double.IsInteger(d);
}

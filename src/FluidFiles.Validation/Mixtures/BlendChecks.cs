using FluidFiles.Conversion;
using FluidFiles.Diagnostics;
using FluidFiles.Documents;
using FluidFiles.Formats.Fld;

namespace FluidFiles.Validation.Mixtures;

/// <summary>Checks the blends of a document: their compositions, and the molar mass that a .MIX file states.</summary>
internal sealed class BlendChecks(MixtureDocument document, FluidLibrary fluids)
{
    // The molar masses that two equations of one fluid use differ by up to 1e-4.
    private const double MolarMassTolerance = 2e-4;

    private readonly IComponentSource components = new ComponentSource(fluids, document.Name);

    /// <summary>How many blends <see cref="Run"/> has held against their stated molar masses.</summary>
    public int HeldAgainstMolarMass { get; private set; }

    public List<Diagnostic> Run()
    {
        List<Diagnostic> found =
        [
            .. MixtureChecks.Repeats(
                document,
                document.Data.Blends,
                blend => blend.Key,
                blend => $"blend {Wording.Quote(blend.Name)}",
                (first, repeat) => first.HasSameComposition(repeat)),
        ];
        bool isMix = document.Files.Any(file => file.Parsed is MixFile);
        foreach (Blend blend in document.Data.Blends)
        {
            List<Diagnostic> faults = [.. MixtureChecks.OfComposition(blend.Components, blend.Fractions)];
            if (faults.Count == 0)
            {
                CheckMolarMass(blend, faults);
            }

            if (isMix && blend.Components.Count > MixFile.MostComponents)
            {
                faults.Add(MixtureFindings.TooManyForRefprop(blend.Components.Count));
            }

            found.AddRange(faults.Select(fault => document.Place(fault, blend)));
        }

        return found;
    }

    private void CheckMolarMass(Blend blend, List<Diagnostic> faults)
    {
        if (blend.MolarMass is not { } stated || TryMolarMass(blend) is not { } computed)
        {
            return;
        }

        HeldAgainstMolarMass++;
        if (Math.Abs(stated / computed - 1) > MolarMassTolerance)
        {
            faults.Add(MixtureFindings.WrongMolarMass(stated, computed) with { Subject = "molarMass" });
        }
    }

    // A component's file that is broken or ambiguous is no fault of the blend's, which then counts as not checked.
    private double? TryMolarMass(Blend blend)
    {
        try
        {
            return components.MolarMassOf(blend);
        }
        catch (Exception failure) when (failure is FluidFileException or IOException)
        {
            return null;
        }
    }
}

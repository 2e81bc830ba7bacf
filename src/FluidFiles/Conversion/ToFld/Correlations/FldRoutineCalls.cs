using FluidFiles.Diagnostics;
using FluidFiles.Formats.Fld;
using FluidFiles.Model;

namespace FluidFiles.Conversion;

/// <summary>Restates the correlations that an FLD file does not spell out, but calls as routines of REFPROP.</summary>
internal static class FldRoutineCalls
{
    private const string Unchecked = "it could not be checked that the routine agrees with this correlation in every digit";

    /// <summary>Whether a routine gives the whole correlation.</summary>
    public static bool IsBuiltIn(Correlation model) => model switch
    {
        AdditiveViscosity additive => IsSame(additive, CarbonDioxide.Viscosity2017) || IsSame(additive, Hydrogen.Viscosity2013),
        _ => model is PublishedTransport or WaterTransport { Property: CorrelatedProperty.Viscosity },
    };

    /// <summary>Gives a correlation the citation by which its routine is known, and notes what is in doubt.</summary>
    public static Correlation Restate(CorrelationEntry entry) => entry.Source switch
    {
        WaterTransport =>
            Cite(entry, Publication.WaterViscosity2008, "cannot ask it for the enhancement, which counts within 5 K of the critical point"),
        PublishedTransport { Formulation: PublishedFormulation.MethaneConductivity1989 } methane => RestateMethane(methane, entry),
        PublishedTransport published => Cite(entry, FldRoutine.Of(published.Formulation).Publication, Unchecked),
        AdditiveViscosity { Residual: HydrogenResidualViscosity } => Cite(entry, Publication.HydrogenViscosity2013, Unchecked),
        AdditiveViscosity => Cite(
            entry, Publication.CarbonDioxideViscosity2017, "it could not be checked that REFPROP's routine CO2 is this correlation"),
        _ => throw Formats.CorrelationFaults.NotWritable(entry.Source.Kind),
    };

    /// <summary>The citation by which the enhancement of ammonia is known. A block that was read from an FLD file has it.</summary>
    public static Citation CiteAmmonia(CorrelationEntry entry)
    {
        Publication publication = Publication.AmmoniaConductivity1984;
        bool isCited = publication.Cite(entry.Source.Citation) == entry.Source.Citation;
        return isCited ? entry.Source.Citation : Cite(entry, publication, Unchecked).Citation;
    }

    // A TC1 block spells out the dilute gas, and takes the viscosity for it from the file.
    private static PublishedTransport RestateMethane(PublishedTransport model, CorrelationEntry entry)
    {
        if (model.Dilute is null)
        {
            entry.Differs($"calls a routine of REFPROP, and takes the viscosity of its dilute gas from the file, not from its publication");
        }

        return model with { Citation = Publication.MethaneConductivity1989.Cite(model.Citation), Dilute = model.Dilute ?? Methane.Dilute };
    }

    private static Correlation Cite(CorrelationEntry entry, Publication publication, string doubt)
    {
        entry.Notes.Add(ConversionNotes.Differs(entry.Path, $"The {entry.Source.Name()} calls a routine of REFPROP, and {doubt}."));
        return entry.Source with { Citation = publication.Cite(entry.Source.Citation) };
    }

    private static bool IsSame(AdditiveViscosity model, AdditiveViscosity published) => model.Residual == published.Residual
        && model.InitialDensity is null && model.SecondVirial == published.SecondVirial && Uncited(model.Dilute) == published.Dilute;

    private static DiluteViscosity Uncited(DiluteViscosity dilute) => dilute is FittedDiluteViscosity { ChapmanEnskog: { } term } fitted
        ? fitted with { ChapmanEnskog = term with { Integral = term.Integral with { Citation = new(), Range = new() } } }
        : dilute;
}

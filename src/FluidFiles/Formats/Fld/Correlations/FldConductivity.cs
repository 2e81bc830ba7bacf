using FluidFiles.Model;

namespace FluidFiles.Formats.Fld;

/// <summary>Reads and writes a TC1 block.</summary>
internal static class FldConductivity
{
    // An exponent at or below this is no power but a flag.
    private const int HighestFlag = -90;

    private static readonly ValueList<(double Exponent, ConductivityRole Role)> Flags =
    [
        (-99, ConductivityRole.InternalFactor),
        (-98, ConductivityRole.ViscosityTimesHeatCapacity),
        (-97, ConductivityRole.Viscosity),
        (-96, ConductivityRole.Eucken),
    ];

    public static Correlation Read(BlockReader block, FldPointers pointers)
    {
        const CorrelatedProperty Property = CorrelatedProperty.ThermalConductivity;
        DiluteConductivity dilute = ReadDilute(block);
        string pointer = block.Rest.LastOrDefault()?.ToUpperInvariant() ?? "";
        if (FldPublished.Recognise(block, pointer, Property, pointers) is { } published)
        {
            return published with { Dilute = dilute, Kept = [] };
        }

        AdditiveConductivity model = new() { Property = Property, Dilute = dilute, Residual = ReadResidual(block) };
        if (pointer == FldAuxiliaryModels.AmmoniaRoutine && Publication.AmmoniaConductivity1984.IsCitedBy(block.Citation))
        {
            block.Pointer("pointer to the critical enhancement");
            return model with { Enhancement = new AmmoniaEnhancement() };
        }

        return model with { Enhancement = pointers.Follow<CriticalEnhancement>(block, "enhancement", "critical enhancement") };
    }

    // No sample shows whether a part without terms has its line of reducing values, so here and below each has at least one.
    public static void WriteDilute(DiluteConductivity dilute, FldText text)
    {
        text.Counts("Number of dilute-gas terms: numerator, denominator", Math.Max(1, dilute.Terms.Count), dilute.Denominator.Count);
        text.Values("Reducing parameters: Tr [K], conductivity [W/(m-K)]",
            (dilute.ReducingTemperature, Quantity.Temperature), (dilute.Scale, Quantity.None));
        text.Monomials(
            "Numerator: n, t in n*(T/Tr)^t; t from -99 to -96 is a flag",
            dilute.Terms.Select(term => new Monomial(term.Role == ConductivityRole.Eucken ? 0 : term.N, Exponent(term)))
                .DefaultIfEmpty(new Monomial(0, 0)));
        text.Monomials("Denominator", dilute.Denominator);
    }

    public static void Write(AdditiveConductivity model, FldText text)
    {
        DensitySeries residual = model.Residual;
        WriteDilute(model.Dilute, text);
        text.Counts("Number of background terms: numerator, denominator", Math.Max(1, residual.Terms.Count), residual.Denominator.Count);
        text.Reducing("Tr [K], Dr [mol/L], conductivity [W/(m-K)]", residual.ReducingTemperature, residual.ReducingDensity, residual.Scale);
        text.Terms("Numerator: n, t, d, l in n*(T/Tr)^t*del^d*exp(-del^l)", residual.Terms.DefaultIfEmpty(new DensityTerm(0, 0, 0)));
        text.Terms("Denominator", residual.Denominator);
        text.Enhancement(model.Enhancement);
    }

    private static double Exponent(ConductivityTerm term) =>
        term.Role == ConductivityRole.Power ? term.T : Flags.First(flag => flag.Role == term.Role).Exponent;

    private static DiluteConductivity ReadDilute(BlockReader block)
    {
        FldCounts counts = block.Counts(2, "numbers of dilute-gas terms");
        block.GiveUpIf(counts[0] == 0, "it has no dilute gas");
        FldRow reducing = block.Row(2, "reducing values of the dilute gas");
        DiluteConductivity dilute = new()
        {
            ReducingTemperature = reducing.Bind(0, "dilute.reducingTemperature"),
            Scale = reducing.Bind(1, "dilute.scale"),
            Terms = block.Rows(counts[0], 2, "dilute.terms", (row, path) => ReadTerm(block, row, path)),
            Denominator = block.Monomials(counts[1], "dilute.denominator"),
        };
        block.GiveUpIf(dilute.Denominator.Any(term => term.T <= HighestFlag), "its denominator has a flag");
        return dilute;
    }

    private static ConductivityTerm ReadTerm(BlockReader block, FldRow row, string path)
    {
        ConductivityRole role = Flags.FirstOrDefault(flag => flag.Exponent == row[1]).Role;
        block.GiveUpIf(role == ConductivityRole.Power && row[1] <= HighestFlag, "its dilute gas has a flag that is not known");
        block.GiveUpIf(role == ConductivityRole.Eucken && row[0] != 0, "its flag -96 has a coefficient, whose meaning is not known");
        return new ConductivityTerm(role, row.Bind(0, $"{path}.n"), role == ConductivityRole.Power ? row.Bind(1, $"{path}.t") : 0);
    }

    private static DensitySeries ReadResidual(BlockReader block)
    {
        FldCounts counts = block.Counts(2, "numbers of background terms");
        block.GiveUpIf(counts[0] == 0, "it has no background");
        FldRow reducing = block.Row(3, "reducing values of the background");
        return new DensitySeries
        {
            ReducingTemperature = reducing.Bind(0, "residual.reducingTemperature"),
            ReducingDensity = reducing.Bind(1, "residual.reducingDensity", Quantity.Density),
            Scale = reducing.Bind(2, "residual.scale"),
            Terms = block.Rows(counts[0], 4, "residual.terms", (row, path) => block.DampedTerm(row, path, 3)),
            Denominator = block.Rows(counts[1], 4, "residual.denominator", (row, path) => block.DampedTerm(row, path, 3)),
        };
    }
}

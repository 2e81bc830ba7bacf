using FluidFiles.Diagnostics;
using FluidFiles.Model;

namespace FluidFiles.Formats.Fld;

/// <summary>
/// Recognises the routines of REFPROP that are published correlations. One code serves several
/// correlations, and H2O even heavy water, so the citation decides, and any coefficients that the block lists must agree with it.
/// </summary>
internal static class FldBuiltIns
{
    private const string WaterRoutine = "H2O";
    private const string CarbonDioxideRoutine = "CO2";
    private const string HydrogenRoutine = "H2A";

    // Wide enough for any rounding of the molar mass, and far below the 11 % by which heavy water differs.
    private const double SameMolarMass = 1e-3;

    public static Correlation? ReadViscosity(BlockReader block, FldPointers pointers)
    {
        CriticalConstants critical = pointers.Critical;
        string routine = block.Pointer("name of the built-in routine").Code;
        string? enhancement = block.Rest.LastOrDefault()?.ToUpperInvariant();
        if (FldPublished.Recognise(block, routine, CorrelatedProperty.Viscosity, pointers) is { } published)
        {
            return published;
        }

        Correlation? model = routine switch
        {
            HydrogenRoutine when Publication.HydrogenViscosity2013.IsCitedBy(block.Citation) && enhancement == BlockReader.None
                && HasMolarMass(critical, Hydrogen.MolarMass) => Hydrogen.Viscosity2013,
            CarbonDioxideRoutine when Publication.CarbonDioxideViscosity2017.IsCitedBy(block.Citation) && enhancement == BlockReader.None =>
                CarbonDioxide.Viscosity2017,
            WaterRoutine when Publication.WaterViscosity2008.IsCitedBy(block.Citation) =>
                Recognise(block, WaterFormulation.Viscosity2008, critical),
            WaterRoutine when Publication.WaterViscosity1985.IsCitedBy(block.Citation) && enhancement == "I85" =>
                Recognise(block, WaterFormulation.Viscosity1985, critical),
            _ => null,
        };
        return model is null ? GiveUp(block, routine) : model with { Kept = [block.Block.Keep()] };
    }

    public static Correlation? ReadConductivity(BlockReader block, FldPointers pointers)
    {
        string routine = block.Pointer("name of the built-in routine").Code;
        if (FldPublished.Recognise(block, routine, CorrelatedProperty.ThermalConductivity, pointers) is { } published)
        {
            return published;
        }

        if (routine != WaterRoutine || !Publication.WaterConductivity2011.IsCitedBy(block.Citation)
            || Recognise(block, WaterFormulation.Conductivity2011, pointers.Critical) is not { } model)
        {
            return GiveUp(block, routine);
        }

        while (!block.IsAtWord && block.Rest.Any())
        {
            block.Cursor.Line("term");
        }

        return model with { Enhancement = pointers.Follow<CriticalEnhancement>(block, "enhancement", "critical enhancement") };
    }

    public static Correlation? ReadMelting(BlockReader block) => Publication.WaterMelting2011.IsCitedBy(block.Citation)
        ? new SolidBoundary { Property = CorrelatedProperty.MeltingPressure, Segments = Water.MeltingSegments }
        : GiveUp(block, "MLW");

    public static bool HasMolarMass(CriticalConstants fluid, double molarMass) =>
        Math.Abs((fluid.MolarMass / molarMass) - 1) < SameMolarMass;

    /// <summary>Writes the data of a VS0 or TC0 block for water, whose routines take their coefficients from the rows.</summary>
    public static void Write(WaterTransport model, FldText text)
    {
        const int Powers = 5, DensityPowers = 6;
        WaterSeries series = Water.Background(model.Formulation);
        bool isViscosity = model.Property == CorrelatedProperty.Viscosity;

        // The one sample of the conductivity lists the zeros of its table too.
        DensityTerm[] terms = isViscosity ? [.. series.Residual] :
        [
            .. from d in Enumerable.Range(0, DensityPowers)
               from t in Enumerable.Range(0, Powers)
               select series.Residual.FirstOrDefault(term => (term.T, term.D) == (t, d)) ?? new DensityTerm(0, t, d),
        ];
        int[] counts = isViscosity ? [0, 0, series.Dilute.Count, terms.Length] : [series.Dilute.Count, 0, terms.Length, 0];
        text.Value(WaterRoutine, "Name of the built-in routine");
        text.Counts("Number of terms in each of its parts", [.. counts, 0, 0, 0, 0]);
        text.Reducing(
            $"Tr [K], Dr [mol/L], {(isViscosity ? "viscosity [uPa-s]" : "conductivity [W/(m-K)]")}",
            series.ReducingTemperature, Decimals.Round(1 / series.Reduce(1), 12), series.Scale, isViscosity ? BlockReader.Micro : 0);
        text.Rows("Dilute gas: n, t", series.Dilute.Select(term => new[] { term.N, term.T, 0, 0, 0 }));
        text.Rows("Background: n, t, d", terms.Select(term => new[] { term.N, term.T, term.D, 0, 0 }));
        text.Enhancement(model.Enhancement);
    }

    /// <summary>Writes the data of a VS0 block for carbon dioxide, whose rows are placeholders.</summary>
    public static void WriteCarbonDioxide(FldText text)
    {
        text.Value(CarbonDioxideRoutine, "Name of the built-in routine");
        text.Counts("Number of terms in each of its parts", 0, 1, 1, 0, 0, 0, 0, 0);
        text.Value("1  1  1", "Reducing parameters, not used");
        text.Rows("Not used", [new double[5], new double[5]]);
        text.Enhancement(null);
    }

    /// <summary>Writes the data of a VS0 block for hydrogen, which has no rows.</summary>
    public static void WriteHydrogen(FldText text)
    {
        text.Value(HydrogenRoutine, "Name of the built-in routine");
        text.Counts("Number of terms in each of its parts", 0, 0, 0, 0, 0, 0, 0, 0);
        text.Value("1  1  1", "Reducing parameters, not used");
        text.Enhancement(null);
    }

    /// <summary>Writes the data of an MLW block, which are placeholders.</summary>
    public static void WriteMelting(FldText text)
    {
        text.Value("1  1", "Reducing parameters, not used");
        text.Counts("Number of terms: the routine is built in", 0, 0, 0, 0, 0, 0);
    }

    private static Correlation? GiveUp(BlockReader block, string routine) =>
        block.GiveUp<Correlation>($"it is built into REFPROP as {Wording.Quote(routine)}, and is not a publication that is known here");

    private static WaterTransport? Recognise(BlockReader block, WaterFormulation formulation, CriticalConstants critical)
    {
        WaterSeries series = Water.Background(formulation);
        HashSet<double> listed = [.. block.RestAsNumbers().SelectMany(row => row.Take(1))];

        // A block of placeholder rows lists nothing but whole numbers.
        bool agrees = listed.All(double.IsInteger) || listed.IsSupersetOf(
            [series.ReducingTemperature, .. series.Dilute.Select(term => term.N), .. series.Residual.Select(term => term.N)]);
        CorrelatedProperty property = formulation == WaterFormulation.Conductivity2011
            ? CorrelatedProperty.ThermalConductivity
            : CorrelatedProperty.Viscosity;
        return agrees && HasMolarMass(critical, Water.MolarMass)
            ? new() { Property = property, Formulation = formulation }
            : null;
    }
}

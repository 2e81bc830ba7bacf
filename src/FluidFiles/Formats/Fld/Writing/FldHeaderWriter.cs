using FluidFiles.Model;

namespace FluidFiles.Formats.Fld;

/// <summary>Writes the header's lines of values.</summary>
internal static class FldHeaderWriter
{
    private const int TagColumn = 40;

    public static void Write(Fluid fluid, FldText text)
    {
        WriteFixedLines(fluid, text);
        foreach (FldFact fact in FldFact.All)
        {
            WriteFact(fact, fluid.Identity, text);
        }
    }

    /// <summary>Writes the lines that are found by their position, from the name down to the version.</summary>
    public static void WriteFixedLines(Fluid fluid, FldText text)
    {
        FluidIdentity identity = fluid.Identity;
        StatedValues stated = fluid.Stated;
        text.Value(Name(identity.Name), "Short name");
        text.Value(Name(identity.CasNumber), "CAS number");
        text.Value(Name(identity.FullName), "Full name");
        text.Value(
            Name(identity.Formula),
            identity.Find(FactKind.HillFormula) is { } hill ? $"Chemical formula {{{Name(hill)}}}" : "Chemical formula");
        text.Value(Name(identity.Aliases.Count > 0 ? identity.Aliases[0] : null), "Synonym");
        text.Value(stated.MolarMass, "Molar mass [g/mol]", Quantity.MolarMass);
        text.Value(stated.TripleLiquid?.Temperature, "Triple point temperature [K]");
        text.Value(stated.NormalBoilingTemperature, "Normal boiling point [K]");
        text.Value(stated.Critical?.Temperature, "Critical temperature [K]");
        text.Value(stated.Critical?.Pressure, "Critical pressure [kPa]", Quantity.Pressure);
        text.Value(stated.Critical?.Density, "Critical density [mol/L]", Quantity.Density);
        WriteAcentricFactor(stated, text);
        text.Value(Name(identity.Find(FactKind.DipoleMoment) ?? "-1"), "Dipole moment [Debye]; -1 if unknown");
        WriteReferenceState(fluid.ReferenceState, text);
        text.Value(text.IsVersion9 ? "9.1" : "10.0", "Version number");
    }

    /// <summary>Writes the line of a fact. Version 9 has it only if the fact is known.</summary>
    public static void WriteFact(FldFact fact, FluidIdentity identity, FldText text)
    {
        string? value = identity.Find(fact.Kind);
        if (!text.IsVersion9)
        {
            text.Value(Name(value), $"{fact.Comment,-TagColumn} :{fact.Tag}:");
        }
        else if (value is not null && fact.IsInVersion9)
        {
            text.Value(Name(value), fact.Comment);
        }
    }

    /// <summary>Writes an acentric factor, for which −1 could not stand as unknown.</summary>
    public static void WriteAcentricFactor(StatedValues stated, FldText text) =>
        text.Value(stated.AcentricFactor is { } value ? Decimals.Format(value) : FldGrammar.Unknown, "Acentric factor");

    private static string Name(string? value) => FldPlainText.AsValue(value ?? "") is { Length: > 0 } name ? name : FldGrammar.Unknown;

    private static void WriteReferenceState(ReferenceState? reference, FldText text)
    {
        text.Value(reference?.ToString() ?? "NA", "Default reference state");
        if (reference?.Datum is { } datum)
        {
            text.Values(
                "Tref [K], pref [kPa], href [J/mol], sref [J/(mol K)]",
                (datum.Temperature, Quantity.Temperature),
                (datum.Pressure, Quantity.Pressure),
                (datum.Enthalpy, Quantity.Energy),
                (datum.Entropy, Quantity.Entropy));
        }
    }
}

using FluidFiles.Diagnostics;
using FluidFiles.Model;

namespace FluidFiles.Formats.Fld;

/// <summary>Reads and writes a TRN block of extended corresponding states, which holds a viscosity and a conductivity.</summary>
internal static class FldCorrespondingStates
{
    public const string Code = "ECS";

    private const string LargeMolecule = "BIG";

    // Both shape factors are read under these names, and each becomes the shape factor of its own correlation.
    private const string Psi = "psi";
    private const string Chi = "chi";

    public static Located<Correlation>[] Read(BlockReader block, FldPointers pointers)
    {
        string[] reference = block.Rest.FirstOrDefault()?.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries) ?? [];
        block.Map.Add("referenceFluid", new Origin(block.Cursor.Line("reference fluid")?.Data ?? block.Block.CodeSpan));
        block.GiveUpIf(reference.Length != 2, "it does not name its reference fluid by an equation's code and a file");
        (string viscosityModel, _) = block.Pointer("reference fluid's viscosity model");
        (string conductivityModel, _) = block.Pointer("reference fluid's conductivity model");

        double diluteFactor = ReadDiluteFactor(block);
        block.GiveUpIf(block.Counts(1, "Lennard-Jones flag")[0] != 1, "it leaves σ and ε/k to an estimate that is built into REFPROP");
        CorrespondingStates shared = new()
        {
            Property = CorrelatedProperty.Viscosity,
            ReferenceEquation = reference.FirstOrDefault(),
            ReferenceFluid = reference.LastOrDefault() ?? "",
            Potential = block.Potential(),
            DiluteFactor = diluteFactor,
            Range = block.Range,
        };
        TemperatureSeries factor =
            new() { Terms = block.Monomials(block.Counts(1, "number of terms in f_int")[0], "internalFactor.terms") };
        block.GiveUpIf(factor.Terms.Count == 0, "it has no f_int");
        CorrespondingStates viscosity = shared with
        {
            ReferenceModel = viscosityModel,
            ShapeFactor = ReadShapeFactor(block, Psi, pointers.Critical),
        };
        CorrespondingStates conductivity = shared with
        {
            Property = CorrelatedProperty.ThermalConductivity,
            ReferenceModel = conductivityModel,
            InternalFactor = factor,
            ShapeFactor = ReadShapeFactor(block, Chi, pointers.Critical),
            Enhancement = block.Rest.Any() ? pointers.Follow<CriticalEnhancement>(block, "enhancement", "critical enhancement") : null,
        };
        return [Locate(viscosity, block.Map, Psi), Locate(conductivity, block.Map, Chi)];
    }

    public static void Write(CorrespondingStates viscosity, CorrespondingStates conductivity, FldText text)
    {
        text.Line(FldPlainText.AsValue($"{viscosity.ReferenceEquation} {viscosity.ReferenceFluid}"));
        text.Value(FldPlainText.AsValue(viscosity.ReferenceModel ?? ""), "The reference fluid's viscosity model");
        text.Value(FldPlainText.AsValue(conductivity.ReferenceModel ?? ""), "The reference fluid's thermal conductivity model");
        if (viscosity.DiluteFactor != 1)
        {
            text.Value(LargeMolecule, "Correction for large molecules");
            text.Rows("Factor on the dilute gas; spare, spare, spare", [new[] { viscosity.DiluteFactor, 0, 0, 0 }]);
        }
        else if (!text.IsVersion9)
        {
            text.Value(BlockReader.None, "Correction for large molecules");
        }

        text.Counts("Lennard-Jones flag: 1 where sigma and epsilon/k are given", 1);
        text.Potential(viscosity.Potential);
        List("f_int", "n, t in n*T^t; spare, spare",
            [.. conductivity.InternalFactor?.Terms.Select(term => new DensityTerm(term.N, term.T, 0)) ?? []]);
        List("psi, the shape factor of the viscosity", "n, t, d in n*(T/Tc)^t*(D/Dc)^d; spare", viscosity.ShapeFactor.Terms);
        List("chi, the shape factor of the conductivity", "n, t, d in n*(T/Tc)^t*(D/Dc)^d; spare", conductivity.ShapeFactor.Terms);
        text.Enhancement(conductivity.Enhancement);

        void List(string name, string comment, ValueList<DensityTerm> terms)
        {
            text.Counts($"Number of terms in {name}; spare, spare", terms.Count, 0, 0);
            text.Terms(comment, terms);
        }
    }

    // Only version 10 has the line for large molecules, and no count announces it.
    private static double ReadDiluteFactor(BlockReader block)
    {
        string code = block.IsAtWord ? block.Pointer("large-molecule code").Code : BlockReader.None;
        if (code != LargeMolecule)
        {
            block.GiveUpIf(code != BlockReader.None, $"its correction for large molecules, {Wording.Quote(code)}, is not known");
            return 1;
        }

        FldRow row = block.Row(4, "large-molecule parameters");
        block.GiveUpIf(row[1] != 0 || row[2] != 0 || row[3] != 0, "only the first of its parameters for large molecules is understood");
        return row.Bind(0, "diluteFactor");
    }

    private static DensitySeries ReadShapeFactor(BlockReader block, string name, CriticalConstants critical) => new()
    {
        ReducingTemperature = critical.Temperature,
        ReducingDensity = critical.Density,
        Terms = block.Rows(block.Counts(1, $"number of terms in {name}")[0], 3, $"{name}.terms", BlockReader.Term),
    };

    private static Located<Correlation> Locate(CorrespondingStates model, SourceMap block, string shapeFactor)
    {
        SourceMap map = new();
        foreach (string path in FieldWalker.Flatten<Correlation>(model).Select(field => field.Path).Prepend(""))
        {
            if (block.Find(path.Replace("shapeFactor", shapeFactor, StringComparison.Ordinal)) is { } origin)
            {
                map.Add(path, origin);
            }
        }

        return new Located<Correlation>(model, map);
    }
}

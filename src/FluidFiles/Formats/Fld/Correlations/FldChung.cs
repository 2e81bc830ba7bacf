using FluidFiles.Model;

namespace FluidFiles.Formats.Fld;

/// <summary>
/// Reads and writes VS5 and TC5. They state the critical point through σ and ε/k, by the paper's relations, and the dipole moment in
/// its reduced form.
/// </summary>
internal static class FldChung
{
    // The Chapman-Enskog constant over the root of the molar mass in g/mol. A VS5 block states it, though the method has its own.
    private const double ChapmanEnskog = 0.021357;

    // NIST's files give that constant to four or five digits.
    private const double SameConstant = 1e-3;

    public static ChungViscosity ReadViscosity(BlockReader block, CriticalConstants critical)
    {
        bool isPlain = block.Counts(1, "number of dilute-gas terms")[0] == 1;
        isPlain &= block.Pointer("pointer to the collision integral").Code == BlockReader.None;
        block.GiveUpIf(!isPlain, "it has a dilute gas of its own");
        ChungConstants constants = ReadCriticalPoint(block, critical, "");
        FldRow reducing = block.Row(2, "reducing values of the dilute gas");
        FldRow term = block.Row(2, "Chapman-Enskog term");
        bool isUsual = reducing[0] == 1 && reducing[1] == 1 && term[1] == 0.5
            && Math.Abs((term[0] / DiluteConstant(constants)) - 1) < SameConstant;
        block.GiveUpIf(!isUsual, "its Chapman-Enskog term is not the usual one, and it is not known whether REFPROP uses it");
        block.GiveUpIf(block.Counts(1, "number of initial-density terms")[0] > 0, "it has terms for the initial density");
        constants = ReadShape(block, constants, "");
        block.ExpectNoEnhancement();
        return ChungViscosity.Of(constants);
    }

    public static ChungConductivity ReadConductivity(BlockReader block, FldPointers pointers)
    {
        const string Path = "constants.";
        ChungConstants constants = ReadCriticalPoint(block, pointers.Critical, Path);
        return new()
        {
            Property = CorrelatedProperty.ThermalConductivity,
            Constants = ReadShape(block, constants, Path),
            Enhancement = pointers.Follow<CriticalEnhancement>(block, "enhancement", "critical enhancement"),
        };
    }

    public static void Write(ChungViscosity model, FldText text)
    {
        text.Counts("Number of dilute-gas terms", 1);
        text.Value(BlockReader.None, "Pointer to the collision integral, not used");
        WriteCriticalPoint(model.Constants, text);
        text.Value("1  1", "Reducing parameters: Tr [K], viscosity [uPa-s]");
        text.Monomials("Chapman-Enskog term", [new(Decimals.Round(DiluteConstant(model.Constants), 5), 0.5)]);
        text.Counts("Number of initial-density terms", 0);
        WriteShape(model.Constants, text);
        text.Enhancement(null);
    }

    public static void Write(ChungConductivity model, FldText text)
    {
        WriteCriticalPoint(model.Constants, text);
        WriteShape(model.Constants, text);
        text.Enhancement(model.Enhancement);
    }

    private static double DiluteConstant(ChungConstants constants) => ChapmanEnskog * Math.Sqrt(1000 * constants.MolarMass);

    private static double DensityOf(double nanometres) => Math.Pow(1e9 * LennardJones.ReducedDiameter / nanometres, 3);

    private static double NanometresOf(double density) => 1e9 * LennardJones.ReducedDiameter / Math.Cbrt(density);

    private static ChungConstants ReadCriticalPoint(BlockReader block, CriticalConstants critical, string path)
    {
        double density = block.Row(1, "Lennard-Jones sigma").Bind(0, $"{path}criticalDensity", DensityOf, NanometresOf);
        double temperature = block.Row(1, "Lennard-Jones epsilon/k")
            .BindScaled(0, $"{path}criticalTemperature", LennardJones.ReducedCriticalTemperature);
        return new(temperature, density, critical.MolarMass, 0, 0);
    }

    private static ChungConstants ReadShape(BlockReader block, ChungConstants constants, string path)
    {
        FldRow row = block.Cursor.Row(3, "acentric factor, reduced dipole moment and association factor", hasSpares: true);
        bool hasMore = Enumerable.Range(2, Math.Max(0, row.Count - 2)).Any(column => row[column] is not (0 or double.NaN));
        block.GiveUpIf(hasMore, "it has an association factor or a fitted one, for which no value could be checked");
        block.GiveUpIf(block.Counts(1, "number of further parameters")[0] > 0, "it has further parameters");
        return constants with
        {
            AcentricFactor = row.Bind(0, $"{path}acentricFactor"),
            DipoleMoment = row.BindScaled(1, $"{path}dipoleMoment", constants.ReducingDipoleMoment),
        };
    }

    private static void WriteCriticalPoint(ChungConstants constants, FldText text)
    {
        double sigma = Decimals.Invert(DensityOf, constants.CriticalDensity, NanometresOf(constants.CriticalDensity));
        text.Value(sigma, "Lennard-Jones sigma [nm], 0.0809*(Vc [cm3/mol])^(1/3)");
        text.Value(Over(constants.CriticalTemperature, LennardJones.ReducedCriticalTemperature), "Lennard-Jones epsilon/k [K], Tc/1.2593");
    }

    private static void WriteShape(ChungConstants constants, FldText text)
    {
        double dipole = Over(constants.DipoleMoment, constants.ReducingDipoleMoment);
        text.Rows("Acentric factor, reduced dipole moment, association factor", [new[] { constants.AcentricFactor, dipole, 0 }]);
        text.Counts("Number of further parameters", 0);
    }

    private static double Over(double value, double factor) => Decimals.Invert(each => each * factor, value, value / factor);
}

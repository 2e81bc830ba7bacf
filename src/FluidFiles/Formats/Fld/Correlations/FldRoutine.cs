using FluidFiles.Model;
using static FluidFiles.Model.HeavyWater.Constants;
using static FluidFiles.Model.PublishedFormulation;

namespace FluidFiles.Formats.Fld;

/// <summary>How a block calls the routine of REFPROP for one <see cref="PublishedTransport"/>, as NIST's public files show it.</summary>
/// <param name="Name">The routine's code.</param>
/// <param name="Publication">What the block must cite.</param>
/// <param name="MolarMass">That of the fluid, in kg/mol.</param>
/// <param name="Counts">The line of counts.</param>
internal sealed record FldRoutine(string Name, Publication Publication, double MolarMass, ValueList<int> Counts)
{
    // The coefficient of Chapman and Enskog in NIST's file of R23, with the root of the molar mass.
    private const double ChapmanEnskogOfR23 = 0.2233755;

    // The mol/m³ in 1 kg/m³ of helium, to the digits of NIST's file.
    private const double HeliumPerKilogram = 249.8376;

    // The exponent by which a row of methane's block divides the rows before it by the density of the saturated vapour.
    private const double VaporFlag = -99;

    /// <summary>The collision integral to which the line after the counts points, if there is such a line.</summary>
    public CollisionIntegral? CollisionIntegral { get; init; }

    /// <summary>The rows before the line of reducing values.</summary>
    public ValueList<double[]> Leading { get; init; } = [];

    /// <summary>Tr in K, ρr in mol/m³ and the scale in the block's unit; null where the block has no such line.</summary>
    public (double Temperature, double Density, double Scale)? Reducing { get; init; }

    /// <summary>Whether the formula follows the temperature and the density on that line.</summary>
    public bool TakesReducingValues { get; init; }

    /// <summary>The rows after that line.</summary>
    public ValueList<double[]> Rows { get; init; } = [];

    /// <summary>The pointer that ends the block.</summary>
    public string Enhancement { get; init; } = BlockReader.None;

    public static FldRoutine Of(PublishedFormulation formulation) => formulation switch
    {
        HeavyWaterViscosity1984 => OfHeavyWater("H2O", [0, 0, 4, 26, 0, 0, 0, 0], Decimals.Shift(HeavyWater.Viscosity.Scale, 6)) with
        {
            Rows = [.. HeavyWater.Viscosity.Dilute.Select(Row), .. HeavyWater.Viscosity.Residual.Select(term => Row(term))],
        },
        HeavyWaterConductivity1984 => OfHeavyWater("D2O", [5, 0, 4, 11, 0, 0, 0, 0], HeavyWater.ConductivityScale) with
        {
            Rows =
            [
                .. HeavyWater.DiluteConductivity.Concat(HeavyWater.ResidualConductivity).Select(Row),
                .. Constants(Be, B0, C1, C2, CT1, CT2, CR1, CR2, CR3, Rho1, D1),
            ],
        },
        HeliumViscosity1998 => new("HE", Publication.HeliumViscosity1998, Helium.MolarMass, [0, 0, 0, 0, 0, 0, 0, 0]),
        HeliumConductivity1981 => OfHeliumConductivity(),
        MethaneConductivity1989 => OfMethane(),
        MethanolViscosity2006 => new("MEO", Publication.MethanolViscosity2006, 0.03204216, [0, 1, 1, 0, 0, 0, 0, 0])
        {
            Reducing = (1, 1000, 1),
            Rows = [.. Constants(0, 0)],
        },
        R23Viscosity2000 => OfR23([1, 0, 0, 5, 0, 0, 0, 0], Refrigerant23.Viscosity, []) with
        {
            CollisionIntegral = Refrigerant23.CollisionIntegral,
            Leading =
            [
                [Decimals.Shift(Refrigerant23.Potential.Sigma, 9)],
                [Refrigerant23.Potential.EpsilonOverK],
                [1, 1],
                [ChapmanEnskogOfR23, 0.5],
            ],
        },
        R23Conductivity2000 => OfR23([7, 0, 0, 0, 0, 0, 0, 0], Refrigerant23.Conductivity, Refrigerant23.DiluteConductivity),
    };

    private static FldRoutine OfHeavyWater(string name, ValueList<int> counts, double scale) =>
        new(name, Publication.HeavyWater1984, HeavyWater.MolarMass, counts)
        {
            Reducing = (HeavyWater.Viscosity.ReducingTemperature, HeavyWater.Viscosity.ReducingMassDensity / HeavyWater.MolarMass, scale),
            TakesReducingValues = true,
        };

    private static FldRoutine OfR23(ValueList<int> counts, RateTheory theory, ValueList<Monomial> dilute) =>
        new("R23", Publication.Refrigerant23, Refrigerant23.MolarMass, counts)
        {
            Reducing = (Refrigerant23.CriticalTemperature, Refrigerant23.CriticalDensity, 1),
            TakesReducingValues = true,
            Rows =
            [
                .. Constants([theory.LimitingDensity, .. dilute.Select(term => term.N)]),
                .. Constants(theory.Exponent, theory.Amplitude, theory.Activation, theory.Peak),
            ],
        };

    // The block has the logarithm of the density in kg/m³, so four more rows take the logarithm of the reducing density away.
    private static FldRoutine OfHeliumConductivity() =>
        new("HE", Publication.HeliumConductivity1981, Helium.MolarMass, [5, 0, 15, 0, 0, 0, 0, 0])
        {
            Reducing = (1, HeliumPerKilogram, 1),
            Rows =
            [
                Row(Helium.DilutePower),
                .. Helium.DiluteExponent.Select(Row),
                .. Helium.Polynomial.Select(term => Row(term)),
                .. Helium.Logarithmic.Select(term => Row(term, 1)),
                .. Helium.Logarithmic.Select(term => Row(term with { N = -term.N * Math.Log(Helium.LogarithmicDensity) })),
            ],
        };

    // This is the background of a TC1 block, which ends with a pointer to the routine.
    private static FldRoutine OfMethane() => new("CH4", Publication.MethaneConductivity1989, Methane.MolarMass, [8, 0])
    {
        Reducing = (Methane.Residual.ReducingTemperature, Methane.Residual.ReducingDensity, Methane.Residual.Scale),
        TakesReducingValues = true,
        Rows = [[Methane.VaporTerm, 0, 2, 0], [1, 0, 0, VaporFlag], .. Methane.Residual.Terms.Select(term => Row(term)[..4])],
        Enhancement = "CH4",
    };

    private static double[] Row(Monomial term) => [term.N, term.T, 0, 0, 0];

    private static double[] Row(DensityTerm term, double flag = 0) => [term.N, term.T, term.D, flag, 0];

    private static IEnumerable<double[]> Constants(params double[] values) => values.Select(value => Row(new Monomial(value, 0)));
}

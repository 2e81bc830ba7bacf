using FluidFiles.Model;
using static FluidFiles.Model.PublishedFormulation;

namespace FluidFiles.Formats.CoolProp;

/// <summary>
/// What each value of <c>hardcoded</c> stands for: the tables from which a routine is read, and found again to be written.
/// </summary>
internal static class BuiltInRoutines
{
    // A routine for a mass density is still meant after an edit of the molar mass by no more than this share.
    private const double SameMolarMass = 1e-2;

    public static ValueList<(string Name, Correlation Model)> Viscosities { get; } =
    [
        ("Water", new WaterTransport { Property = CorrelatedProperty.Viscosity, Formulation = WaterFormulation.Viscosity2008 }),
        ("HeavyWater", PublishedTransport.Of(HeavyWaterViscosity1984)),
        ("Helium", PublishedTransport.Of(HeliumViscosity1998)),
        ("Methanol", PublishedTransport.Of(MethanolViscosity2006)),
        ("R23", PublishedTransport.Of(R23Viscosity2000)),
        ("m-Xylene", Hydrocarbons.MetaXylene),
        ("o-Xylene", Hydrocarbons.OrthoXylene),
        ("p-Xylene", Hydrocarbons.ParaXylene),
    ];

    public static ValueList<(string Name, Correlation Model)> Conductivities { get; } =
    [
        ("Water", new WaterTransport
        {
            Property = CorrelatedProperty.ThermalConductivity,
            Formulation = WaterFormulation.Conductivity2011,
            Enhancement = Water.Crossover,
        }),
        ("HeavyWater", PublishedTransport.Of(HeavyWaterConductivity1984)),
        ("Helium", PublishedTransport.Of(HeliumConductivity1981)),
        ("Methane", PublishedTransport.Of(MethaneConductivity1989)),
        ("R23", PublishedTransport.Of(R23Conductivity2000)),
    ];

    public static ValueList<(string Name, DiluteViscosity Part)> DiluteViscosities { get; } =
    [
        ("CarbonDioxideLaeseckeJPCRD2017", new CarbonDioxideDiluteViscosity()),
        ("Cyclohexane", Hydrocarbons.CyclohexaneDilute),
        ("Ethane", Hydrocarbons.EthaneDilute),
    ];

    /// <summary>Each takes the molar mass of the equation, in kg/mol.</summary>
    public static ValueList<(string Name, Func<double, ResidualViscosity> Part)> ResidualViscosities { get; } =
    [
        ("CarbonDioxideLaeseckeJPCRD2017", _ => new CarbonDioxideResidualViscosity()),
        ("Hydrogen", _ => new HydrogenResidualViscosity()),
        ("Ethane", _ => Hydrocarbons.EthaneResidual),
        ("Benzene", Hydrocarbons.Benzene),
        ("Toluene", Hydrocarbons.Toluene),
        ("n-Hexane", Hydrocarbons.Hexane),
        ("n-Heptane", Hydrocarbons.Heptane),
    ];

    public static ValueList<string> Names<T>(this ValueList<(string Name, T)> routines) => [.. routines.Select(each => each.Name)];

    /// <summary>The routine of a name; null if there is none.</summary>
    public static T? Named<T>(this ValueList<(string Name, T Routine)> routines, string? name) where T : class =>
        routines.FirstOrDefault(each => each.Name == name).Routine;

    /// <summary>The routine that is a whole model; null if none is.</summary>
    public static string? NameOf(Correlation model) =>
        Viscosities.Concat(Conductivities).FirstOrDefault(each => IsSameFormula(each.Model, model)).Name;

    public static string? NameOf(DiluteViscosity part) => DiluteViscosities.FirstOrDefault(each => each.Part == part).Name;

    public static string? NameOf(ResidualViscosity part, double molarMass) =>
        ResidualViscosities.FirstOrDefault(each => IsSameFormula(each.Part(molarMass), part)).Name;

    /// <summary>Whether it is the dilute conductivity of ethane, for an equation of any reducing temperature.</summary>
    public static bool IsEthane(DiluteConductivity dilute)
    {
        DiluteConductivity ethane = Hydrocarbons.EthaneConductivity(1);
        return dilute.Terms is [_, _, { Role: ConductivityRole.ScaledEucken } last]
            && dilute == ethane with { Terms = ethane.Terms.SetItem(2, last) };
    }

    private static bool IsSameFormula(Correlation routine, Correlation model) => (routine, model) switch
    {
        (WaterTransport a, WaterTransport b) => a.Formulation == b.Formulation,
        (PublishedTransport a, PublishedTransport b) => a.Formulation == b.Formulation,
        (AdditiveViscosity a, AdditiveViscosity b) =>
            a.Dilute == b.Dilute && b.SecondVirial is null && a.InitialDensity == b.InitialDensity && a.Residual == b.Residual,
        _ => false,
    };

    private static bool IsSameFormula(ResidualViscosity routine, ResidualViscosity part)
    {
        if (routine is RationalViscosity a && part is RationalViscosity b)
        {
            return Math.Abs((a.ReducingDensity / b.ReducingDensity) - 1) < SameMolarMass
                && a == b with { ReducingDensity = a.ReducingDensity };
        }

        return routine == part;
    }
}

using FluidFiles.Model;
using static FluidFiles.Model.PublishedFormulation;

namespace FluidFiles.Evaluation.Transport;

/// <summary>Leads from a <see cref="PublishedTransport"/> to its formulas. Results are in Pa s or W/(m K).</summary>
internal static class PublishedFormulas
{
    /// <summary>The value without what <see cref="Enhancement"/> adds to it.</summary>
    public static double Regular(PublishedTransport model, TransportContext context, double temperature, double density) =>
        model.Formulation switch
        {
            HeavyWaterViscosity1984 => new HeavyWaterTransport(model, context, temperature, density).Viscosity(),
            HeavyWaterConductivity1984 => new HeavyWaterTransport(model, context, temperature, density).Conductivity(),
            HeliumViscosity1998 => HeliumViscosity.At(temperature, density * context.MolarMass),
            HeliumConductivity1981 => HeliumConductivity.Regular(temperature, density * context.MolarMass),
            MethaneConductivity1989 => new MethaneConductivity(model, context, temperature, density).Regular(),
            MethanolViscosity2006 => MethanolViscosity.At(temperature, density, context.MolarMass),
            R23Viscosity2000 => Refrigerant23Transport.Viscosity(model, temperature, density),
            R23Conductivity2000 => Refrigerant23Transport.Conductivity(model, temperature, density),
        };

    /// <summary>A critical enhancement that depends on the equation of state. The others are part of <see cref="Regular"/>.</summary>
    public static double Enhancement(
        PublishedTransport model, TransportContext context, double temperature, double density, Func<double> viscosity) =>
        model.Formulation switch
        {
            HeliumConductivity1981 => HeliumConductivity.Enhancement(context, temperature, density, viscosity),
            MethaneConductivity1989 => new MethaneConductivity(model, context, temperature, density).Enhancement(),
            HeavyWaterViscosity1984 or HeavyWaterConductivity1984 or HeliumViscosity1998 or MethanolViscosity2006 or R23Viscosity2000
                or R23Conductivity2000 => 0,
        };
}

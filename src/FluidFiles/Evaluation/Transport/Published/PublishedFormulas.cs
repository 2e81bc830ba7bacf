using FluidFiles.Model;
using static FluidFiles.Model.PublishedFormulation;

namespace FluidFiles.Evaluation.Transport;

/// <summary>Leads from a <see cref="PublishedTransport"/> to its formulas. Results are in Pa s or W/(m K).</summary>
internal static class PublishedFormulas
{
    /// <summary>The value without the enhancements of helium and methane, which depend on the equation of state.</summary>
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
}

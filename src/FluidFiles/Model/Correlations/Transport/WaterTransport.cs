namespace FluidFiles.Model;

/// <summary>One of the international formulations for water, which both programs have built in.</summary>
internal sealed record WaterTransport : Correlation
{
    public WaterFormulation Formulation { get; init; }

    /// <summary>For the conductivity, whose enhancement an FLD file spells out.</summary>
    public CriticalEnhancement? Enhancement { get; init; }

    internal override string Kind => "waterTransport";

    internal override bool CanGive(CorrelatedProperty property) => Formulation switch
    {
        WaterFormulation.Viscosity2008 or WaterFormulation.Viscosity1985 => property == CorrelatedProperty.Viscosity,
        WaterFormulation.Conductivity2011 => property == CorrelatedProperty.ThermalConductivity,
    };

    internal override Correlation MapFormula(IFieldMapper fields) => this with
    {
        Formulation = fields.Choice("formulation", Formulation),
        Enhancement = fields.OptionalPart("enhancement", Enhancement),
    };
}

/// <summary>The releases of the International Association for the Properties of Water and Steam.</summary>
internal enum WaterFormulation
{
    /// <summary>Huber et al., J. Phys. Chem. Ref. Data 38, 101 (2009).</summary>
    Viscosity2008,

    /// <summary>Kestin et al., J. Phys. Chem. Ref. Data 13, 175 (1984), in the release of 1985.</summary>
    Viscosity1985,

    /// <summary>Huber et al., J. Phys. Chem. Ref. Data 41, 033102 (2012).</summary>
    Conductivity2011,
}

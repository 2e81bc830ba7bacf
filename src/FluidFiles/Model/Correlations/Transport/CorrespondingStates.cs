namespace FluidFiles.Model;

/// <summary>
/// Extended corresponding states (Huber, Laesecke and Perkins 2003), for the viscosity or the conductivity: kinetic theory gives the
/// dilute gas, and the rest is that of a reference fluid at the state where its αr and Z are this fluid's.
/// </summary>
internal sealed record CorrespondingStates : Correlation
{
    /// <summary>The name of the reference fluid, or of its file.</summary>
    public string ReferenceFluid { get; init; } = "";

    /// <summary>The code of the reference fluid's equation; null for the recommended one.</summary>
    public string? ReferenceEquation { get; init; }

    /// <summary>The code of the reference fluid's model of the same property; null for the recommended one.</summary>
    public string? ReferenceModel { get; init; }

    public LennardJones Potential { get; init; } = new(0, 0);

    /// <summary>The factor on the dilute gas's viscosity, and so on its conductivity, which is fitted for large molecules.</summary>
    public double DiluteFactor { get; init; } = 1;

    /// <summary>The potential that gives the dilute gas without <see cref="DiluteFactor"/>.</summary>
    public LennardJones EffectivePotential =>
        DiluteFactor == 1 ? Potential : Potential with { Sigma = Potential.Sigma / Math.Sqrt(DiluteFactor) };

    /// <summary>The factor ψ or χ on the reference fluid's density. Without terms it is 1.</summary>
    public DensitySeries ShapeFactor { get; init; } = new();

    /// <summary>For the conductivity, Eucken's f_int, on the scale where 1.32e-3 is its usual value.</summary>
    public TemperatureSeries? InternalFactor { get; init; }

    /// <summary>For the conductivity.</summary>
    public CriticalEnhancement? Enhancement { get; init; }

    /// <summary><see cref="ReferenceFluid"/> without the extension of a fluid file.</summary>
    public string ReferenceName =>
        ReferenceFluid.EndsWith(".FLD", StringComparison.OrdinalIgnoreCase) ? ReferenceFluid[..^4] : ReferenceFluid;

    /// <summary>Whether the shape factor was fitted to data. If not, the model is a prediction.</summary>
    public bool IsFitted => ShapeFactor.Terms is not ([] or [{ N: 1, T: 0, D: 0 }]);

    internal override string Kind => "correspondingStates";

    /// <summary>ψ or χ at a temperature in K and a density in mol/m³.</summary>
    public double ShapeAt(double temperature, double density) => ShapeFactor.Terms.Count == 0 ? 1 : ShapeFactor.At(temperature, density);

    internal override bool CanGive(CorrelatedProperty property) =>
        property is CorrelatedProperty.Viscosity or CorrelatedProperty.ThermalConductivity;

    internal override Correlation MapFormula(IFieldMapper fields) => this with
    {
        ReferenceFluid = fields.Text("referenceFluid", ReferenceFluid),
        ReferenceEquation = fields.OptionalText("referenceEquation", ReferenceEquation),
        ReferenceModel = fields.OptionalText("referenceModel", ReferenceModel),
        Potential = fields.Part("potential", Potential),
        DiluteFactor = fields.NumberOr(1, "diluteFactor", DiluteFactor),
        ShapeFactor = fields.Part("shapeFactor", ShapeFactor),
        InternalFactor = fields.OptionalPart("internalFactor", InternalFactor),
        Enhancement = fields.OptionalPart("enhancement", Enhancement),
    };
}

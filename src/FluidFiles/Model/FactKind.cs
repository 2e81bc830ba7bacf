namespace FluidFiles;

/// <summary>The catalogue entries that fluid files have. <see cref="FluidIdentity.Find"/> reads them.</summary>
public enum FactKind
{
    /// <summary>The formula in Hill order, such as <c>C2H4F2</c>.</summary>
    HillFormula,

    /// <summary>The dipole moment, in debye.</summary>
    DipoleMoment,

    /// <summary>The UN number for the transport of dangerous goods.</summary>
    UnNumber,

    /// <summary>The chemical family, such as <c>halocb</c>.</summary>
    Family,

    /// <summary>The upper heating value, in kJ/mol.</summary>
    HeatingValue,

    /// <summary>The global warming potential over 20 years.</summary>
    Gwp20,

    /// <summary>The global warming potential over 100 years.</summary>
    Gwp100,

    /// <summary>The global warming potential over 500 years.</summary>
    Gwp500,

    /// <summary>The ozone depletion potential.</summary>
    Odp,

    /// <summary>ASHRAE 34's refrigerant concentration limit, in ppm by volume.</summary>
    Rcl,

    /// <summary>ASHRAE 34's safety group, such as <c>A2L</c>.</summary>
    SafetyGroup,

    /// <summary>The health rating of NFPA 704.</summary>
    HealthHazard,

    /// <summary>The flammability rating of NFPA 704.</summary>
    FlammabilityHazard,

    /// <summary>The rating of physical hazard.</summary>
    PhysicalHazard,

    /// <summary>The IUPAC chemical identifier, without the <c>InChI=</c> prefix.</summary>
    InChI,

    /// <summary>The hashed form of the InChI.</summary>
    InChIKey,

    /// <summary>The structure in SMILES notation.</summary>
    Smiles,

    /// <summary>The number in the ChemSpider database.</summary>
    ChemSpiderId,

    /// <summary>The address of a drawing of the molecule.</summary>
    PictureUrl,

    /// <summary>The name of the fluid's file in REFPROP.</summary>
    RefpropName,

    /// <summary>The fluid whose mixing rules REFPROP borrows.</summary>
    MixingAlternative,

    /// <summary>The hash by which REFPROP finds the fluid's mixing parameters.</summary>
    RefpropHash,
}

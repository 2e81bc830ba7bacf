using FluidFiles.Diagnostics;
using FluidFiles.Formats.Json;

namespace FluidFiles.Formats.CoolProp;

/// <summary>The values of <c>type</c> and <c>hardcoded</c> in CoolProp's correlations, and which of them are understood.</summary>
internal static class ModelTypes
{
    public const string Type = "type";
    public const string Hardcoded = "hardcoded";

    /// <summary>The name of a part that has none. That is an error, so what is read in the part's place is never used.</summary>
    public const string Missing = "";

    public const string CorrespondingStates = "ECS";
    public const string Chung = "Chung";
    public const string ResidualEntropy = "rhosr-CS";

    public const string KineticTheory = "kinetic_theory";
    public const string CollisionIntegral = "collision_integral";
    public const string CrossSection = "collision_integral_powers_of_Tstar";
    public const string Powers = "powers_of_T";
    public const string ReducedPowers = "powers_of_Tr";
    public const string RainwaterFriend = "Rainwater-Friend";
    public const string Empirical = "empirical";
    public const string FreeVolume = "modified_Batschinski_Hildebrand";
    public const string Friction = "friction_theory";

    public const string Ratio = "ratio_of_polynomials";
    public const string ViscosityAndPowers = "eta0_and_poly";
    public const string Polynomial = "polynomial";
    public const string DampedPolynomial = "polynomial_and_exponential";
    public const string Crossover = "simplified_Olchowy_Sengers";
    public const string CarbonDioxideConductivity = "CarbonDioxideHuberJPCRD2016";
    public const string Ethane = "Ethane";
    public const string Ammonia = "Ammonia";
    public const string Refrigerant123 = "R123";
    public const string NoEnhancement = "None";

    public const string Simon = "Simon";
    public const string MeltingPowers = "polynomial_in_Tr";
    public const string MeltingExcess = "polynomial_in_Theta";

    // The models that have a name as a whole, and no parts.
    private static readonly Part WholeViscosity =
        new("", [CorrespondingStates, Chung, ResidualEntropy], BuiltInRoutines.Viscosities.Names());
    private static readonly Part WholeConductivity = new("", [CorrespondingStates], BuiltInRoutines.Conductivities.Names());

    private static readonly ValueList<Part> ViscosityParts =
    [
        new("dilute", [KineticTheory, CollisionIntegral, CrossSection, Powers, ReducedPowers], BuiltInRoutines.DiluteViscosities.Names()),
        new("initial_density", [RainwaterFriend, Empirical], []) { IsOptional = true },
        new("higher_order", [FreeVolume, Friction], BuiltInRoutines.ResidualViscosities.Names()),
    ];

    private static readonly ValueList<Part> ConductivityParts =
    [
        new("dilute", [Ratio, ViscosityAndPowers], [CarbonDioxideConductivity, Ethane]),
        new("residual", [Polynomial, DampedPolynomial], []),
        new("critical", [Crossover], [Ammonia, Refrigerant123, NoEnhancement]),
    ];

    /// <summary>
    /// Why a correlation cannot be evaluated, as a clause; null if it can. What CoolProp would not take either is reported.
    /// </summary>
    public static string? WhyUnknown(JsonSyntax model, CorrelatedProperty property, ReadLog log) => property switch
    {
        CorrelatedProperty.Viscosity => WhyUnknown(model, WholeViscosity, ViscosityParts, log),
        CorrelatedProperty.ThermalConductivity => WhyUnknown(model, WholeConductivity, ConductivityParts, log),
        CorrelatedProperty.MeltingPressure => WhyUnknown(model, new("", [Simon, MeltingPowers, MeltingExcess], []), [], log),
        CorrelatedProperty.SurfaceTension => null,
        _ => throw CorrelationFaults.NotReadable($"{property}"),
    };

    public static bool IsWholeViscosity(string? type) => WholeViscosity.Types.Contains(type);

    public static bool IsWholeConductivity(string? type) => WholeConductivity.Types.Contains(type);

    /// <summary>An FLD's code for a built-in model, which serves here too.</summary>
    public static string? CodeOfUnknown(JsonSyntax model, CorrelatedProperty property) => model[Type]?.Text ?? property switch
    {
        CorrelatedProperty.Viscosity => "VS0",
        CorrelatedProperty.ThermalConductivity => "TC0",
        CorrelatedProperty.MeltingPressure or CorrelatedProperty.SurfaceTension => null,
        _ => throw CorrelationFaults.NotReadable($"{property}"),
    };

    /// <summary>The name of a model or a part. A built-in one overrides a type, as it does in CoolProp.</summary>
    public static string NameOf(this JsonObjectReader part) =>
        part.Node is null ? Missing : part.OptionalText(Hardcoded) ?? part.Text(Type);

    private static string? WhyUnknown(JsonSyntax model, Part whole, ValueList<Part> parts, ReadLog log)
    {
        // CoolProp ignores a type that it does not know here, if the model has its parts.
        bool hasParts = parts.Any(part => model[part.Key] is not null);
        if (model[Hardcoded] is not null || (model[Type] is { } type && (!hasParts || whole.Types.Contains(type.Text))))
        {
            return WhyUnknown(model, whole, log);
        }

        // Every part is looked at, so that all their faults are reported.
        List<string?> reasons = [];
        foreach (Part part in parts)
        {
            if (model[part.Key] is { } member)
            {
                reasons.Add(WhyUnknown(member, part, log));
            }
            else if (!part.IsOptional)
            {
                reasons.Add(ReportMissing(model, part, log));
            }
        }

        return reasons.Find(reason => reason is not null);
    }

    private static string? WhyUnknown(JsonSyntax node, Part part, ReadLog log)
    {
        string subject = part.Key is "" ? "it" : $"its part '{part.Key}'";
        if (node[Hardcoded] is { } routine)
        {
            return part.Routines.Contains(routine.Text) ? null : $"{subject} is built into CoolProp as {Wording.Quote(routine.Text)}";
        }

        if (node[Type] is not { } type || part.Types.Contains(type.Text))
        {
            return null;
        }

        log.Report(CorrelationFaults.UnknownType(type.Text, part.Types), type.Span);
        return $"{subject} has the unknown type {Wording.Quote(type.Text)}";
    }

    private static string ReportMissing(JsonSyntax model, Part part, ReadLog log)
    {
        string? typed = Wording.Nearest(part.Key, model.Children.Select(member => member.Key));
        log.Report(CorrelationFaults.MissingPart(part.Key, typed), ((typed is null ? null : model[typed]) ?? model).Head);
        return $"it lacks the part '{part.Key}'";
    }

    private sealed record Part(string Key, ValueList<string> Types, ValueList<string> Routines)
    {
        public bool IsOptional { get; init; }
    }
}

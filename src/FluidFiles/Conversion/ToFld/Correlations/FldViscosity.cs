using FluidFiles.Diagnostics;
using FluidFiles.Formats.Fld;
using FluidFiles.Model;

namespace FluidFiles.Conversion;

/// <summary>Restates an <see cref="AdditiveViscosity"/> as a VS1 or a VS4 block has it.</summary>
internal static class FldViscosity
{
    public const string OddExponential = "an FLD row has no coefficient inside its exponential";

    public const string OddIntegral = "its collision integral is neither CI1 nor CI2";

    private const double MicropascalSecond = 1e-6;

    public static bool FitsRow(DensityTerm term) => term.G == 0 || (term.G == 1 && term.L > 0);

    public static string? WhyUnsupported(AdditiveViscosity model, CriticalConstants critical) => model switch
    {
        { Residual: CarbonDioxideResidualViscosity or HydrogenResidualViscosity } =>
            "its residual part is built in, and REFPROP has it only with the published rest",
        { Dilute: not (FittedDiluteViscosity or KineticDiluteViscosity) } => "an FLD file has no dilute gas of its form",
        { Dilute: FittedDiluteViscosity { ChapmanEnskog: { } term } } when !FldAuxiliaryModels.Holds(term.Integral) =>
            OddIntegral,
        { InitialDensity: not null } => "an FLD file has no freely fitted term for the initial density",
        { Residual: YoungloveViscosity } =>
            model is { SecondVirial: null, Dilute: FittedDiluteViscosity { ChapmanEnskog: not null, Series.Terms: [] } }
                ? null
                : "VS2 has a Chapman-Enskog term, and no other for the gas",
        { Residual: RationalViscosity rational } => WhyUnsupported(rational),
        { Residual: FrictionViscosity friction } =>
            FldViscosityWriter.Holds(friction, critical.Temperature) ? null : "VS4 has other terms than its friction theory",
        _ => ConversionNotes.NoCounterpart("a residual viscosity", model.Residual.Kind),
    };

    public static AdditiveViscosity Restate(AdditiveViscosity model, double molarMass)
    {
        FittedDiluteViscosity dilute = model.Dilute as FittedDiluteViscosity ?? new()
        {
            ChapmanEnskog = new(KineticDiluteViscosity.Factor, 0.5, CollisionIntegral.LennardJones) { MolarMass = molarMass },
        };
        TemperatureSeries series = dilute.Series;

        // VS4 has one reducing temperature for both parts.
        double temperature = (model.Residual as FrictionViscosity)?.ReducingTemperature ?? series.ReducingTemperature;
        double scale = series.Scale == 1 ? MicropascalSecond : series.Scale;
        if (model.Residual is YoungloveViscosity)
        {
            // VS2 has no reducing values for the dilute gas.
            temperature = 1;
            scale = MicropascalSecond;
        }

        ChapmanEnskogTerm? kinetic = dilute.ChapmanEnskog is { } term
            ? term with
            {
                N = Rescaling.Times(term.Amplitude, series.Scale / scale * Math.Pow(temperature / series.ReducingTemperature, term.T)),
                MolarMass = null,
            }
            : null;
        return model with
        {
            Dilute = new FittedDiluteViscosity { Series = series.Rebased(scale, temperature), ChapmanEnskog = kinetic },
            Residual = model.Residual is RationalViscosity rational ? InMicropascalSeconds(WithOneRatio(rational)) : model.Residual,
        };
    }

    private static string? WhyUnsupported(RationalViscosity model)
    {
        if (!model.Terms.Concat(model.Numerator).Concat(model.Denominator).Concat(model.FreeVolume).All(FitsRow))
        {
            return OddExponential;
        }

        if (model.FreeVolume.Count > 0 && model.Numerator.Count > 0)
        {
            return "VS1 holds only one ratio";
        }

        // With a denominator, δ0 must be a constant over a sum that begins with a constant.
        bool hasKnownForm = model.ClosePackedDenominator.Count == 0
            || (model.ClosePacked is [{ T: 0 }] && model.ClosePackedDenominator[0] is { T: 0, N: not 0 });
        return hasKnownForm ? null : "VS1 has no close-packed density of its form";
    }

    // F [1/(δ0 − δ) − 1/δ0] is the ratio F/(δ0 − δ), and terms −F/δ0.
    private static RationalViscosity WithOneRatio(RationalViscosity model)
    {
        double lead = model.ClosePackedDenominator.Count > 0 ? model.ClosePackedDenominator[0].N : 1;
        model = model with
        {
            ClosePacked = model.ClosePacked.Rescaled(1 / lead),
            ClosePackedDenominator = model.ClosePackedDenominator.Rescaled(1 / lead),
        };
        return model.FreeVolume.Count == 0 ? model : model with
        {
            ClosePacked = model.ClosePacked.Count == 0 ? [new(1, 0)] : model.ClosePacked,
            Terms = [.. model.Terms, .. model.FreeVolume.Select(term => term with { N = -term.N, E = term.E - 1 })],
            Numerator = model.FreeVolume,
            Denominator = [new(1, 0, 0) { E = 1 }, new(-1, 0, 1)],
            FreeVolume = [],
        };
    }

    private static RationalViscosity InMicropascalSeconds(RationalViscosity model) => model.Scale != 1 ? model : model with
    {
        Scale = MicropascalSecond,
        Terms = model.Terms.Rescaled(1 / MicropascalSecond),
        Numerator = model.Numerator.Rescaled(1 / MicropascalSecond),
    };
}

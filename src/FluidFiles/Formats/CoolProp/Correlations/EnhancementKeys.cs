using System.Text.Json.Nodes;
using FluidFiles.Formats.Json;
using FluidFiles.Model;

namespace FluidFiles.Formats.CoolProp;

/// <summary>Reads and writes the <c>critical</c> part of a conductivity.</summary>
internal static class EnhancementKeys
{
    public static CriticalEnhancement? Read(JsonObjectReader critical, CriticalConstants reducing)
    {
        CriticalEnhancement? model = critical.NameOf() switch
        {
            ModelTypes.Crossover => ReadCrossover(critical, CrossoverEnhancement.Usual(reducing)),
            ModelTypes.Refrigerant123 => Refrigerant123.Enhancement(reducing),
            ModelTypes.Ammonia => new AmmoniaEnhancement(),
            ModelTypes.NoEnhancement or ModelTypes.Missing => null,
            string type => throw CorrelationFaults.NotReadable(type),
        };
        if (model is null)
        {
            return null;
        }

        (Citation citation, ValidityRange range) = critical.ReadSource();
        return model with { Citation = citation, Range = range };
    }

    public static JsonObject Write(CriticalEnhancement? enhancement) => enhancement switch
    {
        null => SharedKeys.BuiltIn(ModelTypes.NoEnhancement),
        CrossoverEnhancement model => WriteCrossover(model).WithSource(model.Citation, model.Range),
        EmpiricalEnhancement model => SharedKeys.BuiltIn(ModelTypes.Refrigerant123).WithSource(model.Citation, model.Range),
        AmmoniaEnhancement model => SharedKeys.BuiltIn(ModelTypes.Ammonia).WithSource(model.Citation, model.Range),
        _ => throw CorrelationFaults.NotWritable(enhancement.Kind),
    };

    private static CrossoverEnhancement ReadCrossover(JsonObjectReader critical, CrossoverEnhancement usual)
    {
        critical.SkipFixed("nu", usual.Nu);
        critical.Place.Add("cutoffLength", critical.Node?["qD"], value => Decimals.Format(WaveNumber((double)value)));
        double? waveNumber = critical.OptionalNumber("qD");
        if (waveNumber is { } stated && !(stated > 0 && double.IsFinite(1 / stated)))
        {
            critical.Report(FileFaults.NotPositive("cutoff wave number", stated), "qD");
        }

        return usual with
        {
            ReferenceTemperature = critical.Measure("T_ref", UnitKeys.Kelvin, "referenceTemperature") ?? usual.ReferenceTemperature,
            Gamma = critical.OptionalNumber("gamma", "gamma") ?? usual.Gamma,
            R0 = critical.OptionalNumber("R0", "r0") ?? usual.R0,
            LengthAmplitude = critical.Measure("zeta0", SharedKeys.Metre, "lengthAmplitude") ?? usual.LengthAmplitude,
            SusceptibilityAmplitude = critical.OptionalNumber("GAMMA", "susceptibilityAmplitude") ?? usual.SusceptibilityAmplitude,
            CutoffLength = (1 / waveNumber) ?? usual.CutoffLength,
            Z = critical.OptionalExtra("viscosity_z", "z") ?? usual.Z,
            C = critical.OptionalExtra("viscosity_c", "c") ?? usual.C,
        };
    }

    private static JsonObject WriteCrossover(CrossoverEnhancement model)
    {
        CrossoverEnhancement usual = new();
        return SharedKeys.Typed(ModelTypes.Crossover)
            .With("T_ref", model.ReferenceTemperature)
            .With("gamma", model.Gamma)
            .With("R0", model.R0)
            .With("zeta0", model.LengthAmplitude)
            .With("GAMMA", model.SusceptibilityAmplitude)
            .With("qD", WaveNumber(model.CutoffLength))
            .With("viscosity_z", model.Z == usual.Z ? null : model.Z)
            .With("viscosity_c", model.C == usual.C ? null : model.C);
    }

    private static double WaveNumber(double length) => Decimals.Invert(number => 1 / number, length, 1 / length);
}

using System.Text.Json;
using FluidFiles.Diagnostics;
using FluidFiles.Formats.CoolProp;
using FluidFiles.Model;

namespace FluidFiles.Conversion;

/// <summary>What a CoolProp file has a place for. Each method returns that part of its argument, and reports the rest.</summary>
internal static class CoolPropContent
{
    /// <summary>Why the format cannot hold an equation, as the end of a sentence; null if it can.</summary>
    public static string? WhyUnsupported(EquationOfState equation, bool needsIdealGas) =>
        ExactForms.WhyUnsupported(equation) ?? WhyFormatCannotHold(equation, needsIdealGas);

    public static StatedValues OfFluid(StatedValues stated, EquationOfState main, ICollection<Diagnostic> report)
    {
        Disagreement("molarMass", "molar mass", stated.MolarMass, main.MolarMass);
        Disagreement("acentricFactor", "acentric factor", stated.AcentricFactor, main.Stated.AcentricFactor);
        if (stated.NormalBoilingTemperature is { } boiling)
        {
            report.Add(ConversionNotes.Omitted(
                "stated.normalBoilingTemperature",
                $"The normal boiling point of {boiling} K is not stored: it follows from the equation."));
        }

        return new StatedValues { Critical = stated.Critical, TripleLiquid = stated.TripleLiquid, TripleVapor = stated.TripleVapor };

        void Disagreement(string field, string name, double? ofFluid, double? ofEquation)
        {
            if (ofFluid is not null && ofFluid != ofEquation)
            {
                report.Add(ConversionNotes.Lost(
                    $"stated.{field}", $"The {name} {ofFluid} was left out: CoolProp has only the equation's, {ofEquation}."));
            }
        }
    }

    public static EquationOfState OfEquation(CompletedEquation completed, string path, ICollection<Diagnostic> report)
    {
        EquationOfState equation = completed.Equation;
        if (equation.Stated is not { Critical: null, TrueCritical: null, NormalBoilingTemperature: null })
        {
            report.Add(ConversionNotes.Omitted(
                $"{path}.stated", $"The critical and boiling points stated beside this equation are not stored: they follow from it."));
        }

        if (equation is MultiparameterEquation { Terms: var terms } && ResidualWriter.MovesTerms(terms))
        {
            report.Add(ConversionNotes.Restated($"{path}.terms", $"Terms that CoolProp accepts in only one block were moved together."));
        }

        return equation with
        {
            RestatedIdealGas = null,
            Kept = OfKept(equation.Kept, $"{path}.", report, isStale: completed.Mismatch == AnchorMismatch.Pressure),
            Stated = equation.Stated with
            {
                MolarMass = null,
                Critical = null,
                TrueCritical = null,
                NormalBoilingTemperature = null,
                TripleVapor = null,
                TripleLiquid = equation.Stated.TripleLiquid?.Temperature is { } triple ? new StatedState { Temperature = triple } : null,
            },
        };
    }

    /// <summary>The kept content of the record whose path, with its dot, is <paramref name="owner"/>.</summary>
    public static ValueList<KeptContent> OfKept(
        ValueList<KeptContent> kept, string owner, ICollection<Diagnostic> report, bool isStale = false)
    {
        List<KeptContent> carried = [];
        foreach ((int i, KeptContent content) in kept.Index())
        {
            string path = $"{owner}kept[{i}]";
            string name = Wording.Quote(content.Name);
            // A superancillary is judged later, by its own values.
            if (isStale && content.DerivedFrom is not null && !content.IsSuperancillary)
            {
                report.Add(ConversionNotes.Stale(
                    path, $"{name} was dropped: the equation misses its stored anchor, so it seems to have been edited since."));
            }
            else if (content.IsRemarks || (content.Origin == KeptOrigin.CoolProp && IsJson(content.Text)))
            {
                carried.Add(content);
            }
            else
            {
                report.Add(ConversionNotes.Lost(path, $"{name} was left out: a CoolProp file has no place for it."));
            }
        }

        return [.. carried];
    }

    private static string? WhyFormatCannotHold(EquationOfState equation, bool needsIdealGas) => equation switch
    {
        PengRobinsonEquation => "a fluid file of CoolProp cannot hold the Peng-Robinson equation",
        UnknownEquation => "its kind is not understood",
        MultiparameterEquation { IdealGas: null } when needsIdealGas => MissingIdealGas.Reason(equation),
        MultiparameterEquation sum => WhyUnsupported(sum.Terms) ?? WhyUnsupported(sum.IdealGas),
        _ => ConversionNotes.NoCounterpart("an equation", equation.Kind),
    };

    private static string? WhyUnsupported(ValueList<ResidualTerm> terms)
    {
        foreach (IGrouping<ResidualType?, ResidualTerm> ofType in terms.GroupBy(ResidualTypes.Find))
        {
            string? reason = ofType.Key is { } type
                ? type.WhyUnsupported([.. ofType])
                : ConversionNotes.NoCounterpart("a term", ofType.First().Kind);
            if (reason is not null)
            {
                return reason;
            }
        }

        return null;
    }

    private static string? WhyUnsupported(IdealGas? idealGas) =>
        idealGas?.Terms.FirstOrDefault(term => !IdealGasWriter.Holds(term)) is { } term
            ? ConversionNotes.NoCounterpart("an ideal-gas term", term.Kind)
            : null;

    // A native file lets people edit kept text.
    private static bool IsJson(string text)
    {
        try
        {
            JsonDocument.Parse(text).Dispose();
            return true;
        }
        catch (Exception error) when (error is JsonException or ArgumentException)
        {
            return false;
        }
    }
}

using FluidFiles.Diagnostics;
using FluidFiles.Model;

namespace FluidFiles.Conversion;

/// <summary>Completes mixture data for CoolProp's three files, which have one rule for each pair and know fluids by CAS number.</summary>
internal sealed class CoolPropMixtureConversion(MixtureJob job) : MixtureConversion(job)
{
    private const int CodeLength = 3;

    protected override MixtureGasConstant GasConstant => MixtureGasConstant.Codata;

    protected override BinaryPair? CompletePair(BinaryPair pair)
    {
        if (pair.Rules.Count == 0)
        {
            LeaveOut(pair, "it has no rule for the equation of state");
            return null;
        }

        if (Identified(pair, id => id.CasNumber, "CAS number") is not { } identified || CompleteRule(pair) is not { } rule)
        {
            return null;
        }

        for (int i = 1; i < pair.Rules.Count; i++)
        {
            CountLoss("superseded rules", pair, $"rules[{i}]");
        }

        foreach (AuxiliaryRow row in pair.Auxiliary.Where(row => row.Numbers.Count > 0))
        {
            CountLoss($"{row.Subject} rows", pair);
        }

        return identified with
        {
            First = ForCoolProp(identified.First),
            Second = ForCoolProp(identified.Second),
            Rules = [rule],
            Auxiliary = [],
            Kept = KeptFor(KeptOrigin.CoolProp, pair.Kept, pair),
        };
    }

    protected override void AddUnused(DepartureFunction function)
    {
        if (WhyUnsupported(function) is { } why)
        {
            LeaveOut(function, why);
        }
        else if (!function.IsEmpty)
        {
            NameOf(function);
        }
    }

    protected override DepartureFunction CompleteFunction(DepartureFunction function) =>
        function with { IsAfterEnd = false, Kept = KeptFor(KeptOrigin.CoolProp, function.Kept, function) };

    protected override Blend? CompleteBlend(Blend blend)
    {
        if (ByMole(blend) is not { } byMole)
        {
            return null;
        }

        if (blend.MolarMass is not null || blend.Critical is not null)
        {
            string name = Wording.Quote(blend.Name);
            Job.Report(ConversionNotes.Omitted("critical", $"The molar mass and the critical point of {name} were left out."), blend);
        }

        return byMole with
        {
            Components = [.. blend.Components.Select(id => new ComponentId { Name = KnownComponents.Find(id)?.Id.Name ?? id.Label })],
            MolarMass = null,
            Critical = null,
            Kept = KeptFor(KeptOrigin.CoolProp, blend.Kept, blend),
        };
    }

    // CoolProp requires a name, and has no use for a hash. One is kept only where the CAS number would not lead back to it.
    private static ComponentId ForCoolProp(ComponentId id)
    {
        string? knownHash = new ComponentId { CasNumber = id.CasNumber }.Completed().Hash;
        return id with { Name = id.Label, Hash = id.Hash == knownHash ? null : id.Hash };
    }

    private static string? WhyUnsupported(DepartureFunction function)
    {
        if (function.WhyUnknown is { } why)
        {
            return function.Kept.Any(kept => kept.Origin == KeptOrigin.CoolProp) ? null : why;
        }

        if (function.Terms.FirstOrDefault(term => term is not (PowerTerm { G: 1 } or GaussianTerm)) is { } odd)
        {
            return ConversionNotes.NoCounterpart("a departure term", odd.Kind);
        }

        // CoolProp's type GERG-2008 ignores l without a word.
        bool isMixed = function.KunzWagnerTerms.Count > 0 && function.Terms.Any(term => term is not PowerTerm { L: 0 });
        return isMixed ? "CoolProp cannot have exponential or Gaussian terms beside those of Kunz and Wagner" : null;
    }

    private MixingRule? CompleteRule(BinaryPair pair)
    {
        MixingRule rule = pair.Rules[0];
        DepartureFunction? function = Job.Source.FindFunction(rule.Function);
        bool usesFunction = rule.Weight != 0 && function?.IsEmpty != true;
        string? why = usesFunction && function is not null && rule is not UnknownRule
            ? WhyUnsupported(function)
            : new Interaction(pair, rule, function).WhyUnusable;
        if (why is not null)
        {
            LeaveOut(pair, why);
            return null;
        }

        if (rule is LinearRule)
        {
            if (AsKunzWagner(pair, rule) is not { } restated)
            {
                LeaveOut(pair, "its linear rule can be restated only with the files of both fluids");
                return null;
            }

            Job.Report(ConversionNotes.Differs("", $"No published value confirms how the linear rule was read."), pair);
            rule = restated;
        }

        return usesFunction && function is not null
            ? rule with { Function = NameOf(function), IsGerg2008 = false }
            : rule with { Weight = 0, Function = null, IsGerg2008 = false };
    }

    private string? NameOf(DepartureFunction function)
    {
        string name = function.Name.Length == CodeLength ? CodePrefix + function.Name : function.Name;
        return Names.NameOf(function, _ => true, [name], FunctionNames.Numbered(name));
    }
}

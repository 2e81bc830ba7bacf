using FluidFiles.Diagnostics;
using FluidFiles.Formats.Fld;
using FluidFiles.Model;

namespace FluidFiles.Conversion;

/// <summary>Completes mixture data for an HMX.BNC and for .MIX files. There a model's code also says which form its pairs have.</summary>
internal sealed class RefpropMixtureConversion(MixtureJob job, bool isVersion3) : MixtureConversion(job)
{
    private const string CodeCharacters = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ";

    // REFPROP ignores the numbers of a row whose model has no block, so a rule without a function gets an empty one.
    private readonly DepartureFunction empty =
        job.Source.Functions.FirstOrDefault(function => function is { Name: HmxCodes.ReducingOnly, IsEmpty: true, IsAfterEnd: false })
        ?? new() { Name = HmxCodes.ReducingOnly, Citation = new() { Title = "Reducing functions only" } };

    protected override MixtureGasConstant GasConstant => MixtureGasConstant.Mean;

    protected override BinaryPair? CompletePair(BinaryPair pair)
    {
        BinaryPair? identified = isVersion3 ? Identified(pair, id => id.CasNumber, "CAS number") : Identified(pair, id => id.Hash, "hash");
        if (identified is null)
        {
            return null;
        }

        List<MixingRule> rules = [];
        foreach ((int i, MixingRule rule) in pair.Rules.Index())
        {
            string? why = WhyUnsupported(pair, rule);
            if (why is null && CompleteRule(pair, rule) is { } completed)
            {
                rules.Add(completed);
            }
            else if (i > 0)
            {
                CountLoss("superseded rules of this kind", pair, $"rules[{i}]");
            }
            else
            {
                LeaveOut(pair, why ?? "no code is left for its model");
                return null;
            }
        }

        return identified with { Rules = [.. rules], Auxiliary = AuxiliaryRows(pair), Kept = KeptFor(null, pair.Kept, pair) };
    }

    protected override void AddUnused(DepartureFunction function)
    {
        if (WhyUnsupported(function) is { } why)
        {
            LeaveOut(function, why);
            return;
        }

        if (CodeOfUnused(function) is null)
        {
            LeaveOut(function, "no code is left for it");
        }
    }

    protected override DepartureFunction CompleteFunction(DepartureFunction function)
    {
        if (isVersion3 && function.Terms.Any(term => term is GaussianTerm))
        {
            string code = Wording.Quote(function.Name);
            Job.Report(ConversionNotes.Differs("", $"The model {code} has Gaussian terms, which no known file of version 3 has."), null);
        }

        return function with { Aliases = [], Kept = KeptFor(KeptOrigin.Fld, function.Kept, function) };
    }

    protected override Blend? CompleteBlend(Blend blend)
    {
        if (ByMole(blend) is not { } byMole)
        {
            return null;
        }

        string name = Wording.Quote(blend.Name);
        if (blend.Components.Count > MixFile.MostComponents)
        {
            Job.Report(ConversionNotes.Differs("", $"{name} has more than REFPROP's {MixFile.MostComponents} components."), blend);
        }

        double? molarMass = blend.MolarMass ?? Job.Components.MolarMassOf(byMole);
        StatedState? critical = blend.Critical ?? Job.CriticalPointOf(byMole);
        if (molarMass is null || critical is null)
        {
            string unknown = molarMass is null ? "molar mass and critical point" : "critical point";
            Job.Report(
                ConversionNotes.Differs("", $"Zeros stand for the {unknown} of {name}. Whether REFPROP accepts them could not be checked."),
                blend);
        }
        else if (blend.MolarMass is null || blend.Critical is null)
        {
            Job.Report(ConversionNotes.Derived("", $"The molar mass and the critical point of {name} were computed."), blend);
        }

        return byMole with
        {
            Components = [.. blend.Components.Select((id, i) => new ComponentId { Name = FileNameOf(blend, i) })],
            MolarMass = molarMass,
            Critical = critical,
            Kept = KeptFor(KeptOrigin.Fld, blend.Kept, blend),
        };
    }

    private static string? WhyUnsupported(DepartureFunction function)
    {
        if (function.WhyUnknown is { } why)
        {
            return function.Kept.Any(kept => kept.Origin == KeptOrigin.Fld) ? null : why;
        }

        return function.Terms.FirstOrDefault(term => term is not (PowerTerm { G: 1 } or GaussianTerm)) is { } odd
            ? ConversionNotes.NoCounterpart("a departure term", odd.Kind)
            : null;
    }

    private static IEnumerable<string> Codes(string prefix) => prefix.Length == HmxCodes.Length
        ? [prefix]
        : CodeCharacters.SelectMany(next => Codes(prefix + next));

    private static bool IsCode(string name) => name.Length == HmxCodes.Length && name.All(CodeCharacters.Contains);

    // A function that has been to CoolProp gets its code back.
    private static IEnumerable<string> OwnNames(DepartureFunction function) =>
        [function.Name.Replace(CodePrefix, "", StringComparison.Ordinal), .. function.Aliases];

    private string? WhyUnsupported(BinaryPair pair, MixingRule rule)
    {
        if (rule is UnknownRule || rule.Weight == 0)
        {
            return null;
        }

        return Job.Source.FindFunction(rule.Function) is { } function
            ? WhyUnsupported(function)
            : new Interaction(pair, rule, null).WhyUnusable;
    }

    // Null if no code is left.
    private MixingRule? CompleteRule(BinaryPair pair, MixingRule rule)
    {
        DepartureFunction? named = Job.Source.FindFunction(rule.Function);
        DepartureFunction function = named is not null && WhyUnsupported(named) is null ? named : empty;
        if (rule is UnknownRule unknown)
        {
            return named is null || OwnCode(named, unknown.Code) is not null ? rule : null;
        }

        if (rule is LinearRule && rule.Weight == 0)
        {
            return WithCode(rule, OwnCode(function.IsEmpty ? function : empty, HmxCodes.Linear));
        }

        // NIST itself turned Lemmon's pairs into β and γ, and the meaning of an LJ row is only inferred. A row that was one stays one.
        if (rule is not KunzWagnerRule && !HmxCodes.IsLemmon(function.Name))
        {
            rule = AsKunzWagner(pair, rule) ?? rule;
            if (rule is LemmonRule)
            {
                string why = "whose units no published value confirms. With the files of both fluids it is written as beta and gamma";
                Job.Report(ConversionNotes.Differs("", $"The pair {Wording.Quote(pair.Label)} was written as an LJ row, {why}."), pair);
            }
        }

        if (rule is KunzWagnerRule)
        {
            return WithCode(rule, KunzWagnerCode(function), pair);
        }

        return rule is LemmonRule ? WithCode(rule, LemmonCode(function)) : null;
    }

    private string? CodeOfUnused(DepartureFunction function)
    {
        if (function is { WhyUnknown: not null } or { Name: HmxCodes.Linear })
        {
            return OwnCode(function, function.Name);
        }

        return HmxCodes.IsLemmon(function.Name) ? LemmonCode(function) : KunzWagnerCode(function);
    }

    private static MixingRule? WithCode(MixingRule rule, string? code) => code is null ? null : rule with { Function = code };

    // A GG row can refer only to a model whose code begins with KW, and XR0 takes no F.
    private MixingRule? WithCode(MixingRule rule, string? code, BinaryPair pair)
    {
        if (code is not null && rule.IsGerg2008 && !HmxCodes.Has(code, HmxCodes.KunzWagnerPrefix))
        {
            CountLoss("marks of GERG-2008's values on other models than KW", pair);
            rule = rule with { IsGerg2008 = false };
        }

        return WithCode(code == HmxCodes.ReducingOnly ? rule with { Weight = 0 } : rule, code);
    }

    private string? OwnCode(DepartureFunction function, string code) => Names.NameOf(function, name => name == code, [code], []);

    private string? LemmonCode(DepartureFunction function) =>
        Names.NameOf(function, name => IsCode(name) && HmxCodes.IsLemmon(name), OwnNames(function), Codes(HmxCodes.LemmonPrefix));

    // XR0 and the codes that begin with B are newer than version 3.
    private string? KunzWagnerCode(DepartureFunction function)
    {
        string prefix = isVersion3 ? HmxCodes.KunzWagnerPrefix : HmxCodes.RecentPrefix;
        bool Suits(string name) => name == HmxCodes.ReducingOnly
            ? function.IsEmpty && !isVersion3
            : IsCode(name) && (HmxCodes.Has(name, HmxCodes.KunzWagnerPrefix) || HmxCodes.Has(name, prefix));
        return Names.NameOf(function, Suits, OwnNames(function), Codes(prefix));
    }

    private ValueList<AuxiliaryRow> AuxiliaryRows(BinaryPair pair)
    {
        List<AuxiliaryRow> rows = [];
        foreach (AuxiliaryRow row in pair.Auxiliary)
        {
            if (!HmxCodes.IsAuxiliary(row.Code) || (isVersion3 && row.Numbers.Count > HmxRuleReader.ShortWidth))
            {
                CountLoss($"{row.Subject} rows of this code or length", pair);
                continue;
            }

            rows.Add(row);
        }

        return [.. rows];
    }

    private string FileNameOf(Blend blend, int index)
    {
        ComponentId id = blend.Components[index];
        string? name = KnownComponents.Find(id)?.RefpropName ?? Job.Components.Find(id)?.Identity.Find(FactKind.RefpropName);
        if (name is null)
        {
            name = id.Label.ToUpperInvariant();
            string guess = Wording.Quote($"{name}.FLD");
            string field = $"components[{index}]";
            Job.Report(ConversionNotes.Differs(field, $"The name of REFPROP's file is not known, and is taken to be {guess}."), blend);
        }

        return name;
    }
}

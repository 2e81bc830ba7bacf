using FluidFiles.Diagnostics;
using FluidFiles.Model;

namespace FluidFiles.Conversion;

/// <summary>Gives mixture data all that one program's files require, and removes and reports what they cannot hold.</summary>
internal abstract class MixtureConversion(MixtureJob job)
{
    /// <summary>Goes before a code of an HMX.BNC in CoolProp's files, whose own functions have codes such as KW0 as aliases.</summary>
    protected const string CodePrefix = "HMX-";

    // NIST's file has a thousand pairs with the same kinds of rows, so such losses are counted, and reported at their first place.
    private readonly List<(string What, object Item, string Field)> countedLosses = [];

    protected MixtureJob Job => job;

    protected FunctionNames Names { get; } = new(job);

    /// <summary>The convention of the target's program.</summary>
    protected abstract MixtureGasConstant GasConstant { get; }

    /// <summary>Whether the target's program is safe with two entries for one pair or blend.</summary>
    protected virtual bool KeepsRepeats => false;

    /// <summary>In a merge, the functions are only those that the target has to gain.</summary>
    public MixtureData Complete()
    {
        List<BinaryPair> pairs = [.. WithoutRepeats(job.Source.Pairs, pair => pair.Key, IsSame).Select(CompletePair).OfType<BinaryPair>()];
        bool wantsOnlyUsed = job.Source.Pairs.Count > 0 && (job.IsSelection || job.Existing is not null);
        foreach (DepartureFunction function in job.Source.Functions.Where(function => !wantsOnlyUsed && !Names.Has(function)))
        {
            AddUnused(function);
        }

        IEnumerable<Blend> blends = WithoutRepeats(job.Source.Blends, blend => blend.Key, (first, next) => first.HasSameComposition(next));
        MixtureData completed = new()
        {
            Pairs = [.. pairs],
            Functions = [.. Names.Added.Select(CompleteFunction)],
            Blends = [.. blends.Select(CompleteBlend).OfType<Blend>()],
            GasConstant = GasConstant,
        };
        if (pairs.Count > 0 && GasConstant != job.Source.GasConstant)
        {
            job.Report(MixtureNotes.OtherGasConstant(GasConstant), null);
        }

        ReportCountedLosses();
        return completed;
    }

    /// <summary>Null if the pair has to be left out, which has then been reported.</summary>
    protected abstract BinaryPair? CompletePair(BinaryPair pair);

    /// <summary>Takes over, or reports, a function that no written pair uses.</summary>
    protected abstract void AddUnused(DepartureFunction function);

    /// <summary>Removes what the target has no place for from a function that has its name.</summary>
    protected abstract DepartureFunction CompleteFunction(DepartureFunction function);

    /// <summary>Null if the blend has to be left out, which has then been reported.</summary>
    protected abstract Blend? CompleteBlend(Blend blend);

    /// <summary>Notes one instance of a loss. <paramref name="what"/> is a plural noun.</summary>
    protected void CountLoss(string what, object item, string field = "") => countedLosses.Add((what, item, field));

    /// <summary>What of an item's kept content a format can take back. The rest is a loss.</summary>
    protected ValueList<KeptContent> KeptFor(KeptOrigin? origin, ValueList<KeptContent> kept, object item)
    {
        foreach (KeptContent foreign in kept.Where(each => each.Origin != origin))
        {
            CountLoss($"entries {Wording.Quote(foreign.Name)} that were kept as text", item);
        }

        return [.. kept.Where(each => each.Origin == origin)];
    }

    protected void LeaveOut(BinaryPair pair, string why) =>
        job.Report(ConversionNotes.Lost("", $"The pair {Wording.Quote(pair.Label)} was left out: {why}."), pair);

    protected void LeaveOut(DepartureFunction function, string why) =>
        job.Report(ConversionNotes.Lost("", $"The departure function {Wording.Quote(function.Name)} was left out: {why}."), function);

    /// <summary>The pair with its identifiers completed; null, with a report, if one fluid lacks the one that the target needs.</summary>
    protected BinaryPair? Identified(BinaryPair pair, Func<ComponentId, string?> needed, string noun)
    {
        ComponentId Identify(ComponentId id) => needed(id) is null ? job.Components.Identify(id) : id.Completed();
        BinaryPair identified = pair with { First = Identify(pair.First), Second = Identify(pair.Second) };
        if (new[] { identified.First, identified.Second }.FirstOrDefault(id => needed(id) is null) is { } unknown)
        {
            job.Report(MixtureNotes.NotIdentified(identified, unknown, noun), pair);
            return null;
        }

        return identified;
    }

    /// <summary>A rule as β and γ, with a note on the equations that these hold for. Null if a fluid's equation is not found.</summary>
    protected KunzWagnerRule? AsKunzWagner(BinaryPair pair, MixingRule rule)
    {
        if (job.Components.Find(pair.First)?.MainEquation is not { } first
            || job.Components.Find(pair.Second)?.MainEquation is not { } second
            || rule.AsKunzWagner(first, second) is not { } restated)
        {
            return null;
        }

        string states = FormattableString.Invariant($"{first.ReducingTemperature} K, {first.ReducingDensity} mol/m3")
            + FormattableString.Invariant($" and {second.ReducingTemperature} K, {second.ReducingDensity} mol/m3");
        string name = Wording.Quote(pair.Label);
        job.Report(ConversionNotes.Restated("", $"{name} was written as beta and gamma, for the reducing states {states}."), pair);
        return restated;
    }

    /// <summary>The blend by mole; null, with a report, if that takes a molar mass which is not known.</summary>
    protected Blend? ByMole(Blend blend)
    {
        string name = Wording.Quote(blend.Name);
        if (job.Components.MoleFractionsOf(blend) is not { } fractions)
        {
            string unknown = Wording.Quote(blend.Components.First(each => job.Components.MolarMassOf(each) is null).Label);
            job.Report(ConversionNotes.Lost("", $"{name} was left out: its mole fractions take the fluid file of {unknown}."), blend);
            return null;
        }

        if (blend.Basis == FractionBasis.Mass)
        {
            job.Report(ConversionNotes.Restated("fractions", $"The mass fractions of {name} were written as mole fractions."), blend);
        }

        if (blend.Citation != new Citation())
        {
            CountLoss("citations of blends", blend, "citation");
        }

        return blend with { Fractions = fractions, Basis = FractionBasis.Mole, Citation = new Citation() };
    }

    private static bool IsSame(BinaryPair first, BinaryPair repeat) =>
        first.Rules.Equals(repeat.RulesInOrderOf(first)) && first.Auxiliary.Equals(repeat.Auxiliary);

    private List<T> WithoutRepeats<T>(ValueList<T> items, Func<T, string> keyOf, Func<T, T, bool> isSame) where T : class
    {
        if (KeepsRepeats)
        {
            return [.. items];
        }

        List<T> firsts = [];
        foreach (IGrouping<string, T> group in items.GroupBy(keyOf))
        {
            firsts.Add(group.First());
            foreach (T repeat in group.Skip(1))
            {
                Diagnostic note = isSame(group.First(), repeat)
                    ? ConversionNotes.Omitted("", $"This repeats an earlier entry, and was left out.")
                    : ConversionNotes.Lost("", $"This was left out: an earlier entry, which is the one in use, gives other values.");
                job.Report(note, repeat);
            }
        }

        return firsts;
    }

    private void ReportCountedLosses()
    {
        foreach (IGrouping<string, (string What, object Item, string Field)> losses in countedLosses.GroupBy(loss => loss.What))
        {
            (string what, object item, string field) = losses.First();
            job.Report(ConversionNotes.Lost(field, $"The format has no place for {what}: {losses.Count()} left out, from here on."), item);
        }
    }
}

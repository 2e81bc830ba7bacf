using FluidFiles.Formats.Json;
using FluidFiles.Model;

namespace FluidFiles.Formats.CoolProp;

/// <summary>Collects the canonical terms and constants that the blocks of <c>alpha0</c> add up to, with their origins.</summary>
internal sealed class IdealGasSum(FieldPlace place, ReadLog log)
{
    private readonly List<IdealGasTerm> terms = [];
    private readonly List<Share> a1 = [];
    private readonly List<Share> a2 = [];

    public int Count => terms.Count;

    /// <summary>Adds a term, each of whose <paramref name="fields"/> was computed from one token.</summary>
    public void Add(IdealGasTerm term, params ReadOnlySpan<(string Name, Scaled From)> fields)
    {
        FieldPlace record = place.Item("terms", terms.Count);
        record.Add("", fields[0].From.Token);
        foreach ((string name, Scaled from) in fields)
        {
            from.Place(record, name);
            if (from.Token is { } token && !double.IsFinite(from.Value) && log.ErrorCount == 0)
            {
                log.Report(FileFaults.NotFinite($"term made from {token.Path}"), token.Span);
            }
        }

        terms.Add(term);
    }

    /// <summary>Adds to a1. The first share that is a token's own becomes the origin of the sum.</summary>
    public void AddToA1(double value, Scaled? from = null) => a1.Add(new Share(value, from));

    /// <inheritdoc cref="AddToA1"/>
    public void AddToA2(double value, Scaled? from = null) => a2.Add(new Share(value, from));

    public IdealGas ToIdealGas(string? label) => new()
    {
        Terms = [.. terms],
        Constants = new IntegrationConstants(Total(a1, "a1"), Total(a2, "a2")) { Label = label },
    };

    private static double Sum(List<Share> shares)
    {
        double sum = 0;
        foreach (Share share in shares)
        {
            sum = sum == 0 || share.Value == 0 ? sum + share.Value : Decimals.Add(sum, share.Value);
        }

        return sum;
    }

    private double Total(List<Share> shares, string field)
    {
        // A file whose Lead is zero has the real constants in its offset.
        if ((shares.Find(share => share is { From: not null, Value: not 0 }) ?? shares.Find(share => share.From is not null)) is { From: { } token } main)
        {
            double others = Sum(shares.FindAll(share => !ReferenceEquals(share, main)));
            (token with { Back = total => token.Back(Decimals.Add(total, -others)) }).Place(place.Part("constants"), field);
        }

        return Sum(shares);
    }

    private sealed record Share(double Value, Scaled? From);
}

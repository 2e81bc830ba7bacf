using FluidFiles.Documents;
using FluidFiles.Model;

namespace FluidFiles.Validation.Mixtures;

/// <summary>Compares the blends of two documents by name, and their components by identity, in any order.</summary>
internal sealed class BlendDiff(MixtureDiffLog log)
{
    public void Compare()
    {
        ValueList<Blend> lefts = log.Left.Data.Blends;
        ValueList<Blend> rights = log.Right.Data.Blends;
        if (!log.Compares(MixtureParts.Blends, "blends", lefts.Count, rights.Count))
        {
            return;
        }

        // Two files of one blend each are meant to be compared, whatever they call it.
        bool areSingle = lefts.Count == 1 && rights.Count == 1;
        foreach ((Blend? left, Blend? right) in MixtureDiffLog.Match(lefts, rights, blend => areSingle ? "" : blend.Key))
        {
            if (left is not null && right is not null)
            {
                Compare(left, right);
            }
            else
            {
                log.Add($"blend {(left ?? right)?.Name}", Present(left), Present(right), isRemark: log.Options.CommonOnly);
            }
        }
    }

    private static Said? Present(Blend? blend) => blend is null ? null : new Said("present", blend);

    private static Said? Describe(Share? share, Blend blend) =>
        share is null ? null : new Said(share.Fraction, blend, $"fractions[{share.Index}]");

    private static Said? Describe(double? value, Blend blend, string field) => value is { } number ? new Said(number, blend, field) : null;

    private static Said? KeptText(Blend blend) =>
        blend.Kept.FirstOrDefault(kept => kept.Origin == KeptOrigin.Fld) is { } kept ? new Said(kept.Text, blend) : null;

    private void Compare(Blend left, Blend right)
    {
        if (!left.Name.Equals(right.Name, StringComparison.OrdinalIgnoreCase))
        {
            log.Add("name of the blend", new Said(left.Name, left), new Said(right.Name, right));
        }

        CompareFractions(left, right);
        if (KeptText(left)?.Text != KeptText(right)?.Text)
        {
            log.Add($"{left.Name}, text after the fractions", KeptText(left), KeptText(right));
        }

        (string Field, Func<Blend, double?> Value)[] derived =
        [
            ("molarMass", blend => blend.MolarMass),
            ("critical.T", blend => blend.Critical?.Temperature),
            ("critical.p", blend => blend.Critical?.Pressure),
            ("critical.rho", blend => blend.Critical?.Density),
        ];
        foreach ((string field, Func<Blend, double?> value) in derived.Where(each => each.Value(left) != each.Value(right)))
        {
            log.Add($"{left.Name}, {field}", Describe(value(left), left, field), Describe(value(right), right, field), isRemark: true);
        }
    }

    private void CompareFractions(Blend left, Blend right)
    {
        bool hasOneBasis = left.Basis == right.Basis;
        ValueList<double>? leftFractions = hasOneBasis ? left.Fractions : log.Components.MoleFractionsOf(left);
        ValueList<double>? rightFractions = hasOneBasis ? right.Fractions : log.Components.MoleFractionsOf(right);
        if (leftFractions is null || rightFractions is null)
        {
            string subject = $"{left.Name}, basis (comparing the two takes the components' files)";
            log.Add(subject, new Said($"{left.Basis}", left, "basis"), new Said($"{right.Basis}", right, "basis"));
            return;
        }

        string noun = hasOneBasis && left.Basis == FractionBasis.Mass ? "mass fraction" : "mole fraction";
        IEnumerable<Share> leftShares = Shares(left, leftFractions);
        IEnumerable<Share> rightShares = Shares(right, rightFractions);
        foreach ((Share? first, Share? second) in MixtureDiffLog.Match(leftShares, rightShares, share => share.Key))
        {
            if (first is null || second is null || !MixtureDiffLog.AreClose(first.Fraction, second.Fraction))
            {
                log.Add($"{left.Name}, {noun} of {(first ?? second)?.Id.Label}", Describe(first, left), Describe(second, right));
            }
        }
    }

    // A component that is listed again gets a key of its own, so that it is not passed over.
    private static IEnumerable<Share> Shares(Blend blend, ValueList<double> fractions)
    {
        foreach ((int i, (ComponentId id, double fraction)) in blend.Components.Zip(fractions).Index())
        {
            int repeats = blend.Components.Take(i).Count(earlier => earlier.Key == id.Key);
            yield return new Share($"{id.Key} {repeats}", id, i, fraction);
        }
    }

    private sealed record Share(string Key, ComponentId Id, int Index, double Fraction);
}

using FluidFiles.Formats.Json;

namespace FluidFiles.Formats.CoolProp;

/// <summary>Tells a block of terms whose <c>type</c> is wrong from one whose keys are.</summary>
internal static class BlockKeys
{
    // With one key missing and one other in its place, a misspelt key is as likely as a wrong type.
    private const int LeastMissing = 2;
    private const int LeastSurplus = 2;

    // The keys that hold the numbers of each type. Any other key, such as a unit or a comment, tells nothing.
    private static readonly Dictionary<string, string[]> KeysOfType = new()
    {
        ["ResidualHelmholtzPower"] = ["n", "t", "d", "l"],
        ["ResidualHelmholtzExponential"] = ["n", "t", "d", "l", "g"],
        ["ResidualHelmholtzLemmon2005"] = ["n", "t", "d", "l", "m"],
        ["ResidualHelmholtzDoubleExponential"] = ["n", "t", "d", "gd", "ld", "gt", "lt"],
        ["ResidualHelmholtzGaussian"] = ["n", "t", "d", "eta", "beta", "gamma", "epsilon"],
        ["ResidualHelmholtzGaoB"] = ["n", "t", "d", "eta", "beta", "gamma", "epsilon", "b"],
        ["ResidualHelmholtzNonAnalytic"] = ["n", "a", "b", "beta", "A", "B", "C", "D"],
        ["ResidualHelmholtzAssociating"] = ["a", "m", "epsilonbar", "kappabar", "vbarn"],
        [IdealGasTypes.Lead] = ["a1", "a2"],
        [IdealGasTypes.LogTau] = ["a"],
        [IdealGasTypes.IdealPower] = ["n", "t"],
        [IdealGasTypes.PlanckEinstein] = ["n", "t"],
        [IdealGasTypes.PlanckEinsteinInKelvin] = ["n", "v", "Tcrit"],
        [IdealGasTypes.GeneralizedPlanckEinstein] = ["n", "t", "c", "d"],
        [IdealGasTypes.ConstantHeatCapacity] = ["cp_over_R", "Tc", "T0"],
        [IdealGasTypes.PolynomialHeatCapacity] = ["c", "t", "Tc", "T0"],
        [IdealGasTypes.AlyLee] = ["c", "Tc", "T0"],
        [IdealGasTypes.Cosh] = ["n", "theta", "Tcrit"],
        [IdealGasTypes.Sinh] = ["n", "theta", "Tcrit"],
    };

    /// <summary>The types among <paramref name="known"/> whose keys a block has, if it is far from having those of its own type.</summary>
    public static List<string> BetterTypes(JsonSyntax block, string type, IReadOnlyList<string> known)
    {
        if (!KeysOfType.TryGetValue(type, out string[]? own) || Array.TrueForAll(own, key => block[key] is not null))
        {
            return [];
        }

        HashSet<string> present = [.. KeysOfType.Values.SelectMany(keys => keys).Where(key => block[key] is not null)];
        bool isFar = own.Except(present).Count() >= LeastMissing || present.Except(own).Count() >= LeastSurplus;
        return isFar ? [.. known.Where(other => KeysOfType.TryGetValue(other, out string[]? keys) && present.SetEquals(keys))] : [];
    }
}

using FluidFiles.Documents;
using FluidFiles.Validation.Mixtures;

namespace FluidFiles.Validation;

/// <summary>Compares mixture files by their values, whatever their formats, their order of fluids and their names for functions.</summary>
public static class MixtureDiff
{
    /// <summary>Lists what differs between two documents. The result has no <see cref="DiffResult.Effects"/>.</summary>
    /// <param name="left">The first document.</param>
    /// <param name="right">The second document. Its β are inverted where it names a pair's fluids in the other order.</param>
    /// <param name="options">How to compare; null for the defaults.</param>
    /// <param name="fluids">
    /// Where fluids are found, for comparing Lemmon's form with β and γ, or mass with mole fractions; null for the usual places.
    /// </param>
    public static DiffResult Compare(MixtureDocument left, MixtureDocument right, DiffOptions? options = null, FluidLibrary? fluids = null)
    {
        ArgumentNullException.ThrowIfNull(left);
        ArgumentNullException.ThrowIfNull(right);
        MixtureDiffLog log = new(left, right, options ?? new DiffOptions(), new ComponentSource(fluids ?? new FluidLibrary()));
        FunctionDiff functions = new(log);
        new PairDiff(log, functions).Compare();
        functions.CompareTheRest();
        new BlendDiff(log).Compare();
        return new DiffResult(log.Differences, log.Remarks);
    }
}

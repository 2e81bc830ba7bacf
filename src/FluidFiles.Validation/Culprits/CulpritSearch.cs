using FluidFiles.Model;
using FluidFiles.Validation.Physics;

namespace FluidFiles.Validation.Culprits;

/// <summary>Searches for the one slip whose repair restores the checks.</summary>
/// <remarks>
/// Every simple slip of every suspect is ranked by quick checks. The best few are then made in the text, which is read and examined
/// again, so that nothing is named on the strength of an approximation.
/// </remarks>
internal sealed class CulpritSearch
{
    private const int Finalists = 5;

    // The work grows with the square of this. The longest published equations have under 400 numbers.
    private const int MostSuspects = 1500;

    // Values are swapped within a term and with the next one, and with any other in a list that is no longer than this.
    private const int ShortList = 12;

    // A solved value is given to the fewest digits that lose no more evidence than this.
    private const double RoundingLoss = 0.5;

    private readonly Dossier file;
    private readonly Inquiry inquiry;

    private CulpritSearch(Dossier file, Inquiry inquiry) => (this.file, this.inquiry) = (file, inquiry);

    public static Culprit? Run(Dossier file, Inquiry inquiry) =>
        inquiry.Suspects.Count > MostSuspects ? null : new CulpritSearch(file, inquiry).Run();

    private static bool IsPlausible(Suspect suspect, NumberToken token) =>
        double.IsFinite(token.Value) && (suspect.Field is not ("d" or "l" or "ld") || double.IsInteger(token.Value));

    private static Repair? Likeliest(Suspect suspect, Func<double, double> loss) => suspect.Token.Origins()
        .Where(origin => IsPlausible(suspect, origin.Token))
        .Select(origin => new Repair(origin.Slip, suspect, origin.Token))
        .MinBy(repair => loss(repair.Changes[0].Token.Value) + repair.Slip.Cost);

    private static Repair? Solved(Suspect suspect, Tangent tangent)
    {
        double best = tangent.BestValue();
        double rounded = Enumerable.Range(1, 17).Select(digits => Decimals.Round(best, digits))
            .FirstOrDefault(value => tangent.LossAt(value) <= tangent.LossAt(best) + RoundingLoss, best);
        return rounded != suspect.Value && NumberToken.Of(rounded) is { } token && IsPlausible(suspect, token)
            ? new Repair(Slip.WrongValue, suspect, token)
            : null;
    }

    // Swapping the amplitudes of two terms, and swapping all their other numbers, come to the same.
    private static bool IsRival(Repair one, Repair other) => !one.Touches(other)
        && !(one.Slip == Slip.Swap
        && one.Changes.Select(each => each.Suspect.Record).SequenceEqual(other.Changes.Select(each => each.Suspect.Record)));

    private Culprit? Run()
    {
        List<Witness> witnesses = inquiry.Judge(file.Fluid);
        Func<Fluid, double[]> screen = inquiry.Screen ?? inquiry.Weigh;
        Culprit? culprit = Decide(Shortlist(screen, (suspect, now) => Candidates(suspect, screen, now), Swaps()), witnesses);
        if (culprit is not null || inquiry.Screen is null || !witnesses.Exists(each => each is { IsSharp: true, Verdict: Verdict.Fails }))
        {
            return culprit;
        }

        // A slip too small for the quick checks is small enough for the full ones to be linear in it.
        IEnumerable<Repair> swaps =
            Swaps().Where(swap => swap.Changes[0].Suspect.Path.Contains("IdealGas", StringComparison.OrdinalIgnoreCase));
        return Decide(Shortlist(inquiry.Weigh, SmallCandidates, swaps), witnesses);
    }

    private List<Repair> Shortlist(Func<Fluid, double[]> measure, Func<Suspect, double[], Repair?[]> candidates, IEnumerable<Repair> swaps)
    {
        double[] now = measure(file.Fluid);
        return
        [
            .. inquiry.Suspects.Select(suspect => candidates(suspect, now)).Concat(swaps.Select(swap => new[] { swap }))
                .SelectMany(repairs => repairs.OfType<Repair>().Select(Rate).OrderByDescending(each => each.Evidence).Take(1))
                .Where(each => each.Evidence > Evidence.Lead)
                .OrderByDescending(each => each.Evidence)
                .Select(each => each.Repair)
                .Take(Finalists),
        ];

        (Repair Repair, double Evidence) Rate(Repair repair)
        {
            file.Cancellation.ThrowIfCancellationRequested();
            return (repair, Evidence.For(repair.Slip, now, measure(repair.ApplyTo(file.Fluid))));
        }
    }

    private Culprit? Decide(List<Repair> finalists, List<Witness> witnesses)
    {
        double[] misfits = finalists.Count > 0 ? inquiry.Weigh(file.Fluid) : [];
        List<Culprit> proven = [.. finalists.SelectMany(Refinements).Select(repair => Try(repair, misfits, witnesses)).OfType<Culprit>()];
        return proven.MaxBy(each => each.Evidence) is { } best && best.Evidence >= inquiry.Needed(best.Repair.Slip)
            && !proven.Exists(other => IsRival(other.Repair, best.Repair) && other.Evidence > best.Evidence - Evidence.Lead)
                ? best
                : null;
    }

    private Repair?[] Candidates(Suspect suspect, Func<Fluid, double[]> screen, double[] now)
    {
        double[] Measure(double value) => screen(suspect.With(file.Fluid, value));
        double Loss(double value) =>
            Measure(value) is var misfits && misfits.Length == now.Length ? Evidence.Loss(misfits) : double.PositiveInfinity;
        double step = suspect.Value == 0 ? 1 : suspect.Value / 2;
        Tangent chord = Tangent.Through(suspect.Value, now, suspect.Value + step, Measure(suspect.Value + step));
        return chord.Predicts(suspect.Value - step, Measure(suspect.Value - step))
            ? [Likeliest(suspect, chord.LossAt), Solved(suspect, chord)]
            : [Likeliest(suspect, Loss), Solved(suspect, Tangent.Fit(Measure, suspect.Value))];
    }

    private Repair?[] SmallCandidates(Suspect suspect, double[] now)
    {
        Tangent tangent = Tangent.At(value => inquiry.Weigh(suspect.With(file.Fluid, value)), suspect.Value, now);
        return [Solved(suspect, tangent), Likeliest(suspect, tangent.LossAt)];
    }

    private IEnumerable<Repair> Swaps()
    {
        IEnumerable<List<Suspect>> rows = inquiry.Suspects.GroupBy(suspect => suspect.Record).Select(row => row.ToList());
        IEnumerable<List<Suspect>> columns = inquiry.Suspects
            .GroupBy(suspect => (List: suspect.Record[..Math.Max(0, suspect.Record.LastIndexOf('['))], suspect.Field))
            .Select(column => column.ToList());
        return
            from line in rows.Concat(columns)
            from first in line.Index()
            from second in line.Skip(first.Index + 1).Take(line.Count <= ShortList ? ShortList : 1)
            where first.Item.Value != second.Value
            select new Repair(Slip.Swap, [(first.Item, second.Token), (second, first.Item.Token)]);
    }

    // The quick checks find the token. The full ones are sharper, and may prefer another value for it.
    private IEnumerable<Repair> Refinements(Repair finalist)
    {
        if (finalist.Changes is not [(Suspect suspect, NumberToken token)])
        {
            return [finalist];
        }

        Tangent tangent = Tangent.Fit(value => inquiry.Weigh(suspect.With(file.Fluid, value)), token.Value);
        Repair?[] repairs = [finalist, Likeliest(suspect, tangent.LossAt), Solved(suspect, tangent)];
        return repairs.OfType<Repair>().OrderBy(repair => repair.Slip.Cost).DistinctBy(repair => repair.Changes[0].Token.Value);
    }

    private Culprit? Try(Repair repair, double[] misfits, List<Witness> witnesses)
    {
        file.Cancellation.ThrowIfCancellationRequested();
        return file.Reread(repair.Edits) is { } mended && inquiry.Judge(mended) is var after && after.Count == witnesses.Count
            && inquiry.Restores(witnesses, after)
            ? new Culprit(repair, mended, Evidence.For(repair.Slip, misfits, inquiry.Weigh(mended)), Evidence.Restored(witnesses, after))
            : null;
    }
}

using FluidFiles.Model;

namespace FluidFiles.Validation.Correlations;

/// <summary>Sorts the implausible values of a model by their cause, and gives each cause one warning at a place of its own.</summary>
/// <remarks>
/// Many published models fail in one corner of their range, and users accept that warning. A fault elsewhere must not disappear into it.
/// A subject is a path within the correlation.
/// </remarks>
internal static class ImplausibleValues
{
    /// <summary>The subject of a fault that a curve has only near the critical point.</summary>
    public const string EndOfCurve = ".range.Tmax";

    private const string AtEdge = ", all at the edge of its range. It has a typo, or is used there beyond its data";
    private const string NearCritical = ", all near the critical point";

    public static List<Diagnostic> Describe(Correlation model, List<SampledValue> values)
    {
        List<SampledValue> implausible = values.FindAll(each => each.Excess > 1);
        List<SampledValue> gas = implausible.FindAll(IsOfGas);

        // A fault of the dilute gas carries over to the dense fluid, so it is the one to report.
        if (gas.Exists(each => each.Expected.Region != StateRegion.Edge))
        {
            return [Warn(gas, implausible.Count, Part(model, "dilute"), "")];
        }

        // Where only the coldest gas fails, it carries over only below the next temperature at which the gas is plausible.
        List<Diagnostic> faults = [];
        List<SampledValue> dense = implausible;
        if (gas.Count > 0)
        {
            double warmest = gas.Max(each => each.Expected.Temperature);
            double? soundFrom = values.Find(each => IsOfGas(each) && each.Expected.Temperature > warmest)?.Expected.Temperature;
            dense = implausible.FindAll(each => each.Expected.Temperature >= soundFrom);
            faults.Add(Warn(gas, implausible.Count - dense.Count, ".range.Tmin", AtEdge));
        }

        if (dense.Count > 0)
        {
            faults.AddRange(DescribeDense());
        }

        return faults;

        // One wrong term of the dense fluid shows in the liquid and above the critical point, and may be too high in one and too low in
        // the other. So its values are told apart only while those that are well known are plausible.
        IEnumerable<Diagnostic> DescribeDense()
        {
            if (dense.Exists(each => each.Expected.Region is StateRegion.WellKnown or StateRegion.Unknown))
            {
                yield return Warn(dense, dense.Count, Part(model, "residual"), "");
                yield break;
            }

            List<SampledValue> edge = dense.FindAll(each => each.Expected.Region == StateRegion.Edge);
            if (edge.Count > 0)
            {
                yield return Warn(edge, edge.Count, model is SurfaceTension ? EndOfCurve : ".range.rhomax", AtEdge);
            }

            List<SampledValue> critical = dense.FindAll(each => each.Expected.Region == StateRegion.NearCritical);
            if (critical.Count > 0)
            {
                yield return Warn(critical, critical.Count, Part(model, "enhancement"), NearCritical);
            }
        }

        Diagnostic Warn(List<SampledValue> examples, int failed, string subject, string place)
        {
            SampledValue worst = examples.OrderByDescending(each => each.Excess).First();
            return CorrelationFindings.Implausible(model, worst, failed, values.Count, place) with { Subject = subject };
        }
    }

    private static bool IsOfGas(SampledValue value) => value.Expected.Density == 0;

    // The path of a part, or of the whole model if its formula has no such part.
    private static string Part(Correlation model, string name) =>
        FieldWalker.Flatten(model).Exists(field => field.Path.StartsWith($"{name}.", StringComparison.Ordinal)) ? $".{name}" : "";
}

namespace FluidFiles.Conversion;

/// <summary>The native format holds everything. Fluids get their names beside a hash or a CAS number, so that people can read it.</summary>
internal sealed class NativeMixtureConversion(MixtureJob job) : MixtureConversion(job)
{
    protected override MixtureGasConstant GasConstant => (Job.Existing ?? Job.Source).GasConstant;

    protected override bool KeepsRepeats => Job.Existing is null;

    protected override BinaryPair? CompletePair(BinaryPair pair)
    {
        // In another file the name of a missing function might be that of a different one.
        if (Job.Existing is not null && pair.Rules.FirstOrDefault(rule => rule.Weight != 0 && FunctionOf(rule) is null) is { } dangling)
        {
            LeaveOut(pair, $"its departure function '{dangling.Function}' is missing");
            return null;
        }

        return pair with
        {
            First = pair.First.Completed(),
            Second = pair.Second.Completed(),
            Rules = [.. pair.Rules.Select(rule => FunctionOf(rule) is { } function ? rule with { Function = NameOf(function) } : rule)],
        };
    }

    protected override void AddUnused(DepartureFunction function) => NameOf(function);

    protected override DepartureFunction CompleteFunction(DepartureFunction function) => function;

    protected override Blend CompleteBlend(Blend blend) => blend;

    private DepartureFunction? FunctionOf(MixingRule rule) => Job.Source.FindFunction(rule.Function);

    private string? NameOf(DepartureFunction function) =>
        Names.NameOf(function, _ => true, [function.Name], FunctionNames.Numbered(function.Name));
}

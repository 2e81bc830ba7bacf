namespace FluidFiles.Validation.Physics;

/// <summary>What a stored state stands for.</summary>
internal enum StateRole
{
    Anchor,
    Reducing,
    Critical,
    TrueCritical,
    Liquid,
    Vapor,
}

/// <summary>One state of a file, with its place and its meaning.</summary>
/// <param name="Path">The record.</param>
/// <param name="Name">What follows "the pressure" in a message.</param>
/// <param name="Role">What it stands for.</param>
/// <param name="Values">The values that the file gives.</param>
internal sealed record StoredState(string Path, string Name, StateRole Role, StatedState Values)
{
    /// <summary>The states that belong to an equation: its own and, for the main one, those of the fluid that do not repeat them.</summary>
    public static IEnumerable<StoredState> Of(EquationUnderTest tested)
    {
        EquationOfState equation = tested.Equation;
        StatedValues own = equation.Stated;
        if (own.Reducing is { } reducing)
        {
            own = own with { Reducing = reducing with { Temperature = equation.ReducingTemperature, Density = equation.ReducingDensity } };
        }

        IEnumerable<StoredState> states = Of($"{tested.Path}.stated", own);
        if (!tested.IsMain)
        {
            return states;
        }

        // The critical point in an FLD file's header is checked against the equation's block, and only the block against the equation.
        StatedValues shared = own.Critical is null ? tested.Fluid.Stated : tested.Fluid.Stated with { Critical = null };
        return states.Concat(Of("stated", shared));
    }

    private static IEnumerable<StoredState> Of(string path, StatedValues stated)
    {
        (string Field, string Name, StateRole Role, StatedState? Values)[] all =
        [
            ("anchor", "of hs_anchor", StateRole.Anchor, stated.Anchor),
            ("reducing", "at the reducing point", StateRole.Reducing, stated.Reducing),
            ("critical", "at the critical point", StateRole.Critical, stated.Critical),
            ("trueCritical", "at the true critical point", StateRole.TrueCritical, stated.TrueCritical),
            ("tripleLiquid", "of the liquid at the triple point", StateRole.Liquid, stated.TripleLiquid),
            ("tripleVapor", "of the vapour at the triple point", StateRole.Vapor, stated.TripleVapor),
            ("coldestLiquid", "of the coldest saturated liquid", StateRole.Liquid, stated.ColdestLiquid),
            ("coldestVapor", "of the coldest saturated vapour", StateRole.Vapor, stated.ColdestVapor),
        ];
        foreach ((string field, string name, StateRole role, StatedState? values) in all)
        {
            if (values is not null)
            {
                yield return new StoredState($"{path}.{field}", name, role, values);
            }
        }
    }
}

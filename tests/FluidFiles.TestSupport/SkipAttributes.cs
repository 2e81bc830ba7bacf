using Xunit;

namespace FluidFiles.TestSupport;

/// <summary>What a test needs from outside the repository.</summary>
[Flags]
public enum Needs
{
    Corpus = 1,
    CoolProp = 2,
}

/// <summary>A fact that shows as skipped when what it needs is missing.</summary>
[AttributeUsage(AttributeTargets.Method)]
public sealed class OutsideFactAttribute : FactAttribute
{
    public OutsideFactAttribute(Needs needs) => Skip = SkipReason(needs);

    internal static string? SkipReason(Needs needs) =>
        (needs.HasFlag(Needs.Corpus) ? Unset(Corpus.Variable) : null) ?? (needs.HasFlag(Needs.CoolProp) ? Unset("COOLPROP_LIBRARY") : null);

    private static string? Unset(string variable) =>
        string.IsNullOrEmpty(Environment.GetEnvironmentVariable(variable)) ? $"{variable} is not set." : null;
}

/// <summary>A theory that shows as skipped, without reading its data, when what it needs is missing.</summary>
[AttributeUsage(AttributeTargets.Method)]
public sealed class OutsideTheoryAttribute : TheoryAttribute
{
    public OutsideTheoryAttribute(Needs needs) => Skip = OutsideFactAttribute.SkipReason(needs);
}

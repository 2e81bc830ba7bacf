namespace FluidFiles.Web;

/// <summary>The answer of an operation that cannot be done, with the reasons.</summary>
internal sealed record Refusal(IReadOnlyList<Finding> Refused);

/// <summary>Ends an operation with a <see cref="Refusal"/>.</summary>
internal sealed class RefusalException(params IReadOnlyList<Finding> findings) : Exception(findings[0].Message)
{
    public IReadOnlyList<Finding> Findings => findings;

    public static RefusalException Of(string message) => new(new Finding(Severity.Error, message));
}

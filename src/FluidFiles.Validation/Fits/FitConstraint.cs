namespace FluidFiles.Validation;

/// <summary>A property of real fluids that was imposed on a fitted equation, and whether the result has it.</summary>
public sealed record FitConstraint
{
    internal FitConstraint(string statement, double? failsAt)
    {
        Statement = statement;
        FailsAt = failsAt;
    }

    /// <summary>What should hold, in words. The wording may change between releases.</summary>
    public string Statement { get; }

    /// <summary>Whether it holds at every state at which it was tested.</summary>
    public bool Holds => FailsAt is null;

    /// <summary>A temperature in K at which it does not hold; null if it holds.</summary>
    public double? FailsAt { get; }
}

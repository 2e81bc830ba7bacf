namespace FluidFiles.Validation;

/// <summary>The choices of a <see cref="FluidFit"/>. With the defaults it varies what the authors of each kind of model vary.</summary>
public sealed record FitOptions
{
    /// <summary>
    /// The paths of the numbers that vary, in place of the usual ones, such as <c>equations[0].terms[*].t</c>. The path of a part, such as
    /// <c>correlations[1]</c>, stands for the usual numbers of that part.
    /// </summary>
    public ValueList<string> Vary { get; init; } = [];

    /// <summary>The paths of numbers, or of whole parts, that stay as they are, such as <c>equations[0].reducingDensity</c>.</summary>
    public ValueList<string> Fix { get; init; } = [];

    /// <summary>The zero-based position of the equation of state that is fitted, or that a fitted transport model uses.</summary>
    public int Equation { get; init; }

    /// <inheritdoc cref="ComparisonOptions.AtDensity"/>
    public bool AtDensity { get; init; }

    /// <inheritdoc cref="ComparisonOptions.Compound"/>
    public string? Compound { get; init; }

    /// <summary>
    /// If set, a start of constants alone gives a Martin-Hou equation, which needs no data, instead of a Helmholtz equation.
    /// </summary>
    public MartinHouStart? MartinHou { get; init; }

    /// <inheritdoc cref="TransportOptions.ReferenceFluids"/>
    public IFluidResolver? ReferenceFluids { get; init; }

    /// <summary>Is told the share of the work that is done, from 0 to 1, on the thread that fits.</summary>
    public IProgress<double>? Progress { get; init; }

    /// <summary>Stops the fit within one step, with an <see cref="OperationCanceledException"/>.</summary>
    public CancellationToken Cancellation { get; init; }
}

/// <summary>What the method of Martin and Hou needs beside the molar mass and the critical temperature, pressure and density.</summary>
/// <param name="BoyleTemperature">Where the second virial coefficient is zero, in K.</param>
/// <param name="ReducedSlope">d(p/pc)/d(T/Tc) of the vapour pressure at the critical point. Its sign does not matter.</param>
public sealed record MartinHouStart(double BoyleTemperature, double ReducedSlope);

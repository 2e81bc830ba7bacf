using FluidFiles.Validation.Tables;

namespace FluidFiles.Validation.Comparing;

/// <summary>The side of a comparison that calculates.</summary>
internal interface IPredictor
{
    /// <summary>In kg/mol.</summary>
    double? MolarMass { get; }

    /// <summary>The fluid's value of what was measured, or why this one point has none.</summary>
    /// <exception cref="EvaluationException">The model lacks the property, or fails at the state.</exception>
    Outcome<CurveValue> Predict(Measurement measurement);
}

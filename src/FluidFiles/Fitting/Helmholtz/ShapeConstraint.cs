namespace FluidFiles.Fitting;

/// <summary>One inequality at one place: a quantity that is positive in a real fluid.</summary>
/// <param name="Rule">The rule that it is a part of, as a sentence for the report.</param>
/// <param name="Tau">Where it is imposed.</param>
/// <param name="Margin">The value below which a fit begins to pay, so that it ends on the right side of zero.</param>
/// <param name="Quantity">What must be positive.</param>
internal sealed record ShapeConstraint(ShapeRule Rule, double Tau, double Margin, Func<TrialEquation, Traced> Quantity)
{
    // A quantity of zero costs as much as a point that is this many uncertainties off.
    private const double Strength = 2;

    public Traced Residual(TrialEquation equation) => Strength - (Strength / Margin * Quantity(equation));
}

/// <summary>A property of real fluids that a fit keeps, also where there are no data.</summary>
/// <param name="Statement">What holds.</param>
/// <param name="IsEssential">
/// Whether an equation that breaks it is unusable. The other rules give way to data, since fluids such as water break them.
/// </param>
internal sealed record ShapeRule(string Statement, bool IsEssential = false)
{
    // The reach of Cauchy's loss: the size of a breach beyond which a rule pulls less and less.
    private const double EssentialReach = 100;
    private const double YieldingReach = 3;

    public Loss Loss => new(IsEssential ? EssentialReach : YieldingReach, IsOneSided: true);
}

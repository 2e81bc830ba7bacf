namespace FluidFiles.Fitting;

/// <summary>A residual of a <see cref="TrialEquation"/>, with what it costs.</summary>
internal sealed record ResidualRow(Func<TrialEquation, Traced> Residual, Loss Loss);

/// <summary>One stage of a fit of a multiparameter equation, whose critical isotherm is flat at τ = δ = 1 after every step.</summary>
internal sealed class HelmholtzProblem : ILeastSquaresProblem
{
    // With this uncertainty the two critical conditions outweigh all data, so that a step keeps them to the first order.
    private const double Flatness = 1e-5;

    private readonly TrialEquation equation;
    private readonly CriticalConditions conditions;
    private readonly ResidualRow[] rows;

    /// <param name="equation">The equation.</param>
    /// <param name="residuals">The points and the shape constraints.</param>
    public HelmholtzProblem(TrialEquation equation, IEnumerable<ResidualRow> residuals)
    {
        this.equation = equation;
        conditions = new CriticalConditions(equation);
        rows =
        [
            .. residuals,
            new(trial => trial.At(1, 1).Stiffness / Flatness, Loss.Square),
            new(trial => trial.At(1, 1).Curvature / Flatness, Loss.Square),
        ];
    }

    public IReadOnlyList<Parameter> Parameters => equation.Parameters;

    public IEnumerable<Loss> Losses => rows.Select(row => row.Loss);

    public void Evaluate(double[] values, double[] residuals, Jacobian? jacobian)
    {
        equation.Set(values, isTracing: jacobian is not null);
        for (int row = 0; row < rows.Length; row++)
        {
            equation.Forget();
            Traced residual = rows[row].Residual(equation);
            residuals[row] = residual.Value;
            if (jacobian is not null)
            {
                equation.Differentiate(residual, jacobian.Row(row));
            }
        }
    }

    public void Restore(double[] values) => conditions.Restore(values);
}

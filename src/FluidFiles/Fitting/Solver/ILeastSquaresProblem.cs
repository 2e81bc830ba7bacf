namespace FluidFiles.Fitting;

/// <summary>Residuals that depend on parameters, each in units of its uncertainty.</summary>
internal interface ILeastSquaresProblem
{
    IReadOnlyList<Parameter> Parameters { get; }

    /// <summary>What each residual costs.</summary>
    IEnumerable<Loss> Losses { get; }

    /// <summary>Computes the residuals. One that does not exist at these values is NaN.</summary>
    /// <param name="values">One for each parameter.</param>
    /// <param name="residuals">Takes one for each loss.</param>
    /// <param name="jacobian">If not null, takes the derivatives of the residuals that exist.</param>
    void Evaluate(double[] values, double[] residuals, Jacobian? jacobian);

    /// <summary>Corrects values in place so that they meet the problem's equalities exactly, if it has any.</summary>
    void Restore(double[] values);
}

using FluidFiles.Evaluation.Properties;
using FluidFiles.Model;

namespace FluidFiles.Fitting;

/// <summary>Decides which numbers of a model vary: by default, those that the authors of such a model adjust.</summary>
internal static class ParameterChoice
{
    private const string IdealGasPrefix = "idealGas.terms[";

    // The older equations of state have terms that data of one region cannot tell apart. A pull this weak only keeps them from cancelling.
    private const double EquationSpread = 10;

    // A denominator only trades with its numerator. Collision integrals and viscosity virial coefficients belong to kinetic theory.
    private static readonly string[] FixedParts = ["denominator", "collision", "secondVirial"];

    /// <summary>The parameters, with paths within the model.</summary>
    /// <param name="fluid">The fluid.</param>
    /// <param name="model">Its model.</param>
    /// <param name="data">What the model is fitted to.</param>
    /// <param name="job">The user's choice.</param>
    /// <param name="isNew">Whether the equation is the <see cref="StartingEquation"/>.</param>
    public static List<Parameter> For(Fluid fluid, FittedModel model, IReadOnlyList<Observation> data, FitJob job, bool isNew)
    {
        if (model.Correlation is { } index)
        {
            Correlation correlation = fluid.Correlations[index];
            double spread = model.IsTransport(fluid) ? 1 : double.PositiveInfinity;
            IEnumerable<Parameter> chosen = Numbers(correlation).Where(each => Varies(each, IsUsual(each, correlation)));
            return [.. chosen.Select(each => WithSpread(each, spread))];
        }

        EquationOfState equation = fluid.Equations[model.Equation];
        bool hasCaloricData = data.Any(each => each.Property.Needs(Requires.IdealGas));
        bool hasRealFluidData = data.Any(each => each.Property.Symbol != "cp0");
        bool hasVaporPressures = data.Any(each => each.IsVaporPressure);
        return [.. Numbers(equation).Where(each => Varies(each, IsUsualInEquation(each))).Select(Restrain)];

        bool Varies(Parameter parameter, bool isUsual) => job.Paths.Varies($"{model.Path}.{parameter.Path}", isUsual);

        bool IsUsualInEquation(Parameter parameter)
        {
            if (IsOfIdealGas(parameter))
            {
                return hasCaloricData && (parameter.Name is "c" or "n" || (parameter.Name == "theta" && job.HasNewIdealGas));
            }

            bool isOfNewEquation = TrialEquation.CanAdjust(parameter) && !StartingEquation.FixedExponents.Contains(parameter.Path);
            return isNew ? isOfNewEquation : hasRealFluidData && IsUsual(parameter, equation, hasVaporPressures);
        }

        Parameter Restrain(Parameter parameter)
        {
            bool isOfTerms = IsOfIdealGas(parameter) ? job.HasNewIdealGas || hasRealFluidData : equation is MultiparameterEquation;
            return isOfTerms ? TermRestraints.Apply(parameter, equation) : WithSpread(parameter, EquationSpread);
        }
    }

    public static bool IsOfIdealGas(Parameter parameter) => parameter.Path.StartsWith(IdealGasPrefix, StringComparison.Ordinal);

    private static IEnumerable<Parameter> Numbers<T>(T part) where T : class, IPart<T> =>
        FieldWalker.Flatten(part).Where(field => field.Value is double).Select(field => new Parameter(field.Path, (double)field.Value));

    private static Parameter WithSpread(Parameter parameter, double share) =>
        parameter.Start == 0 ? parameter : parameter with { Spread = share * Math.Abs(parameter.Start) };

    private static bool IsUsual(Parameter parameter, EquationOfState equation, bool hasVaporPressures) => equation switch
    {
        // The function α sets the vapour pressure, which a fit of it to densities alone would spoil unseen.
        PengRobinsonEquation cubic => parameter.Name == "volumeTranslation"
            || (hasVaporPressures && parameter.Name == (cubic.MathiasCopeman.Count > 0 ? "mathiasCopeman" : "acentricFactor")),
        MartinHouEquation => parameter.Path is ['A' or 'B' or 'C', _] && parameter.Start != 0,
        BenedictWebbRubinEquation => parameter.Path is "A0" or "B0" or "C0" or "a" or "b" or "c" or "alpha" or "gamma",
        SaftVrEquation { Blocks.Count: > 1 } => parameter.Path is "xi" or "gamma",
        SaftVrEquation => parameter.Path.StartsWith("blocks[", StringComparison.Ordinal),
        EquationOfState => TrialEquation.IsCoefficient(parameter),
    };

    private static bool IsUsual(Parameter parameter, Correlation correlation) => correlation switch
    {
        FrostKalkwarfPressure => parameter.Path is "A" or "B" or "C" or "D",
        ScalingLawDensity => parameter.Path is "A" or "B",
        DensityPolynomial => parameter.Name == "a",
        TaitDensity => parameter.Name is "B" or "C" or "rho0",
        SurfaceTension { Terms.Count: 1 } => parameter.Name is "n" or "t",

        Correlation => parameter.Name == "n" && !FixedParts.Any(part => parameter.Path.Contains(part, StringComparison.Ordinal)),
    };
}

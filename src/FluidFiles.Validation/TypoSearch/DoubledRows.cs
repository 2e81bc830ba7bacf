using FluidFiles.Model;

namespace FluidFiles.Validation.TypoSearch;

/// <summary>Finds a term that stands twice in one list.</summary>
internal static class DoubledRows
{
    /// <summary>The first such term of an equation or of its ideal gas.</summary>
    public static DoubledRow? InEquation(Fluid fluid, int index)
    {
        EquationOfState equation = fluid.Equations[index];
        string path = $"equations[{index}]";
        if (equation is MultiparameterEquation sum
            && Find($"{path}.terms", sum.Terms, terms => With(sum with { Terms = terms })) is { } residual)
        {
            return residual;
        }

        return equation.IdealGas is { } gas
            ? Find($"{path}.idealGas.terms", gas.Terms, terms => With(equation with { IdealGas = gas with { Terms = terms } }))
            : null;

        Fluid With(EquationOfState edited) => fluid with { Equations = fluid.Equations.SetItem(index, edited) };
    }

    public static DoubledRow? InAncillary(Fluid fluid, int index) => fluid.Correlations[index] is Ancillary curve
        ? Find($"correlations[{index}].terms", curve.Terms, terms => fluid with
        {
            Correlations = fluid.Correlations.SetItem(index, curve with { Terms = terms }),
        })
        : null;

    private static DoubledRow? Find<T>(string path, ValueList<T> terms, Func<ValueList<T>, Fluid> withTerms) where T : notnull
    {
        Dictionary<T, int> positions = [];
        for (int i = 0; i < terms.Count; i++)
        {
            if (positions.TryGetValue(terms[i], out int first))
            {
                return new DoubledRow($"{path}[{first}]", $"{path}[{i}]", withTerms([.. terms.Take(i), .. terms.Skip(i + 1)]));
            }

            positions[terms[i]] = i;
        }

        return null;
    }
}

/// <summary>The paths of two equal terms, and the fluid without the second.</summary>
internal sealed record DoubledRow(string FirstPath, string SecondPath, Fluid Repaired);

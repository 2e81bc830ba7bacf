using FluidFiles.Conversion;
using FluidFiles.Evaluation;
using FluidFiles.Model;
using FluidFiles.Validation.Physics;

namespace FluidFiles.Validation.Diff;

/// <summary>Compares the equations of two fluids.</summary>
internal static class EquationDiff
{
    // Equal ideal gases may be written with different terms, which agree to about this.
    private const double SameHeatCapacity = 1e-11;

    // In h/RT and s/R. Files print their integration constants to ten digits or so.
    private const double SameZero = 1e-7;

    private static readonly string[] ComparedApart = ["code", "citation", "stated", "terms", "idealGas", "restatedIdealGas", "kept"];

    public static void Compare(DiffLog log)
    {
        (ValueList<EquationOfState> left, ValueList<EquationOfState> right) = (log.Left.Equations, log.Right.Equations);
        foreach ((int? i, int? j) in Matching.Pairs(
            left.Count, right.Count, (i, j) => (i == 0) != (j == 0) ? null : Distance(left[i], right[j], i == 0)))
        {
            string subject = (i ?? j) == 0 ? "equation" : $"equation {i ?? j}";
            if ((i, j) is (int first, int second))
            {
                CompareResidual(log, subject, new(Plain(left[first]), $"equations[{first}]", Plain(right[second]), $"equations[{second}]"));
                CompareIdealGas(log, subject, Specimen.Of(log.Left, first), Specimen.Of(log.Right, second));
            }
            else
            {
                log.Add((i ?? j) == 0 ? Weight.Meaning : Weight.Convertible, subject, SideOf(left, i), SideOf(right, j));
            }
        }
    }

    private static Side? SideOf(ValueList<EquationOfState> equations, int? index) =>
        index is { } i ? new Side($"equations[{i}]", equations[i].Code ?? equations[i].Citation.BibTeXKey ?? equations[i].Kind) : null;

    private static EquationOfState Plain(EquationOfState equation) => ExactForms.ToMultiparameter(equation) ?? equation;

    // The share of coefficients that two alternatives do not have in common. The recommended equations are compared whatever they are.
    private static double? Distance(EquationOfState left, EquationOfState right, bool areMain)
    {
        if ((Plain(left), Plain(right)) is not (MultiparameterEquation a, MultiparameterEquation b))
        {
            return areMain || (left.Kind == right.Kind && (left is not UnknownEquation || left.Code == right.Code)) ? 0 : null;
        }

        double distance = 1 - (a.Terms.Intersect(b.Terms).Count() / (double)Math.Max(1, Math.Max(a.Terms.Count, b.Terms.Count)));
        return areMain || distance < 1 ? distance : null;
    }

    private static void CompareResidual(DiffLog log, string subject, Both<EquationOfState> both)
    {
        bool areAlike = both.Left.Kind == both.Right.Kind;
        log.AddFields(subject, both, (path, left, right) => path.Split('.', '[')[0] switch
        {
            "kept" when both.Left is UnknownEquation && areAlike => Weight.Meaning,
            "terms" when both.Left is not MultiparameterEquation && areAlike => Weight.Meaning,
            string head when ComparedApart.Contains(head) => null,
            "pseudoPure" => Weight.Convertible,
            "range" when left is null || right is null => null,

            // No result of these depends on the density by which they are reduced, so a conversion may choose it.
            "reducingDensity" when both.Left is PengRobinsonEquation => Weight.Convertible,
            _ => areAlike || (left is not null && right is not null) ? Weight.Meaning : null,
        });
        if ((both.Left, both.Right) is (MultiparameterEquation first, MultiparameterEquation second))
        {
            TermDiff.Compare(
                log,
                $"{subject}:",
                new Both<ValueList<ResidualTerm>>(first.Terms, $"{both.LeftPath}.terms", second.Terms, $"{both.RightPath}.terms"));
        }

        IdentityDiff.Stated(log, $"{subject}, stated", both.Part("stated", equation => equation.Stated));
    }

    private static void CompareIdealGas(DiffLog log, string subject, Specimen? left, Specimen? right)
    {
        if (left is null || right is null || (left.Equation.IdealGas ?? right.Equation.IdealGas) is null)
        {
            return;
        }

        (string leftPath, string rightPath) = ($"{left.Path}.idealGas", $"{right.Path}.idealGas");
        if ((left.Equation.IdealGas, right.Equation.IdealGas) is not ({ } first, { } second))
        {
            bool isLeft = left.Equation.IdealGas is not null;
            log.Add(
                Weight.Meaning,
                $"{subject}: ideal-gas part",
                isLeft ? new Side(leftPath, "given") : null,
                isLeft ? null : new Side(rightPath, "given"));
            return;
        }

        if (!IdealGasChecks.Temperatures(left)
            .All(at => Math.Abs((left.IdealHeatCapacity(at) / right.IdealHeatCapacity(at)) - 1) < SameHeatCapacity))
        {
            TermDiff.Compare(
                log, $"{subject}, ideal gas:", new Both<IdealGas>(first, leftPath, second, rightPath).Part("terms", each => each.Terms));
        }

        CompareZero(log, subject, left, right);
    }

    // Constants that are the same, or that one reference state fixes, differ in their effect only through what is listed already.
    private static void CompareZero(DiffLog log, string subject, Specimen left, Specimen right)
    {
        (ReferenceState? first, ReferenceState? second) = (left.Fluid.ReferenceState, right.Fluid.ReferenceState);
        if (first == second && (first is not null || HaveSameConstants(left.Equation, right.Equation)))
        {
            return;
        }

        (double temperature, double density) = (left.Equation.ReducingTemperature, left.Equation.ReducingDensity);
        (Point a, Point b) = (left.At(temperature, density), right.At(temperature, density));
        Add("enthalpy", "a2", a.Enthalpy, b.Enthalpy, Quantity.Energy, left.Equation.GasConstant * temperature);
        Add("entropy", "a1", a.Entropy, b.Entropy, Quantity.Entropy, left.Equation.GasConstant);

        void Add(string name, string constant, double one, double other, Quantity quantity, double scale)
        {
            if (Math.Abs(one - other) > SameZero * scale)
            {
                // An FLD file has one reference state for all its equations.
                log.Add(
                    left.IsMain ? Weight.Meaning : Weight.Convertible,
                    $"{subject}: {name} at the reducing point",
                    SideOf(left, one),
                    SideOf(right, other));
            }

            Side SideOf(Specimen specimen, double value) => specimen.Fluid.ReferenceState is { } reference
                ? new Side("referenceState", $"{Phrases.Value(value, quantity, 10)} ({reference})")
                : new Side($"{specimen.Path}.idealGas.constants.{constant}", Phrases.Value(value, quantity, 10));
        }
    }

    private static bool HaveSameConstants(EquationOfState left, EquationOfState right) =>
        left.IdealGas?.Constants == right.IdealGas?.Constants && LowerLimits(left).SequenceEqual(LowerLimits(right));

    private static IEnumerable<double?> LowerLimits(EquationOfState equation) =>
        equation.IdealGas?.Terms.OfType<HeatCapacityTerm>().Select(term => term.IntegratedFrom) ?? [];
}

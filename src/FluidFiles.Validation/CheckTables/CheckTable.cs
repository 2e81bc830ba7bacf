using FluidFiles.Diagnostics;
using FluidFiles.Evaluation.Properties;
using FluidFiles.Model;
using FluidFiles.Validation.Physics;

namespace FluidFiles.Validation.CheckTables;

/// <summary>The rows of a table of check values that are for one fluid, as witnesses of its main equation.</summary>
internal sealed class CheckTable
{
    private const int MostProbes = 24;

    // Half a unit of the last digit, and room for a value that lies exactly between two.
    private const double Half = 0.500001;

    private readonly string name;
    private readonly string file;
    private readonly List<CheckRow> rows;

    public CheckTable(CheckValues values, FluidIdentity identity, string file)
    {
        string?[] names =
        [
            identity.Name, identity.FullName, identity.CasNumber, identity.Formula, identity.Find(FactKind.RefpropName),
            Path.GetFileName(file).Split('.')[0], .. identity.Aliases,
        ];
        HashSet<string> known = new(names.OfType<string>().Select(Plain), StringComparer.OrdinalIgnoreCase);
        (name, this.file, rows) =
            (values.Name, file, [.. values.Rows.Where(row => row.Fluid.Length == 0 || known.Contains(Plain(row.Fluid)))]);
    }

    /// <summary>Says how many of the values a fluid meets, so that a table which was not used cannot pass for one that was met.</summary>
    public Diagnostic Tally(Fluid fluid)
    {
        List<Witness>? witnesses = fluid.Equations.Count > 0 && Specimen.Of(fluid, 0) is { } specimen ? [.. Run(specimen)] : null;
        return witnesses is null ? CheckFaults.NoEquation(name)
            : witnesses.Count == 0 ? CheckFaults.NoRows(fluid.Identity.Name, name)
            : CheckFaults.Met(witnesses.Count(each => each.Verdict == Verdict.Holds), witnesses.Count, name);
    }

    public IEnumerable<Witness> Run(Specimen specimen) => rows.SelectMany(row => row.Outputs.Select(cell => Judge(specimen, row, cell)));

    /// <summary>
    /// The misfits of the printed values that are linear in the coefficients: p and cv at a given temperature and density.
    /// </summary>
    public IEnumerable<Func<Specimen, double>> Probes(Specimen original)
    {
        double mass = original.Equation.MolarMass;
        IEnumerable<Func<Specimen, double>> probes =
            from row in rows
            where row.Pair == InputPair.TemperatureDensity
            from cell in row.Outputs
            where cell.Property.StateProperty is StateProperty.Pressure or StateProperty.IsochoricHeatCapacity
            let state = (Temperature: row.Inputs[0].Printed.ToSI(mass), Density: row.Inputs[1].Printed.ToSI(mass))
            let printed = (Value: cell.Printed.ToSI(mass), Unit: cell.Printed.LastDigit(mass))
            select (Func<Specimen, double>)(at => (Linear(at, cell, state.Temperature, state.Density) - printed.Value) / printed.Unit);
        return probes.Take(MostProbes);
    }

    private static string Plain(string text) => string.Concat(text.Where(char.IsLetterOrDigit));

    private static double Linear(Specimen at, CheckCell cell, double temperature, double density) =>
        cell.Property.StateProperty == StateProperty.Pressure
        ? at.Surface.Pressure(temperature, density)
        : at.Equation.GasConstant * at.Surface.At(temperature, density).ReducedCv;

    private static Result<double> ValueOf(Result<PropertySet> found, CheckRow row, FluidProperty property)
    {
        if (!found.TryGet(out PropertySet set, out Diagnostic? reason))
        {
            return reason;
        }

        // In a row of saturation states, a column that names no phase is the liquid's.
        if (row.Pair is null && !property.Needs(Requires.Saturation))
        {
            set = set.SaturatedPhase(Phase.Liquid);
        }

        return set.TryGet(property, out PropertyValue value, out reason) ? value.Value : reason;
    }

    // A table may print a saturated or a metastable state by its density, which is rounded and may fall just inside the dome.
    private static IEnumerable<Result<double>> Answers(Evaluator evaluator, CheckRow row, CheckCell cell)
    {
        PropertyEvaluator properties = new(evaluator.Fluid, evaluator, new TransportOptions());
        double[] inputs = [.. row.Inputs.Select(input => input.Printed.ToSI(evaluator.Equation.MolarMass))];
        if (row.Pair is not { } pair)
        {
            yield return ValueOf(properties.SolveSaturation(row.Inputs[0].Property, inputs[0]), row, cell.Property);
            yield break;
        }

        if (pair == InputPair.TemperatureDensity)
        {
            yield return ValueOf(properties.SolveHomogeneous(inputs[0], inputs[1]), row, cell.Property);
        }

        yield return ValueOf(properties.Solve(pair, inputs[0], inputs[1]), row, cell.Property);
    }

    private Witness Judge(Specimen specimen, CheckRow row, CheckCell cell)
    {
        IEnumerable<Witness> witnesses =
            Answers(specimen.Evaluator, row, cell).Select(answer => Judge(cell, answer, specimen.Equation.MolarMass));
        Witness first = witnesses.First();
        return first.Verdict == Verdict.Holds ? first : witnesses.FirstOrDefault(each => each.Verdict == Verdict.Holds, first);
    }

    private Witness Judge(CheckCell cell, Result<double> answer, double mass)
    {
        double misfit = answer.TryGet(out double value, out Diagnostic? reason)
            ? (value - cell.Printed.ToSI(mass)) / (Half * cell.Printed.LastDigit(mass))
            : double.NaN;
        Diagnostic Describe() =>
            (reason is null ? CheckFaults.Missed(cell, file, value, mass) : CheckFaults.NotComputed(cell, file, reason)) with
            {
                File = name,
                Line = cell.Line,
                Column = cell.Column,
            };
        return Witness.Of($"check value {cell.Line} {cell.Column}", misfit, resolution: 1, floor: 0, Describe) with { IsSharp = true };
    }
}

using FluidFiles.Model;

namespace FluidFiles.Formats.Fld;

/// <summary>Writes the data of a VS1 or a VS4 block.</summary>
internal static class FldViscosityWriter
{
    private const int MilliShift = 3;

    // Two temperatures this close are the same one, printed to different digits.
    private const double SameTemperature = 1e-4;

    /// <summary>
    /// Whether a VS4 block can hold a friction theory. No published file shows whether its Γ is reduced by the block's own temperature or
    /// by the equation's critical one, so the two must agree.
    /// </summary>
    public static bool Holds(FrictionViscosity model, double criticalTemperature)
    {
        bool isReducedByCritical = Math.Abs((model.ReducingTemperature / criticalTemperature) - 1) < SameTemperature;
        bool hasEachTermOnce = model.Terms.DistinctBy(term => term.Pressure).Count() == model.Terms.Count;
        bool hasUsualTerms = model.Terms.Where(term => !term.IsZero)
            .All(term => term.Pressure != FrictionPressure.RepulsiveSquared && term.T == FrictionTerm.UsualPower(term.Pressure));
        return isReducedByCritical && model is { C1: 1, C2: 1 } && hasEachTermOnce && hasUsualTerms;
    }

    public static void Write(AdditiveViscosity model, FittedDiluteViscosity dilute, FldText text)
    {
        text.Counts("Number of dilute-gas terms", dilute.Series.Terms.Count + 1);
        text.Value(FldAuxiliaryModels.CodeOf(dilute.ChapmanEnskog?.Integral), "Pointer to the collision integral");
        text.Potential(model.Potential);
        text.Value(
            $"{Decimals.Format(dilute.Series.ReducingTemperature)}  {Decimals.Format(dilute.Series.Scale, -BlockReader.Micro)}",
            "Reducing parameters: Tr [K], viscosity [uPa-s]");
        text.Monomials("Chapman-Enskog term: n, t in n*(T/Tr)^t/(sigma^2*Omega)",
            [new(dilute.ChapmanEnskog?.Amplitude ?? 0, dilute.ChapmanEnskog?.T ?? 0.5)]);
        text.Monomials("n, t in n*(T/Tr)^t", dilute.Series.Terms);

        text.Counts("Number of initial-density terms", model.SecondVirial?.Terms.Count ?? 0);
        if (model.SecondVirial is { Terms.Count: > 0 } virial)
        {
            text.Values("Reducing parameters: Tr [K], B [L/mol]", (virial.ReducingTemperature, Quantity.Temperature),
                (virial.Scale, Quantity.Volume));
            text.Monomials("n, t in n*(T/Tr)^t", virial.Terms);
        }

        if (model.Residual is RationalViscosity rational)
        {
            WriteRational(rational, text);
        }
        else if (model.Residual is FrictionViscosity friction)
        {
            WriteFriction(friction, text);
        }
        else
        {
            throw CorrelationFaults.NotWritable(model.Residual.Kind);
        }

        text.Enhancement(null);
    }

    private static void WriteRational(RationalViscosity model, FldText text)
    {
        bool isRatio = model.ClosePackedDenominator.Count > 0;
        text.Counts(
            "Number of residual terms: close-packed density, polynomial, numerator, denominator, spare, spare",
            isRatio ? -model.ClosePackedDenominator.Count : model.ClosePacked.Count,
            model.Terms.Count, model.Numerator.Count, model.Denominator.Count, 0, 0);
        text.Reducing(
            "Tr [K], Dr [mol/L], viscosity [uPa-s]", model.ReducingTemperature, model.ReducingDensity, model.Scale, BlockReader.Micro);
        text.Monomials(
            isRatio ? "n, t in del0 = n1/(1 + Sum(n*(T/Tr)^t))" : "n, t in del0 = Sum(n*(T/Tr)^t)",
            model.ClosePacked.Concat(model.ClosePackedDenominator.Skip(1)));
        Terms("Polynomial: n, t, d, e, l in n*(T/Tr)^t*del^d*del0^e*exp(-del^l)", model.Terms);
        Terms("Numerator", model.Numerator);
        Terms("Denominator", model.Denominator);

        void Terms(string comment, ValueList<DensityTerm> terms) =>
            text.Rows(comment, terms.Select(term => new[] { term.N, term.T, term.D, term.E, term.G == 0 ? 0 : term.L }));
    }

    private static void WriteFriction(FrictionViscosity model, FldText text) => text.Rows(
        "Friction coefficients, a row each for a, b, c, A, B, C, D, E [mPa-s, bar]",
        Enum.GetValues<FrictionPressure>().Where(pressure => pressure != FrictionPressure.RepulsiveSquared).Select(pressure =>
        {
            FrictionTerm term = model.Terms.FirstOrDefault(each => each.Pressure == pressure) ?? new FrictionTerm(pressure, 0, 0, 0, 0);
            string power = pressure >= FrictionPressure.RepulsiveCubed && !term.IsZero ? "1" : "0";
            return new[] { term.K0, term.K1, term.K2 }.Select(k => Decimals.Format(k, MilliShift)).Concat(["0", power]).ToArray();
        }));
}

using FluidFiles.Model;

namespace FluidFiles.Formats.Fld;

/// <summary>Reads a VS1 or a VS4 block. They differ only in their residual parts.</summary>
internal static class FldViscosityReader
{
    public static AdditiveViscosity Read(BlockReader block, FldPointers pointers, bool isFriction)
    {
        int count = block.Counts(1, "number of dilute-gas terms")[0];
        block.GiveUpIf(count == 0, "it has no dilute gas");
        CollisionIntegral? integral =
            pointers.Follow<CollisionIntegral>(block, "dilute.chapmanEnskog.collisionIntegral", "collision integral");
        LennardJones potential = block.Potential();
        FittedDiluteViscosity dilute = ReadDilute(block, count, integral);
        AdditiveViscosity model = new()
        {
            Property = CorrelatedProperty.Viscosity,
            Potential = potential,
            Dilute = dilute,
            SecondVirial = ReadSecondVirial(block),
            Residual = isFriction
                ? ReadFriction(block, dilute.Series.ReducingTemperature, pointers.Critical)
                : ReadRational(block, pointers.Log),
        };
        block.ExpectNoEnhancement();
        return model;
    }

    private static FittedDiluteViscosity ReadDilute(BlockReader block, int count, CollisionIntegral? integral)
    {
        FldRow reducing = block.Row(2, "reducing values of the dilute gas");
        FldRow first = block.Row(2, "Chapman-Enskog term");
        block.GiveUpIf(integral is null && first[0] != 0, "its Chapman-Enskog term has no collision integral");
        return new FittedDiluteViscosity
        {
            ChapmanEnskog = integral is null
                ? null
                : new(first.Bind(0, "dilute.chapmanEnskog.n"), first.Bind(1, "dilute.chapmanEnskog.t"), integral),
            Series = new TemperatureSeries
            {
                ReducingTemperature = reducing.Bind(0, "dilute.series.reducingTemperature"),
                Scale = reducing.Bind(1, "dilute.series.scale", BlockReader.Micro),
                Terms = block.Monomials(Math.Max(0, count - 1), "dilute.series.terms"),
            },
        };
    }

    private static TemperatureSeries? ReadSecondVirial(BlockReader block)
    {
        if (block.Counts(1, "number of initial-density terms")[0] is not (> 0 and int count))
        {
            return null;
        }

        FldRow reducing = block.Row(2, "reducing values of the initial-density terms");
        return new TemperatureSeries
        {
            ReducingTemperature = reducing.Bind(0, "secondVirial.reducingTemperature"),
            Scale = reducing.Bind(1, "secondVirial.scale", Quantity.Volume),
            Terms = block.Monomials(count, "secondVirial.terms"),
        };
    }

    private static RationalViscosity ReadRational(BlockReader block, ReadLog log)
    {
        // The first count is negative where δ0 is one number over 1 plus a sum.
        FldRow counts = block.Cursor.Row(4, "numbers of residual terms", hasSpares: true);
        int packing = Count(block, counts, 0);
        block.GiveUpIf(counts[4] > 0 || counts[5] > 0, "it counts kinds of terms that are not known");
        FldRow reducing = block.Row(3, "reducing values of the residual terms");
        RationalViscosity model = new()
        {
            ReducingTemperature = reducing.Bind(0, "residual.reducingTemperature"),
            ReducingDensity = reducing.Bind(1, "residual.reducingDensity", Quantity.Density),
            Scale = reducing.Bind(2, "residual.scale", BlockReader.Micro),
            ClosePacked = block.Monomials(packing < 0 ? 1 : packing, "residual.closePacked"),
            ClosePackedDenominator = packing < 0
                ? [new(1, 0), .. block.Monomials(-packing - 1, "residual.closePackedDenominator", start: 1)]
                : [],
            Terms = Terms(1, "residual.terms"),
            Numerator = Terms(2, "residual.numerator"),
            Denominator = Terms(3, "residual.denominator"),
        };
        block.GiveUpIf(packing < 0 && model.ClosePacked is not [{ T: 0 }], "its close-packed density has a form that is not known");
        bool usesPacking = model.Terms.Concat(model.Numerator).Concat(model.Denominator).Any(term => term.E != 0);
        block.GiveUpIf(packing == 0 && usesPacking, "it has no close-packed density");
        if (packing > 1 && !block.Cursor.Failed)
        {
            log.Report(CorrelationFaults.SummedClosePacking(), counts.SpanOf(0));
        }

        return model;

        ValueList<DensityTerm> Terms(int column, string list) =>
            block.Rows(Count(block, counts, column), 5, list, (row, path) =>
                block.DampedTerm(row, path, 4) with { E = row.Bind(3, $"{path}.e") });
    }

    private static int Count(BlockReader block, FldRow counts, int column)
    {
        double count = counts[column];
        if (double.IsInteger(count) && Math.Abs(count) <= Limits.Terms && (count >= 0 || column == 0))
        {
            return (int)count;
        }

        block.Cursor.Abandon(FldFaults.NotACount(Decimals.Format(count), "numbers of residual terms"), counts.SpanOf(column));
        return 0;
    }

    private static FrictionViscosity ReadFriction(BlockReader block, double reducingTemperature, CriticalConstants critical)
    {
        const int FullRows = 8, MilliShift = -3;
        List<FrictionTerm> terms = [];
        int rows = 0;
        for (; rows < FullRows; rows++)
        {
            // The last row may be absent, in which case the pointer follows.
            if (rows == FullRows - 1 && block.IsAtWord)
            {
                break;
            }

            FldRow row = block.Cursor.Row(3, "friction coefficients", hasSpares: true);
            FrictionPressure pressure = (FrictionPressure)rows;
            string path = $"residual.terms[{terms.Count}]";
            FrictionTerm term = new(
                pressure, FrictionTerm.UsualPower(pressure), row.Value(0, MilliShift), row.Value(1, MilliShift), row.Value(2, MilliShift));

            // The two cubes, which most fluids do without, state their power of Γ. A block of seven rows has some other seventh term.
            bool isCube = pressure >= FrictionPressure.RepulsiveCubed;
            bool isKnown = row[3] is 0 or double.NaN && (isCube ? term.IsZero || row[4] == 1 : row[4] is 0 or double.NaN);
            block.GiveUpIf(!isKnown, "its friction theory has terms that are not known");
            if (!isCube || !term.IsZero)
            {
                row.Locate(path);
                terms.Add(term with
                {
                    K0 = row.Bind(0, $"{path}.k0", MilliShift),
                    K1 = row.Bind(1, $"{path}.k1", MilliShift),
                    K2 = row.Bind(2, $"{path}.k2", MilliShift),
                });
            }
        }

        FrictionViscosity model = new() { ReducingTemperature = reducingTemperature, Terms = [.. terms] };
        block.GiveUpIf(rows < FullRows && terms.Count == rows, "its friction theory has terms that are not known");
        block.GiveUpIf(
            !FldViscosityWriter.Holds(model, critical.Temperature),
            "its reducing temperature is not the critical one, and it is not known which counts");
        return model;
    }
}

using FluidFiles.Model;

namespace FluidFiles.Formats.Fld;

/// <summary>
/// Reads and writes the blocks of <see cref="FldRoutine"/>. A block is taken for a publication only if it cites it, names its routine,
/// belongs to a fluid of its molar mass and lists its numbers.
/// </summary>
internal static class FldPublished
{
    // Two numbers this close are the same one, printed to different digits.
    private const double SameNumber = 1e-9;

    /// <summary>Recognises the rest of a block, from its line of counts on. Null if it is none of the publications.</summary>
    public static PublishedTransport? Recognise(BlockReader block, string routine, CorrelatedProperty property, FldPointers pointers)
    {
        foreach (PublishedTransport model in Enum.GetValues<PublishedFormulation>().Select(PublishedTransport.Of))
        {
            FldRoutine call = FldRoutine.Of(model.Formulation);
            if (model.Property == property && call.Name == routine && call.Publication.IsCitedBy(block.Citation)
                && FldBuiltIns.HasMolarMass(pointers.Critical, call.MolarMass))
            {
                return Match(block, call, model, pointers);
            }
        }

        return null;
    }

    /// <summary>The code of the block that holds a model.</summary>
    public static string CodeOf(PublishedTransport model)
    {
        if (model.Formulation == PublishedFormulation.MethaneConductivity1989)
        {
            return "TC1";
        }

        return model.Property == CorrelatedProperty.Viscosity ? "VS0" : "TC0";
    }

    public static void Write(PublishedTransport model, FldText text)
    {
        FldRoutine call = FldRoutine.Of(model.Formulation);
        if (model.Dilute is { } dilute)
        {
            FldConductivity.WriteDilute(dilute, text);
        }
        else
        {
            text.Value(call.Name, "Name of the built-in routine");
        }

        text.Counts("Number of terms in each of its parts", [.. call.Counts]);
        if (call.CollisionIntegral is { } integral)
        {
            text.Value(FldAuxiliaryModels.CodeOf(integral), "Pointer to the collision integral");
        }

        foreach (double[] row in call.Leading)
        {
            text.Rows("Dilute gas", [row]);
        }

        if (call.Reducing is var (temperature, density, scale))
        {
            double ownTemperature = call.TakesReducingValues ? model.ReducingTemperature ?? temperature : temperature;
            double ownDensity = call.TakesReducingValues ? model.ReducingDensity ?? density : density;
            text.Reducing("Tr [K], Dr [mol/L], scale", ownTemperature, ownDensity, scale);
        }

        text.Rows("The routine's constants", call.Rows);
        text.Value(call.Enhancement, "Pointer to the critical enhancement");
    }

    private static PublishedTransport? Match(BlockReader block, FldRoutine call, PublishedTransport model, FldPointers pointers)
    {
        List<double[]> listed = block.RestAsNumbers();
        List<double[]> expected = [[.. call.Counts.Select(count => (double)count)], .. call.Leading];
        if (call.Reducing is var (temperature, density, scale))
        {
            if (call.TakesReducingValues && listed.ElementAtOrDefault(expected.Count) is [> 0 and var stated, > 0 and var litres, _])
            {
                temperature = stated;
                density = Decimals.Shift(litres, 3);
                model = model with { ReducingTemperature = temperature, ReducingDensity = density };
            }

            expected.Add([temperature, density / 1000, scale]);
        }

        expected.AddRange(call.Rows);
        bool agrees = listed.Count == expected.Count && listed.Zip(expected, AreSame).All(isSame => isSame)
            && call.Enhancement.Equals(block.Rest.LastOrDefault(), StringComparison.OrdinalIgnoreCase);
        if (!agrees || (call.CollisionIntegral is { } integral && !HasIntegral(block, integral, pointers)))
        {
            return null;
        }

        block.SkipRest();
        return model with { Kept = pointers.KeepWithAuxiliaries(block.Block) };
    }

    private static bool HasIntegral(BlockReader block, CollisionIntegral expected, FldPointers pointers)
    {
        block.Cursor.Line("counts");
        CollisionIntegral? integral = pointers.Follow<CollisionIntegral>(block, "collisionIntegral", "collision integral");
        return integral?.Form == expected.Form && integral.Terms.Equals(expected.Terms);
    }

    // A row may leave out zeros at its end.
    private static bool AreSame(double[] listed, double[] expected) => Enumerable.Range(0, Math.Max(listed.Length, expected.Length))
        .All(i => Math.Abs(listed.ElementAtOrDefault(i) - expected.ElementAtOrDefault(i))
            <= SameNumber * Math.Abs(expected.ElementAtOrDefault(i)));
}

using FluidFiles.Model;

namespace FluidFiles.Formats.Fld;

/// <summary>Reads and writes VS2 and TC2, which have one value on each line.</summary>
internal static class FldYounglove
{
    private const string Enhancement = "TK2";

    // The values of a VS2 block after its constant C, in version 6. Later versions add the power of T and the reducing density.
    private const int ValuesOfVersion6 = YoungloveViscosity.InitialCount + YoungloveViscosity.DenseCount;

    public static AdditiveViscosity ReadViscosity(BlockReader block, FldPointers pointers)
    {
        CollisionIntegral integral = ReadIntegral(block, pointers, "dilute.chapmanEnskog.collisionIntegral");
        LennardJones potential = block.Potential();
        double coefficient = block.Cursor.Number("dilute.chapmanEnskog.n", "Chapman-Enskog constant");
        bool isVersion6 = block.RestAsNumbers().Count == ValuesOfVersion6;
        double power = isVersion6 ? 0.5 : block.Cursor.Number("dilute.chapmanEnskog.t", "power of the temperature");
        AdditiveViscosity model = new()
        {
            Property = CorrelatedProperty.Viscosity,
            Potential = potential,
            Dilute = new FittedDiluteViscosity { Series = new() { Scale = 1e-6 }, ChapmanEnskog = new(coefficient, power, integral) },
            Residual = new YoungloveViscosity
            {
                Initial = ReadValues(block, YoungloveViscosity.InitialCount, "residual.initial"),
                Dense = ReadValues(block, YoungloveViscosity.DenseCount, "residual.dense"),
                ReducingDensity = isVersion6
                    ? pointers.Critical.Density
                    : block.Cursor.Number("residual.reducingDensity", "reducing density", Quantity.Density),
            },
        };
        block.ExpectNoEnhancement();
        return model;
    }

    public static YoungloveConductivity ReadConductivity(BlockReader block, FldPointers pointers)
    {
        YoungloveConductivity model = new()
        {
            Property = CorrelatedProperty.ThermalConductivity,
            CollisionIntegral = ReadIntegral(block, pointers, "collisionIntegral"),
            Potential = block.Potential(),
            Coefficient = block.Cursor.Number("coefficient", "Chapman-Enskog constant"),
            Internal = ReadValues(block, YoungloveConductivity.InternalCount, "internal"),
            Dense = ReadValues(block, YoungloveConductivity.DenseCount, "dense"),
        };
        if (block.Pointer("pointer to the critical enhancement").Code != Enhancement)
        {
            block.GiveUpIf(true, $"its critical enhancement is not {Enhancement}");
            return model;
        }

        return model with
        {
            Critical = ReadValues(block, YoungloveConductivity.CriticalCount, "critical"),
            Viscosity = ReadValues(block, ValuesOfVersion6, "viscosity"),
        };
    }

    public static void Write(LennardJones potential, ChapmanEnskogTerm dilute, YoungloveViscosity residual, FldText text)
    {
        WriteDilute(dilute.Integral, potential, dilute.N, text);
        text.Value(dilute.T, "Its power of T");
        WriteValues("F1 to F4, for the initial density", residual.Initial, text);
        WriteValues("E1 to E7, for the dense fluid", residual.Dense, text);
        text.Value(residual.ReducingDensity, "Reducing density [mol/L]", Quantity.Density);
        text.Enhancement(null);
    }

    public static void Write(YoungloveConductivity model, FldText text)
    {
        WriteDilute(model.CollisionIntegral, model.Potential, model.Coefficient, text);
        WriteValues("G1 and G2, for the dilute gas", model.Internal, text);
        WriteValues("E1 to E8, for the dense fluid", model.Dense, text);
        text.Value(Enhancement, "The critical enhancement, which follows here");
        WriteValues("X1 to X4, Z [m], k [J/K]", model.Critical, text);
        WriteValues("F1 to F4 and E1 to E7 of the viscosity", model.Viscosity, text);
    }

    private static CollisionIntegral ReadIntegral(BlockReader block, FldPointers pointers, string path)
    {
        CollisionIntegral? integral = pointers.Follow<CollisionIntegral>(block, path, "collision integral");
        block.GiveUpIf(integral is null, "it has no collision integral");
        return integral ?? new();
    }

    private static ValueList<double> ReadValues(BlockReader block, int count, string list) =>
        [.. Enumerable.Range(0, count).Select(i => block.Cursor.Number($"{list}[{i}]", "coefficient"))];

    private static void WriteDilute(CollisionIntegral integral, LennardJones potential, double coefficient, FldText text)
    {
        text.Value(FldAuxiliaryModels.CodeOf(integral), "Pointer to the collision integral");
        text.Potential(potential);
        text.Value(coefficient, "Chapman-Enskog constant, for the viscosity in uPa-s");
    }

    private static void WriteValues(string comment, ValueList<double> values, FldText text) =>
        text.Rows(comment, values.Select(value => new[] { value }));
}

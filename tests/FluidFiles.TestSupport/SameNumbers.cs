namespace FluidFiles.TestSupport;

/// <summary>Asserts that two equations give the same properties.</summary>
public static class SameNumbers
{
    /// <summary>Compares p, h, s, cv, cp and w in the gas, the liquid and the supercritical fluid, up to the highest temperature.</summary>
    public static void Everywhere(Fluid expected, Fluid actual, double tolerance, int equation = 0)
    {
        (Evaluator ours, Evaluator theirs) = (expected.CreateEvaluator(equation), actual.CreateEvaluator(equation));
        EquationOfState eos = expected.Equations[equation];
        double hottest = (eos.Range.MaxTemperature ?? eos.ReducingTemperature) / eos.ReducingTemperature;
        foreach ((double theta, double delta) in new[] { (0.7, 0.001), (0.8, 2.7), (1.05, 0.3), (1.1, 1.2), (Math.Max(1.2, hottest), 0.5) })
        {
            (double temperature, double density) = (theta * eos.ReducingTemperature, delta * eos.ReducingDensity);
            (State left, State right) = (ours.Homogeneous(temperature, density), theirs.Homogeneous(temperature, density));
            (StateProperty Property, double Scale)[] compared =
            [
                (StateProperty.Pressure, 0),
                (StateProperty.Enthalpy, eos.GasConstant * temperature),
                (StateProperty.Entropy, eos.GasConstant),
                (StateProperty.IsochoricHeatCapacity, 0),
                (StateProperty.IsobaricHeatCapacity, 0),
                (StateProperty.SpeedOfSound, 0),
            ];
            foreach ((StateProperty property, double scale) in compared)
            {
                string what = $"{expected.Identity.Name}, equation {equation}, {property} at {temperature} K and {density} mol/m3";
                Xunit.Assert.True(left.TryGet(property, out double value, out _) == right.TryGet(property, out double other, out _), what);
                if (left.TryGet(property, out _, out _))
                {
                    Close.Relative(value, other, tolerance, what, scale);
                }
            }
        }
    }
}

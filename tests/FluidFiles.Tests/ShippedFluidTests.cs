namespace FluidFiles.Tests;

/// <summary>The ten common fluids that ship with the library.</summary>
public sealed class ShippedFluidTests
{
    // The tables for checking a program in each file's publications: IAPWS-95's Table 7, Lemmon and Akasaka (2022), and those on transport.
    [Theory]
    [InlineData("Water", 300, "996.556kg/m3", "p/MPa=0.0992418352 cv/kJ/kgK=4.13018112 w=1501.51914 s/kJ/kgK=0.393062643")]
    [InlineData("Water", 500, "0.435kg/m3", "p/MPa=0.0999679423 cv/kJ/kgK=1.50817541 w=548.314253 s/kJ/kgK=7.94488271")]
    [InlineData("Water", 647, "358kg/m3", "p/MPa=22.0384756 cv/kJ/kgK=6.18315728 w=252.145078 s/kJ/kgK=4.32092307")]
    [InlineData("Water", 298.15, "998kg/m3", "viscosity/uPa·s=889.735100 conductivity/mW/m/K=607.712868")]
    [InlineData("R1234yf", 280, "0", "cv=89.2037 cp=97.5182 w=149.388")]
    [InlineData("R1234yf", 280, "11mol/L", "p/MPa=28.95760 cv=101.930 cp=139.307 w=738.905")]
    [InlineData("CarbonDioxide", 250, "1058kg/m3", "conductivity/mW/m/K=140.00")]
    [InlineData("Nitrogen", 200, "10mol/L", "viscosity/uPa·s=21.0810 conductivity/mW/m/K=36.0099")]
    [InlineData("R125", 400, "30.631", "viscosity/uPa·s=17.070")]
    [InlineData("Ammonia", 200, "3.9", "viscosity/uPa·s=6.95")]
    public void Fluid_AtAStateOfItsPublications_GivesThePrintedDigits(string name, double temperature, string density, string printed)
    {
        PropertySet state = At(name, temperature, density);

        foreach (string[] sides in printed.Split(' ').Select(each => each.Split('=')))
        {
            string[] column = sides[0].Split('/', 2);
            PropertyValue value = state.Get(column[0]);
            Close.ToPrintedDigit(sides[1], column.Length > 1 ? value.In(column[1]) : value.Value, sides[0]);
        }
    }

    // These three miss the last printed digit, in CoolProp too. The tolerances are those with which CoolProp's tests list them.
    [Theory]
    [InlineData("CarbonDioxide", 300, "1400kg/m3", "viscosity", 0.50594e-3, 1e-4)]
    [InlineData("Propane", 280, "11.78mol/L", "viscosity", 117.4e-6, 1e-3)]
    [InlineData("Methane", 400, "0", "conductivity", 49.96e-3, 1e-3)]
    public void Transport_AtAStateOfItsPublication_IsNearThePrintedValue(
        string name, double temperature, string density, string property, double printed, double tolerance) =>
        Close.Relative(printed, At(name, temperature, density).Get(property).Value, tolerance);

    // From CoolProp 8.0.0's PropsSI. R32's conductivity is by corresponding states, which CoolProp solves to about 1e-4.
    // For R1234yf, CoolProp was given the shipped file's critical residual entropy: see docs/fluids.md.
    [Theory]
    [InlineData("Water", 473.15, 1e6, 269.430288, 50951.94251, 120.6219974, 43.74216097, 1.587604e-5, 3.631194e-2)]
    [InlineData("CarbonDioxide", 310, 9e6, 13971.28552, 13691.33797, 59.64106899, 331.3517298, 4.600200e-5, 7.371377e-2)]
    [InlineData("Nitrogen", 100, 2e6, 24874.42778, -2045.47795, 94.1355035, 63.0795214, 7.843605e-5, 1.026277e-1)]
    [InlineData("Methane", 200, 8e6, 15132.91327, 6019.667749, 36.47915818, 110.3733798, 2.526480e-5, 7.662285e-2)]
    [InlineData("Propane", 300, 2e6, 11171.64264, 11912.78508, 54.43315545, 119.3647316, 9.733109e-5, 9.413681e-2)]
    [InlineData("Ammonia", 300, 2e6, 35294.85758, 8045.501595, 32.649565, 81.46817757, 1.302574e-4, 4.824230e-1)]
    [InlineData("R32", 300, 3e6, 18478.94144, 12936.38489, 60.4657831, 99.7128042, 1.118809e-4, 1.339844e-1)]
    [InlineData("R125", 300, 3e6, 10011.10614, 28167.06547, 133.77816, 163.8047252, 1.457410e-4, 6.058134e-2)]
    [InlineData("R134a", 300, 1e6, 11776.00179, 24201.25962, 115.0760608, 145.7773686, 1.915550e-4, 8.058965e-2)]
    [InlineData("R1234yf", 300, 1e6, 9532.840869, 26936.13667, 128.2080662, 159.3918577, 1.445971e-4, 6.321667e-2)]
    public void Fluid_AtOneState_GivesCoolPropsValues(
        string name, double temperature, double pressure, double rho, double h, double s, double cp, double viscosity, double conductivity)
    {
        Fluid fluid = FluidFile.Load(name).Fluid;
        PropertySet state = fluid.CreatePropertyEvaluator().At(InputPair.TemperaturePressure, temperature, pressure);
        bool isScaled = fluid.Correlations.Any(each => each.Code == "ECS");

        Close.Relative(rho, state.Get("rho").Value, 1e-8);
        Close.Relative(h, state.Get("h").Value, 1e-8);
        Close.Relative(s, state.Get("s").Value, 1e-8);
        Close.Relative(cp, state.Get("cp").Value, 1e-8);
        Close.Relative(viscosity, state.Get("viscosity").Value, 1e-6);
        Close.Relative(conductivity, state.Get("conductivity").Value, isScaled ? 1e-4 : 1e-6);
    }

    private static PropertySet At(string name, double temperature, string density)
    {
        Fluid fluid = FluidFile.Load(name).Fluid;
        PropertyEvaluator evaluator = fluid.CreatePropertyEvaluator();
        return evaluator.Of(fluid.CreateEvaluator().Homogeneous(temperature, evaluator.Parse("rho", density)));
    }
}

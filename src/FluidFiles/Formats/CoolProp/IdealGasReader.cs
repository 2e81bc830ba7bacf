using System.Diagnostics;
using System.Text.Json;
using FluidFiles.Formats.Json;
using FluidFiles.Model;

namespace FluidFiles.Formats.CoolProp;

/// <summary>Reads <c>alpha0</c>, turning each type of block into the model's canonical terms.</summary>
internal sealed class IdealGasReader
{
    // Published values of the gas constant differ by far less; a multiplier that is something else differs by far more.
    private const double SameGasConstant = 1e-3;

    // As cp0/R, many times that of the largest molecule with an equation of state.
    private const double ImplausibleHeatCapacity = 1000;

    private const int AlyLeeConstants = 5;

    private readonly IdealGasSum sum;
    private readonly FieldPlace place;
    private readonly double gasConstant;
    private readonly double reducingTemperature;
    private readonly double statedPrefactor;
    private readonly double prefactor;

    // CoolProp appends some blocks to an earlier one, whose temperatures then serve for both.
    private readonly Dictionary<string, JsonObjectReader> firstOfType = [];
    private string? label;
    private ReferenceState? named;

    private IdealGasReader(
        JsonObjectReader equation, IReadOnlyList<JsonObjectReader> blocks, double gasConstant, double reducingTemperature)
    {
        this.gasConstant = gasConstant;
        this.reducingTemperature = reducingTemperature;
        place = equation.Place.Part("idealGas");
        sum = new IdealGasSum(place, reducingTemperature, equation.Log);
        statedPrefactor = ReadPrefactor(equation);

        // GERG's ideal gas has a gas constant R0 of its own, so all of α0 but ln δ is multiplied by R0/R. The last block counts.
        double? own = blocks.LastOrDefault(block => block.Node?["type"]?.Text == IdealGasTypes.OwnGasConstant)?.Node?["R0"]?.Number;
        prefactor = own > 0 ? statedPrefactor * own.Value / gasConstant : statedPrefactor;
    }

    /// <summary>The ideal-gas part, if any, and the reference state that an offset without numbers asks to have solved.</summary>
    public static (IdealGas? IdealGas, ReferenceState? Named) Read(
        JsonObjectReader equation, double gasConstant, double reducingTemperature)
    {
        if (UnknownIdealGas.Find(equation) is not null)
        {
            return (null, null);
        }

        IReadOnlyList<JsonObjectReader> blocks = equation.Objects("alpha0", required: false);
        IdealGasReader reader = new(equation, blocks, gasConstant, reducingTemperature);
        if (blocks.Count == 0)
        {
            return (null, null);
        }

        int errors = equation.Log.ErrorCount;
        reader.place.Add("", equation.Node?["alpha0"]);
        TermBlocks.Read(blocks, IdealGasTypes.All, IdealGasTypes.SecondBlockOf, reader.ReadBlock);
        if (!reader.firstOfType.ContainsKey(IdealGasTypes.LogTau))
        {
            // No LogTau is one with a = 0.
            reader.sum.AddLogarithm(Scaled.Fixed(0), ofIdealGas: 1);
        }

        bool allWereRead = equation.Log.ErrorCount == errors && blocks.All(block => block.Has("type"));
        if (allWereRead && !reader.firstOfType.ContainsKey(IdealGasTypes.Lead))
        {
            blocks[0].Report(CoolPropFaults.NoLead());
        }

        if (reader.statedPrefactor is > 0 and not 1)
        {
            equation.Report(CoolPropFaults.Prefactor(reader.statedPrefactor), "alpha0_prefactor");
        }

        return (reader.sum.ToIdealGas(reader.label), reader.named);
    }

    private static double ReadPrefactor(JsonObjectReader equation) =>
        equation.OptionalNumber("alpha0_prefactor") is null ? 1 : equation.Positive("alpha0_prefactor");

    private static Scaled Token(JsonObjectReader block, string key) => Scaled.Of(block.Member(key, JsonValueKind.Number, required: true));

    private static void ReadRows(JsonObjectReader block, string[] keys, Action<Scaled[]> read)
    {
        JsonTable table = block.Table(keys);
        for (int row = 0; row < table.Count; row++)
        {
            read(Array.ConvertAll(keys, key => Scaled.Of(table.Cell(key, row))));
        }
    }

    private int ReadBlock(JsonObjectReader block, string type)
    {
        bool isFirst = firstOfType.TryAdd(type, block);
        double scale = prefactor * ScaleOfKeyR(block);
        switch (type)
        {
            case IdealGasTypes.Lead:
                ReadConstants(block);
                break;
            case IdealGasTypes.Offset:
                ReadOffset(block);
                break;
            case IdealGasTypes.LogTau:
                sum.AddLogarithm(Token(block, "a").Times(scale), isFirst ? 1 : 0);
                break;
            case IdealGasTypes.IdealPower:
                ReadRows(block, ["n", "t"], x => sum.AddPowerOfTau(x[0].Times(scale), x[1]));
                break;
            case IdealGasTypes.PlanckEinstein:
                ReadRows(block, ["n", "t"], x => sum.AddVibration(x[0].Times(scale), ToKelvin(x[1])));
                break;
            case IdealGasTypes.GeneralizedPlanckEinstein:
                ReadRows(block, ["n", "t", "c", "d"], x => sum.AddGeneralized(x[0].Times(scale), ToKelvin(x[1].Times(-1)), x[2], x[3]));
                break;
            case IdealGasTypes.PlanckEinsteinInKelvin:
                double ratio = TemperatureRatio(block, "Tcrit");

                // NIST's converter writes a T0 here, which means nothing.
                block.OptionalNumber("T0");
                ReadRows(block, ["n", "v"], x => sum.AddVibration(x[0].Times(scale), x[1].Times(ratio)));
                break;
            case IdealGasTypes.Cosh or IdealGasTypes.Sinh:
                ReadHyperbolic(block, type, scale);
                break;
            case IdealGasTypes.Gerg:
                block.Report(CoolPropFaults.OnlyInClapeyron(type), "type");
                ReadGerg(block, scale);
                break;
            case IdealGasTypes.OwnGasConstant:
                block.Report(CoolPropFaults.OnlyInClapeyron(type), "type");
                block.Constant("R0", UnitKeys.Entropy, null);
                break;
            case IdealGasTypes.ConstantHeatCapacity:
                CheckIntegrationKeys(block);
                AddIntegrated(block, Token(block, "cp_over_R").Times(scale), Scaled.Fixed(0));
                break;
            case IdealGasTypes.PolynomialHeatCapacity:
                ReadPolynomial(block, scale);
                break;
            case IdealGasTypes.AlyLee:
                ReadAlyLee(block, scale);
                break;
            default:
                throw new UnreachableException($"The type {type} is listed, but has no reader.");
        }

        return sum.Count;
    }

    // NIST's converter copies an FLD's multiplier of cp0 into this key without dividing it by the gas constant.
    private double ScaleOfKeyR(JsonObjectReader block)
    {
        double multiplier = block.Has("R") ? block.Positive("R") : gasConstant;
        double scale = multiplier / gasConstant;
        if (scale == 1 || double.IsNaN(scale))
        {
            return 1;
        }

        bool isNear = Math.Abs(scale - 1) < SameGasConstant;
        block.Report(CoolPropFaults.OtherMultiplier(multiplier, gasConstant, isNear), "R");
        return isNear ? 1 : scale;
    }

    // A block's own critical temperature Tc makes its temperature Tc/τ, so each of its temperatures is really Tr/Tc times as high.
    private double TemperatureRatio(JsonObjectReader block, string key)
    {
        // A term's own critical temperature may be that of an earlier equation, which is never this far from the present one.
        const double LargestUsualDifference = 0.02;
        double ratio = reducingTemperature / block.Constant(key, UnitKeys.Kelvin, null);
        if (double.IsFinite(ratio) && Math.Abs(ratio - 1) > LargestUsualDifference && block.Node?[key] is { } own)
        {
            block.Log.Report(CoolPropFaults.OtherCriticalTemperature(own, reducingTemperature), own.Span);
        }

        return ratio;
    }

    private Scaled ToKelvin(Scaled t) =>
        t.Then(number => TauPowers.ToTheta(number, reducingTemperature), theta => TauPowers.ToReducedTheta(theta, reducingTemperature));

    private void ReadConstants(JsonObjectReader block)
    {
        Scaled a1 = Token(block, "a1").Times(prefactor);
        Scaled a2 = Token(block, "a2").Times(prefactor);
        place.Part("constants").Add("", firstOfType.GetValueOrDefault(IdealGasTypes.Lead, block).Node?["a1"]);
        sum.AddToA1(a1.Value, a1);
        sum.AddToA2(a2.Value, a2);
    }

    private void ReadOffset(JsonObjectReader block)
    {
        if (block.Has("a1") || block.Has("a2"))
        {
            block.Expect(["reference"], CoolPropFaults.Lacking);
            label = Placeholders.Known(block.OptionalText("reference"));
            place.Part("constants").Add("label", block.Node?["reference"]);
            ReadConstants(block);
            return;
        }

        ReferenceState[] conventions = [ReferenceState.NormalBoilingPoint, ReferenceState.Iir, ReferenceState.Ashrae];
        block.Expect(["a1", "a2"], CoolPropFaults.Lacking);
        string? code = block.Choice("reference", Array.ConvertAll(conventions, convention => convention.ToString()));
        named = Array.Find(conventions, convention => convention.ToString() == code);
        new FieldPlace(place.Map, "referenceState").Add("", block.Node?["reference"]);
    }

    private void ReadHyperbolic(JsonObjectReader block, string type, double scale)
    {
        block.Constant("Tcrit", UnitKeys.Kelvin, null);
        double critical = firstOfType[type].Node?["Tcrit"]?.Number ?? double.NaN;
        ReadRows(block, ["n", "theta"], x => AddLogHyperbolic(x[0].Times(scale), x[1], critical, type == IdealGasTypes.Cosh));
    }

    // The rows alternate between n ln|sinh vτ| and −n ln cosh vτ, as in the tables of GERG-2008.
    private void ReadGerg(JsonObjectReader block, double scale)
    {
        bool isCosh = false;
        ReadRows(block, ["n", "v"], x =>
        {
            AddLogHyperbolic(x[0].Times(scale), x[1], reducingTemperature, isCosh);
            isCosh = !isCosh;
        });
    }

    // Adds n ln|sinh x| or −n ln cosh x, where x is the reduced θ times the critical temperature over T.
    private void AddLogHyperbolic(Scaled n, Scaled reducedTheta, double critical, bool isCosh)
    {
        if (n.Value == 0)
        {
            return;
        }

        Scaled theta = reducedTheta.Times(reducedTheta.Value < 0 ? -critical : critical);
        double signed = isCosh ? -n.Value : n.Value;
        sum.AddHyperbolic(n, theta, isCosh);
        sum.AddToA1(-signed * Math.Log(2));
        sum.AddToA2(signed * theta.Value / reducingTemperature);
    }

    // Checks the Tc and T0 of a block that integrates a heat capacity, and returns Tr/Tc.
    private double CheckIntegrationKeys(JsonObjectReader block)
    {
        double ratio = TemperatureRatio(block, "Tc");
        block.Positive("T0");
        return ratio;
    }

    private void ReadPolynomial(JsonObjectReader block, double scale)
    {
        CheckIntegrationKeys(block);
        ReadRows(block, ["c", "t"], x => AddIntegrated(block, x[0].Times(scale), x[1]));
        double heatCapacity = sum.PowersAt(reducingTemperature);
        if (block.Has("R") && Math.Abs(heatCapacity) > ImplausibleHeatCapacity)
        {
            block.Report(CoolPropFaults.UnreducedTemperature(heatCapacity), "c");
        }
    }

    // The five numbers are a constant, then the amplitude and the temperature of a sinh term, then those of a cosh term.
    private void ReadAlyLee(JsonObjectReader block, double scale)
    {
        double ratio = CheckIntegrationKeys(block);
        JsonTable table = JsonTable.Read(block, ["c"], length: AlyLeeConstants);
        if (table.Count == 0)
        {
            return;
        }

        Scaled[] c = [.. Enumerable.Range(0, AlyLeeConstants).Select(i => Scaled.Of(table.Cell("c", i)))];
        if (c[0].Value != 0)
        {
            firstOfType.TryAdd(IdealGasTypes.PolynomialHeatCapacity, block);
            AddIntegrated(firstOfType[IdealGasTypes.PolynomialHeatCapacity], c[0].Times(scale), Scaled.Fixed(0));
        }

        if (c[1].Value != 0)
        {
            sum.AddHyperbolic(c[1].Times(scale), c[2].Times(ratio), isCosh: false);
        }

        if (c[3].Value != 0)
        {
            sum.AddHyperbolic(c[3].Times(scale), c[4].Times(ratio), isCosh: true);
        }
    }

    private void AddIntegrated(JsonObjectReader block, Scaled coefficient, Scaled t)
    {
        double ratio = reducingTemperature / (block.Node?["Tc"]?.Number ?? double.NaN);
        Scaled c = coefficient.Times(Math.Pow(ratio, -t.Value));
        Scaled from = Scaled.Of(block.Node?["T0"]).Times(ratio);
        sum.Add(new HeatCapacityTerm(c.Value, t.Value) { IntegratedFrom = from.Value }, ("c", c), ("t", t), ("integratedFrom", from));
    }
}

using FluidFiles.Formats.CoolProp;

namespace FluidFiles.Conversion;

/// <summary>Interpolates an equation's saturation curve by the Chebyshev series in T that CoolProp takes for it.</summary>
/// <remarks>
/// The densities go as the root of Tc − T, which no polynomial in T follows, so the pieces shrink geometrically towards the critical
/// point. Both ends of a piece are nodes, which makes the curves continuous. The three curves share their pieces, as CoolProp requires
/// of the two densities.
/// </remarks>
internal sealed class SuperancillaryFitter
{
    // CoolProp builds its curves of h, s and u on the same nodes, and takes this degree for granted.
    private const int Degree = 12;

    // The last two coefficients over the smallest value. The error of a series that converges is several times less.
    private const double Tolerance = 2e-10;

    // Where a piece is divided, and how much of the distance to the critical point is left after each. It is not quite a half, because
    // CoolProp finds no root that lies exactly on a joint, and a grid of temperatures would hit the joints at round fractions of the range.
    private const double NearlyHalf = 0.5 + (Math.PI / 1000);

    // As 1 − T/Tc. Within the first the densities have lost digits to rounding, which no shorter piece brings back. The second makes the
    // last piece about as short as in CoolProp's own files.
    private const double NoisyDistance = 1e-4;
    private const double LastDistance = 1e-7;

    // Halving a piece does not remove a jump, as where one liquid takes over from another, but confines it.
    private const int MostHalvings = 14;
    private const int MostPieces = 200;

    // An error below this that halving does not cut by the factor is the scatter of an equation whose terms cancel.
    private const double LargestScatter = 1e-7;
    private const double LeastGain = 4;

    private static readonly double[][] Weights = TransformWeights();

    private readonly Evaluator evaluator;
    private readonly List<Piece> pieces = [];

    private SuperancillaryFitter(Evaluator evaluator) => this.evaluator = evaluator;

    /// <summary>Fits the curve from a temperature in K up to the critical point.</summary>
    /// <exception cref="EvaluationException">The equation has no saturation at one of those temperatures.</exception>
    public static StoredSuperancillary Fit(Evaluator evaluator, double lowest, CancellationToken cancellation)
    {
        SuperancillaryFitter fitter = new(evaluator);
        double critical = evaluator.CriticalPoint.Temperature;
        double low = lowest;
        double distance = 1 - (lowest / critical);
        while (distance > LastDistance)
        {
            cancellation.ThrowIfCancellationRequested();
            bool isNoisy = distance < NoisyDistance;
            distance *= NearlyHalf;
            double high = critical * (1 - distance);
            fitter.AddHalving(fitter.Interpolate(low, high), double.PositiveInfinity, isNoisy ? 0 : MostHalvings);
            low = high;
        }

        List<Piece> pieces = [.. fitter.pieces, fitter.Interpolate(low, critical)];
        return new StoredSuperancillary(
            pieces.ConvertAll(piece => piece.Pressure), pieces.ConvertAll(piece => piece.Liquid), pieces.ConvertAll(piece => piece.Vapor));
    }

    // Coefficient k is the sum over the nodes of weight[k][node] times the value. Node 0 is the cold end, at x = −1.
    private static double[][] TransformWeights()
    {
        double[][] weights = new double[Degree + 1][];
        for (int k = 0; k <= Degree; k++)
        {
            weights[k] = new double[Degree + 1];
            for (int node = 0; node <= Degree; node++)
            {
                weights[k][node] = 2 * EndWeight(k) * EndWeight(node) * double.CosPi((double)(k * (Degree - node)) / Degree) / Degree;
            }
        }

        return weights;

        static double EndWeight(int index) => index is 0 or Degree ? 0.5 : 1;
    }

    // The transform is taken of differences, whose rounding errors are smaller than those of the values.
    private static SaturationExpansion Transform(double low, double high, double[] values)
    {
        double centre = values[Degree / 2];
        double[] coefficients = new double[Degree + 1];
        for (int k = 0; k <= Degree; k++)
        {
            for (int node = 0; node <= Degree; node++)
            {
                coefficients[k] += Weights[k][node] * (values[node] - centre);
            }
        }

        coefficients[0] += centre;
        return new SaturationExpansion(low, high, coefficients);
    }

    private static double ErrorOf(SaturationExpansion series, double[] values) =>
        (Math.Abs(series.Coefficients[Degree]) + Math.Abs(series.Coefficients[Degree - 1])) / Math.Min(values[0], values[Degree]);

    private void AddHalving(Piece piece, double errorOfWhole, int halvingsLeft)
    {
        bool isScatter = piece.Error < LargestScatter && piece.Error > errorOfWhole / LeastGain;
        if (piece.Error <= Tolerance || isScatter || halvingsLeft == 0 || pieces.Count >= MostPieces)
        {
            pieces.Add(piece);
            return;
        }

        double middle = double.Lerp(piece.Pressure.Low, piece.Pressure.High, NearlyHalf);
        AddHalving(Interpolate(piece.Pressure.Low, middle), piece.Error, halvingsLeft - 1);
        AddHalving(Interpolate(middle, piece.Pressure.High), piece.Error, halvingsLeft - 1);
    }

    private Piece Interpolate(double low, double high)
    {
        double[] pressures = new double[Degree + 1];
        double[] liquids = new double[Degree + 1];
        double[] vapors = new double[Degree + 1];
        for (int node = 0; node <= Degree; node++)
        {
            double share = 0.5 - (0.5 * double.CosPi((double)node / Degree));
            Saturation phases = evaluator.SaturationAtTemperature(double.Lerp(low, high, share));
            pressures[node] = phases.Pressure;
            liquids[node] = phases.LiquidDensity;
            vapors[node] = phases.VaporDensity;
        }

        SaturationExpansion pressure = Transform(low, high, pressures);
        SaturationExpansion liquid = Transform(low, high, liquids);
        SaturationExpansion vapor = Transform(low, high, vapors);
        double densityError = Math.Max(ErrorOf(liquid, liquids), ErrorOf(vapor, vapors));
        return new Piece(pressure, liquid, vapor, Math.Max(ErrorOf(pressure, pressures), densityError));
    }

    private sealed record Piece(SaturationExpansion Pressure, SaturationExpansion Liquid, SaturationExpansion Vapor, double Error);
}

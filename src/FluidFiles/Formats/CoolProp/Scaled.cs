using FluidFiles.Formats.Json;
using FluidFiles.Model;

namespace FluidFiles.Formats.CoolProp;

/// <summary>A number of the model that was computed from one token, and the way back to that token's number.</summary>
internal sealed record Scaled(JsonSyntax? Token, double Value, Func<double, double> Back)
{
    public static Scaled Of(JsonSyntax? token) => new(token, token?.Number ?? double.NaN, number => number);

    /// <summary>A number that the type of a block implies.</summary>
    public static Scaled Fixed(double value) => new(null, value, number => number);

    public Scaled Times(double factor) => factor == 1
        ? this
        : Then(number => number * factor, result => Decimals.Invert(number => number * factor, result, result / factor));

    public Scaled Then(Func<double, double> forward, Func<double, double> back) => new(Token, forward(Value), result => Back(back(result)));

    public void Place(FieldPlace record, string field) => record.Add(field, Token, edited => Decimals.Format(Back((double)edited)));
}

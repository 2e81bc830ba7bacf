using System.Text.RegularExpressions;
using FluidFiles.Model;

namespace FluidFiles.Validation.Culprits;

/// <summary>A number as it is typed, in JSON's spelling or Fortran's, and what it may have been before one slip.</summary>
/// <param name="Sign">A minus, a plus or nothing.</param>
/// <param name="Mantissa">The digits, with their point if they have one.</param>
/// <param name="Exponent">The exponent with its letter, or nothing.</param>
internal sealed partial record NumberToken(string Sign, string Mantissa, string Exponent)
{
    private const string Digits = "0123456789";
    private const int LargestShift = 9;

    public double Value { get; } = Decimals.Parse(Sign + Mantissa + (Exponent.Length > 0 ? "e" + Exponent[1..] : ""));

    /// <summary>Reads a token; null if it is not a number.</summary>
    public static NumberToken? Parse(string text) => Number().Match(text) is { Success: true } match
        ? new NumberToken(match.Groups[1].Value, match.Groups[2].Value, match.Groups[3].Value)
        : null;

    /// <summary>The shortest spelling of a value; null if it is not finite.</summary>
    public static NumberToken? Of(double value) => Parse(Decimals.Format(value));

    /// <summary>Each other number that one slip turns into this one, under the likeliest slip that does.</summary>
    public IEnumerable<(NumberToken Token, Slip Slip)> Origins()
    {
        HashSet<double> seen = [Value];
        return Rescaled().Concat(Retyped()).OrderBy(each => each.Slip.Cost).Where(each => seen.Add(each.Token.Value));
    }

    public override string ToString() => Sign + Mantissa + Exponent;

    private IEnumerable<(NumberToken Token, Slip Slip)> Rescaled()
    {
        yield return (new NumberToken(Sign == "-" ? "" : "-", Mantissa, Exponent), Slip.Sign);
        for (int shift = -LargestShift; shift <= LargestShift; shift++)
        {
            if (Parse(Decimals.Format(Value, shift)) is { } shifted)
            {
                yield return (shifted, Math.Abs(shift) == 1 ? Slip.DecimalPlace : Slip.PowerOfTen);
            }
        }

        if (Exponent.Length > 0)
        {
            string opposite = Exponent[1] == '-' ? Exponent.Remove(1, 1) : Exponent[0] + "-" + Exponent[1..].TrimStart('+');
            yield return (new NumberToken(Sign, Mantissa, opposite), Slip.PowerOfTen);
        }
    }

    private IEnumerable<(NumberToken Token, Slip Slip)> Retyped()
    {
        for (int i = 0; i <= Mantissa.Length; i++)
        {
            bool atDigit = i < Mantissa.Length && Mantissa[i] != '.';
            foreach (char digit in Digits)
            {
                yield return (Splice(i, 0, $"{digit}"), Slip.LostDigit);
                if (atDigit)
                {
                    yield return (Splice(i, 1, $"{digit}"), Slip.WrongDigit);
                }
            }

            if (atDigit && Mantissa.Count(char.IsAsciiDigit) > 1)
            {
                yield return (Splice(i, 1, ""), Slip.ExtraDigit);
            }

            if (i + 1 < Mantissa.Length)
            {
                yield return (Splice(i, 2, $"{Mantissa[i + 1]}{Mantissa[i]}"), Slip.Transposition);
            }
        }
    }

    // JSON allows neither a bare point nor a leading zero, so a repair has one only where the token had it.
    private NumberToken Splice(int start, int length, string text)
    {
        string typed = Mantissa.Remove(start, length).Insert(start, text).TrimStart('0');
        string head = typed.Length == 0 || (typed[0] == '.' && Mantissa[0] != '.') ? "0" : "";
        string tail = typed.EndsWith('.') && (!Mantissa.EndsWith('.') || typed.Length == 1) ? "0" : "";
        return new NumberToken(Sign, head + typed + tail, Exponent);
    }

    [GeneratedRegex(@"^([+-]?)([0-9]{1,30}\.?[0-9]{0,30}|\.[0-9]{1,30})([eEdD][+-]?[0-9]{1,4})?$")]
    private static partial Regex Number();
}

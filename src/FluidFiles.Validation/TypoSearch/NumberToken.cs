using System.Text.RegularExpressions;
using FluidFiles.Model;

namespace FluidFiles.Validation.TypoSearch;

/// <summary>A number as it is typed, in JSON's spelling or Fortran's, and what it may have been before one typo.</summary>
/// <param name="Sign">A minus, a plus or nothing.</param>
/// <param name="Mantissa">The digits, with their point if they have one.</param>
/// <param name="Exponent">The exponent with its letter, or nothing.</param>
internal sealed partial record NumberToken(string Sign, string Mantissa, string Exponent)
{
    // The decimal point is moved by up to this many places, which covers every change of unit such as nm for m.
    private const int LargestShift = 9;

    private static readonly string[] Digits = ["0", "1", "2", "3", "4", "5", "6", "7", "8", "9"];

    public double Value { get; } = Decimals.Parse(Sign + Mantissa + (Exponent.Length > 0 ? "e" + Exponent[1..] : ""));

    public NumberToken Negated => new(Sign == "-" ? "" : "-", Mantissa, Exponent);

    /// <summary>Reads a token; null if it is not a number.</summary>
    public static NumberToken? Parse(string text) => Number().Match(text) is { Success: true } match
        ? new NumberToken(match.Groups[1].Value, match.Groups[2].Value, match.Groups[3].Value)
        : null;

    /// <summary>The shortest spelling of a value, with its point moved some places to the right; null if it is not finite.</summary>
    public static NumberToken? Of(double value, int shift = 0)
    {
        if (!double.IsFinite(value))
        {
            return null;
        }

        string unsigned = Decimals.Format(Math.Abs(value), shift);
        int end = unsigned.IndexOf('e', StringComparison.Ordinal) is >= 0 and int letter ? letter : unsigned.Length;
        return new NumberToken(value < 0 ? "-" : "", unsigned[..end], unsigned[end..]);
    }

    /// <summary>Each other number that one typo turns into this one, with the likeliest kind of typo that does.</summary>
    public List<Correction> Corrections()
    {
        IEnumerable<Correction> all = Rescaled().Concat(Retyped());
        HashSet<double> seen = [Value];
        List<Correction> corrections = [];
        foreach (IGrouping<double, Correction> equallyLikely in all.GroupBy(each => each.Kind.Penalty).OrderBy(group => group.Key))
        {
            foreach (Correction correction in equallyLikely)
            {
                if (seen.Add(correction.Token.Value))
                {
                    corrections.Add(correction);
                }
            }
        }

        return corrections;
    }

    public override string ToString() => Sign + Mantissa + Exponent;

    private IEnumerable<Correction> Rescaled()
    {
        yield return new(Negated, TypoKind.Sign);
        for (int shift = -LargestShift; shift <= LargestShift; shift++)
        {
            if (Of(Value, shift) is { } shifted)
            {
                yield return new(shifted, Math.Abs(shift) == 1 ? TypoKind.DecimalPlace : TypoKind.PowerOfTen);
            }
        }

        if (Exponent.Length > 0)
        {
            string opposite = Exponent[1] == '-' ? Exponent.Remove(1, 1) : Exponent[0] + "-" + Exponent[1..].TrimStart('+');
            yield return new(new NumberToken(Sign, Mantissa, opposite), TypoKind.PowerOfTen);
        }
    }

    private IEnumerable<Correction> Retyped()
    {
        bool hasSeveralDigits = Mantissa.Count(char.IsAsciiDigit) > 1;
        for (int i = 0; i <= Mantissa.Length; i++)
        {
            bool atDigit = i < Mantissa.Length && Mantissa[i] != '.';
            foreach (string digit in Digits)
            {
                yield return new(Splice(i, 0, digit), TypoKind.LostDigit);
                if (atDigit)
                {
                    yield return new(Splice(i, 1, digit), TypoKind.WrongDigit);
                }
            }

            if (atDigit && hasSeveralDigits)
            {
                yield return new(Splice(i, 1, ""), TypoKind.ExtraDigit);
            }

            if (i + 1 < Mantissa.Length)
            {
                yield return new(Splice(i, 2, new string([Mantissa[i + 1], Mantissa[i]])), TypoKind.Transposition);
            }
        }
    }

    // JSON allows neither a bare point nor a leading zero, so a repair has one only where the token had it.
    private NumberToken Splice(int start, int length, string text)
    {
        string typed = string.Concat(Mantissa.AsSpan(0, start), text, Mantissa.AsSpan(start + length)).TrimStart('0');
        bool needsZeroBefore = typed.Length == 0 || (typed[0] == '.' && Mantissa[0] != '.');
        bool needsZeroAfter = typed.EndsWith('.') && (!Mantissa.EndsWith('.') || typed.Length == 1);
        return new NumberToken(Sign, (needsZeroBefore ? "0" : "") + typed + (needsZeroAfter ? "0" : ""), Exponent);
    }

    [GeneratedRegex(@"^([+-]?)([0-9]{1,30}\.?[0-9]{0,30}|\.[0-9]{1,30})([eEdD][+-]?[0-9]{1,4})?$")]
    private static partial Regex Number();
}

/// <summary>A number that may have been meant, and the typo that turns it into the one that was typed.</summary>
internal sealed record Correction(NumberToken Token, TypoKind Kind);

using System.Security.Cryptography;
using System.Text;

namespace FluidFiles.Model;

/// <summary>The eight characters by which REFPROP 10 and teqp find a fluid's mixing parameters.</summary>
/// <remarks>
/// NIST does not publish the recipe, which was inferred from its files: hexadecimal digits 3 to 9 of the SHA-256 of the standard InChI
/// key, then 0. Another last character tells apart fluids that share a key, such as parahydrogen, and only their files can state it.
/// </remarks>
internal static class RefpropHash
{
    // A key is 14 letters for the skeleton, 10 for the other layers and one for the protonation, with hyphens between.
    private const int KeyLength = 27;
    private const int FirstHyphen = 14;
    private const int SecondHyphen = 25;

    /// <summary>The hash that a fluid states, or else that of its InChI key; null if it has neither.</summary>
    public static string? Of(FluidIdentity identity) =>
        identity.Find(FactKind.RefpropHash) ?? FromInChIKey(identity.Find(FactKind.InChIKey));

    /// <summary>The hash of a standard InChI key; null for any other text.</summary>
    public static string? FromInChIKey(string? key)
    {
        if (key is null || !IsKey(key))
        {
            return null;
        }

        string digits = Convert.ToHexStringLower(SHA256.HashData(Encoding.ASCII.GetBytes(key)));
        return digits[2..9] + "0";
    }

    private static bool IsKey(string text) =>
        text.Length == KeyLength
        && text[FirstHyphen] == '-'
        && text[SecondHyphen] == '-'
        && text.Count(char.IsAsciiLetterUpper) == KeyLength - 2;
}

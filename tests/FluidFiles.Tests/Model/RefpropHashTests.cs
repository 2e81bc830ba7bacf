using FluidFiles.Model;

namespace FluidFiles.Tests.Model;

public sealed class RefpropHashTests
{
    // The hashes are those of propane and hydrogen in NIST's HMX.BNC.
    [Theory]
    [InlineData("ATUOYWHBWRKTHZ-UHFFFAOYSA-N", "70c6aac0")]
    [InlineData("UFHFLCQGNIYNRP-UHFFFAOYSA-N", "8d757b40")]
    [InlineData("N/A", null)]
    [InlineData("atuoywhbwrkthz-uhfffaoysa-n", null)]
    public void FromInChIKey_GivesNistsHash_OrNoneForOtherText(string key, string? hash) =>
        Assert.Equal(hash, RefpropHash.FromInChIKey(key));

    [Fact]
    public void Of_PrefersTheStatedHash()
    {
        FluidIdentity parahydrogen = new()
        {
            Name = "parahydrogen",
            Facts = [new(FactKind.InChIKey, "UFHFLCQGNIYNRP-UHFFFAOYSA-N"), new(FactKind.RefpropHash, "8d757b4a")],
        };

        Assert.Equal("8d757b4a", RefpropHash.Of(parahydrogen));
    }
}

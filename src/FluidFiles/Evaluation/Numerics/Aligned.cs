using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace FluidFiles.Evaluation.Numerics;

/// <summary>
/// Places a struct of vectors at the start of a cache line, which the runtime does not do. A vector that lies across two lines takes
/// several times as long to be stored and read again.
/// </summary>
internal static class Aligned
{
    private const int CacheLine = 64;

    /// <summary>The bytes of stack that <see cref="Within"/> needs.</summary>
    public static int RoomFor<T>()
        where T : struct => Unsafe.SizeOf<T>() + CacheLine;

    public static ref T Within<T>(Span<byte> room)
        where T : struct
    {
        nint address = Unsafe.ByteOffset(ref Unsafe.NullRef<byte>(), ref room[0]);
        return ref MemoryMarshal.AsRef<T>(room[(int)(-address & (CacheLine - 1))..]);
    }
}

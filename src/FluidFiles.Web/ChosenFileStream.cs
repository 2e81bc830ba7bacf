using System.Runtime.InteropServices.JavaScript;

namespace FluidFiles.Web;

/// <summary>Reads the file that came with the request. It knows its length, so a huge file is refused unread.</summary>
internal sealed partial class ChosenFileStream(long length) : Stream
{
    public override bool CanRead => true;

    public override bool CanSeek => true;

    public override bool CanWrite => false;

    public override long Length => length;

    public override long Position { get; set; }

    public override int Read(Span<byte> buffer)
    {
        int count = ReadChosenFile(Position, buffer);
        Position += count;
        return count;
    }

    public override int Read(byte[] buffer, int offset, int count) => Read(buffer.AsSpan(offset, count));

    public override long Seek(long offset, SeekOrigin origin)
    {
        Position = origin switch
        {
            SeekOrigin.Begin => offset,
            SeekOrigin.Current => Position + offset,
            SeekOrigin.End => length + offset,
        };
        return Position;
    }

    public override void Flush()
    {
    }

    public override void SetLength(long value) => throw new NotSupportedException();

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    [JSImport("readChosenFile", "worker")]
    private static partial int ReadChosenFile(
        [JSMarshalAs<JSType.Number>] long position, [JSMarshalAs<JSType.MemoryView>] Span<byte> buffer);
}

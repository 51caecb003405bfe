using System.Buffers.Binary;
using System.IO.Compression;

namespace NonparamPS.Readers;

/// <summary>
/// Inflates a gzip file (RFC 1952) one member at a time. <see cref="GZipStream"/> alone ends quietly on a truncated file and,
/// on .NET Framework, after the first member. So its input pauses wherever a member could begin, and a member counts as whole
/// only if its last four bytes give the length that came out of it.
/// </summary>
internal sealed class GzipMembers(Window<byte> stored, FileReport report, CancellationToken cancellation) : IDisposable
{
    private Member? member;

    public int Inflate(byte[] buffer, int offset, int count)
    {
        while (member is not null || !stored.Peek(1).IsEmpty)
        {
            cancellation.ThrowIfCancellationRequested();
            member ??= new Member(stored);
            try
            {
                if (member.Inflate(buffer, offset, count) is > 0 and var read)
                {
                    return read;
                }
            }
            catch (Exception error) when (error is InvalidDataException or IOException)
            {
                throw Damaged(error);
            }

            if (!member.IsWhole)
            {
                throw Damaged(null);
            }

            member.Dispose();
            member = null;
        }

        return 0;
    }

    public void Dispose() => member?.Dispose();

    private ReadException Damaged(Exception? error) =>
        report.Error(ReadError.MalformedFile, "its gzip data is cut short or corrupt. Copy or compress the file again.", error);

    /// <summary>One member, as the stream that its inflater reads.</summary>
    private sealed class Member : Stream
    {
        private const int Shortest = 20;
        private readonly Window<byte> stored;
        private readonly GZipStream inflater;
        private long supplied;
        private uint lastFourBytes;
        private uint inflated;

        public Member(Window<byte> stored)
        {
            this.stored = stored;
            inflater = new GZipStream(this, CompressionMode.Decompress, leaveOpen: true);
        }

        public bool IsWhole =>
            supplied >= Shortest
            && BinaryPrimitives.ReverseEndianness(lastFourBytes) == inflated
            && (stored.Peek(Magic.Length).IsEmpty || stored.Held.StartsWith(Magic));

        public override bool CanRead => true;

        public override bool CanSeek => false;

        public override bool CanWrite => false;

        public override long Length => throw new NotSupportedException();

        public override long Position
        {
            get => throw new NotSupportedException();
            set => throw new NotSupportedException();
        }

        private static ReadOnlySpan<byte> Magic => [0x1F, 0x8B, 8];

        public int Inflate(byte[] buffer, int offset, int count)
        {
            var read = inflater.Read(buffer, offset, count);
            inflated += (uint)read;
            return read;
        }

        public override int Read(byte[] buffer, int offset, int count)
        {
            if (IsWhole || stored.Peek(Magic.Length + 1).IsEmpty)
            {
                return 0;
            }

            var held = stored.Held;
            var safe = Math.Min(count, stored.Ended ? held.Length : held.Length - Magic.Length);
            var next = held.Slice(1, Math.Min(held.Length - 1, safe + Magic.Length)).IndexOf(Magic);
            var given = stored.Take(next < 0 ? safe : Math.Min(safe, next + 1)).AsSpan();
            given.CopyTo(buffer.AsSpan(offset));
            supplied += given.Length;
            foreach (var value in given.Slice(Math.Max(0, given.Length - 4)))
            {
                lastFourBytes = (lastFourBytes << 8) | value;
            }

            return given.Length;
        }

        public override void Flush() => throw new NotSupportedException();

        public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

        public override void SetLength(long value) => throw new NotSupportedException();

        public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();

        protected override void Dispose(bool disposing)
        {
            inflater.Dispose();
            base.Dispose(disposing);
        }
    }
}

using System.Text;

namespace NonparamPS.Readers;

/// <summary>Reads the bytes of a UTF-8 file that are not UTF-8 as Windows-1252, which keeps different bytes different.</summary>
internal sealed class StrayByteFallback(Action<Encoding> onUse) : DecoderFallback
{
    public override int MaxCharCount => 4;

    public override DecoderFallbackBuffer CreateFallbackBuffer() => new Buffer(onUse);

    private sealed class Buffer(Action<Encoding> onUse) : DecoderFallbackBuffer
    {
        private Encoding? western;
        private string text = "";
        private int next;

        public override int Remaining => text.Length - next;

        public override bool Fallback(byte[] bytesUnknown, int index)
        {
            western ??= EncodingName.Western;
            onUse(western);
            text = western.GetString(bytesUnknown);
            next = 0;
            return true;
        }

        public override char GetNextChar() => Remaining > 0 ? text[next++] : '\0';

        public override bool MovePrevious()
        {
            var canMove = next > 0;
            next -= canMove ? 1 : 0;
            return canMove;
        }
    }
}

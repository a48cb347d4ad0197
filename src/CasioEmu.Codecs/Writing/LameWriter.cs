using CasioEmu.Files.Audio;

namespace CasioEmu.Codecs.Writing;

/// <summary>Writes MP3 with the tag that lets a player start and end on the very sample.</summary>
internal sealed class LameWriter : LossyWriter
{
    private const int Kilobits = 256;

    // The worst case that lame.h gives.
    private readonly byte[] mp3 = new byte[(MaxFrames * 5 / 4) + 7200];
    private readonly Lame lame;
    private readonly LateHeaderOutput output;
    private nint encoder;

    public LameWriter(Lame lame, Stream stream, int sampleRate)
        : base(sampleRate, Mp3RateFor(sampleRate))
    {
        this.lame = lame;
        output = new LateHeaderOutput(stream);
        encoder = lame.Open(Mp3RateFor(sampleRate), Kilobits);
    }

    private nint Encoder => encoder != 0 ? encoder : throw new ObjectDisposedException(nameof(LameWriter));

    public override void Dispose()
    {
        output.Dispose();
        if (encoder != 0)
        {
            lame.Close(encoder);
            encoder = 0;
        }
    }

    protected override void Encode(ReadOnlySpan<float> stereo) =>
        output.Write(mp3.AsSpan(0, lame.Encode(Encoder, stereo, mp3)));

    protected override void Complete()
    {
        output.Write(mp3.AsSpan(0, lame.Flush(Encoder, mp3)));
        output.Finish(mp3.AsSpan(0, lame.TagFrame(Encoder, mp3)));
    }
}

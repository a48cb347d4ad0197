using CasioEmu.Codecs.Ogg;

namespace CasioEmu.Codecs;

/// <summary>What a file's first bytes say that it is. Its name may say otherwise.</summary>
/// <param name="Format">Set for audio that can be opened.</param>
/// <param name="OtherAudio">The name of audio that cannot.</param>
/// <param name="IsSong">Whether it is a MIDI file.</param>
/// <param name="Start">Where the content starts, after any ID3 tags.</param>
internal readonly record struct AudioSignature(AudioFormat? Format, string? OtherAudio, bool IsSong, long Start)
{
    private const int HeadBytes = 64;
    private const int Id3HeaderBytes = 10;

    public static AudioSignature Of(Stream file)
    {
        Span<byte> head = stackalloc byte[HeadBytes];
        for (long start = 0; ; start += Id3HeaderBytes + Id3Length(head))
        {
            head.Clear();
            file.Position = start;
            file.ReadAtLeast(head, head.Length, throwOnEndOfStream: false);
            if (!head.StartsWith("ID3"u8))
            {
                // Padding often lies between a tag and the first frame of an MP3.
                string? other = OtherAudioOf(head);
                AudioFormat? format = FormatOf(head) ?? (start > 0 && other is null ? AudioFormat.Mp3 : null);
                return new(format, other, head.StartsWith("MThd"u8) || head[8..].StartsWith("RMID"u8), start);
            }
        }
    }

    /// <summary>Seven bits in each of four bytes.</summary>
    private static int Id3Length(ReadOnlySpan<byte> tag) =>
        ((tag[6] & 0x7F) << 21) | ((tag[7] & 0x7F) << 14) | ((tag[8] & 0x7F) << 7) | (tag[9] & 0x7F);

    private static AudioFormat? FormatOf(ReadOnlySpan<byte> head) =>
        head[8..].StartsWith("WAVE"u8) ? AudioFormat.Wav
        : head.StartsWith("fLaC"u8) || IsOgg(head, "\u007FFLAC"u8) ? AudioFormat.Flac
        : IsOgg(head, OpusHead.Signature) ? AudioFormat.Opus

        // Eleven bits of sync, any version, and layer III.
        : head[0] == 0xFF && (head[1] & 0b1110_0110) == 0b1110_0010 ? AudioFormat.Mp3
        : null;

    private static string? OtherAudioOf(ReadOnlySpan<byte> head) =>
        IsOgg(head, "\u0001vorbis"u8) ? "Ogg Vorbis"
        : head[4..].StartsWith("ftyp"u8) ? "MP4 (M4A)"
        : head.StartsWith("FORM"u8) && head[8..].StartsWith("AIF"u8) ? "AIFF"
        : head is [0x1A, 0x45, 0xDF, 0xA3, ..] ? "WebM or Matroska"
        : head is [0x30, 0x26, 0xB2, 0x75, ..] ? "WMA"
        : head is [0xFF, 0xF1 or 0xF9, ..] ? "AAC"
        : null;

    /// <summary>The first page holds one short packet, which names the codec.</summary>
    private static bool IsOgg(ReadOnlySpan<byte> head, ReadOnlySpan<byte> codec) =>
        head.StartsWith(OggPage.Signature) && head[(OggPage.HeaderBytes + 1)..].StartsWith(codec);
}

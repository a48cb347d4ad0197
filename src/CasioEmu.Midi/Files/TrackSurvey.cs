using CasioEmu.Files.Text;
using CasioEmu.Midi.Bars;

namespace CasioEmu.Midi.Files;

/// <summary>A first pass over a track: where it ends, and what its meta events say about time, title and ports.</summary>
internal sealed class TrackSurvey
{
    private const int MaxTitleBytes = 256;

    private string? name;
    private string? karaokeTitle;

    /// <summary>Reads the track in <paramref name="extent"/> of the file, which may run on past its End of Track.</summary>
    public TrackSurvey(ReadOnlySpan<byte> file, Range extent, MidiSongBuilder song)
    {
        var reader = new TrackReader(file[extent]);
        string port = PortNumber(0);
        bool isPortNoted = false;
        while (reader.MoveNext())
        {
            MessageCount += reader.Status == TrackReader.MetaStatus ? 0 : 1;
            if (reader.Status == TrackReader.MetaStatus)
            {
                ReadMeta(reader, song);
                if (reader is { Meta: MetaType.Port, Data.Length: 1 } or { Meta: MetaType.DeviceName })
                {
                    port = reader.Meta == MetaType.Port ? PortNumber(reader.Data[0]) : Text(reader.Data);
                    isPortNoted = false;
                }
            }
            else if (!isPortNoted && Wire.IsChannelStatus(reader.Status))
            {
                Ports.Add(port);
                isPortNoted = true;
            }
        }

        EndTick = reader.Tick;
        State = reader.State;
        Extent = State == TrackState.Ended ? extent.Start..(extent.Start.Value + reader.Position) : extent;
    }

    /// <summary>The bytes of the file that belong to the track.</summary>
    public Range Extent { get; }

    public TrackState State { get; }

    public long EndTick { get; }

    /// <summary>Its events that are not meta events.</summary>
    public int MessageCount { get; }

    public List<TempoMap.TempoChange> Tempos { get; } = [];

    public List<TimeSignature> Signatures { get; } = [];

    /// <summary>The ports that the track sends channel messages to.</summary>
    public HashSet<string> Ports { get; } = [];

    public string? Name => string.IsNullOrEmpty(name) ? null : name;

    public string? KaraokeTitle => string.IsNullOrEmpty(karaokeTitle) ? null : karaokeTitle;

    private static string PortNumber(byte number) => $"port {number}";

    private static string Text(ReadOnlySpan<byte> data) => SafeText.Decode(data[..Math.Min(data.Length, MaxTitleBytes)]);

    private void ReadMeta(in TrackReader reader, MidiSongBuilder song)
    {
        ReadOnlySpan<byte> data = reader.Data;
        switch (reader.Meta)
        {
            case MetaType.Tempo when data is [var high, var middle, var low, ..] && (high | middle | low) != 0:
                Tempos.Add(new TempoMap.TempoChange(reader.Tick, (high << 16) | (middle << 8) | low));
                break;
            case MetaType.Tempo:
                song.Warn("A tempo event is damaged, and is skipped.");
                break;
            case MetaType.TimeSignature when TimeSignature.Read(reader.Tick, data) is { } signature:
                Signatures.Add(signature);
                break;
            case MetaType.TrackName:
                name ??= Text(data);
                break;
            case MetaType.Text when data.StartsWith("@T"u8):
                karaokeTitle ??= Text(data[2..]);
                break;
        }
    }
}

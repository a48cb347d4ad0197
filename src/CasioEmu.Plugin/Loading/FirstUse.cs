using CasioEmu.Plugin.Controls;

namespace CasioEmu.Plugin.Loading;

/// <summary>
/// The runtime builds a class's tables when the class is first used, under a lock. An unheard instrument uses them all here,
/// so that an audio thread never is the first.
/// </summary>
internal static class FirstUse
{
    private const int Frames = 128;

    private static readonly string[] Messages =
    [
        // The pedals, a glide, bend and pressure, a drum, and a program that no panel has.
        "B0407F B0427F B0437F B0417F B05430 B05D40 B00140 B05801 903C64 E00050 D040 A03C40 992464 C118 913C64",
        "B06500 B06400 B00602 B02600 B06300 803C40 B04000 B07B00 B07900 B07800 FE F8",

        // The universal messages, and the resets of three makers.
        "F07F7F0401007FF7 F07F7F04030040F7 F07F7F04040040F7 F07F7F040501010101010013F7 F07E7F0601F7",
        "F07E7F0901F7 F04110421240007F0041F7 F043104C00007E00F7",
    ];

    public static void Rehearse(SoundBank bank)
    {
        var instrument = new Instrument(bank);
        float[] sound = new float[2 * Frames];
        void Play(ReadOnlySpan<byte> bytes)
        {
            instrument.Send(bytes);
            instrument.Render(sound);
        }

        string[] halls = [.. ControlTable.HallsOf(ControlTable.Flagship)];
        foreach ((int index, PianoTone tone) in ControlTable.Flagship.Tones.Index())
        {
            instrument.Choices = new() { Tone = tone.Name, Hall = halls[index % halls.Length] };
            Play([0x90, 60, 100]);
            Play([0x80, 60, 64]);
        }

        foreach (PianoParameter row in ControlTable.Flagship.Parameters.Where(row => row.Id is not null))
        {
            Play([.. row.Ips(row.Values[^1]), .. row.Ipr()]);
        }

        instrument.Choices = default;
        foreach (string message in Messages.SelectMany(line => line.Split(' ')))
        {
            Play(Convert.FromHexString(message));
        }
    }
}

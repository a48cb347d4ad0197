using CasioEmu.Midi.Messages;

namespace CasioEmu.Devices.RealTime;

/// <summary>
/// Finds the feedback loop that no port's name gives away: MIDI OUT comes back, plays the keyboard, and goes out again.
/// An input is in one when note after note repeats what was just sent, sooner than a finger could.
/// </summary>
internal sealed class EchoDetector
{
    /// <summary>So many echoes in a row are a loop.</summary>
    public const int LoopRun = 24;

    private const double EchoSeconds = 0.06;

    private readonly (double Seconds, int Velocity)[] sent = new (double, int)[MidiValue.KeyCount];

    public void NoteSent(double seconds, ReadOnlySpan<byte> bytes)
    {
        if (ShortMessage.Read(bytes) is { IsNoteOn: true } note)
        {
            sent[note.Data1] = (seconds, note.Data2);
        }
    }

    /// <summary>The length of an input's run of echoes after this message.</summary>
    public int Extend(int run, double seconds, ReadOnlySpan<byte> bytes)
    {
        if (ShortMessage.Read(bytes) is not { IsNoteOn: true } note || run >= LoopRun)
        {
            return run;
        }

        (double sentSeconds, int velocity) = sent[note.Data1];
        return velocity == note.Data2 && seconds - sentSeconds < EchoSeconds ? run + 1 : 0;
    }
}

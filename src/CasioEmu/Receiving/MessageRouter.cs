using CasioEmu.Midi.Messages;
using CasioEmu.OtherMakers;
using CasioEmu.Parts;
using CasioEmu.Reporting;
using CasioEmu.SystemExclusive;
using CasioEmu.Timing;

namespace CasioEmu.Receiving;

/// <summary>Takes the messages of one sender, MIDI IN or the song player, to the B parts and the common block.</summary>
internal sealed class MessageRouter(
    Origin origin, SoundGenerator generator, SysExReceiver sysEx, ForeignStandards foreign, Clock clock, Warnings warnings)
{
    private NoteOffRule noteOffRule;

    /// <summary>Forgets that the last song was for GS or XG.</summary>
    public void BeginSong() => foreign.Forget();

    /// <param name="bytes">One whole message.</param>
    public Verdict Receive(ReadOnlySpan<byte> bytes)
    {
        var message = ShortMessage.Read(bytes);
        if (message.IsChannelMessage)
        {
            return foreign.Take(message) ? Verdict.Accepted : generator.GroupB[message.Channel].Receive(noteOffRule.Apply(message), origin);
        }

        if (message.Status != Status.SystemExclusive)
        {
            return Verdict.NotListed;
        }

        // Songs are full of other makers' messages. Only one that was meant for a Casio like this is worth a warning.
        Verdict verdict = sysEx.Receive(bytes, origin);
        foreign.Follow(bytes);
        if (verdict is not (Verdict.Accepted or Verdict.NotListed or Verdict.OtherManufacturer))
        {
            warnings.IgnoredSysEx(verdict, clock.Seconds);
        }

        return verdict;
    }
}

using CasioEmu.FrontPanel;
using CasioEmu.Midi;
using CasioEmu.Midi.Scores;

namespace CasioEmu.Desktop.Practice;

/// <summary>
/// Practises once, unheard, so that the audio thread has nothing left to compile. The devices' own rehearsal leaves
/// this out, since it would slow every start.
/// </summary>
internal static class PracticeWarmUp
{
    private const byte NoteOn = 0x90, Key = 72, Velocity = 64;

    private static bool isDone;

    /// <param name="live">Only its bank and options are used, so any thread may be playing it.</param>
    public static void Run(Instrument? live)
    {
        if (live is null || Interlocked.Exchange(ref isDone, true))
        {
            return;
        }

        var song = new MidiSongBuilder();
        for (int beat = 0; beat < 4; beat++)
        {
            song.Add(beat / 20.0, [NoteOn, Key, Velocity]);
            song.Add((beat + 1) / 20.0, [NoteOn, Key, 0]);
        }

        var score = Score.Of(song.Build());
        var waiting = new PracticeSetup(Waits: true, CountsIn: false, FollowsPanel: true, KeyRange.Piano);
        Command[] commands =
        [
            Command.LoadSong(score.Song), Command.SetScore(score), Command.SetSongLoop(0, 0.1), Command.PlaySong,
            Command.MuteHands(Hands.Both), Command.Practise(waiting), Command.SeekSong(0), Command.SeekSong(0.09),
            Command.Practise(waiting with { CountsIn = true }), Command.SeekSong(0), Command.StopSong,
        ];
        (var piano, var snapshot) = (new Instrument(live.Bank, live.Options), new Snapshot());
        float[] sound = new float[2 * (live.Options.SampleRate / 25)];
        foreach (Command command in commands)
        {
            piano.Apply(command);
            piano.Render(sound);
            piano.SendToKeyboard([NoteOn, Key + 1, Velocity, Key, Velocity, Key + 1, 0, Key, 0]);
            piano.Capture(snapshot);
        }
    }
}

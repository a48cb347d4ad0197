using System.Diagnostics;
using System.Runtime;
using CasioEmu.Devices.RealTime;
using CasioEmu.Files.Text;
using CasioEmu.FrontPanel;
using CasioEmu.Midi;
using CasioEmu.Midi.Messages;

namespace CasioEmu.Devices;

/// <summary>
/// Plays a spare instrument through a spare bridge, unheard, with every kind of message. That brings in the generic and library
/// code that cannot be compiled from a list, and makes the runtime optimize what is hot.
/// </summary>
internal sealed class Rehearsal
{
    private const int CallbackFrames = 100;
    private const int CallbacksPerBar = 16;
    private const int LowestKey = 21;
    private const int KeyCount = 88;
    private const int DrumChannel = 9;

    // The runtime starts to count calls once it has met no new method for 100 ms, and then optimizes in the background.
    private static readonly TimeSpan Settled = TimeSpan.FromMilliseconds(200);
    private static readonly TimeSpan Limit = TimeSpan.FromSeconds(2);

    // Master volume and tuning, reverb and chorus, then the resets of GS, XG, GM2 and GM.
    private static readonly string[] StandardSysEx =
    [
        "F0 7F 7F 04 01 00 64 F7", "F0 7F 7F 04 03 00 41 F7", "F0 7F 7F 04 04 00 41 F7",
        "F0 7F 7F 04 05 01 01 01 01 01 00 13 F7", "F0 7F 7F 04 05 01 01 01 01 01 01 40 F7",
        "F0 7F 7F 04 05 01 01 01 01 02 00 02 F7", "F0 7F 7F 04 05 01 01 01 01 02 04 40 F7",
        "F0 41 10 42 12 40 00 7F 00 41 F7", "F0 43 10 4C 00 00 7E 00 F7", "F0 7E 7F 09 03 F7", "F0 7E 7F 09 01 F7",
    ];

    private readonly Instrument instrument;
    private readonly Bridge bridge = new(TimeProvider.System);
    private readonly InputLine midiIn;
    private readonly InputLine keys;
    private readonly float[] buffer = new float[2 * CallbackFrames];
    private readonly Random random = new(1);

    public Rehearsal(Instrument spare)
    {
        instrument = spare;
        midiIn = bridge.Dispatcher.AddInput("", InputRoute.MidiIn);
        keys = bridge.Dispatcher.AddInput("", InputRoute.Keyboard);
        bridge.PrepareFor(spare.Options.SampleRate, frameOutput: null);
        bridge.Attach(spare);
        bridge.LatestSnapshot();
        bridge.Dispatcher.Monitor.IsEnabled = true;
    }

    public void Run()
    {
        PlayEveryKindOfMessage();
        PlayEveryCommand();
        var total = Stopwatch.StartNew();
        for (var quiet = Stopwatch.StartNew(); quiet.Elapsed < Settled && total.Elapsed < Limit;)
        {
            long compiled = JitInfo.GetCompiledMethodCount();
            PlayBar(channel: 0);

            // The compiler's thread needs a core more than this one does.
            Thread.Sleep(1);
            if (JitInfo.GetCompiledMethodCount() != compiled)
            {
                quiet.Restart();
            }
        }
    }

    private void PlayEveryKindOfMessage()
    {
        Send(midiIn, new(Status.ActiveSensing, 0, 0));
        foreach (Controller controller in Enum.GetValues<Controller>())
        {
            Send(midiIn, ShortMessage.Control(1, controller, MidiValue.Max));
            Send(midiIn, new(Status.NoteOn, 1, RandomKey(), MidiValue.Centre));
            Pull();
        }

        Send(midiIn, new(Status.PitchBend, 1, 0));
        Send(midiIn, new(Status.ChannelPressure, 1, MidiValue.Max));
        PlayBar(DrumChannel);
        foreach (PianoTone tone in instrument.Model.Tones.DistinctBy(tone => tone.Program))
        {
            Send(midiIn, new(Status.ProgramChange, 0, tone.Program));
            PlayBar(channel: 0);
        }

        foreach (PianoParameter parameter in instrument.Model.Parameters.Where(row => row.Id is not null))
        {
            Feed(midiIn, parameter.Ipr());
            Feed(midiIn, parameter.Ips(parameter.Values[^1]));
            PlayKey(channel: 0);
            Feed(midiIn, parameter.Ips(parameter.Default));
        }

        foreach (string message in StandardSysEx)
        {
            Feed(midiIn, HexText.Parse(message));
            Pull();
        }
    }

    private void PlayEveryCommand()
    {
        var song = new MidiSongBuilder();
        song.Add(0, new ShortMessage(Status.NoteOn, 0, RandomKey(), MidiValue.Centre).Write(new byte[ShortMessage.MaxLength]));
        var load = Command.LoadSong(song.Build(lengthSeconds: 1), new AudioClip(buffer, instrument.Options.SampleRate));
        Command[] commands = [load, Command.PlaySong, Command.ArmRecorder(0), Command.SeekSong(0), Command.StopRecorder, Command.Panic];
        foreach (Command command in commands)
        {
            bridge.Dispatcher.TryPost(command);
            Thread.Sleep(1);
            PlayBar(channel: 0);
        }
    }

    /// <summary>Notes under a pedal that comes up by degrees, from both inputs.</summary>
    private void PlayBar(int channel)
    {
        for (int i = 0; i < CallbacksPerBar; i++)
        {
            int depth = MidiValue.Max * (CallbacksPerBar - i) / CallbacksPerBar;
            Send(i % 2 == 0 ? midiIn : keys, ShortMessage.Control(channel, Controller.Damper, depth));
            PlayKey(channel);
        }

        Send(midiIn, ShortMessage.Control(channel, Controller.AllSoundOff, 0));
        midiIn.Unplug(Stamp.OfFrame(0));
        keys.Unplug(Stamp.OfFrame(0));
        bridge.Dispatcher.Monitor.Drain((_, _, _) => { });
    }

    private void PlayKey(int channel)
    {
        InputLine line = random.Next(4) == 0 ? keys : midiIn;
        var note = new ShortMessage(Status.NoteOn, channel, RandomKey(), random.Next(1, MidiValue.Max));
        Send(line, note);
        Pull();
        Send(line, note with { Status = Status.NoteOff });
    }

    private int RandomKey() => LowestKey + random.Next(KeyCount);

    private void Send(InputLine line, ShortMessage message) => Feed(line, message.Write(stackalloc byte[ShortMessage.MaxLength]));

    private void Feed(InputLine line, ReadOnlySpan<byte> bytes) => line.Feed(bytes, Stamp.OfFrame(random.Next(CallbackFrames)));

    private void Pull() => bridge.Read(buffer);
}

using CasioEmu.Midi;
using CasioEmu.Midi.Scores;

namespace CasioEmu.FrontPanel;

internal enum CommandKind
{
    Set,
    Restore,
    Choose,
    Panic,
    LoadSong,
    PlaySong,
    PauseSong,
    StopSong,
    SeekSong,
    SetSongSpeed,
    SetSongLoop,
    SetScore,
    MuteHands,
    Practise,
    LoadTrack,
    ArmRecorder,
    PlayRecorder,
    StopRecorder,
    Audition,
    TakeAll,
}

/// <summary>One operation of the panel, as a value that can wait in a queue for the instrument's thread.</summary>
internal readonly record struct Command(CommandKind Kind)
{
    /// <summary>Stops the players, lifts every key and pedal, and ends all sound. A recording goes on.</summary>
    public static Command Panic => new(CommandKind.Panic);

    public static Command PlaySong => new(CommandKind.PlaySong);

    public static Command PauseSong => new(CommandKind.PauseSong);

    public static Command StopSong => new(CommandKind.StopSong);

    public static Command ClearSongLoop => SetSongLoop(0, 0);

    /// <summary>Plays the recorder's tracks from the top.</summary>
    public static Command PlayRecorder => new(CommandKind.PlayRecorder);

    public static Command StopRecorder => new(CommandKind.StopRecorder);

    /// <summary>A parameter, hands or a track.</summary>
    public int Target { get; private init; }

    public int Value { get; private init; }

    public double Amount { get; private init; }

    public double EndSeconds { get; private init; }

    public ChoiceNumbers Choices { get; private init; }

    public MidiSong? Song { get; private init; }

    public AudioClip? Clip { get; private init; }

    public Score? Score { get; private init; }

    public PracticeSetup Practice { get; private init; }

    /// <summary>A value that the parameter does not accept, or a parameter that the model lacks, changes nothing.</summary>
    public static Command Set(ParameterId id, int value) => new(CommandKind.Set) { Target = (int)id, Value = value };

    /// <summary>As <see cref="Set"/>, but nothing is transmitted: for settings that were stored.</summary>
    public static Command Restore(ParameterId id, int value) => Set(id, value) with { Kind = CommandKind.Restore };

    public static Command Choose(in ChoiceNumbers choices) => new(CommandKind.Choose) { Choices = choices };

    /// <summary>A song, a clip, both to play together, or neither to unload.</summary>
    public static Command LoadSong(MidiSong? song, AudioClip? clip = null) => new(CommandKind.LoadSong) { Song = song, Clip = clip };

    public static Command SeekSong(double seconds) => new(CommandKind.SeekSong) { Amount = seconds };

    public static Command SetSongSpeed(double speed) => new(CommandKind.SetSongSpeed) { Amount = speed };

    public static Command SetSongLoop(double startSeconds, double endSeconds) =>
        new(CommandKind.SetSongLoop) { Amount = startSeconds, EndSeconds = endSeconds };

    /// <summary>Gives the song that is loaded its hands and bars. The score of any other song counts as none.</summary>
    public static Command SetScore(Score? score) => new(CommandKind.SetScore) { Score = score };

    /// <summary>Changes that one choice, and leaves the others.</summary>
    public static Command MuteHands(Hands hands) => new(CommandKind.MuteHands) { Target = (int)hands };

    public static Command Practise(in PracticeSetup setup) => new(CommandKind.Practise) { Practice = setup };

    /// <summary>Fills a track of the recorder, or empties it. A take's channels are the keyboard's zones.</summary>
    public static Command LoadTrack(int track, MidiSong? take) => new(CommandKind.LoadTrack) { Target = track, Song = take };

    public static Command ArmRecorder(int track) => new(CommandKind.ArmRecorder) { Target = track };

    /// <summary>Plays a take and leaves the tracks as they are. <see cref="StopRecorder"/> ends it.</summary>
    public static Command Audition(MidiSong take) => new(CommandKind.Audition) { Song = take };

    /// <summary>Whether what is played without a track is taken down too. Either way, it ends such a take.</summary>
    public static Command TakeAll(bool isOn) => new(CommandKind.TakeAll) { Value = isOn ? 1 : 0 };
}

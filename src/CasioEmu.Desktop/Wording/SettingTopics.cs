using CasioEmu.FrontPanel;
using static CasioEmu.FrontPanel.ParameterId;

namespace CasioEmu.Desktop.Wording;

/// <summary>One page of the Settings view.</summary>
internal sealed record SettingTopic(string Title, string Summary, params SettingWords[] Settings);

/// <summary>Every setting of every model, in the order of the Settings view.</summary>
internal static class SettingTopics
{
    /// <summary>It has a drawing in place of rows.</summary>
    public static SettingTopic TouchCurve { get; } = new("Touch curve", "Fits each MIDI keyboard to your hands");

    public static IReadOnlyList<SettingTopic> All { get; } =
    [
        new(
            "Keyboard",
            "What the keys play, and how they answer",
            new(Tone, "Tone", "The instrument that the keys play."),
            new(Transpose, "Transpose", "Play in one key and sound in another, by semitones."),
            new(OctaveShift, "Octave", "Moves the main tone and the layer by octaves."),
            new(Touch, "Touch", "How hard you must play. At Off, every note is as loud."),
            new(HammerResponse, "Hammer delay", "Soft and low notes speak a little later, as on a grand."),
            new(Duet, "Duet", "Two players side by side, each with a middle C.")),
        new(
            "Layer and split",
            "A second tone over the first, and a third for the left hand",
            new(Layer, "Layer", "A tone that sounds along with the main one."),
            new(LayerBalance, "Layer level", "How loud the layer is beside the main tone."),
            new(LayerDetune, "Layer detuning", "A few cents make the two tones shimmer."),
            new(Split, "Split", "A tone for the lower keys alone."),
            new(SplitPoint, "Split point", "The lowest key that still plays the main tone."),
            new(LowerVolume, "Split level", "How loud the lower keys are.")),
        TouchCurve,
        new(
            "Tuning",
            "The pitch of all that sounds",
            new(ParameterId.Tuning, "Pitch of A", "Match another instrument. Many orchestras play at 442 Hz."),
            new(StretchTune, "Stretch", "Treble a little sharp and bass a little flat, as tuners set them."),
            new(TemperamentType, "Temperament", "Historical tunings favour some keys over others."),
            new(TemperamentBaseNote, "Its key note", "The key that the temperament is built on.")),
        new(
            "Acoustics",
            "The body of the grand pianos",
            new(LidSimulator, "Lid", "Closed is dark and narrow. Open is bright and wide."),
            new(DamperResonance, "Pedal resonance", "All strings ring along while the damper pedal is down."),
            new(StringResonance, "String resonance", "Keys that you hold ring along with those that you strike."),
            new(OpenStringResonance, "Top strings", "The highest strings have no dampers, and always ring along."),
            new(AliquotResonance, "Aliquot strings", "Unstruck lengths of string add a shimmer to the treble."),
            new(HalfPedalPosition, "Half-pedal point", "How far down the pedal starts to lift the dampers."),
            new(DamperNoise, "Damper noise", "The breath of the dampers as they leave the strings."),
            new(PedalActionNoise, "Pedal noise", "The thump of the pedal's mechanism."),
            new(KeyOnActionNoise, "Key-down noise", "The knock of the action as a key goes down."),
            new(KeyOffActionNoise, "Key-up noise", "The action falling back as a key comes up.")),
        new(
            "Room and colour",
            "Where the piano stands, and how it reaches you",
            new(HallSimulator, "Hall", "The room that the instrument stands in."),
            new(ReverbTime, "Hall length", "How long the room rings on. Its natural length is 64."),
            new(Chorus, "Chorus", "Slightly detuned copies that widen the sound."),
            new(Brilliance, "Brilliance", "Less for a mellow sound, more for a bright one."),
            new(VolumeSyncEq, "Quiet-play boost", "Keeps bass and treble full when the volume is low."),
            new(HeadphoneMode, "Headphone blend", "Each ear hears both sides. Needs Headphones on in Devices.")),
        new(
            "Volume",
            "How loud the piano is, and what plays along with it",
            new(Volume, "Volume", "All that you hear. It is the fader in the Piano view."),
            new(SongVolume, "MIDI songs", "The song player, beside your own playing."),
            new(AudioVolume, "Audio files", "A recording that plays on its own."),
            new(ConcertPlayVolume, "Audio with a song", "A recording that you opened together with a MIDI song.")),
        new(
            "Metronome",
            "While a song plays, it follows the song",
            new(Metronome, "Metronome", "Ctrl+M starts and stops it."),
            new(Tempo, "Tempo", "Beats in a minute."),
            new(Beat, "Beats in a bar", "A bell marks the first. At 0 there is no bell."),
            new(MetronomeVolume, "Click level", "How loud the click and the bell are.")),
        new(
            "MIDI",
            "What the keys send, and whether they also sound",
            new(KeyboardChannel, "Send on channel", "The channel of the main tone on MIDI OUT."),
            new(LocalControl, "Keys sound here", "Local Control. Switch it off if a DAW sends your notes back."),
            new(HighResoVelocityEnable, "Send fine velocity", "Sends controller 88 before each note, for 14-bit velocity.")),
        new(
            "Advanced",
            "What songs and SysEx set. A player need not",
            new(MasterVolume, "Master volume", "What a song uses to fade out. It starts at 127."),
            new(MasterFineTune, "Fine tuning", "Pitch of A sets it. A song can move it."),
            new(MasterCoarseTune, "Coarse tuning", "Retunes every part by semitones."),
            new(PortamentoOnOff, "Portamento", "Each note glides from the one before, on all parts."),
            new(PortamentoTime, "Portamento time", "How slowly it glides."),
            new(Model, "Model number", "What this model answers when SysEx asks for it.")),
        new(
            "Advanced effects",
            "The inside of the hall and the chorus",
            new(ReverbType, "Hall in use", "Hall sets it. A song can choose another."),
            new(ReverbEarlyReflection, "Early reflections", "The first echoes from the walls."),
            new(ReverbHighDamp, "Treble decay", "How long the treble lasts in the hall."),
            new(ReverbTone, "Hall brightness", "How much treble the hall has."),
            new(ChorusSendToReverb, "Chorus into hall", "How much of the chorus the hall hears."),
            new(ChorusType, "Chorus in use", "Chorus sets it. A song can choose another."),
            new(ChorusRate, "Chorus speed", "How fast the copies waver."),
            new(ChorusDepth, "Chorus depth", "How far they waver."),
            new(ChorusFeedback, "Chorus feedback", "More gives a ringing, metallic sweep."),
            new(ChorusTone, "Chorus brightness", "How much treble the copies have.")),
    ];

    public static SettingWords WordsFor(ParameterId id) => All.SelectMany(topic => topic.Settings).First(words => words.Id == id);
}

using CasioEmu.Midi.Messages;

namespace CasioEmu.Tones;

/// <summary>The programs and drum kits beyond the tone lists, so that any General MIDI song sounds right.</summary>
internal static class GeneralMidiTones
{
    /// <summary>The Bank Select MSB that selects a drum kit on any part.</summary>
    public const int KitBank = 120;

    /// <summary>Channel 10, counted from 0.</summary>
    public const int DrumChannel = 9;

    private static readonly string[] ProgramNames =
    [
        "Acoustic Grand Piano", "Bright Acoustic Piano", "Electric Grand Piano", "Honky-tonk Piano",
        "Electric Piano 1", "Electric Piano 2", "Harpsichord", "Clavi",
        "Celesta", "Glockenspiel", "Music Box", "Vibraphone", "Marimba", "Xylophone", "Tubular Bells", "Dulcimer",
        "Drawbar Organ", "Percussive Organ", "Rock Organ", "Church Organ", "Reed Organ", "Accordion", "Harmonica", "Tango Accordion",
        "Nylon Guitar", "Steel Guitar", "Jazz Guitar", "Clean Guitar", "Muted Guitar", "Overdriven Guitar", "Distortion Guitar", "Guitar Harmonics",
        "Acoustic Bass", "Finger Bass", "Pick Bass", "Fretless Bass", "Slap Bass 1", "Slap Bass 2", "Synth Bass 1", "Synth Bass 2",
        "Violin", "Viola", "Cello", "Contrabass", "Tremolo Strings", "Pizzicato Strings", "Orchestral Harp", "Timpani",
        "String Ensemble 1", "String Ensemble 2", "Synth Strings 1", "Synth Strings 2", "Choir Aahs", "Voice Oohs", "Synth Voice", "Orchestra Hit",
        "Trumpet", "Trombone", "Tuba", "Muted Trumpet", "French Horn", "Brass Section", "Synth Brass 1", "Synth Brass 2",
        "Soprano Sax", "Alto Sax", "Tenor Sax", "Baritone Sax", "Oboe", "English Horn", "Bassoon", "Clarinet",
        "Piccolo", "Flute", "Recorder", "Pan Flute", "Blown Bottle", "Shakuhachi", "Whistle", "Ocarina",
        "Square Lead", "Sawtooth Lead", "Calliope Lead", "Chiff Lead", "Charang Lead", "Voice Lead", "Fifths Lead", "Bass and Lead",
        "New Age Pad", "Warm Pad", "Polysynth Pad", "Choir Pad", "Bowed Pad", "Metallic Pad", "Halo Pad", "Sweep Pad",
        "Rain", "Soundtrack", "Crystal", "Atmosphere", "Brightness", "Goblins", "Echoes", "Sci-fi",
        "Sitar", "Banjo", "Shamisen", "Koto", "Kalimba", "Bag Pipe", "Fiddle", "Shanai",
        "Tinkle Bell", "Agogo", "Steel Drums", "Woodblock", "Taiko Drum", "Melodic Tom", "Synth Drum", "Reverse Cymbal",
        "Guitar Fret Noise", "Breath Noise", "Seashore", "Bird Tweet", "Telephone Ring", "Helicopter", "Applause", "Gunshot",
    ];

    public static IReadOnlyList<Tone> Programs { get; } =
        [.. ProgramNames.Select((name, program) => new Tone(0, name, ToneFamily.GeneralMidi, program, Bank: 0, Voicings.GeneralMidi))];

    public static IReadOnlyList<Tone> Kits { get; } =
    [
        .. Enumerable.Range(0, MidiValue.Max + 1)
            .Select(program => new Tone(0, KitName(program), ToneFamily.Drums, program, KitBank, Voicings.Drums)),
    ];

    private static string KitName(int program) => program switch
    {
        0 => "Standard Drum Kit",
        8 => "Room Drum Kit",
        16 => "Power Drum Kit",
        24 => "Electronic Drum Kit",
        25 => "Analog Drum Kit",
        32 => "Jazz Drum Kit",
        40 => "Brush Drum Kit",
        48 => "Orchestra Drum Kit",
        56 => "Effects Drum Kit",
        _ => $"Drum Kit {program}",
    };
}

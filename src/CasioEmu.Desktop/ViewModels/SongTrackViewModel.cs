using CasioEmu.Midi.Scores;

namespace CasioEmu.Desktop.ViewModels;

/// <summary>One part of a song, and the hands that it is given to.</summary>
internal sealed class SongTrackViewModel(Score score, int index, Action<Hands> choose)
{
    /// <summary>General MIDI's families of eight programs.</summary>
    private static readonly string[] Families =
    [
        "Piano", "Mallets", "Organ", "Guitar", "Bass", "Strings", "Ensemble", "Brass",
        "Reed", "Pipe", "Synth lead", "Synth pad", "Synth effect", "Folk", "Percussion", "Sound effect",
    ];

    private readonly ScorePart part = score.Parts[index];
    private Hands hands = score.PartHands[index];

    public static IReadOnlyList<Option<Hands>> Choices { get; } =
        [new("Left", Hands.Left), new("Right", Hands.Right), new("Both", Hands.Both), new("Backing", Hands.None)];

    public string Name => part.Name is null ? $"Track {part.Track + 1}" : $"{part.Track + 1}  {part.Name}";

    public string Details => $"{Families[part.Program / 8]}  ·  channel {part.Channel + 1}  ·  "
        + (part.NoteCount == 1 ? "1 note" : $"{part.NoteCount} notes");

    public string ChoiceName => $"Hands of track {part.Track + 1}, channel {part.Channel + 1}";

    public Option<Hands>? Choice
    {
        get => Choices.First(option => option.Value == hands);
        set
        {
            if (value is not null && value.Value != hands)
            {
                choose(hands = value.Value);
            }
        }
    }
}

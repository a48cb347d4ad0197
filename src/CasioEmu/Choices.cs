using CasioEmu.FrontPanel;
using CasioEmu.Midi.Scores;
using CasioEmu.Parameters;

namespace CasioEmu;

/// <summary>
/// What a listener wants to hear. The panel and MIDI follow the manuals, so a song can overrule them; a choice lies above
/// both, and outlasts whatever a song sends. The default chooses nothing.
/// </summary>
public readonly record struct Choices
{
    /// <summary>
    /// One of the model's tones, such as <c>vienna-grand</c>. It plays on the keyboard, and on every MIDI channel that would
    /// play an acoustic piano. Other instruments and drums stay.
    /// </summary>
    public string? Tone { get; init; }

    /// <summary>One of the model's halls, such as <c>berlin-hall</c>, or <c>off</c>. A part's reverb send counts as 40 at least.</summary>
    public string? Hall { get; init; }

    /// <summary>Moves the later notes of every melodic part to other keys, by -24 to 24 semitones.</summary>
    public int Transpose { get; init; }

    /// <summary>
    /// Leaves a hand's notes out of each <see cref="Song"/> that is rendered. Its pedals and other instruments stay.
    /// Finding the hands takes the whole song, so this does nothing to bytes that are sent one by one.
    /// </summary>
    public MutedHands Mute { get; init; }

    internal static Choices From(in ChoiceNumbers numbers, PianoModel model) => new()
    {
        Tone = numbers.Tone is int tone ? model[ParameterId.Tone]!.Format(tone) : null,
        Hall = numbers.Hall is int hall ? model[ParameterId.HallSimulator]!.Format(hall) : null,
        Transpose = numbers.Transpose,
        Mute = (MutedHands)numbers.Mute,
    };

    /// <exception cref="ArgumentException">The model cannot do that.</exception>
    internal ChoiceNumbers ToNumbers(PianoModel model) => new(
        Number(Tone, "tone", model, ParameterId.Tone),
        Number(Hall, "hall", model, ParameterId.HallSimulator),
        Transpose is >= -ChoiceNumbers.MaxTranspose and <= ChoiceNumbers.MaxTranspose
            ? Transpose
            : throw new ArgumentException(
                $"The transposition must be -{ChoiceNumbers.MaxTranspose} to {ChoiceNumbers.MaxTranspose} semitones."),
        Mute is >= MutedHands.None and <= MutedHands.Both
            ? (Hands)Mute
            : throw new ArgumentException("The muted hands must be None, Left, Right or Both."));

    private static int? Number(string? name, string kind, PianoModel model, ParameterId id)
    {
        ValueScale scale = model.Row.Parameters.Find(id)!.Scale;
        return name is null ? null
            : scale.TryParse(name, out int number) ? number
            : throw new ArgumentException($"{model.Name} has no {kind} '{name}'. Its {kind}s are {scale.Describe()}.");
    }
}

using CasioEmu.Midi.Scores;

namespace CasioEmu.FrontPanel;

/// <summary>What the listener wants to hear whatever a song sends, by the numbers of the panel.</summary>
/// <param name="Tone">A value of the Tone parameter, for the keyboard and for every B part that would play an acoustic piano.</param>
/// <param name="Hall">A value of Hall Simulator.</param>
/// <param name="Transpose">Semitones, for every melodic part.</param>
/// <param name="Mute">The hands that songs leave out.</param>
internal readonly record struct ChoiceNumbers(
    int? Tone = null, int? Hall = null, int Transpose = 0, Hands Mute = Hands.None)
{
    public const int MaxTranspose = 24;
}

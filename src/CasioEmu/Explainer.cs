using CasioEmu.Explaining;
using CasioEmu.Midi;

namespace CasioEmu;

/// <summary>
/// Says what a model does with each message, by playing it to a silent instrument and watching. It remembers what came
/// before, as the instrument would. It allocates, so keep it off an audio thread.
/// </summary>
public sealed class Explainer
{
    private readonly MessageWords words;
    private readonly StreamWords stream;

    /// <summary>Starts from an instrument that has just been switched on.</summary>
    /// <param name="options">The model, the device ID and whether it is strict. Null for a GP-510BP.</param>
    /// <exception cref="ArgumentException">An option is out of range, or names no model.</exception>
    public Explainer(InstrumentOptions? options = null)
    {
        Instrument =
            new Instrument(SoundBank.Silent, (options ?? new()) with { Dry = true, SampleRate = InstrumentOptions.LowestSampleRate });
        words = new MessageWords(Instrument.Board);
        stream = new StreamWords(words);
    }

    /// <summary>The silent instrument. Give it the settings that the real one has.</summary>
    public Instrument Instrument { get; }

    /// <summary>Explains a song, as its lines are read.</summary>
    /// <param name="song">The song.</param>
    /// <returns>One line for each of its messages.</returns>
    public IEnumerable<Explanation> Explain(Song song)
    {
        ArgumentNullException.ThrowIfNull(song);
        return Explain(song.Midi);
    }

    /// <summary>Explains bytes as they would arrive on MIDI IN.</summary>
    /// <param name="bytes">Whole messages, which may use running status.</param>
    /// <param name="seconds">Their time, which never runs backwards.</param>
    /// <returns>One line for each message, and one for each run of bytes that form none.</returns>
    public IReadOnlyList<Explanation> Explain(ReadOnlySpan<byte> bytes, double seconds = 0) =>
        stream.Play(seconds, bytes).ConvertAll(line => new Explanation(seconds, line.Bytes, line.Finding));

    private IEnumerable<Explanation> Explain(MidiSong song)
    {
        string remark = "";
        for (int i = 0; i < song.Count; i++)
        {
            Finding finding = words.Play(song.SecondsAt(i), song.BytesAt(i));
            if (song.IsAddedAt(i))
            {
                remark = "; it ends all the key's strikes, since the song has too few Note Offs for this key";
                continue;
            }

            yield return new Explanation(song.SecondsAt(i), song.MemoryAt(i), finding with { Meaning = finding.Meaning + remark });
            remark = "";
        }
    }
}

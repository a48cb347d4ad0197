using System.CommandLine;
using CasioEmu.Benchmark.Frame;
using MeltySynth;
using NAudio.Wave;

namespace CasioEmu.Benchmark.Engines;

/// <summary>One MeltySynth synthesizer, used as its own examples use it.</summary>
internal static class BareMeltySynth
{
    public const string CommandName = "bare-meltysynth";

    private const int Voices = 256;
    private const int ChunkFrames = 4096;
    private const int BytesPerSample = 3;

    public static Synthesizer Create(string soundFont, bool effects) =>
        new(soundFont, new SynthesizerSettings(Bench.SampleRate) { MaximumPolyphony = Voices, EnableReverbAndChorus = effects });

    /// <summary>The benchmark starts itself with this command, to measure a whole process.</summary>
    public static Command CreateCommand()
    {
        Argument<string> soundFont = new("soundfont"), song = new("song"), output = new("output");
        var effects = new Argument<bool>("effects");
        var command = new Command(CommandName) { soundFont, song, output, effects };
        command.Hidden = true;
        command.SetAction(result => Render(
            Create(result.GetRequiredValue(soundFont), result.GetValue(effects)),
            new MidiFile(result.GetRequiredValue(song)),
            result.GetRequiredValue(output)));
        return command;
    }

    private static void Render(Synthesizer synthesizer, MidiFile song, string output)
    {
        var sequencer = new MidiFileSequencer(synthesizer);
        sequencer.Play(song, loop: false);
        using var writer = new WaveFileWriter(output, new WaveFormat(Bench.SampleRate, 8 * BytesPerSample, 2));
        float[] samples = new float[2 * ChunkFrames];
        byte[] bytes = new byte[(samples.Length * BytesPerSample) + 1];
        while (!sequencer.EndOfSequence)
        {
            sequencer.RenderInterleaved(samples);
            for (int i = 0; i < samples.Length; i++)
            {
                BitConverter.TryWriteBytes(bytes.AsSpan(i * BytesPerSample), (int)(samples[i] * int.MaxValue) >> 8);
            }

            writer.Write(bytes, 0, bytes.Length - 1);
        }
    }
}

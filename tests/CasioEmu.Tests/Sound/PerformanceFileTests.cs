using CasioEmu.Midi;
using CasioEmu.Midi.Files;

namespace CasioEmu.Tests.Sound;

public sealed class PerformanceFileTests
{
    private const int SampleRate = 16000;

    [Theory]
    [InlineData("piano/bach-prelude-846.mid")]
    [InlineData("piano/chopin-ballade-1.mid")]
    [InlineData("piano/liszt-sonata.mid")]
    [InlineData("gm-songs/busy_schedule.mid")]
    [InlineData("gm-songs/keep_on_rolling.mid")]
    [InlineData("gm-songs/tttheme2.mid")]
    public void A_real_file_plays_without_clipping_or_a_stuck_note(string file)
    {
        MidiSong song = MidiFileReader.Read(Needs.Corpus(file));
        Instrument piano = Studio.Open(new() { SampleRate = SampleRate }).Instrument;
        float[] buffer = new float[4096];
        float peak = 0;
        void RenderUntil(double seconds)
        {
            for (long end = (long)(seconds * SampleRate); piano.Frame < end;)
            {
                Span<float> samples = buffer.AsSpan(0, (int)Math.Min(buffer.Length, 2 * (end - piano.Frame)));
                piano.Render(samples);
                foreach (float sample in samples)
                {
                    peak = Math.Max(peak, Math.Abs(sample));
                }
            }
        }

        for (int i = 0; i < song.Count; i++)
        {
            RenderUntil(song.SecondsAt(i));
            piano.Send(song.BytesAt(i));
        }

        // A performance may end with a pedal down, so the pedals lift. The keys must have lifted by themselves.
        piano.Send([.. Enumerable.Range(0xB0, 16).SelectMany(status => new byte[] { (byte)status, 64, 0, 66, 0 })]);
        RenderUntil(song.LengthSeconds + 15);

        Assert.InRange(peak, 0.03f, 0.99f);
        Assert.True(piano.IsSilent);
    }
}

using CasioEmu.Banks.Format;
using CasioEmu.Banks.Writing;

namespace CasioEmu.Tests.Engines;

/// <summary>A note that cannot be heard any more stops costing time, and no other does.</summary>
public abstract class FaintNoteTests(SoundEngine engine) : EngineSuite(engine)
{
    private const int SampleRate = 8000;

    [Fact]
    public void What_the_pedal_catches_of_a_note_ends_once_it_is_too_faint_to_hear()
    {
        Player player = Dry().Send("90 45 08").Wait(0.1).Send("80 45 40").Wait(0.15).Send("B0 40 7F").Wait(0.05);

        Assert.InRange(player.Listen(0.05).RmsDecibels(), -150, -100);
        Assert.True(player.Wait(1).Instrument.IsSilent);
    }

    [Fact]
    public void A_held_key_sounds_on_however_faint_it_is() =>
        Assert.InRange(Dry().Send("90 45 01").Wait(2).Listen(0.1).RmsDecibels(), -115, -96);

    [Fact]
    public void A_pause_in_the_sample_does_not_end_a_released_note()
    {
        var font = new TestFont(() =>
        {
            var builder = new FontBuilder();
            float[] beeps = [.. Enumerable.Range(0, SampleRate).Select(i => i * 10 / SampleRate is < 2 or >= 6 ? 0.5f * MathF.Sin(i) : 0)];
            int sample = builder.AddSample("Two beeps", beeps, SampleRate, rootKey: 69);
            builder.AddPreset(
                "Beeps", 0, 0, builder.AddInstrument("Beeps", ZoneBuilder.Instant.Seconds(Generator.VolEnvRelease, 100).Sample(sample)));
            return builder.ToArray();
        });

        Recording audio = Dry(font: font).Send("90 45 7F").Wait(0.1).Send("80 45 40").Listen(0.9);

        Assert.Equal(audio.Between(0, 0.09).RmsDecibels(), audio.Between(0.6, 0.8).RmsDecibels(), 1.5);
    }

    public sealed class OnMelty() : FaintNoteTests(SoundEngine.Melty);

    public sealed class OnVector() : FaintNoteTests(SoundEngine.Vector);
}

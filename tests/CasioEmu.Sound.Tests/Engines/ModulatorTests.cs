using CasioEmu.Banks.Format;
using CasioEmu.Banks.Writing;
using CasioEmu.Sound.Notes;
using static CasioEmu.Sound.Tests.Engines.Fonts;

namespace CasioEmu.Sound.Tests.Engines;

/// <summary>SoundFont 2.04, sections 8.2 and 9.5. Most modulators here move the pitch, which measures exactly.</summary>
public sealed class ModulatorTests
{
    private const int Velocity = 2, Key = 3, Pressure = 13, Wheel = 14, WheelRange = 16, Link = 127, Controller = 0x80;
    private const int Falling = 0x100, Bipolar = 0x200, Concave = 0x400, Convex = 0x800, Switch = 0xC00;

    [Theory]
    [InlineData(0, 32, 252)]
    [InlineData(Falling, 32, 748)]
    [InlineData(Bipolar, 32, -500)]
    [InlineData(Bipolar, 64, 0)]
    [InlineData(Bipolar | Falling, 32, 500)]
    [InlineData(Concave, 96, 255)]
    [InlineData(Concave, 127, 1000)]
    [InlineData(Concave | Falling, 32, 249)]
    [InlineData(Concave | Bipolar, 32, -125)]
    [InlineData(Convex, 32, 751)]
    [InlineData(Convex, 0, 0)]
    [InlineData(Convex | Bipolar, 96, 875)]
    [InlineData(Switch, 63, 0)]
    [InlineData(Switch, 64, 1000)]
    [InlineData(Switch | Bipolar, 63, -1000)]
    [InlineData(Switch | Falling, 63, 1000)]
    public void A_source_passes_through_its_curve(int shape, int value, double cents)
    {
        var note = new TestNote { Controls = (_, inputs) => inputs[2] = value };

        Assert.Equal(cents, Cents(note.On(Sine(Looped, Route(shape | Controller | 2, Generator.FineTune, 1000)))), 1.0);
    }

    [Theory]
    [InlineData(0, 1270)]
    [InlineData(Velocity, 1000)]
    [InlineData(Key, 690)]
    [InlineData(Pressure, 300)]
    [InlineData(WheelRange, 120)]
    [InlineData(Controller | 6, 0)]
    [InlineData(5, 0)]
    public void Each_source_gives_its_value_and_an_undefined_one_is_ignored(int source, double cents)
    {
        var note = new TestNote(Velocity: 100)
        {
            Controls = (_, inputs) => (inputs[ModulatorInputs.Pressure], inputs[ModulatorInputs.PitchWheelRange], inputs[6]) = (30, 12, 99),
        };

        Assert.Equal(cents, Cents(note.On(Sine(Looped, Route(source, Generator.FineTune, 1270)))), 1.0);
    }

    [Fact]
    public void A_second_source_scales_the_amount_and_the_transform_drops_its_sign()
    {
        byte[] font = Sine(Looped, Route(Velocity, Generator.FineTune, -1270, amountSource: Key, transform: 2));

        Assert.Equal(1000 * 69 / 127.0, Cents(new TestNote(Velocity: 100).On(font)), 1.0);
    }

    [Fact]
    public void A_linked_modulator_feeds_another_and_a_circle_of_links_does_nothing()
    {
        byte[] font = Sine(
            Looped,
            Route(Link, Generator.FineTune, 1270),
            Route(Velocity, (Generator)0x8000, short.MaxValue),
            Route(Link, (Generator)0x8003, 1000),
            Route(Link, (Generator)0x8002, 1000));

        Assert.Equal(1000, Cents(new TestNote(Velocity: 100).On(font)), 1.0);
    }

    [Fact]
    public void A_zone_replaces_its_global_zones_modulator_and_a_preset_adds_to_it()
    {
        static Zone With(Zone zone, int cents) => zone with { Modulators = [Route(Velocity, Generator.FineTune, cents)] };
        var font = new FontBuilder();
        int sample = font.AddSample("Sine", SinePoints(1000, 4800), TestNote.SampleRate, 69, ..);
        int instrument = font.AddInstrument("Sine", With(Looped.Global(), 1), With(ZoneBuilder.Empty.Sample(sample), 20));
        font.AddPreset("Sine", 0, 0, With(ZoneBuilder.Empty.Global(), 300), With(ZoneBuilder.Empty.Instrument(instrument), 400));

        Assert.Equal(420, Cents(new TestNote().On(font.ToArray())), 0.5);
    }

    [Fact]
    public void A_controller_moves_a_sounding_note_without_a_click_and_can_bring_it_back_from_silence()
    {
        var note = new TestNote(Seconds: 0.9) { Controls = (seconds, inputs) => inputs[2] = seconds is > 0.3 and < 0.6 ? 127 : 0 };

        Recording audio = note.On(Sine(Looped, Route(Controller | 2, Generator.Attenuation, 1200)));

        Assert.Equal(SinePeakDecibels - 120, audio.Between(0.4, 0.5).PeakDecibels(), 0.1);
        Assert.Equal(SinePeakDecibels, audio.From(0.7).PeakDecibels(), 0.1);
        Assert.Empty(audio.From(0.1).ClickSeconds(floorDecibels: -40));
    }

    [Theory]
    [InlineData(0x0587, 48)]
    [InlineData(0x058B, 48)]
    [InlineData(0x028A, 17)]
    [InlineData(0x0081, 6)]
    [InlineData(Pressure, 6)]
    [InlineData(Bipolar | Wheel, 52)]
    public void A_font_does_not_repeat_what_the_instrument_does_with_a_controller(int source, int destination)
    {
        var note = new TestNote { Controls = (_, inputs) => inputs[1] = inputs[ModulatorInputs.Pressure] = 127 };

        Assert.True(note.On(Sine(Looped, Route(source, (Generator)destination, 500))).IsIdenticalTo(note.On(Sine(Looped))));
    }

    private static double Cents(Recording audio) => Pitch.Cents(audio.PitchHertz(), 1000);
}

using System.Buffers.Binary;
using System.Text;
using CasioEmu.Banks.Format;
using CasioEmu.Banks.Reading;
using CasioEmu.Banks.Writing;

namespace CasioEmu.Banks.Tests.Reading;

public sealed class SoundFontReaderTests
{
    private const int Points = 1000;
    private const int SampleHeaderBytes = 46;

    private static readonly short[] Ramp = [.. Enumerable.Range(0, Points).Select(i => (short)i)];

    [Fact]
    public void A_sound_file_reads_back_from_disk_without_warnings()
    {
        using var folder = new TemporaryFolder();
        File.WriteAllBytes(folder.File("größe 1.sf2"), TwoPresets());

        SoundFontData font = SoundFontReader.Read(folder.File("größe 1.sf2"));

        Assert.Empty(font.Warnings);
        Assert.Equal(["First", "Second"], font.Layout.Presets.Select(preset => preset.Name));
        Assert.Equal(Ramp.SelectMany(BitConverter.GetBytes), font.ReadSampleBytes(font.Layout.Samples[1]));
        Assert.False(font.HasModulators);
    }

    [Theory]
    [InlineData("")]
    [InlineData("MThd and so on")]
    [InlineData("RIFF....WAVEfmt ")]
    public void Another_kind_of_file_gets_one_line_with_its_name(string content)
    {
        using var folder = new TemporaryFolder();
        File.WriteAllText(folder.File("wrong.sf2"), content);

        var error = Assert.Throws<InvalidDataException>(() => SoundFontReader.Read(folder.File("wrong.sf2")));

        Assert.Equal($"{folder.File("wrong.sf2")}: not a SoundFont (SF2 or SF3) file.", error.Message);
    }

    [Fact]
    public void A_file_cut_at_any_byte_is_called_truncated_or_plays_with_a_warning()
    {
        byte[] file = TwoPresets();
        for (int length = 12; length < file.Length; length++)
        {
            try
            {
                Assert.NotEmpty(SoundFontReader.Read(file[..length]).Warnings);
            }
            catch (InvalidDataException error)
            {
                Assert.Contains("truncated", error.Message, StringComparison.Ordinal);
            }
        }
    }

    [Theory]
    [InlineData("RIFF")]
    [InlineData("INAM")]
    [InlineData("smpl")]
    [InlineData("phdr")]
    [InlineData("igen")]
    [InlineData("shdr")]
    public void A_chunk_that_declares_4_GB_costs_no_memory(string id)
    {
        byte[] file = TwoPresets();
        BinaryPrimitives.WriteUInt32LittleEndian(file.AsSpan(BodyOf(file, id) - 4), 0xFFFFFFF0);

        long before = GC.GetAllocatedBytesForCurrentThread();
        Exception? error = Record.Exception(() => SoundFontReader.Read(file));

        Assert.True(error is null or InvalidDataException);
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 1_000_000);
    }

    [Theory]
    [InlineData(20, -5)]
    [InlineData(20, 5000)]
    [InlineData(24, 0)]
    [InlineData(24, int.MaxValue)]
    public void A_sample_with_bad_bounds_is_left_out_and_the_rest_stays(int field, int value)
    {
        byte[] file = TwoPresets();
        BinaryPrimitives.WriteInt32LittleEndian(file.AsSpan(BodyOf(file, "shdr") + field), value);

        SoundFontData font = SoundFontReader.Read(file);

        Assert.Equal("Second", Assert.Single(font.Layout.Presets).Name);
        Assert.Contains("\"First\"", Assert.Single(font.Warnings), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(3, 30000, 100, Points)]
    [InlineData(45, -7, 0, 900)]
    [InlineData(50, 32767, 100, Points)]
    public void A_loop_that_offsets_push_out_of_its_sample_is_brought_back(int generator, int amount, int loopStart, int loopEnd)
    {
        SoundFontData font = SoundFontReader.Read(TwoPresets(ZoneBuilder.Empty.Looped().Set((Generator)generator, amount)));

        var zone = new ZoneValues(font.Layout.Instruments[0].Zones[^1], Generator.SampleId, global: null);
        Assert.Equal(new SampleRegion(0, Points, loopStart, loopEnd), SampleRegion.Of(font.Layout.Samples[0], zone.Values));
        Assert.Contains("loop", Assert.Single(font.Warnings), StringComparison.Ordinal);
    }

    [Fact]
    public void A_loop_that_ends_before_it_starts_plays_once()
    {
        SoundFontData font = SoundFontReader.Read(TwoPresets(ZoneBuilder.Empty.Looped().Set(Generator.LoopEndOffset, -850)));

        Assert.Contains(new GeneratorValue(Generator.SampleModes, 0), font.Layout.Instruments[0].Zones[^1].Generators);
        Assert.Contains("loop", Assert.Single(font.Warnings), StringComparison.Ordinal);
    }

    [Fact]
    public void Compressed_samples_that_no_header_marks_are_refused()
    {
        byte[] file = TwoPresets();
        "OggS"u8.CopyTo(file.AsSpan(BodyOf(file, "smpl")));

        Assert.Contains(
            "compressed", Assert.Throws<InvalidDataException>(() => SoundFontReader.Read(file)).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_bad_loop_that_nothing_plays_needs_no_warning() =>
        Assert.Empty(SoundFontReader.Read(TwoPresets(ZoneBuilder.Empty.Set(Generator.LoopEndOffset, -850))).Warnings);

    [Fact]
    public void Zones_that_name_what_does_not_exist_are_left_out()
    {
        var builder = new FontBuilder();
        int sample = builder.AddSample("Ramp", Ramp, 44100, 60);
        int instrument = builder.AddInstrument("Half", ZoneBuilder.Empty.Sample(99), ZoneBuilder.Empty.Sample(sample));
        builder.AddPreset("Half", 0, 0, ZoneBuilder.Empty.Instrument(-1), ZoneBuilder.Empty.Instrument(instrument));

        SoundFontData font = SoundFontReader.Read(builder.ToArray());

        Assert.Single(font.Layout.Presets[0].Zones);
        Assert.Single(font.Layout.Instruments[0].Zones);
        Assert.Equal(2, font.Warnings.Count);
    }

    [Fact]
    public void A_preset_that_multiplies_into_millions_of_zones_is_cut_down()
    {
        var builder = new FontBuilder();
        int instrument = builder.AddInstrument(
            "Many", Enumerable.Repeat(ZoneBuilder.Empty.Sample(builder.AddSample("Ramp", Ramp, 44100, 60)), 5000));
        builder.AddPreset("Many", 0, 0, Enumerable.Repeat(ZoneBuilder.Empty.Instrument(instrument), 5000));

        SoundFontData font = SoundFontReader.Read(builder.ToArray());

        Assert.InRange(font.Layout.Presets[0].Zones.Count, 1, 10);
        Assert.Single(font.Warnings);
    }

    [Fact]
    public void Names_lose_terminal_escapes_and_direction_marks()
    {
        byte[] file = TwoPresets();
        Encoding.UTF8.GetBytes("\e[2JPi\u202Eano\a\n\0").CopyTo(file, BodyOf(file, "phdr"));
        new byte[] { 0x9B, (byte)'F', 0xFC, (byte)'r', 0 }.CopyTo(file, BodyOf(file, "shdr") + SampleHeaderBytes);

        SoundFontData font = SoundFontReader.Read(file);

        Assert.Equal("[2JPiano", font.Layout.Presets[0].Name);
        Assert.Equal("Für", font.Layout.Samples[1].Name);
    }

    [Theory]
    [InlineData(0, false)]
    [InlineData(-100, true)]
    public void Only_a_modulator_with_an_amount_counts(short amount, bool expected)
    {
        var builder = new FontBuilder();
        Zone zone = ZoneBuilder.Empty.Sample(builder.AddSample("Ramp", Ramp, 44100, 60)) with { Modulators = [new(2, 8, amount, 0, 0)] };
        builder.AddPreset("Ramp", 0, 0, builder.AddInstrument("Ramp", zone));

        Assert.Equal(expected, SoundFontReader.Read(builder.ToArray()).HasModulators);
    }

    [Fact]
    public void The_repaired_copy_needs_no_repair_and_has_the_same_samples()
    {
        SoundFontData damaged = SoundFontReader.Read(
            TwoPresets(ZoneBuilder.Empty.Looped().Set(Generator.StartOffset, -9).Set(Generator.LoopEndOffset, 999)));
        using var copy = new MemoryStream();
        damaged.OpenSf2().CopyTo(copy, bufferSize: 777);

        SoundFontData repaired = SoundFontReader.Read(copy.ToArray());

        Assert.Equal(2, damaged.Warnings.Count);
        Assert.Empty(repaired.Warnings);
        Assert.True(repaired.Samples.Span.StartsWith(damaged.Samples.Span));
    }

    private static int BodyOf(byte[] file, string id) => file.AsSpan().IndexOf(Encoding.ASCII.GetBytes(id)) + 8;

    /// <summary>Two presets with a sample each, which loops from 100 to 900.</summary>
    private static byte[] TwoPresets(ZoneBuilder? firstZone = null)
    {
        var font = new FontBuilder();
        foreach ((string name, int program, ZoneBuilder? zone) in new[] { ("First", 0, firstZone), ("Second", 1, null) })
        {
            int sample = font.AddSample(name, Ramp, 44100, 60, 100..900);
            font.AddPreset(name, 0, program, font.AddInstrument(name, (zone ?? ZoneBuilder.Empty).Sample(sample)));
        }

        return font.ToArray();
    }
}

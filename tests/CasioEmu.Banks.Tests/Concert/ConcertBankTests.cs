using CasioEmu.Banks.Concert;
using CasioEmu.Banks.Format;
using CasioEmu.Banks.Reading;

namespace CasioEmu.Banks.Tests.Concert;

public sealed class ConcertBankTests
{
    private static readonly Lazy<SoundFontData> Font = new(() =>
    {
        SharedCache.NeedConcert();
        return BankLoader.Concert(progress: null, CancellationToken.None);
    });

    private static IEnumerable<SampleHeader> Piano =>
        Font.Value.Layout.Samples.Where(sample => sample.Name.StartsWith("Piano ", StringComparison.Ordinal));

    [Fact]
    public void It_needs_no_repair_and_no_modulators()
    {
        Assert.Empty(Font.Value.Warnings);
        Assert.False(Font.Value.HasModulators);
    }

    [Fact]
    public void Every_sampled_key_has_eight_or_more_layers_in_stereo()
    {
        Assert.InRange(Piano.CountBy(sample => sample.RootKey).Count(), 88 / 4, 88);
        Assert.All(Piano.GroupBy(sample => sample.RootKey), key =>
        {
            Assert.InRange(key.Count(sample => sample.Type == SampleType.Left), 8, 16);
            Assert.All(key.Where(sample => sample.Type == SampleType.Left), left =>
                Assert.Equal(SampleType.Right, Font.Value.Layout.Samples[left.Link].Type));
        });
    }

    [Fact]
    public void Every_piano_sample_fades_to_nothing() => Assert.All(Piano, sample =>
    {
        Recording end = Font.Value.Listen(sample with { Start = sample.End - (sample.SampleRate / 100) });
        Assert.InRange(end.PeakDecibels(), Loudness.SilenceDecibels, -80);
    });

    [Fact]
    public void A_damaged_recording_gets_one_line_with_its_name()
    {
        using var folder = new TemporaryFolder();
        File.WriteAllBytes(folder.File("take.ogg"), Sf3.Sine[..^20]);

        var error = Assert.Throws<InvalidDataException>(() => Salamander.Decode(folder.File("take.ogg"), seconds: 2));

        Assert.StartsWith($"{folder.File("take.ogg")}: this file of the concert bank is damaged.", error.Message);
    }
}

using Avalonia.Controls;
using Avalonia.Input;
using CasioEmu.Devices.Tests.Support;

namespace CasioEmu.Desktop.Tests;

/// <summary>The concert bank here is the sine font, which is ready when the test says so.</summary>
public sealed class FirstStartTests
{
    private readonly TaskCompletionSource built = new();

    [AvaloniaFact]
    public void The_built_in_bank_plays_labelled_and_the_concert_bank_takes_over_at_the_first_silence()
    {
        using Desk desk = FirstStart();
        Assert.Contains("Synthesized sound, while the sampled grand is prepared", desk.Texts);
        Assert.DoesNotContain("Please Wait ...", desk.Texts);
        desk.Click("Vienna Grand").Down(PhysicalKey.Y).Run(0.4).AssertPitch(69);

        built.SetResult();
        desk.Until(() => !desk.Piano.Sound.IsPreparing, "the bank");
        desk.Run(1.5);
        Assert.Equal("builtin", desk.Instrument.Bank.Name);
        desk.Up(PhysicalKey.Y).Run(8);
        desk.Finish(desk.Piano.Sound.Settled);
        Assert.Same(Sines.Bank, desk.Instrument.Bank);
        Assert.Equal("vienna-grand", desk.Instrument.Get("tone"));
        Assert.DoesNotContain(desk.Texts, text => text.Contains("Synthesized", StringComparison.Ordinal));
        TakesTests.Show(desk, takes: 1);
    }

    [AvaloniaFact]
    public void Cancelled_it_says_which_bank_plays_and_how_to_get_the_other()
    {
        using Desk desk = FirstStart();
        desk.Click("Cancel the sampled grand").Until(() => desk.Notice.Length > 0, "the notice");
        Assert.Matches("synthesized piano plays.*choose Concert", desk.Notice);
        Assert.Contains(desk.Texts, text => text.StartsWith("Synthesized sound.", StringComparison.Ordinal));
        Assert.Null(desk.Piano.Store.Current.SoundFont);

        built.SetResult();
        desk.Click("Devices").Choose("Sound bank", "Concert (sampled grand)");
        Assert.Same(Sines.Bank, desk.Instrument.Bank);
    }

    [AvaloniaFact]
    public void A_bank_that_fails_to_build_says_why_and_the_built_in_one_plays_on()
    {
        using Desk desk = FirstStart();
        built.SetException(new InvalidDataException("A sample is damaged."));
        desk.Until(() => desk.Texts.Contains("A sample is damaged."), "the notice");
        desk.Down(PhysicalKey.Y).Run(0.4).AssertPitch(69);
    }

    [AvaloniaFact]
    public void A_SoundFont_that_is_opened_meanwhile_is_not_replaced_later()
    {
        using Desk desk = FirstStart();
        desk.Open(desk.File("sines.sf2"));
        built.SetResult();
        desk.Run(2);
        Assert.Equal("sines.sf2", desk.Click("Devices").Find<ComboBox>("Sound bank").SelectedItem?.ToString());
    }

    private Desk FirstStart() => new(preferences => preferences with { SoundFont = null }, banks: (name, engine, progress, cancellation) =>
    {
        if (name is not (null or "concert"))
        {
            return SoundBank.Open(name, engine, progress, cancellation);
        }

        progress!.Report(0);
        built.Task.WaitAsync(cancellation).GetAwaiter().GetResult();
        return Sines.Bank;
    });
}

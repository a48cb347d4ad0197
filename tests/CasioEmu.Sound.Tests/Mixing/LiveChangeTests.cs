using CasioEmu.Sound.Effects;
using CasioEmu.Sound.Effects.Halls;
using CasioEmu.Sound.Mixing;

namespace CasioEmu.Sound.Tests.Mixing;

/// <summary>What must hold for every setting when it changes during a note.</summary>
public sealed class LiveChangeTests
{
    private static readonly AcousticsSettings Resonant = new(Lid.Default, 0.5f, 0.5f, 0.5f, 0.5f, 0, 0, 0, 0);
    private static readonly StripVoicing Grand = new(IsPiano: true, 1, -1, 900, 1, Width: 1);
    private static readonly float[] Flat = [.. Enumerable.Repeat(-70f, 128)];

    private static readonly Dictionary<string, Action<Mixer>> Changes = new()
    {
        ["hall"] = mixer => mixer.SetHall(HallSettings.Default with { Hall = Hall.Room }),
        ["hall off"] = mixer => mixer.SetHall(HallSettings.Default with { Hall = Hall.Off }),
        ["time"] = mixer => mixer.SetHall(HallSettings.Default with { Time = 0 }),
        ["early reflection"] = mixer => mixer.SetHall(HallSettings.Default with { EarlyReflection = 1 }),
        ["high damp"] = mixer => mixer.SetHall(HallSettings.Default with { HighDamp = 0 }),
        ["hall tone"] = mixer => mixer.SetHall(HallSettings.Default with { Tone = 0 }),
        ["chorus kind"] = mixer => mixer.SetChorus(ChorusSettings.Default with { Kind = ChorusKind.Flanger }),
        ["rate"] = mixer => mixer.SetChorus(ChorusSettings.Default with { Rate = 1 }),
        ["depth"] = mixer => mixer.SetChorus(ChorusSettings.Default with { Depth = 1 }),
        ["feedback"] = mixer => mixer.SetChorus(ChorusSettings.Default with { Feedback = 1 }),
        ["chorus tone"] = mixer => mixer.SetChorus(ChorusSettings.Default with { Tone = 0 }),
        ["send to reverb"] = mixer => mixer.SetChorus(ChorusSettings.Default with { SendToReverb = 1 }),
        ["lid"] = mixer => mixer.SetAcoustics(Resonant with { Lid = Lid.Closed }),
        ["resonance off"] = mixer => mixer.SetAcoustics(default),
        ["gain"] = mixer => mixer.SetMaster(MasterSettings.Default with { Gain = 0.2f }),
        ["brilliance"] = mixer => mixer.SetMaster(MasterSettings.Default with { Brilliance = 3 }),
        ["loudness lift"] = mixer => mixer.SetMaster(MasterSettings.Default with { LoudnessLift = 1 }),
        ["crossfeed"] = mixer => mixer.SetMaster(MasterSettings.Default with { Crossfeed = true }),
        ["level"] = mixer => mixer[0].SetLevel(0.2f),
        ["pan"] = mixer => mixer[0].SetPan(-1),
        ["sends"] = mixer => mixer[0].SetSends(0, 0),
        ["voicing"] = mixer => mixer[0].SetVoicing(new(IsPiano: true, -6, 6, 250, -6, Width: 0)),
        ["neutral voicing"] = mixer => mixer[0].SetVoicing(StripVoicing.Neutral),
        ["lost line"] = mixer => mixer[0].SetDspEffect(DspEffect.None),
        ["tremolo"] = mixer => mixer[0].SetDspEffect(DspEffect.Tremolo),
        ["vibraphone"] = mixer => mixer[0].SetDspEffect(DspEffect.VibraphoneTremolo),
        ["rotary"] = mixer => mixer[0].SetDspEffect(DspEffect.RotaryFast),
        ["pedal"] = mixer => mixer[0].Strings.SetDamperPedal(0, 0),
        ["tuning"] = mixer => mixer[0].Strings.SetTuning(Flat),
        ["silence"] = mixer => mixer[0].Strings.Silence(),
    };

    public static TheoryData<string> Names => [.. Changes.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void A_change_is_heard_and_makes_no_click_either_way(string name)
    {
        Desk changed = Playing(), untouched = Playing();
        Desk.Source tone = Desk.Note(440, 0, 9);
        Recording sound = changed.PlayThrough(() => Changes[name](changed.Mixer), tone);

        Assert.True(sound.Minus(untouched.Play(sound.Seconds, tone)).PeakDecibels() > -60);
        Assert.InRange(Roughness(sound.Then(changed.PlayThrough(() => SetUp(changed.Mixer), tone))), -300, -70);
    }

    [Fact]
    public void Each_of_the_128_steps_of_every_effect_control_sounds_different()
    {
        Action<Mixer, float>[] controls =
        [
            (mixer, value) => mixer.SetHall(HallSettings.Default with { Time = value }),
            (mixer, value) => mixer.SetHall(HallSettings.Default with { EarlyReflection = value }),
            (mixer, value) => mixer.SetHall(HallSettings.Default with { HighDamp = value }),
            (mixer, value) => mixer.SetHall(HallSettings.Default with { Tone = value }),
            (mixer, value) => mixer.SetChorus(ChorusSettings.Default with { Rate = value }),
            (mixer, value) => mixer.SetChorus(ChorusSettings.Default with { Depth = value }),
            (mixer, value) => mixer.SetChorus(ChorusSettings.Default with { Feedback = value }),
            (mixer, value) => mixer.SetChorus(ChorusSettings.Default with { Tone = value }),
            (mixer, value) => mixer.SetChorus(ChorusSettings.Default with { SendToReverb = value }),
        ];
        Assert.All(controls, set =>
        {
            Recording[] steps = [.. Enumerable.Range(0, 128).Select(step =>
            {
                Desk desk = Playing(sampleRate: 16000);
                set(desk.Mixer, step / 127f);
                return desk.Play(0.12, Desk.Hiss());
            })];
            Assert.InRange(steps.Zip(steps.Skip(1)).Min(pair => pair.Second.Minus(pair.First).PeakDecibels()), -96, 0);
        });
    }

    [Fact]
    public void No_change_allocates()
    {
        Mixer mixer = Playing().Mixer;
        float[] output = new float[2 * Block.Frames];
        long AllocatedByAllChanges()
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            foreach (Action<Mixer> change in Changes.Values)
            {
                change(mixer);
                for (int block = 0; block < 200; block++)
                {
                    mixer[0].Bus.Left[0] = 3;
                    mixer[0].Bus.HasSignal = true;
                    mixer.Render(output);
                }

                SetUp(mixer);
            }

            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        AllocatedByAllChanges();
        Assert.Equal(0, AllocatedByAllChanges());
    }

    [Theory]
    [InlineData(8000)]
    [InlineData(48000)]
    [InlineData(192000)]
    public void Slices_of_any_size_give_the_same_samples_through_changes_sleep_and_waking(int sampleRate)
    {
        Recording Perform(Func<int> sliceFrames)
        {
            Desk desk = Playing(sampleRate);
            desk.SliceFrames = sliceFrames;
            var script = new Random(3);
            Action<Mixer>[] changes = [.. Changes.Values];
            Recording sound = desk.Play(0.01);
            for (int phrase = 0; phrase < 3; phrase++)
            {
                SetUp(desk.Mixer);
                desk.Mixer.SetAcoustics(new(Lid.Default, 1, 1, 1, 1, 1, 1, 1, 1));
                script.Shuffle(changes);
                foreach (Action<Mixer> change in changes)
                {
                    change(desk.Mixer);
                    desk.Strings.KeyDown(script.Next(128), 1);
                    Desk.Source? source = script.Next(3) == 0 ? null : Desk.Hiss(script.NextDouble());
                    sound = sound.Then(desk.Play(script.NextDouble() * 0.04, source));
                }

                desk.Mixer.SetHall(HallSettings.Default with { Hall = Hall.Room });
                desk.Mixer.SetChorus(ChorusSettings.Default);
                desk.Mixer.SetAcoustics(default);
                sound = sound.Then(desk.Play(2.0007));
                Assert.True(desk.Mixer.IsSilent);
            }

            return sound;
        }

        var random = new Random(4);
        Recording whole = Perform(() => Block.Frames);

        Assert.Equal(-1, Perform(() => 1).Minus(whole).OnsetFrame());
        Assert.Equal(-1, Perform(() => random.Next(1, Block.Frames)).Minus(whole).OnsetFrame());
    }

    [Fact]
    public void A_tail_fades_below_hearing_before_the_mixer_sleeps_and_holds_no_denormal()
    {
        Desk desk = Playing();
        desk.Play(0.2, Desk.Hiss());
        desk.Strings.SetDamperPedal(0, 0);
        Recording tail = desk.Play(5);
        int last = tail.Left.LastIndexOfAnyExcept(0);

        Assert.True(desk.Mixer.IsSilent);
        Assert.InRange(tail.Slice((last - 4800)..last).PeakDecibels(), -200, -115);
        Assert.DoesNotContain(tail.Left.ToArray(), float.IsSubnormal);
    }

    [Fact]
    public void A_setting_made_in_silence_holds_from_the_first_frame()
    {
        var desk = new Desk(dry: true);
        desk.Play(0.1, Desk.Hiss());
        desk.Play(0.0101);
        desk.Strip.SetLevel(0.5f);
        desk.Mixer.SetMaster(MasterSettings.Default with { Gain = 0.5f });

        Assert.Equal(0.25f, desk.Play(0.001, Desk.Mono(_ => 1)).Left[0]);
    }

    // A sine has nothing in the top octaves, so whatever is there came from a break in the waveform.
    private static double Roughness(Recording sound) =>
        Enumerable.Range(0, (sound.Frames / 128) - 1).Max(i => sound.Slice((i * 128)..((i + 2) * 128)).BandDecibels(6000, 24000));

    private static Desk Playing(int sampleRate = 48000)
    {
        var desk = new Desk(sampleRate);
        SetUp(desk.Mixer);
        return desk;
    }

    private static void SetUp(Mixer mixer)
    {
        mixer.SetHall(HallSettings.Default);
        mixer.SetChorus(ChorusSettings.Default);
        mixer.SetAcoustics(Resonant);
        mixer.SetMaster(MasterSettings.Default);
        mixer[0].SetLevel(0.7f);
        mixer[0].SetPan(0.1f);
        mixer[0].SetSends(0.6f, 0.6f);
        mixer[0].SetVoicing(Grand);
        mixer[0].SetDspEffect(DspEffect.DamperResonance);
        mixer[0].Strings.SetDamperPedal(1, 1);
    }
}

namespace CasioEmu.Tests.Rig;

public abstract class RigTests(SoundEngine engine) : EngineSuite(engine)
{
    [Theory]
    [InlineData("90 45 64", 440)]
    [InlineData("99 45 64", 880)]
    public void The_sine_font_plays_in_tune_and_its_kit_an_octave_higher(string note, double hertz) =>
        Assert.Equal(hertz, Dry().Send(note).Listen(0.2).PitchHertz(), 0.05);

    [Fact]
    public void Every_suite_runs_on_both_engines()
    {
        Type[] types = typeof(EngineSuite).Assembly.GetTypes();
        Assert.All(
            types.Where(type => type.IsAbstract && type.IsSubclassOf(typeof(EngineSuite)) && HasTests(type)),
            suite => Assert.Equal(["OnMelty", "OnVector"], types.Where(type => type.BaseType == suite).Select(type => type.Name).Order()));

        static bool HasTests(Type type) => type.GetMethods().Any(method => method.IsDefined(typeof(FactAttribute), inherit: true));
    }

    public sealed class OnMelty() : RigTests(SoundEngine.Melty);

    public sealed class OnVector() : RigTests(SoundEngine.Vector);
}

namespace CasioEmu.Tests.Rig;

/// <summary>
/// Tests that hold on both engines. A suite is abstract, and has two nested classes, <c>OnMelty</c> and <c>OnVector</c>,
/// that inherit its tests.
/// </summary>
public abstract class EngineSuite(SoundEngine engine)
{
    protected const string DefaultModel = "gp-510bp";

    protected SoundEngine Engine => engine;

    /// <summary>Notes only. The font is <see cref="TestFont.Sine"/> unless another is given.</summary>
    private protected Player Dry(string model = DefaultModel, TestFont? font = null) => With(new() { Model = model, Dry = true }, font);

    /// <summary>The full sound, with voicings, acoustics and effects.</summary>
    private protected Player Full(string model = DefaultModel, TestFont? font = null) => With(new() { Model = model }, font);

    private protected Player With(InstrumentOptions options, TestFont? font = null) => new((font ?? TestFont.Sine).On(engine), options);
}

namespace CasioEmu.Plugin.Tests;

// Each of these suites runs twice: quickly on the C# as it is, and among the slow tests on the built library.

public sealed class ManagedPlayingTests() : PlayingTests(Rig.Managed());

public sealed class ManagedParameterTests() : ParameterTests(Rig.Managed());

public sealed class ManagedStateTests() : StateTests(Rig.Managed());

public sealed class ManagedVst3MidiTests() : Vst3MidiTests(Rig.Managed());

[Trait("Category", "Slow")]
public sealed class NativePlayingTests() : PlayingTests(Rig.Native());

[Trait("Category", "Slow")]
public sealed class NativeParameterTests() : ParameterTests(Rig.Native());

[Trait("Category", "Slow")]
public sealed class NativeStateTests() : StateTests(Rig.Native());

[Trait("Category", "Slow")]
public sealed class NativeVst3MidiTests() : Vst3MidiTests(Rig.Native());

using System.Runtime.InteropServices;
using CasioEmu.Devices.Tests.Support;

namespace CasioEmu.Devices.Tests;

/// <summary>The linux-arm64 build under QEMU's user-mode emulation. Its vectors are NEON's, of four lanes.</summary>
[Trait("Category", "Slow")]
public sealed class Arm64Tests : IDisposable
{
    private const string Libraries = "/usr/aarch64-linux-gnu";

    // A chord under the pedal, a bent violin with chorus, and a drum.
    private const string Music = "B0 40 7F, 90 24 6E, 90 3C 50, 90 58 28, C1 28, B1 5D 60, 91 45 64, E1 00 50, 99 26 64";

    private readonly Sandbox sandbox = new();

    public void Dispose() => sandbox.Dispose();

    [Theory]
    [InlineData("melty")]
    [InlineData("vector")]
    public void It_renders_what_this_machine_renders(string engine)
    {
        Needs.SlowTests();
        string emulator = Needs.Program("qemu-aarch64-static");
        Needs.That(File.Exists($"{Libraries}/lib/libstdc++.so.6"), "libstdc++6-arm64-cross is not installed.");
        string program = Path.Combine(CrossBuild.For("linux-arm64"), "casioemu");
        sandbox.Environment["CASIOEMU_CACHE"] = SharedCache.Folder;
        sandbox.Environment["QEMU_LD_PREFIX"] = Libraries;
        sandbox.Environment["DOTNET_EnableWriteXorExecute"] = "0";
        File.WriteAllBytes(
            sandbox.File("song.mid"), Songs.Of([.. Music.Split(", ").Select(hex => (0.0, Bytes.Hex(hex))), (0.5, Bytes.Off(60))]));
        string[] render =
            ["render", sandbox.File("song.mid"), "--soundfont", "builtin", "--engine", engine, "--format", "f32", "--tail", "0.5", "-o"];

        // This one also builds the bank, which would take minutes under emulation.
        sandbox.Run(Casioemu.Path, [.. render, sandbox.File("here.wav")]);
        RunningProgram arm = sandbox.Start(emulator, [program, .. render, sandbox.File("arm.wav")]);

        Assert.True(arm.WaitForExit(5 * Patiently.Limit) == 0, arm.Errors);
        (float[] here, float[] there) = (Samples("here.wav"), Samples("arm.wav"));
        Assert.Equal(here.Length, there.Length);
        Assert.True(here.Max() > 0.05, "The song is silent.");
        double decibels = 20 * Math.Log10(here.Zip(there, (a, b) => Math.Abs(a - b)).Max());
        TestContext.Current.SendDiagnosticMessage($"arm64 differs on {engine} by {decibels:0} dBFS at most.");
        Assert.True(decibels < -90, $"They differ by {decibels:0} dBFS.");
    }

    private float[] Samples(string name)
    {
        using var reader = new NAudio.Wave.WaveFileReader(sandbox.File(name));
        byte[] bytes = new byte[reader.Length];
        reader.ReadExactly(bytes);
        return MemoryMarshal.Cast<byte, float>(bytes).ToArray();
    }
}

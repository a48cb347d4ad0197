using CasioEmu.Files.Text;
using CasioEmu.Tests.Conformance;
using CsCheck;
using static CasioEmu.Tests.Rig.Bytes;

namespace CasioEmu.Tests.Rig;

/// <summary>Random messages of every kind, each with the frames that follow it. Most are ones that a model acts on.</summary>
internal sealed class Sequence((byte[] Message, int Frames)[] steps)
{
    private static readonly Gen<int> Data = Gen.Frequency((3, Gen.Int[0, 127]), (1, Gen.OneOf(0, 63, 64, 127)));
    private static readonly Gen<int> Channel = Gen.Frequency((3, Gen.OneOf(0, 1, 9)), (1, Gen.Int[0, 15]));
    private static readonly Gen<int> Key = Gen.Frequency((2, Gen.Int[60, 66]), (1, Data));
    private static readonly int[] Controllers = [.. Manuals.Models.SelectMany(Manuals.ControllersOf).Distinct()];

    private static readonly Gen<string> Universal = Gen.Select(Gen.Int[0, 5], Data, Data, (kind, one, other) => kind switch
    {
        0 => MasterVolume(one | 0x40),
        1 => MasterFineTuning(one, other),
        2 => MasterCoarseTuning(one),
        3 => Reverb(one % 2, other % 0x1C),
        4 => Chorus(one % 5, other % 12),
        _ => $"F0 7E 7F 09 {one % 16:X2} F7",
    });

    private static readonly Gen<string> ParameterWrite =
        Gen.OneOf(Manuals.ParametersOf("gp-510bp")).SelectMany(row => Gen.OneOf(row.Values).Select(row.Ips));

    private static readonly Gen<string> Message = Gen.Frequency(
        (30, Gen.Select(Channel, Key, Data, (channel, key, velocity) => $"9{channel:X} {key:X2} {velocity:X2}")),
        (20, Gen.Select(Channel, Key, Data, (channel, key, velocity) => $"8{channel:X} {key:X2} {velocity:X2}")),
        (25, Gen.Select(Channel, Gen.OneOf(Controllers), Data, (channel, number, value) => $"B{channel:X} {number:X2} {value:X2}")),
        (6, Gen.Select(Channel, Gen.OneOf(0x40, 0x42), Data, (channel, pedal, value) => $"B{channel:X} {pedal:X2} {value:X2}")),
        (3, Gen.Select(Channel, Gen.Int[0, 2], Data, (channel, rpn, value) => $"B{channel:X} 65 00 64 {rpn:X2} 06 {value:X2}")),
        (5, Gen.Select(Channel, Gen.OneOf(0, 1, 2, 120), Gen.OneOf(0, 0, 1, 4, 11, 16, 17, 48, 127), (channel, bank, program) =>
            $"B{channel:X} 00 {bank:X2} C{channel:X} {program:X2}")),
        (4, Gen.Select(Channel, Data, Data, (channel, one, other) => $"E{channel:X} {one:X2} {other:X2} D{channel:X} {one:X2}")),
        (4, Universal),
        (6, ParameterWrite),
        (1, Gen.Int[0, 0x85].Select(id => Ipr(Bytes.Spec, id))),
        (2, Gen.Byte.Array[1, 6].Select(bytes => HexText.Format(bytes))));

    private static readonly Gen<int> Pause = Gen.Frequency((10, Gen.Const(0)), (10, Gen.Int[1, 100]), (1, Gen.Int[100, 1000]));

    public (byte[] Message, int Frames)[] Steps => steps;

    public int Frames => steps.Sum(step => step.Frames);

    public static Gen<Sequence> Of(int count) =>
        Gen.Select(Message.Select(HexText.Parse), Pause).Array[count].Select(steps => new Sequence(steps));

    public static Sequence Seeded(ulong seed, int count) => Of(count).Generate(new PCG(0, seed), null, out _);

    public Sequence Without(Func<byte[], bool> isLeftOut) => new([.. steps.Where(step => !isLeftOut(step.Message))]);

    public Recording PlayOn(Player player, Func<int>? blockFrames = null)
    {
        float[] stereo = new float[2 * Frames];
        PlayOn(player.Instrument, stereo, blockFrames ?? (() => int.MaxValue));
        return Recording.FromInterleaved(stereo, player.Instrument.Options.SampleRate);
    }

    /// <summary>Allocates nothing of its own.</summary>
    public void PlayOn(Instrument instrument, Span<float> stereo, Func<int> blockFrames)
    {
        foreach ((byte[] message, int frames) in steps)
        {
            instrument.Send(message);
            for (int left = frames; left > 0;)
            {
                int block = Math.Min(left, blockFrames());
                instrument.Render(stereo[..(2 * block)]);
                stereo = stereo[(2 * block)..];
                left -= block;
            }
        }
    }

    public override string ToString() => string.Join(", ", steps.Select(step => $"{HexText.Format(step.Message)} +{step.Frames}"));
}

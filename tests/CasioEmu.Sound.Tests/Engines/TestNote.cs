using CasioEmu.Banks.Reading;
using CasioEmu.Sound.Notes;
using CasioEmu.Sound.Simd;
using CasioEmu.Sound.VectorEngine;

namespace CasioEmu.Sound.Tests.Engines;

/// <summary>One note, played straight on an engine.</summary>
internal sealed record TestNote(int Key = 69, int Velocity = 127, double Seconds = 0.5)
{
    public const int SampleRate = 48_000;

    public int Program { get; init; }

    public double ReleaseSeconds { get; init; } = double.PositiveInfinity;

    public bool KeepsLevel { get; init; }

    public float Cents { get; init; }

    /// <summary>Called with the time before the note starts and before each block.</summary>
    public Action<double, ModulatorInputs>? Controls { get; init; }

    public Recording On(byte[] font) => On(new VectorBank(SoundFontReader.Read(font)));

    public Recording On(VectorBank bank, VectorWidth? width = null) => On(new VectorSource(bank, SampleRate, 1, width)).Audio;

    /// <summary>The audio is silent from where the engine says that the note has ended.</summary>
    public (Recording Audio, double EndSeconds, NoteShape Shape) On(INoteSource source)
    {
        int blocks = (int)Math.Ceiling(Seconds * SampleRate / Block.Frames);
        float[] left = new float[blocks * Block.Frames], right = new float[blocks * Block.Frames];
        var inputs = new ModulatorInputs();
        var buffers = new NoteBuffers(1);
        NoteJob[] jobs = [new() { Cents = Cents }];
        Controls?.Invoke(0, inputs);
        NoteShape shape = source.Start(0, new NoteRequest(new PresetId(0, Program), Key, Velocity, inputs));
        bool isReleased = false;
        int frame = 0;
        for (; frame < left.Length && !jobs[0].Ended; frame += Block.Frames)
        {
            double seconds = (double)frame / SampleRate;
            Controls?.Invoke(seconds, inputs);
            if (!isReleased && seconds >= ReleaseSeconds)
            {
                isReleased = true;
                source.Release(0, KeepsLevel);
            }

            source.Render(jobs, buffers);
            buffers.Left(0).CopyTo(left.AsSpan(frame));
            buffers.Right(0).CopyTo(right.AsSpan(frame));
        }

        return (new Recording(left, right, SampleRate), jobs[0].Ended ? (double)frame / SampleRate : double.PositiveInfinity, shape);
    }
}

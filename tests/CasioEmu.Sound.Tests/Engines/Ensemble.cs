using CasioEmu.Sound.Notes;

namespace CasioEmu.Sound.Tests.Engines;

/// <summary>Starts, bends and releases seeded notes of a <see cref="RandomFont"/> on many slots. Playing allocates nothing.</summary>
internal sealed class Ensemble(INoteSource source, int seed)
{
    public const int Slots = 37;

    private const int Blocks = 120;

    private readonly Random random = new(seed);
    private readonly NoteBuffers buffers = new(Slots);
    private readonly ModulatorInputs inputs = new();
    private readonly NoteJob[] jobs = [.. Enumerable.Range(0, Slots).Select(slot => new NoteJob { Slot = slot, Ended = true })];
    private readonly float[] samples = new float[Blocks * Slots * 2 * Block.Frames];

    /// <summary>Every block of every slot, one after the other.</summary>
    public float[] Play(int jobsAtOnce = Slots)
    {
        Span<float> rest = samples;
        for (int block = 0; block < Blocks; block++)
        {
            inputs[2] = block % 16 == 0 ? random.Next(128) : inputs[2];
            foreach (ref NoteJob job in jobs.AsSpan())
            {
                Touch(ref job);
            }

            for (int first = 0; first < Slots; first += jobsAtOnce)
            {
                source.Render(jobs.AsSpan(first, Math.Min(jobsAtOnce, Slots - first)), buffers);
            }

            for (int slot = 0; slot < Slots; slot++, rest = rest[(2 * Block.Frames)..])
            {
                buffers.Left(slot).CopyTo(rest);
                buffers.Right(slot).CopyTo(rest[Block.Frames..]);
            }
        }

        return samples;
    }

    private void Touch(ref NoteJob job)
    {
        int dice = random.Next(60);
        if (job.Ended || dice == 0)
        {
            var preset = new PresetId(0, random.Next(RandomFont.Presets));
            source.Start(job.Slot, new NoteRequest(preset, random.Next(128), random.Next(1, 128), inputs));
            job.Cents = 0;
        }
        else if (dice < 3)
        {
            source.Release(job.Slot, keepLevel: dice == 1);
        }
        else if (dice < 6)
        {
            job.Cents = random.Next(-20_000, 20_000) >> random.Next(8);
        }
    }
}

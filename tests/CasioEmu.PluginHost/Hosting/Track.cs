using CasioEmu.Plugin.Controls;

namespace CasioEmu.PluginHost.Hosting;

/// <summary>One instance of the plug-in in a host, with the messages and automation that are still to come.</summary>
internal abstract unsafe class Track(PluginModule module, int sampleRate) : IDisposable
{
    public const int MaxBlockFrames = 1 << 14;

    private readonly PriorityQueue<Action<int>, (long Frame, long Order)> due = new();
    private long scheduled;

    /// <summary>A bounce, as against playing live.</summary>
    public bool IsOffline { get; set; } = true;

    public int SampleRate => sampleRate;

    public long Frame { get; private set; }

    /// <summary>What the plug-in has allocated inside its blocks.</summary>
    public long AudioThreadBytes { get; private set; }

    public List<(long Frame, byte[] Bytes)> Replies { get; } = [];

    /// <summary>As the host would show it.</summary>
    public abstract string Status { get; }

    public abstract int LatencyFrames { get; }

    protected float[] Left { get; } = GC.AllocateArray<float>(MaxBlockFrames, pinned: true);

    protected float[] Right { get; } = GC.AllocateArray<float>(MaxBlockFrames, pinned: true);

    public static HostControl ControlOf(string symbol) => ControlTable.All.Single(control => control.Symbol == symbol);

    /// <param name="frame">Counted from the first that the track played.</param>
    /// <param name="message">One whole MIDI message.</param>
    public void Send(long frame, byte[] message) => due.Enqueue(offset => Add(offset, message), (frame, scheduled++));

    /// <summary>From now on.</summary>
    public void Send(Song song)
    {
        foreach (TimedMessage message in song.Messages)
        {
            Send(Frame + (long)Math.Round(message.Seconds * sampleRate), message.Bytes.ToArray());
        }
    }

    public void Automate(long frame, HostControl control, int step) =>
        due.Enqueue(offset => Move(offset, control, step), (frame, scheduled++));

    /// <summary>With the next block.</summary>
    public void Set(string symbol, string text) => Automate(
        Frame, ControlOf(symbol), ControlOf(symbol).StepOfText(text) ?? throw new ArgumentException($"No {symbol} is {text}."));

    /// <returns>Left and right samples in turn.</returns>
    public float[] Play(double seconds, params int[] blockFrames)
    {
        float[] sound = new float[2 * (int)Math.Round(seconds * sampleRate)];
        for (int done = 0, block = 0; done < sound.Length; block++)
        {
            int frames = Math.Min((sound.Length - done) / 2, blockFrames is [] ? 256 : blockFrames[block % blockFrames.Length]);
            PlayBlock(frames);
            for (int i = 0; i < frames; i++)
            {
                sound[done++] = Left[i];
                sound[done++] = Right[i];
            }
        }

        return sound;
    }

    public void PlayBlock(int frames)
    {
        while (due.TryPeek(out _, out (long Frame, long) next) && next.Frame < Frame + frames)
        {
            due.Dequeue()((int)Math.Max(0, next.Frame - Frame));
        }

        // What the plug-in does not write must show.
        Left.AsSpan(0, frames).Fill(float.NaN);
        Right.AsSpan(0, frames).Fill(float.NaN);
        fixed (float* left = Left, right = Right)
        {
            long before = module.Counters.ThreadBytes;
            Process(left, right, frames);
            AudioThreadBytes += module.Counters.ThreadBytes - before;
        }

        EndBlock();
        Frame += frames;
    }

    public abstract void SetActive(bool isActive);

    public abstract SavedTrack Save();

    /// <returns>False if the plug-in refuses it.</returns>
    public abstract bool Load(SavedTrack saved);

    public abstract void Dispose();

    protected abstract void Add(int offset, byte[] message);

    protected abstract void Move(int offset, HostControl control, int step);

    /// <summary>Only the call into the plug-in. It must not allocate.</summary>
    protected abstract void Process(float* left, float* right, int frames);

    protected abstract void EndBlock();
}

/// <summary>What a project keeps of a track.</summary>
/// <param name="State">The plug-in's own bytes.</param>
/// <param name="PortState">LV2's second property.</param>
/// <param name="Ports">LV2's control values, which the host keeps itself.</param>
internal sealed record SavedTrack(byte[] State, byte[]? PortState = null, float[]? Ports = null);

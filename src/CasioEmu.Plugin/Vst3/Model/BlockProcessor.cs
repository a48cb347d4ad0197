using CasioEmu.Plugin.Controls;
using CasioEmu.Plugin.Playing;
using CasioEmu.Plugin.Vst3.Abi;
using CasioEmu.Plugin.Vst3.Midi;

namespace CasioEmu.Plugin.Vst3.Model;

/// <summary>Plays VST3 blocks, and tells the host of replies, of the status, and of controls that SysEx has moved.</summary>
internal sealed unsafe class BlockProcessor(HostedPiano piano)
{
    private readonly MidiRebuilder rebuilder = new(piano.Stage);
    private PianoStatus? toldStatus;
    private bool isSetUpOffline;
    private volatile bool wasInterrupted;

    /// <summary>False for a format that it cannot play.</summary>
    public bool TrySetUp(in ProcessSetup setup)
    {
        if (setup.SampleSize != SampleSize.Bits32)
        {
            return false;
        }

        try
        {
            piano.SetSampleRate(setup.SampleRate);
        }
        catch (ArgumentException)
        {
            return false;
        }

        (isSetUpOffline, toldStatus) = (setup.Mode == ProcessMode.Offline, null);
        return true;
    }

    /// <summary>The host has stopped calling, so Note Offs may be lost. Any thread.</summary>
    public void Interrupt() => wasInterrupted = true;

    public int Process(ProcessData* block)
    {
        if (block == null || block->Frames < 0 || (block->Frames > 0 && block->SampleSize != SampleSize.Bits32))
        {
            return TResult.InvalidArgument;
        }

        Stage stage = piano.Stage;
        AudioBus* bus = block->OutputCount > 0 ? block->Outputs : null;
        float* left = ChannelOf(bus, 0), right = ChannelOf(bus, 1);
        try
        {
            // A block of no frames only hands over parameters, and need not wait for the bank.
            stage.Begin(left, right, block->Frames, offline: block->Frames > 0 && (isSetUpOffline || block->Mode == ProcessMode.Offline));
            if (wasInterrupted)
            {
                wasInterrupted = false;
                stage.StopNotes();
            }

            rebuilder.Play(block);
            stage.End();
        }
        catch (Exception)
        {
            stage.Abandon();
        }

        if (bus != null)
        {
            bus->SilenceFlags = IsSilent(left, block->Frames) && IsSilent(right, block->Frames) ? AudioBus.Stereo : 0;
        }

        SendReplies(block->OutputEvents);
        ReportChanges(block->OutputChanges);
        return TResult.Ok;
    }

    private static float* ChannelOf(AudioBus* bus, int index) =>
        bus != null && bus->Channels != null && index < bus->ChannelCount ? bus->Channels[index] : null;

    private static bool IsSilent(float* channel, int frames) =>
        channel == null || !new ReadOnlySpan<int>(channel, frames).ContainsAnyExcept(0);

    private void SendReplies(EventList events)
    {
        ReplyBox replies = piano.Stage.Replies;
        for (int i = 0; i < replies.Count; i++)
        {
            ReadOnlySpan<byte> bytes = replies.BytesOf(i);
            fixed (byte* data = bytes)
            {
                if (bytes[0] == MidiBytes.SysExStart)
                {
                    events.Add(
                        new BusEvent { Frame = replies.FrameOf(i), Type = BusEventType.Data, DataSize = (uint)bytes.Length, Data = data });
                }
            }
        }
    }

    private void ReportChanges(ParameterChanges changes)
    {
        if (piano.Status is var status && status != toldStatus && Tell(changes, StatusControl.Row, (int)status))
        {
            toldStatus = status;
        }

        foreach (HostControl control in ControlTable.All)
        {
            if (piano.Stage.WasMovedByMidi(control))
            {
                Tell(changes, control, piano.Steps[control.Id]);
            }
        }
    }

    private static bool Tell(ParameterChanges changes, HostControl control, int step) =>
        changes.TryAdd((uint)control.Id, control.NormalizedOf(step));
}

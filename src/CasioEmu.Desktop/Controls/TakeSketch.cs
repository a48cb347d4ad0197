using Avalonia;
using Avalonia.Controls;
using Avalonia.Media;
using CasioEmu.Midi;
using CasioEmu.Midi.Messages;

namespace CasioEmu.Desktop.Controls;

/// <summary>A whole take at a glance: time runs to the right, and pitch upwards.</summary>
internal sealed class TakeSketch : Control
{
    public static readonly StyledProperty<MidiSong?> TakeProperty = AvaloniaProperty.Register<TakeSketch, MidiSong?>(nameof(Take));

    /// <summary>A short phrase is not blown up to fill the height.</summary>
    private const int LeastKeys = 36;

    /// <summary>More would only darken the picture, so a long take is thinned out.</summary>
    private const int MostNotes = 4000;

    static TakeSketch() => AffectsRender<TakeSketch>(TakeProperty);

    public MidiSong? Take { get => GetValue(TakeProperty); set => SetValue(TakeProperty, value); }

    public override void Render(DrawingContext context)
    {
        if (Take is not { LengthSeconds: > 0 } take || NotesOf(take) is not [_, ..] notes)
        {
            return;
        }

        (int lowest, int highest) = (notes.Min(note => note.Key), notes.Max(note => note.Key));
        double keyHeight = Bounds.Height / Math.Max(LeastKeys, highest - lowest + 1), scale = Bounds.Width / take.LengthSeconds;
        for (int i = 0; i < notes.Count; i += 1 + (notes.Count / MostNotes))
        {
            (int key, double start, double end) = notes[i];
            double top = (Bounds.Height / 2) - ((key - ((lowest + highest) / 2.0) + 0.5) * keyHeight);
            context.FillRectangle(Palette.Brass, new Rect(start * scale, top, Math.Max(1, ((end - start) * scale) - 1), keyHeight));
        }
    }

    private static List<(int Key, double Start, double End)> NotesOf(MidiSong take)
    {
        var notes = new List<(int, double, double)>();
        double?[] struck = new double?[MidiValue.KeyCount];
        for (int i = 0; i < take.Count; i++)
        {
            if (ShortMessage.Read(take.BytesAt(i)) is { Status: Status.NoteOn or Status.NoteOff } message)
            {
                if (struck[message.Data1] is double start)
                {
                    notes.Add((message.Data1, start, take.SecondsAt(i)));
                }

                struck[message.Data1] = message.IsNoteOn ? take.SecondsAt(i) : null;
            }
        }

        return notes;
    }
}

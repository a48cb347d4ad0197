using System.Globalization;
using Avalonia;
using Avalonia.Controls;
using Avalonia.Controls.Documents;
using Avalonia.Media;
using CasioEmu.Desktop.Playing;
using CasioEmu.Desktop.Practice;
using CasioEmu.FrontPanel;
using CasioEmu.Midi.Bars;
using CasioEmu.Midi.Scores;

namespace CasioEmu.Desktop.Controls;

/// <summary>
/// Two screens of a song, with time running upwards: notes over their keys, bars on the left and the pedal on the
/// right.
/// </summary>
internal sealed class RollSheet : Control
{
    private const double TextSize = 11;
    private const double TextInset = 6;
    private const double LeastNoteHeight = 5;
    private const double LeastLineSpacing = 14;
    private const double PedalInset = 10;
    private const double PedalHook = 9;
    private const double PedalStroke = 1.5;

    private static readonly IImmutableBrush OctaveLine = Palette.Solid(0xFF1F1F24);
    private static readonly IImmutableBrush FaintLine = Palette.Solid(0xFF141417);
    private static readonly IImmutableBrush PedalWash = Palette.Solid(0xFF1E1A12);
    private static readonly IImmutableBrush Shade = Palette.Solid(0xB809090B);

    /// <summary>
    /// By hand, left first: over a white and a black key, then the same for notes that the song plays beside the
    /// player.
    /// </summary>
    private static readonly IImmutableBrush[][] NoteBrushes =
    [
        [Palette.Blue, Palette.Solid(0xFF4C87A5), Palette.Solid(0xFF364B56), Palette.Solid(0xFF273D49)],
        [Palette.Green, Palette.Solid(0xFF54905C), Palette.Solid(0xFF384E3B), Palette.Solid(0xFF29402D)],
    ];

    private RollPicture? picture;
    private double screen;

    /// <summary>How often it has been drawn.</summary>
    public int DrawCount { get; private set; }

    private double FromSeconds => screen * picture!.AheadSeconds;

    private double ToSeconds => (screen + 2) * picture!.AheadSeconds;

    /// <param name="newPicture">Null for no song.</param>
    /// <param name="firstScreen">The time at the lower edge, in screens.</param>
    public void Show(RollPicture? newPicture, double firstScreen)
    {
        if (!ReferenceEquals(newPicture, picture) || firstScreen != screen)
        {
            (picture, screen) = (newPicture, firstScreen);
            InvalidateVisual();
        }
    }

    public override void Render(DrawingContext context)
    {
        DrawCount++;
        var keys = new KeyGeometry(Bounds.Size);
        for (int key = KeySet.LowestKey; key <= KeySet.HighestKey; key++)
        {
            if (key % 12 is 0 or 5)
            {
                context.FillRectangle(key % 12 == 0 ? OctaveLine : FaintLine, keys.BoundsOf(key).WithWidth(1));
            }
        }

        if (picture is null)
        {
            return;
        }

        DrawPedal(context, picture.Lanes.Score.PedalMarks);
        DrawBeats(context, picture.Lanes.Score.Bars);
        DrawBars(context, picture.Lanes.Score.Bars);
        foreach (int key in KeyGeometry.Keys)
        {
            DrawNotes(context, Hands.Left, key, keys.BoundsOf(key));
            DrawNotes(context, Hands.Right, key, keys.BoundsOf(key));
        }

        DrawLimit(context, picture.Stretch.Start, FromSeconds);
        DrawLimit(context, picture.Stretch.End, ToSeconds);
    }

    /// <summary>A little past the edges, where a note's round corners are out of sight.</summary>
    private double YOf(double seconds) => Math.Clamp(
        Bounds.Height * (ToSeconds - seconds) / (ToSeconds - FromSeconds),
        -LeastLineSpacing,
        Bounds.Height + (2 * LeastLineSpacing));

    private void DrawNotes(DrawingContext context, Hands hand, int key, Rect column)
    {
        (PlayersShare share, bool isBlack) = (picture!.Share, KeyGeometry.IsBlack(key));
        double inset = column.Width * (isBlack ? 0.03 : 0.12);
        double drawnTo = double.MaxValue;
        ReadOnlySpan<ScoreNote> notes = picture.Lanes.Between(hand, key + share.KeyShift, FromSeconds, ToSeconds);
        foreach (ref readonly ScoreNote note in notes)
        {
            double bottom = YOf(note.Seconds);
            if (bottom < drawnTo - 1)
            {
                // The gap at the top parts a note from its repetition.
                double height = Math.Max(LeastNoteHeight, bottom - YOf(note.EndSeconds) - 1.5);
                bool isBeside = share.Hands != Hands.None && !share.Has(note);
                IBrush brush = NoteBrushes[hand == Hands.Left ? 0 : 1][(isBeside ? 2 : 0) + (isBlack ? 1 : 0)];
                context.DrawRectangle(
                    brush, null, new Rect(column.X + inset, bottom - height, column.Width - (2 * inset), height), 3, 3);
                drawnTo = bottom;
            }
        }
    }

    private void DrawBeats(DrawingContext context, BarMap map)
    {
        for (int i = map.BeatFrom(FromSeconds); i < map.Beats.Count && map.Beats[i].Seconds < ToSeconds; i++)
        {
            if (IsRoomy(map.Beats[i].LengthSeconds))
            {
                DrawLine(context, FaintLine, map.Beats[i].Seconds);
            }
        }
    }

    private void DrawBars(DrawingContext context, BarMap map)
    {
        double drawnSeconds = double.NegativeInfinity;
        for (int i = map.BarAt(FromSeconds); i < map.Bars.Count && map.Bars[i].Seconds < ToSeconds; i++)
        {
            (double seconds, _, TimeSignature time) = map.Bars[i];
            if (IsRoomy(seconds - drawnSeconds))
            {
                drawnSeconds = seconds;
                DrawLine(context, Palette.Groove, seconds);
                bool isSame = i > 0 && map.Bars[i - 1].Signature.IsLike(time);
                string change = isSame ? "" : $"   {time.Numerator}/{time.Denominator}";
                FormattedText number = Text($"{map.FirstNumber + i}{change}", Palette.Dim);
                context.DrawText(number, new Point(TextInset, YOf(seconds) - number.Height - 3));
            }
        }
    }

    /// <summary>A bracket, as in a score: it opens where the pedal goes down and closes where it comes up.</summary>
    private void DrawPedal(DrawingContext context, IReadOnlyList<PedalMark> marks)
    {
        FormattedText? word = null;
        (double x, double wordY, double drawnTo) =
            (Bounds.Width - PedalInset - PedalHook, double.MaxValue, double.MaxValue);
        int first = Math.Max(0, Ordered.CountBefore(marks, FromSeconds) - 1);
        for (int i = first; i < marks.Count && marks[i].Seconds < ToSeconds; i++)
        {
            double bottom = YOf(marks[i].Seconds);
            if (bottom > drawnTo)
            {
                continue;
            }

            double top = Math.Min(YOf(marks[i].EndSeconds) + 2, bottom - (2 * PedalStroke));
            context.FillRectangle(PedalWash, new Rect(x, top, PedalHook, bottom - top));
            context.FillRectangle(Palette.Brass, new Rect(x + PedalHook - PedalStroke, top, PedalStroke, bottom - top));
            context.FillRectangle(Palette.Brass, new Rect(x, bottom - PedalStroke, PedalHook, PedalStroke));
            context.FillRectangle(Palette.Brass, new Rect(x + (PedalHook / 2), top, PedalHook / 2, PedalStroke));
            drawnTo = bottom - (2 * PedalStroke);
            if (bottom < wordY)
            {
                word ??= Text("Ped.", Palette.Brass);
                context.DrawText(word, new Point(x - word.Width - 4, wordY = bottom - word.Height + 2));
            }
        }
    }

    /// <summary>
    /// Shades from a limit of the stretch that is played to an edge of the sheet, if that lies outside the stretch.
    /// </summary>
    private void DrawLimit(DrawingContext context, double limitSeconds, double edgeSeconds)
    {
        if (double.IsFinite(limitSeconds)
            && (edgeSeconds == FromSeconds ? limitSeconds > edgeSeconds : limitSeconds < edgeSeconds))
        {
            var outside = new Rect(new Point(0, YOf(limitSeconds)), new Point(Bounds.Width, YOf(edgeSeconds)));
            context.FillRectangle(Shade, outside.Normalize());
            DrawLine(context, Palette.Brass, limitSeconds);
        }
    }

    private bool IsRoomy(double seconds) => Bounds.Height * seconds / (ToSeconds - FromSeconds) >= LeastLineSpacing;

    private void DrawLine(DrawingContext context, IBrush brush, double seconds) =>
        context.FillRectangle(brush, new Rect(0, YOf(seconds), Bounds.Width, 1));

    private FormattedText Text(string text, IBrush brush)
    {
        var face = new Typeface(TextElement.GetFontFamily(this));
        return new FormattedText(text, CultureInfo.InvariantCulture, FlowDirection.LeftToRight, face, TextSize, brush);
    }
}

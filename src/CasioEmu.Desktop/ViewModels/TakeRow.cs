using System.Globalization;
using CasioEmu.Desktop.Recordings;

namespace CasioEmu.Desktop.ViewModels;

/// <summary>A line of the Takes view.</summary>
/// <param name="Take">The take.</param>
/// <param name="StartsDay">It is the first of its day in the list.</param>
internal sealed record TakeRow(ShelvedTake Take, bool StartsDay)
{
    public string Day => (DateTime.Today - Take.Began.Date).Days switch
    {
        0 => "Today",
        1 => "Yesterday",
        _ => Take.Began.ToString("ddd d MMM yyyy", CultureInfo.InvariantCulture),
    };

    public string Time => Take.Began.ToString("HH:mm", CultureInfo.InvariantCulture);

    public string Length => Durations.Format(Math.Ceiling(Take.Seconds));

    public string Contents => $"{Take.NoteCount} {(Take.NoteCount == 1 ? "note" : "notes")}{(Take.HasSong ? ", with a song" : "")}";

    public string Badge => Take.Place switch { TakePlace.Kept => "KEPT", TakePlace.Earlier => "RECORDED", _ => "" };

    public override string ToString() => $"{Day}, {Time}";
}

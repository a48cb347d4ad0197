using CasioEmu.Midi.Bars;
using CommunityToolkit.Mvvm.ComponentModel;
using CommunityToolkit.Mvvm.Input;

namespace CasioEmu.Desktop.ViewModels;

/// <summary>The transport's position and repeat, as the numbers of bars.</summary>
internal sealed partial class BarsViewModel(SongViewModel song) : ObservableObject
{
    private const int NewLoopBars = 4;

    /// <summary>A note this close before a bar line belongs to the bar: someone played it a hair early.</summary>
    private const double EarlySeconds = 0.06;

    private BarMap? map;
    private int current = 1;
    private (double Start, double End)? loop;

    /// <summary>The bars of the repeat. While there is none, those that switching it on would take.</summary>
    private (int From, int To) stretch = (1, 1);

    public int First => map?.FirstNumber ?? 1;

    public int Last => First + (map?.Bars.Count ?? 1) - 1;

    /// <summary>
    /// Setting it seeks. Going outside the repeat moves that along, so that a piece can be learnt a stretch at a time.
    /// </summary>
    public int Current
    {
        get => current;
        set
        {
            value = Math.Clamp(value, First, Last);
            if (Loops && (value < stretch.From || value > stretch.To))
            {
                Loop(value, value + stretch.To - stretch.From);
            }

            song.Seconds = BarOf(value).Seconds - LeadAt(BarOf(value).Seconds);
            Refresh();
        }
    }

    public string CurrentText => $"Bar {current}";

    public bool Loops
    {
        get => loop is not null;
        set
        {
            if (value && map is not null)
            {
                Loop(stretch.From, stretch.To);
            }
            else
            {
                song.Loop = null;
                Refresh();
            }
        }
    }

    public int From { get => stretch.From; set => Loop(value, Math.Max(value, stretch.To)); }

    public int To { get => stretch.To; set => Loop(Math.Min(value, stretch.From), value); }

    public double? MarkStart => Loops ? stretch.From : null;

    public double? MarkEnd => Loops ? stretch.To + 1 : null;

    /// <summary>While nothing changes it makes no garbage.</summary>
    public void Refresh()
    {
        bool isNew = (map, loop) != (song.Hands.Lanes?.Score.Bars, song.Loop);
        (map, loop) = (song.Hands.Lanes?.Score.Bars, song.Loop);
        int bar = NumberAt(song.ExactSeconds + EarlySeconds);
        if (isNew || bar != current)
        {
            current = bar;
            stretch = loop is (double start, double end)
                ? (NumberAt(start + EarlySeconds), NumberAt(end - (2 * BarMap.SlackSeconds)))
                : (bar, Math.Min(bar + NewLoopBars - 1, Last));
            OnPropertyChanged(string.Empty);
        }
    }

    [RelayCommand]
    private void ToggleLoop() => Loops = !Loops;

    [RelayCommand]
    private void Back() => Current--;

    [RelayCommand]
    private void Forward() => Current++;

    private int NumberAt(double seconds) => First + (map?.BarAt(seconds) ?? 0);

    private Bar BarOf(int number) => map?.Bars[Math.Clamp(number, First, Last) - First] ?? default;

    private double LeadAt(double barSeconds) =>
        song.Hands.Lanes?.Score is { } score
        && score.Notes[score.NoteFrom(barSeconds - EarlySeconds)..] is [var note, ..]
            ? Math.Max(0, barSeconds - note.Seconds)
            : 0;

    private void Loop(int from, int to)
    {
        (double start, double end) = (BarOf(from).Seconds, BarOf(to).EndSeconds);

        // Both ends move alike, so that the beat goes on evenly from round to round.
        double lead = Math.Max(LeadAt(start), LeadAt(end));
        (start, end) = (Math.Max(0, start - lead), end - lead);
        song.Loop = (start, end);
        if (song.ExactSeconds < start || song.ExactSeconds >= end)
        {
            song.Seconds = start;
        }

        Refresh();
    }
}

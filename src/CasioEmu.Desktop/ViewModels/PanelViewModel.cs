using CasioEmu.Desktop.Links;
using CasioEmu.FrontPanel;
using CasioEmu.Models;
using CasioEmu.Parameters;
using CommunityToolkit.Mvvm.ComponentModel;
using CommunityToolkit.Mvvm.Input;

namespace CasioEmu.Desktop.ViewModels;

/// <summary>One page of the settings view.</summary>
internal sealed record TopicViewModel(Topic Topic, IReadOnlyList<ParameterViewModel> Parameters)
{
    public string Title => Topic == Topic.Midi ? "MIDI" : Topic.ToString();

    public string Summary => Topic switch
    {
        Topic.Keyboard => "What the keys play, and how they answer",
        Topic.Tuning => "The pitch of every part",
        Topic.Acoustics => "The body of the grand pianos. Type1 is the least, and Type10 the most",
        Topic.Reverb => "The room that the instrument stands in",
        Topic.Chorus => "Slightly detuned copies that widen the sound",
        Topic.Output => "Levels, and the colour of the whole sound",
        Topic.Metronome => "With Beat at 0, no bell marks the bar",
        _ => "What the keyboard sends, and whether it also sounds",
    };

    public override string ToString() => Title;
}

/// <summary>Every setting of one model, made from its table. A setting that the model lacks is null.</summary>
internal sealed partial class PanelViewModel : ObservableObject
{
    private readonly ParameterViewModel[] parameters;

    public PanelViewModel(Model model, IInstrumentLink link)
    {
        Model = model;
        parameters = [.. model.Parameters.Select(row => new ParameterViewModel(row, link))];

        // The model number is all that System holds, and only an IPR asks for it.
        Topics =
        [
            .. parameters
                .OrderBy(parameter => parameter.Row.Category == Category.Patch)
                .ThenBy(parameter => parameter.Row.Topic == Topic.Keyboard && parameter.Row.Category != Category.Panel)
                .GroupBy(parameter => parameter.Row.Topic == Topic.System ? Topic.Midi : parameter.Row.Topic)
                .OrderBy(topic => topic.Key)
                .Select(topic => new TopicViewModel(topic.Key, [.. topic])),
        ];
        Page = Topics[0];
        Tones = new TonesViewModel(model, this[ParameterId.Tone]!, this[ParameterId.Layer]!, this[ParameterId.Split]);
    }

    public Model Model { get; }

    public IReadOnlyList<TopicViewModel> Topics { get; }

    [ObservableProperty]
    public partial TopicViewModel? Page { get; set; }

    public TonesViewModel Tones { get; }

    public ParameterViewModel Volume => this[ParameterId.Volume]!;

    public ParameterViewModel Hall => this[ParameterId.HallSimulator]!;

    /// <summary>"Hall", or "Reverb" where that is the model's word.</summary>
    public string HallTitle => Hall.Title.Split(' ')[0];

    public ParameterViewModel Transpose => this[ParameterId.Transpose]!;

    public ParameterViewModel LayerBalance => this[ParameterId.LayerBalance]!;

    public ParameterViewModel? SplitPoint => this[ParameterId.SplitPoint];

    public ParameterViewModel? Duet => this[ParameterId.Duet];

    public ParameterViewModel Metronome => this[ParameterId.Metronome]!;

    public ParameterViewModel Tempo => this[ParameterId.Tempo]!;

    public ParameterViewModel Beat => this[ParameterId.Beat]!;

    /// <summary>The beat that sounded last, from 1. It is 0 while the metronome is off.</summary>
    [ObservableProperty]
    public partial int CurrentBeat { get; private set; }

    public ParameterViewModel? this[ParameterId id] => Array.Find(parameters, parameter => parameter.Row.Id == id);

    public void Refresh(Snapshot snapshot)
    {
        foreach (ParameterViewModel parameter in parameters)
        {
            parameter.Refresh(snapshot);
        }

        CurrentBeat = snapshot.Metronome.Beat;
    }

    [RelayCommand]
    private void ToggleMetronome() => Metronome.IsOn = !Metronome.IsOn;
}

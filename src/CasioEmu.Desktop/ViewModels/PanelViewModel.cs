using CasioEmu.Desktop.Wording;
using CasioEmu.FrontPanel;
using CommunityToolkit.Mvvm.ComponentModel;
using CommunityToolkit.Mvvm.Input;

namespace CasioEmu.Desktop.ViewModels;

/// <summary>One page of the settings view.</summary>
internal sealed record TopicViewModel(SettingTopic Topic, IReadOnlyList<ParameterViewModel> Parameters)
{
    public bool IsTouchCurve => Topic == SettingTopics.TouchCurve;

    public override string ToString() => Topic.Title;
}

/// <summary>Every setting of one model, made from its table. A setting that the model lacks is null.</summary>
internal sealed partial class PanelViewModel : ObservableObject
{
    private readonly ParameterViewModel[] parameters;
    private readonly NoticesViewModel notices;

    public PanelViewModel(PianoModel model, Services services)
    {
        (Editor, notices) = (new PanelEditor(model, services.Link), services.Notices);
        parameters = [.. model.Parameters.Select(row => new ParameterViewModel(row, Editor, notices))];
        Topics =
        [
            .. SettingTopics.All
                .Select(topic => new TopicViewModel(topic, [.. topic.Settings.Select(words => this[words.Id]).OfType<ParameterViewModel>()]))
                .Where(topic => topic.Parameters.Count > 0 || topic.IsTouchCurve),
        ];
        (Page, Presets) = (Topics[0], new PresetsViewModel(Editor, services));
        Tones = new TonesViewModel(model, this[ParameterId.Tone]!, this[ParameterId.Layer]!, this[ParameterId.Split], Duet);
    }

    public PianoModel Model => Editor.Model;

    public PanelEditor Editor { get; }

    public PresetsViewModel Presets { get; }

    public IReadOnlyList<TopicViewModel> Topics { get; }

    [ObservableProperty]
    public partial TopicViewModel? Page { get; set; }

    public TonesViewModel Tones { get; }

    public ParameterViewModel Volume => this[ParameterId.Volume]!;

    public ParameterViewModel Hall => this[ParameterId.HallSimulator]!;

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

    /// <summary>The song's, while the metronome follows one.</summary>
    [ObservableProperty]
    public partial int BeatsPerBar { get; private set; }

    public ParameterViewModel? this[ParameterId id] => Array.Find(parameters, parameter => parameter.Row.Key == id);

    public void Refresh(Snapshot snapshot)
    {
        Editor.Refresh(snapshot);
        foreach (ParameterViewModel parameter in parameters)
        {
            parameter.Refresh(snapshot);
        }

        (CurrentBeat, BeatsPerBar) = (snapshot.Metronome.Beat, snapshot.Metronome.BeatsPerBar);
    }

    [RelayCommand]
    private void ToggleMetronome() => Metronome.IsOn = !Metronome.IsOn;

    [RelayCommand]
    private void Reset()
    {
        Editor.Reset();
        notices.Note("All settings are at their defaults. Undo brings yours back.");
    }
}

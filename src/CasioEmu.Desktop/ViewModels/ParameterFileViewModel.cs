using CasioEmu.Desktop.Links;
using CasioEmu.Desktop.Storage;
using CasioEmu.Files.SafeWriting;
using CasioEmu.FrontPanel;
using CasioEmu.Midi;
using CasioEmu.Midi.Files;
using CommunityToolkit.Mvvm.ComponentModel;
using CommunityToolkit.Mvvm.Input;

namespace CasioEmu.Desktop.ViewModels;

/// <summary>All parameters at once: to and from a <c>.syx</c> file.</summary>
internal sealed partial class ParameterFileViewModel(Services services) : ObservableObject
{
    private const int MostMessages = 2000;

    private PanelEditor? editor;
    private int[] values = [];

    /// <summary>Only a model with Casio SysEx has IPS messages to save.</summary>
    [ObservableProperty]
    public partial bool CanSave { get; private set; }

    public void ShowSettings(PanelEditor panel, int[] settings) => (editor, values, CanSave) = (panel, settings, panel.Model.HasCasioSysEx);

    /// <summary>Sends the file to MIDI IN, and says what became of it.</summary>
    public async Task LoadAsync(string path)
    {
        MidiSong messages = await Task.Run(() => MidiFileReader.Read(path));
        string name = Path.GetFileName(path);
        if (messages.Count > MostMessages)
        {
            throw new InvalidDataException($"{name} is no parameter file: it holds more than {MostMessages} messages.");
        }

        if (editor is not { Model: var model } panel)
        {
            return;
        }

        var explainer = new Explainer(new InstrumentOptions { Model = model.Name });
        StoredPanel.Of(model, panel.Values).RestoreTo(explainer.Instrument);
        var reasons = new List<string>();
        for (int i = 0; i < messages.Count; i++)
        {
            if (explainer.Explain(messages.BytesAt(i))[0].IgnoredBecause is { } reason)
            {
                reasons.Add(reason);
            }
            else
            {
                services.Link.SendToMidiIn(messages.BytesAt(i));
            }
        }

        // A Patch write alone would last only until the next song resets it.
        var loaded = new Snapshot();
        explainer.Instrument.Capture(loaded);
        panel.Adopt(loaded.Values);
        if (reasons.Count > 0)
        {
            services.Notices.Warn(
                $"The {model.Title} ignores {reasons.Count} of the {messages.Count} messages in {name}. The first: {reasons[0]}.");
        }
        else
        {
            services.Notices.Note($"Loaded {name}.");
        }

        foreach (string warning in messages.Warnings)
        {
            services.Notices.Warn($"{name}: {warning}");
        }
    }

    [RelayCommand]
    private async Task BrowseAsync()
    {
        if (await services.Files.OpenAsync("Load parameters", FileKind.SysEx) is [string path, ..])
        {
            await services.Notices.TryAsync(() => LoadAsync(path));
        }
    }

    [RelayCommand]
    private async Task SaveAsync()
    {
        if (editor is { Model: { HasCasioSysEx: true } model }
            && await services.Files.SaveAsync("Save all parameters", FileKind.SysEx, model.Name) is { } path
            && model.Dump(values) is var dump
            && await services.Notices.TryAsync(() => Task.Run(() => AtomicFile.WriteAllBytes(path, dump))))
        {
            services.Notices.Note($"Saved {path}.");
        }
    }
}

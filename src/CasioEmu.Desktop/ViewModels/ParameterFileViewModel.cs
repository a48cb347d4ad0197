using CasioEmu.Desktop.Links;
using CasioEmu.Files.SafeWriting;
using CasioEmu.FrontPanel;
using CasioEmu.Midi;
using CasioEmu.Midi.Files;
using CasioEmu.Models;
using CasioEmu.Parameters;
using CasioEmu.SystemExclusive;
using CasioEmu.WorkArea;
using CommunityToolkit.Mvvm.ComponentModel;
using CommunityToolkit.Mvvm.Input;

namespace CasioEmu.Desktop.ViewModels;

/// <summary>All parameters at once: to and from a <c>.syx</c> file, and back to their defaults.</summary>
internal sealed partial class ParameterFileViewModel(Services services) : ObservableObject
{
    private const int MostMessages = 2000;

    private Model model = services.Preferences.Model;
    private int[] values = [];

    /// <summary>Only a model with Casio SysEx has IPS messages to save.</summary>
    [ObservableProperty]
    public partial bool CanSave { get; private set; }

    public void ShowSettings(Model current, int[] settings) => (model, values, CanSave) = (current, settings, current.HasCasioSysEx);

    /// <summary>Sends the file to MIDI IN, and says what became of it.</summary>
    public async Task LoadAsync(string path)
    {
        MidiSong messages = await Task.Run(() => MidiFileReader.Read(path));
        string name = Path.GetFileName(path);
        if (messages.Count > MostMessages)
        {
            throw new InvalidDataException($"{name} is no parameter file: it holds more than {MostMessages} messages.");
        }

        var explainer = new Explainer(new InstrumentOptions { Model = model.Name });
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
        if (CanSave && await services.Files.SaveAsync("Save all parameters", FileKind.SysEx, model.Name) is { } path
            && ParameterDump.Of(model, values) is var dump
            && await services.Notices.TryAsync(() => Task.Run(() => AtomicFile.WriteAllBytes(path, dump))))
        {
            services.Notices.Note($"Saved {path}.");
        }
    }

    [RelayCommand]
    private void Reset()
    {
        var defaults = new Settings(model);

        // The listening volume stays, so that nothing gets suddenly loud.
        foreach (Parameter row in ParameterDump.InRestoringOrder(model, defaults.Values).Where(row => row.Id != ParameterId.Volume))
        {
            services.Link.Post(Command.Set(row.Id, defaults[row.Id]));
        }
    }
}

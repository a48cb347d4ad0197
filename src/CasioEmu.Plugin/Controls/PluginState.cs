using System.Buffers;
using System.Text.Json;

namespace CasioEmu.Plugin.Controls;

/// <summary>What a project stores for one instance, in either format: JSON, with values by name.</summary>
/// <param name="Steps">The host's controls, by ID.</param>
/// <param name="Instrument">All that MIDI has changed besides. A preset has none.</param>
internal sealed record PluginState(int[] Steps, SavedInstrument? Instrument = null)
{
    public const int Version = 1;

    /// <summary>Far above any real state, so that a wrong stream cannot fill the host's memory.</summary>
    public const int MaxBytes = 1 << 20;

    /// <exception cref="InvalidDataException">It is damaged, or a later release wrote it.</exception>
    public static PluginState Parse(ReadOnlySpan<byte> utf8)
    {
        try
        {
            // Some hosts hand back their padding, and an LV2 string ends in a zero.
            using var document = JsonDocument.Parse(utf8.TrimEnd((byte)0).ToArray());
            JsonElement root = document.RootElement;
            if (root.GetProperty("version").GetInt32() is < 1 or > Version)
            {
                throw new InvalidDataException("The state is of a version that this release does not know.");
            }

            JsonElement controls = root.GetProperty("controls");
            int[] steps = [.. ControlTable.All.Select(control =>
                controls.TryGetProperty(control.Symbol, out JsonElement text) ? StepOf(control, text) : control.DefaultStep)];
            return root.TryGetProperty("instrument", out JsonElement saved)
                ? new(steps, new(StepOf(ControlTable.Model, saved.GetProperty("model")), saved.GetProperty("state").GetString() ?? ""))
                : new(steps);
        }
        catch (Exception error) when (error is JsonException or KeyNotFoundException or InvalidOperationException or FormatException)
        {
            throw new InvalidDataException("The state is damaged.", error);
        }
    }

    public byte[] ToUtf8()
    {
        var buffer = new ArrayBufferWriter<byte>();
        using (var json = new Utf8JsonWriter(buffer))
        {
            json.WriteStartObject();
            json.WriteNumber("version", Version);
            json.WriteStartObject("controls");
            foreach (HostControl control in ControlTable.All)
            {
                json.WriteString(control.Symbol, control.Texts[Steps[control.Id]]);
            }

            json.WriteEndObject();
            if (Instrument is not null)
            {
                json.WriteStartObject("instrument");
                json.WriteString("model", ControlTable.Model.Texts[Instrument.ModelStep]);
                json.WriteString("state", Instrument.State);
                json.WriteEndObject();
            }

            json.WriteEndObject();
        }

        return buffer.WrittenSpan.ToArray();
    }

    private static int StepOf(HostControl control, JsonElement text) =>
        control.StepOfText(text.GetString() ?? "") ?? throw new InvalidDataException($"The state has no valid {control.Title}.");
}

/// <param name="ModelStep">The model that it is of. The control names another while a change of model is under way.</param>
/// <param name="State">From <see cref="Instrument.SaveState"/>.</param>
internal sealed record SavedInstrument(int ModelStep, string State);

using System.Buffers;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using CasioEmu.FrontPanel;
using CasioEmu.Midi.Messages;
using CasioEmu.Midi.Scores;
using CasioEmu.Models;
using CasioEmu.OtherMakers;
using CasioEmu.Parameters;
using CasioEmu.Parts;

namespace CasioEmu.SavedState;

/// <summary>Writes a saved state: settings in the panel's words, and a line for each part.</summary>
internal static class StateWriter
{
    public static string Write(Model model, InstrumentMemory memory) => Text(isIndented: true, json =>
    {
        json.WriteString("format", StateFormat.Name);
        json.WriteNumber("version", StateFormat.Version);
        json.WriteString("model", model.Name);
        Parameter[] rows = StateFormat.RowsOf(model);
        WriteValues(json, "panel", rows, memory.PanelValues);
        WriteValues(json, "sounding", rows.Where(row => memory.Values[(int)row.Id] != memory.PanelValues[(int)row.Id]), memory.Values);

        json.WriteStartObject("choices");
        json.WriteString("tone", Chosen(model, ParameterId.Tone, memory.Choices.Tone));
        json.WriteString("hall", Chosen(model, ParameterId.HallSimulator, memory.Choices.Hall));
        json.WriteNumber("transpose", memory.Choices.Transpose);
        if (memory.Choices.Mute != Hands.None)
        {
            json.WriteString("mute", StateFormat.HandsWords[(int)memory.Choices.Mute]);
        }

        json.WriteEndObject();

        json.WriteBoolean("xg", memory.IsXg);
        json.WriteStartObject("parts");
        foreach (int number in Enumerable.Range(0, memory.Parts.Length))
        {
            json.WritePropertyName(Part.NameOf(number));
            json.WriteRawValue(Text(isIndented: false, line => WritePart(line, memory, number)));
        }

        json.WriteEndObject();
    });

    private static string? Chosen(Model model, ParameterId id, int? value) =>
        value is int number ? model.Parameters.Find(id)!.Scale.Format(number) : null;

    private static void WriteValues(Utf8JsonWriter json, string key, IEnumerable<Parameter> rows, int[] values)
    {
        json.WriteStartObject(key);
        foreach (Parameter row in rows)
        {
            // Master Coarse Tune can store a value that the panel has no word for.
            int value = values[(int)row.Id];
            if (value < row.Scale.Lowest || value > row.Scale.Highest)
            {
                json.WriteStartObject(row.Name);
                json.WriteNumber("stored", value);
                json.WriteEndObject();
            }
            else
            {
                json.WriteString(row.Name, row.Scale.Format(value));
            }
        }

        json.WriteEndObject();
    }

    private static void WritePart(Utf8JsonWriter json, InstrumentMemory memory, int number)
    {
        PartSetup part = memory.Parts[number];
        json.WriteString("tone", StateFormat.WordFor(part.Tone));
        foreach ((int index, Controller controller) in PartControls.Lasting.Index())
        {
            json.WriteNumber(StateFormat.ControllerKeys[controller], part.Controllers[index]);
        }

        json.WriteNumber("rpn", (int)part.Rpn.Selected);
        json.WriteNumber("bendRange", part.Rpn.BendSemitones);
        json.WriteNumber("fineTune", part.Rpn.FineTune);
        json.WriteNumber("coarseTune", part.Rpn.CoarseSemitones);
        json.WriteNumber("dspLines", part.Dsp.Lines);
        json.WriteBoolean("hasSounded", part.Dsp.HasSounded);

        // Only the order of the selections counts, so equal instruments give equal text.
        json.WriteNumber("selected", memory.Parts.Count(other => other.Dsp.SelectedAt > 0 && other.Dsp.SelectedAt <= part.Dsp.SelectedAt));
        if (number >= MidiValue.ChannelCount)
        {
            ForeignChannel channel = memory.ForeignChannels[number - MidiValue.ChannelCount];
            json.WriteNumber("bankLsb", channel.BankLsb);
            json.WriteString("mode", channel.IsDrums switch { true => "drums", false => "melodic", null => null });
        }
    }

    private static string Text(bool isIndented, Action<Utf8JsonWriter> writeMembers)
    {
        var bytes = new ArrayBufferWriter<byte>();

        // The default encoder is made for HTML, and would escape the plus sign of "+2".
        var style = new JsonWriterOptions { Indented = isIndented, NewLine = "\n", Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };
        using (var json = new Utf8JsonWriter(bytes, style))
        {
            json.WriteStartObject();
            writeMembers(json);
            json.WriteEndObject();
        }

        return Encoding.UTF8.GetString(bytes.WrittenSpan);
    }
}

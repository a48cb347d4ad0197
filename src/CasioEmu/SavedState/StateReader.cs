using System.Text.Json;
using CasioEmu.FrontPanel;
using CasioEmu.Midi.Messages;
using CasioEmu.Midi.Scores;
using CasioEmu.Models;
using CasioEmu.OtherMakers;
using CasioEmu.Parameters;
using CasioEmu.Parts;
using CasioEmu.WorkArea;

namespace CasioEmu.SavedState;

/// <summary>Checks a saved state whole, before any of it reaches an instrument.</summary>
internal static class StateReader
{
    private const char ByteOrderMark = '\uFEFF';

    /// <exception cref="InvalidDataException">It is damaged, is from a newer release, or is another model's.</exception>
    public static InstrumentMemory Read(string text, Model model, ForeignTones foreign)
    {
        try
        {
            var leniency = new JsonDocumentOptions { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip };
            using var document = JsonDocument.Parse(text.AsMemory().TrimStart(ByteOrderMark), leniency);
            return Read(new StateObject(document.RootElement, ""), model, foreign);
        }
        catch (JsonException error)
        {
            throw StateObject.Damaged($"it is not JSON, or is cut short (line {error.LineNumber + 1})", error);
        }
        catch (Exception error) when (error is ArgumentException or InvalidOperationException)
        {
            // The JSON reader's words for half a surrogate pair, as it stands and as an escape.
            throw StateObject.Damaged("it holds text that is not Unicode", error);
        }
    }

    private static InstrumentMemory Read(StateObject state, Model model, ForeignTones foreign)
    {
        CheckHeading(state, model);
        Settings settings = ReadSettings(state.Object("panel"), state.Object("sounding"), model);
        ChoiceNumbers choices = ReadChoices(state.Object("choices"), model);
        bool isXg = state.Switch("xg");
        StateObject parts = state.Object("parts");
        var setups = new PartSetup[SoundGenerator.PartCount];
        var channels = new ForeignChannel[MidiValue.ChannelCount];
        for (int number = 0; number < setups.Length; number++)
        {
            StateObject part = parts.Object(Part.NameOf(number));
            setups[number] = ReadPart(part, model, foreign);
            if (number >= MidiValue.ChannelCount)
            {
                channels[number - MidiValue.ChannelCount] = ReadChannel(part);
            }

            part.Close();
        }

        parts.Close();
        state.Close();
        return new InstrumentMemory([.. settings.Values], [.. settings.PanelValues], choices, setups, isXg, channels);
    }

    private static void CheckHeading(StateObject state, Model model)
    {
        if (!state.Has("format") || state.Text("format") != StateFormat.Name)
        {
            throw new InvalidDataException($"This is no saved state of CasioEmu: its format is not \"{StateFormat.Name}\".");
        }

        if (state.Number("version", 1, int.MaxValue) is > StateFormat.Version and int version)
        {
            throw new InvalidDataException(
                $"The saved state has version {version}, from a newer CasioEmu. This one reads up to version {StateFormat.Version}.");
        }

        if (state.Text("model") is var name && name != model.Name)
        {
            throw new InvalidDataException(
                $"The saved state is of the model {StateObject.Quote(name)}, and this instrument is a {model.Name}.");
        }
    }

    /// <summary>A setting that is left out has its default, so that a state outlives the adding of a parameter.</summary>
    private static Settings ReadSettings(StateObject panel, StateObject sounding, Model model)
    {
        var settings = new Settings(model);
        Parameter[] rows = StateFormat.RowsOf(model);
        foreach (Parameter row in rows.Where(row => panel.Has(row.Name)))
        {
            settings.WritePanel(row.Id, ReadValue(panel, row));
        }

        foreach (Parameter row in rows)
        {
            settings.Write(row.Id, sounding.Has(row.Name) ? ReadValue(sounding, row) : settings.PanelValues[(int)row.Id]);
        }

        panel.Close();
        sounding.Close();
        return settings;
    }

    private static int ReadValue(StateObject values, Parameter row)
    {
        if (!values.HasObject(row.Name))
        {
            return Parse(values, row.Name, row, values.Text(row.Name));
        }

        StateObject raw = values.Object(row.Name);
        int stored = raw.Number("stored", row.Min, row.Max);
        raw.Close();
        return row.Accepts(stored) ? stored : throw values.Wrong(row.Name, $"cannot store {stored}");
    }

    private static int Parse(StateObject owner, string key, Parameter row, string text) =>
        row.Scale.TryParse(text, out int value)
            ? value
            : throw owner.Wrong(key, $"is '{StateObject.Quote(text)}', but takes {row.Scale.Describe()}");

    private static ChoiceNumbers ReadChoices(StateObject choices, Model model)
    {
        int? Chosen(string key, ParameterId id) =>
            choices.TextOrNull(key) is { } text ? Parse(choices, key, model.Parameters.Find(id)!, text) : null;
        var read = new ChoiceNumbers(
            Chosen("tone", ParameterId.Tone),
            Chosen("hall", ParameterId.HallSimulator),
            choices.Number("transpose", -ChoiceNumbers.MaxTranspose, ChoiceNumbers.MaxTranspose),
            !choices.Has("mute") ? Hands.None
                : StateFormat.HandsWords.IndexOf(choices.Text("mute")) is >= 0 and int hands ? (Hands)hands
                : throw choices.Wrong("mute", $"is none of {string.Join(", ", StateFormat.HandsWords)}"));
        choices.Close();
        return read;
    }

    private static PartSetup ReadPart(StateObject part, Model model, ForeignTones foreign) => new(
        StateFormat.ToneFor(part.Text("tone"), model, foreign) ?? throw part.Wrong("tone", "names no tone"),
        [.. PartControls.Lasting.Select(controller => part.Number(StateFormat.ControllerKeys[controller], 0, MidiValue.Max))],
        new RegisteredParameters
        {
            Selected = (Rpn)part.Number("rpn", 0, MidiValue.Max14),
            BendSemitones = part.Number("bendRange", 0, model.MaxBendSemitones),
            FineTune = part.Number("fineTune", 0, MidiValue.Max14),
            CoarseSemitones = part.Number("coarseTune", -model.MaxCoarseSemitones, model.MaxCoarseSemitones),
        },
        new DspClaim(
            part.Number("dspLines", 0, model.DspLineCount),
            part.Number("selected", 0, SoundGenerator.PartCount),
            part.Switch("hasSounded")));

    private static ForeignChannel ReadChannel(StateObject part) => new(
        part.TextOrNull("mode") switch
        {
            null => null,
            "drums" => true,
            "melodic" => false,
            _ => throw part.Wrong("mode", "is neither drums nor melodic"),
        },
        part.Number("bankLsb", 0, MidiValue.Max));
}

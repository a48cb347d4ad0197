using CasioEmu.Cli.Options;

namespace CasioEmu.Cli.Advice;

/// <summary>Finds each <c>--set</c> and choice that cannot change what is heard, so that none does nothing in silence.</summary>
internal static class UnheardOptions
{
    /// <summary>One warning for each option that no song could make heard.</summary>
    public static IEnumerable<string> OfCommand(InstrumentSetup setup, Occasion occasion) =>
        Warnings(Candidates(setup, occasion).Where(option => option.Obstacle is not null).Select(option => (option.Text, option.Obstacle!)));

    /// <summary>One warning for each of the other options that this song keeps from being heard.</summary>
    public static IEnumerable<string> OfSong(InstrumentSetup setup, Occasion occasion)
    {
        List<Candidate> unheard = [.. Candidates(setup, occasion).Where(option => option is { Obstacle: null, ObstacleOn: not null })];
        if (occasion.Song is null || unheard.Count == 0)
        {
            return [];
        }

        // The first note's reason stands for all, unless a later note gets further than drums or another instrument do.
        Dictionary<Candidate, string> reasons = [];
        foreach (SoundingNote note in Audition.Notes(occasion.Song, setup.CreateExplainer().Instrument, occasion.Route == Route.Keyboard))
        {
            foreach (Candidate option in unheard.ToArray())
            {
                if (option.ObstacleOn!(note) is not { } reason)
                {
                    unheard.Remove(option);
                }
                else if (note.IsGrand || reasons.GetValueOrDefault(option) is null or NoteObstacles.DrumsReason)
                {
                    reasons[option] = reason;
                }
            }

            if (unheard.Count == 0)
            {
                break;
            }
        }

        return Warnings(unheard.Where(reasons.ContainsKey).Select(option => (option.Text, reasons[option])));
    }

    private static IEnumerable<string> Warnings(IEnumerable<(string Option, string Reason)> unheard) =>
        unheard.Select(one => $"{one.Option} changes nothing here: {one.Reason}");

    private static IEnumerable<Candidate> Candidates(InstrumentSetup setup, Occasion occasion) =>
        (setup.Settings.Count == 0 ? [] : Settings(setup, occasion)).Concat(Others(setup, occasion));

    private static IEnumerable<Candidate> Settings(InstrumentSetup setup, Occasion occasion)
    {
        Instrument piano = setup.CreateExplainer().Instrument, alone = new Explainer(setup.Options).Instrument;
        var command = new CommandObstacles(setup, piano, occasion);
        var notes = new NoteObstacles(setup, occasion);

        // Of one name the last counts. A default asks for nothing, except that the default hall asks to be heard.
        foreach (Setting setting in setup.Settings.Reverse().DistinctBy(setting => setting.Parameter).Reverse())
        {
            (PianoParameter parameter, int value) = setting;
            bool isHall = parameter == setup.Model.GetParameter("hall");
            if (value == parameter.Default && !isHall)
            {
                continue;
            }

            PianoParameter sounding = SettingKinds.Sounding(setup.Model, parameter);
            alone.Set(parameter, value);
            int wanted = alone.Get(sounding);

            // A chosen hall is shaped by the panel, which no song changes.
            bool isSafe = setup.Choices.Hall is not null && SettingKinds.Of(parameter) == SettingKind.Reverb;
            string overruled = "the song sets its own." + (isHall ? $" Use --hall {parameter.Format(value)}." : "");
            yield return new Candidate(
                $"--set {setting}",
                command.To(setting) ?? (piano.Get(sounding) == wanted || parameter.Name == "chorus" ? null : "a later --set overrules it."),
                SettingKinds.Of(parameter) == SettingKind.Metronome
                    ? null
                    : note => notes.To(setting, note) ?? (isSafe || IsKept(note) ? null : overruled));

            // On the keyboard Chorus also opens the send, whatever the type.
            bool IsKept(SoundingNote note) =>
                note.Piano.Get(sounding) == wanted || (parameter.Name == "chorus" && occasion.Route == Route.Keyboard);
        }
    }

    private static IEnumerable<Candidate> Others(InstrumentSetup setup, Occasion occasion)
    {
        string? audio = occasion.Route == Route.AudioPlayer ? CommandObstacles.AudioReason : null;
        string? dry = setup.Options.Dry ? CommandObstacles.DryReason : null;
        if (setup.Choices.Tone is { } tone)
        {
            PianoParameter tones = setup.Model.GetParameter("tone");
            string name = tones.Label(tones.Parse(tone));
            yield return new(
                $"--tone {tone}", audio, note => note.Part.Tone == name ? null : "it replaces acoustic pianos, and the song has none.");
        }

        if (setup.Choices.Hall is { } hall && setup.Model.GetParameter("hall").Parse(hall) != 0)
        {
            yield return new($"--hall {hall}", audio ?? dry, null);
        }

        if (setup.Choices.Transpose != 0)
        {
            yield return new($"--transpose {setup.Choices.Transpose}", audio, note => note.IsDrum ? NoteObstacles.DrumsReason : null);
        }

        // A song that lacks the hand says so when it is played.
        if (setup.Choices.Mute != MutedHands.None)
        {
            yield return new($"--mute {setup.Choices.Mute.ToString().ToLowerInvariant()}", audio, null);
        }

        if (setup.Options.Headphones)
        {
            bool hasMode = setup.Model.Parameters.Any(parameter => parameter.Name == "headphone-mode");
            yield return new("--headphones", hasMode ? dry : $"the {setup.Model.Title} has no HeadPhone Mode.", null);
        }
    }

    /// <param name="Text">The option as it is typed.</param>
    /// <param name="Obstacle">Why no song could make it heard.</param>
    /// <param name="ObstacleOn">Why it is not heard on a note. Null if the notes do not matter.</param>
    private sealed record Candidate(string Text, string? Obstacle, Func<SoundingNote, string?>? ObstacleOn);
}

namespace RailRisk.Cli;

/// <summary>The marks of one notebook.</summary>
/// <param name="Notebook">Its path within the folder that was handed in.</param>
/// <param name="Lesson">Empty if it belongs to none.</param>
/// <param name="Outcomes">Right, wrong or no answer, by the exercise's name.</param>
/// <param name="Note">What went wrong in running it.</param>
internal sealed record Marks(string Notebook, string Lesson, Dictionary<string, string> Outcomes, string Note)
{
    public const string Right = "right";

    public int Score => Outcomes.Values.Count(outcome => outcome == Right);
}

/// <summary>
/// Marks students' notebooks. Their code only supplies numbers; the teacher's checks judge those, in a
/// process that no student's code has run in.
/// </summary>
internal sealed class Marking(string teachersNotebooks, TimeSpan limit, Terminal terminal)
{
    private readonly string[] lessons = Checks.Lessons(teachersNotebooks) is { Length: > 0 } found
        ? found
        : throw new Place(teachersNotebooks).Error(
            "there are no checks in its exercises/ folder. "
                + "Run this in the teacher's folder, made by `railrisk new` without --student."
        );

    public static Table TableOf(Marks[] marks)
    {
        Table<Marks> table = Table
            .From(marks, "Marks")
            .Column("file", one => one.Notebook)
            .Column("lesson", one => one.Lesson)
            .Column("right", one => one.Score)
            .Column("asked", one => one.Outcomes.Count);
        foreach (string name in marks.SelectMany(one => one.Outcomes.Keys).Distinct())
        {
            table = table.Column(name, one => one.Outcomes.GetValueOrDefault(name, ""));
        }

        return table.Column("note", one => one.Note);
    }

    public async Task<Marks[]> MarkAsync(string folder)
    {
        List<(string Name, string Lesson, Attempt Attempt)> attempts = [];
        foreach (string name in NotebooksIn(folder))
        {
            terminal.Tell($"Running {name}");
            var (lesson, attempt) = await RunAsync(Path.Combine(folder, name));
            attempts.Add((name, lesson, attempt));
        }

        List<Marks> marks = [];
        foreach (var group in attempts.GroupBy(one => one.Lesson))
        {
            Marks[] MarkAll(Dictionary<string, Exercise> exercises) =>
                [.. group.Select(one => Mark(one.Name, one.Lesson, one.Attempt, exercises))];
            marks.AddRange(
                group.Key == "" ? MarkAll([]) : await Checks.UseAsync(teachersNotebooks, group.Key, MarkAll)
            );
        }

        return [.. marks.OrderBy(one => one.Notebook, StringComparer.Ordinal)];
    }

    private static Marks Mark(
        string name,
        string lesson,
        Attempt attempt,
        Dictionary<string, Exercise> exercises
    )
    {
        string Outcome(KeyValuePair<string, Exercise> exercise) =>
            !attempt.Answers.TryGetValue(exercise.Key, out double answer) ? "no answer"
            : exercise.Value.Check(answer).IsRight ? Marks.Right
            : "wrong";
        return new(
            name,
            lesson,
            exercises.ToDictionary(one => one.Key, Outcome),
            string.Join(' ', attempt.Faults)
        );
    }

    /// <summary>Hidden folders hold Jupyter's checkpoints.</summary>
    private static string[] NotebooksIn(string folder)
    {
        IEnumerable<string> files = Directory.Exists(folder)
            ? Directory.EnumerateFiles(folder, "*.ipynb", SearchOption.AllDirectories)
            : [];
        string[] names =
        [
            .. files
                .Select(file => Path.GetRelativePath(folder, file).Replace('\\', '/'))
                .Where(name => !name.Split('/').Any(part => part.StartsWith('.')))
                .Order(StringComparer.Ordinal),
        ];
        return names.Length > 0
            ? names
            : throw new Place(folder).Error(
                "this is not a folder with .ipynb files. Give the folder that the students' notebooks are in."
            );
    }

    private async Task<(string Lesson, Attempt Attempt)> RunAsync(string path)
    {
        string? named = lessons.FirstOrDefault(lesson =>
            Path.GetFileName(path).Contains(lesson, StringComparison.OrdinalIgnoreCase)
        );
        NotebookFile notebook;
        try
        {
            notebook = NotebookFile.Read(path);
        }
        catch (InvalidInputException exception)
        {
            return (named ?? "", new([], [exception.Message], null));
        }

        // Students rename their files, so the checks that a notebook loads say more than its name.
        bool Loads(string lesson) =>
            notebook.Cells.Any(cell =>
                cell.IsCode && cell.Source.Contains($"{Checks.Folder}/{lesson}.csx", StringComparison.Ordinal)
            );
        string? own = lessons.FirstOrDefault(Loads) ?? named;
        return own is null
            ? ("", new([], ["It loads no lesson's checks, so it was not run."], null))
            : (own, await Attempt.OfAsync(notebook, teachersNotebooks, limit));
    }
}

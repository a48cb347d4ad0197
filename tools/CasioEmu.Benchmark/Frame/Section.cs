namespace CasioEmu.Benchmark.Frame;

/// <param name="Name">Selects the section on the command line.</param>
/// <param name="Title">Its heading in the report.</param>
/// <param name="Run">Measures, and gives each table when it is ready.</param>
internal sealed record Section(string Name, string Title, Func<Bench, IEnumerable<Table>> Run);

/// <summary>The machine lacks something that a section needs. The report says so and goes on.</summary>
internal sealed class MissingException(string message) : Exception(message);

using Avalonia;

[assembly: AvaloniaTestApplication(typeof(HeadlessApp))]
[assembly: AvaloniaTestIsolation(AvaloniaTestIsolationLevel.PerAssembly)]
[assembly: CollectionBehavior(DisableTestParallelization = true)]

namespace CasioEmu.Desktop.Tests.Support;

/// <summary>The real theme and font, drawn by Skia, so that layout and screenshots are the user's.</summary>
public static class HeadlessApp
{
    public static AppBuilder BuildAvaloniaApp() =>
        AppBuilder.Configure<App>().UseSkia().UseHarfBuzz().WithInterFont().UseHeadless(new() { UseHeadlessDrawing = false });
}

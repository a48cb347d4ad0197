using System.ComponentModel;
using Avalonia;
using Avalonia.Controls;
using CasioEmu.Desktop.ViewModels;

namespace CasioEmu.Desktop.Views;

/// <summary>Of its two sheets only one is open, and a click on the notes closes it.</summary>
internal sealed partial class PracticeView : UserControl
{
    public PracticeView()
    {
        InitializeComponent();
        ShowsRecent.Click += (_, _) => ShowsSetup.IsChecked = false;
        ShowsSetup.Click += (_, _) => ShowsRecent.IsChecked = false;
        Roll.PointerPressed += (_, _) => ShowsRecent.IsChecked = ShowsSetup.IsChecked = false;
    }

    private SongViewModel Song => ((MainViewModel)DataContext!).Song;

    protected override void OnAttachedToVisualTree(VisualTreeAttachmentEventArgs e)
    {
        base.OnAttachedToVisualTree(e);
        Song.PropertyChanged += OnSongChanged;
    }

    protected override void OnDetachedFromVisualTree(VisualTreeAttachmentEventArgs e)
    {
        base.OnDetachedFromVisualTree(e);
        Song.PropertyChanged -= OnSongChanged;
    }

    private void OnSongChanged(object? sender, PropertyChangedEventArgs e)
    {
        if (e.PropertyName == nameof(SongViewModel.Title))
        {
            ShowsRecent.IsChecked = false;
        }
    }
}

using System.Windows;
using System.Windows.Interop;
using System.Windows.Media;
using System.Windows.Media.Imaging;
using System.Windows.Threading;

namespace SlabOpenings.Playground;

/// <summary>Saves pictures of what is on the screen, as on a display that is scaled to 150 %.</summary>
internal sealed class Camera
{
    private const double Scale = 1.5;

    private readonly string folder;

    public Camera(string folder)
    {
        this.folder = Directory.CreateDirectory(folder).FullName;
        RenderOptions.ProcessRenderMode = RenderMode.SoftwareOnly;
        SynchronizationContext.SetSynchronizationContext(new DispatcherSynchronizationContext());
    }

    /// <summary>Lets bindings, layout and queued work run.</summary>
    public static void Settle() => Dispatcher.CurrentDispatcher.Invoke(() => { }, DispatcherPriority.ContextIdle);

    public static BitmapSource Look(FrameworkElement subject)
    {
        Settle();
        return Render(subject, subject.RenderSize);
    }

    /// <summary>Side by side, if there are several.</summary>
    public void Save(string name, params IReadOnlyList<BitmapSource> views)
    {
        const double gap = 12;
        var size = new Size(views.Sum(view => view.Width + gap) + gap, views.Max(view => view.Height) + 2 * gap);
        var visual = new DrawingVisual();
        using (var canvas = visual.RenderOpen())
        {
            canvas.DrawRectangle(new SolidColorBrush(Color.FromRgb(0x3b, 0x44, 0x53)), null, new Rect(size));
            var left = gap;
            foreach (var view in views)
            {
                canvas.DrawImage(view, new Rect(left, gap, view.Width, view.Height));
                left += view.Width + gap;
            }
        }

        var path = Path.Combine(folder, name + ".png");
        using var file = File.Create(path);
        new PngBitmapEncoder { Frames = { BitmapFrame.Create(Render(visual, size)) } }.Save(file);
        Console.WriteLine(Path.GetFileName(path));
    }

    private static RenderTargetBitmap Render(Visual visual, Size size)
    {
        var bitmap = new RenderTargetBitmap(
            (int)(size.Width * Scale), (int)(size.Height * Scale), 96 * Scale, 96 * Scale, PixelFormats.Pbgra32);
        bitmap.Render(visual);
        return bitmap;
    }
}

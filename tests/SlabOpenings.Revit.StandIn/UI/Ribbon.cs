using System.Windows.Media;

namespace Autodesk.Revit.UI;

public class RibbonItemData
{
    internal RibbonItemData(string name) => Name = name;

    public string Name { get; }

    public string? ToolTip { get; set; }
}

public class ButtonData : RibbonItemData
{
    internal ButtonData(string name, string text)
        : base(name) => Text = text;

    public string Text { get; }

    public ImageSource? Image { get; set; }

    public ImageSource? LargeImage { get; set; }
}

public class PushButtonData(string name, string text, string assemblyName, string className) : ButtonData(name, text)
{
    public string AssemblyName => assemblyName;

    public string ClassName => className;

    public string? AvailabilityClassName { get; set; }
}

public class SplitButtonData(string name, string text) : ButtonData(name, text);

public class RibbonItem;

public class PushButton : RibbonItem;

public class SplitButton : RibbonItem
{
    private readonly RibbonPanel panel;

    internal SplitButton(RibbonPanel panel) => this.panel = panel;

    public bool IsSynchronizedWithCurrentItem { get; set; } = true;

    public PushButton AddPushButton(PushButtonData buttonData) => (PushButton)panel.AddItem(buttonData);
}

public class RibbonPanel
{
    internal RibbonPanel()
    {
    }

    /// <summary>Those under a split button follow it.</summary>
    internal List<RibbonItemData> Items { get; } = [];

    public RibbonItem AddItem(RibbonItemData itemData)
    {
        if (Items.Any(item => item.Name == itemData.Name))
            throw new Exceptions.ArgumentException("An item with that name exists.");
        Items.Add(itemData);
        return itemData is SplitButtonData ? new SplitButton(this) : new PushButton();
    }
}

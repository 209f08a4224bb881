namespace System.Windows.Media;

public abstract class ImageSource;

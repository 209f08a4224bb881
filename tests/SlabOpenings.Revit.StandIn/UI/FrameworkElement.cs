namespace System.Windows;

public class FrameworkElement;

using System.Runtime.CompilerServices;

namespace SlabOpenings.Core.Spatial;

/// <summary>Finds the boxes that overlap another, without allocating. Safe to share between threads.</summary>
internal sealed class BoxGrid
{
    /// <summary>So few are quicker to go through than to index.</summary>
    private const int FewBoxes = 12;

    private const int CellsPerBox = 8;
    private const int MostCellsAcross = 128;

    private readonly PlanBox[] boxes;
    private readonly PlanBox bounds = PlanBox.Empty;
    private readonly double cellsPerMm;
    private readonly int columns = 1;
    private readonly int rows = 1;
    private readonly int[] starts;
    private readonly Entry[] entries;

    public BoxGrid(PlanBox[] boxes)
    {
        this.boxes = boxes;
        var covered = 0.0;
        foreach (var box in boxes)
            (bounds, covered) = (bounds.With(box), covered + (box.IsEmpty ? 0 : box.Width * box.Height));
        if (boxes.Length > FewBoxes && !bounds.IsEmpty && bounds.Width + bounds.Height is > 0 and < double.PositiveInfinity)
        {
            // Where boxes lie over each other, cells grow so that the entries stay few.
            var cellMm = Math.Sqrt(Math.Max(bounds.Width * bounds.Height, covered) / (CellsPerBox * boxes.Length));
            cellsPerMm = 1 / Math.Max(cellMm, Math.Max(bounds.Width, bounds.Height) / MostCellsAcross);
            (columns, rows) = ((int)(bounds.Width * cellsPerMm) + 1, (int)(bounds.Height * cellsPerMm) + 1);
        }

        starts = CellEnds();
        entries = new Entry[starts[CellCount]];
        for (var box = boxes.Length - 1; box >= 0; box--)
            Enter(box);
    }

    public ref readonly PlanBox Bounds => ref bounds;

    public int CellCount => columns * rows;

    [MethodImpl(Hardware.Inline)]
    public int CellAt(Vec point) => Row(point.Y) * columns + Column(point.X);

    /// <summary>Whether no box reaches into a cell.</summary>
    public bool IsClear(int cell) => starts[cell] == starts[cell + 1];

    /// <summary>The numbers of the boxes that overlap or touch one, each once and in no order.</summary>
    [MethodImpl(Hardware.Inline)]
    public Search Over(in PlanBox box) => new(this, box);

    /// <summary>The same in ascending order.</summary>
    public IReadOnlyList<int> InOrderOver(in PlanBox box)
    {
        List<int>? found = null;
        foreach (var number in Over(box))
            (found ??= []).Add(number);
        found?.Sort();
        return found ?? (IReadOnlyList<int>)[];
    }

    private int[] CellEnds()
    {
        var ends = new int[CellCount + 1];
        foreach (var box in boxes)
        {
            var (left, bottom, right, top) = Cells(box);
            for (var row = bottom; row <= top; row++)
            {
                for (var column = left; column <= right; column++)
                    ends[row * columns + column]++;
            }
        }

        for (var cell = 1; cell < ends.Length; cell++)
            ends[cell] += ends[cell - 1];
        return ends;
    }

    /// <summary>Cells fill from their ends, which so become their starts.</summary>
    private void Enter(int box)
    {
        var (left, bottom, right, top) = Cells(boxes[box]);
        for (var row = bottom; row <= top; row++)
        {
            for (var column = left; column <= right; column++)
                entries[--starts[row * columns + column]] = new(box, column == left, row == bottom);
        }
    }

    [MethodImpl(Hardware.Inline)]
    private (int Left, int Bottom, int Right, int Top) Cells(in PlanBox box) =>
        box.Overlaps(bounds) ? (Column(box.MinX), Row(box.MinY), Column(box.MaxX), Row(box.MaxY)) : (0, 0, -1, -1);

    [MethodImpl(Hardware.Inline)]
    private int Column(double x) => Cell(x - bounds.MinX, columns);

    [MethodImpl(Hardware.Inline)]
    private int Row(double y) => Cell(y - bounds.MinY, rows);

    [MethodImpl(Hardware.Inline)]
    private int Cell(double offsetMm, int count) =>
        offsetMm * cellsPerMm is > 0 and var at ? at < count ? (int)at : count - 1 : 0;

    /// <summary>Goes through the cells row by row, and takes each box in the first cell that it shares with the search.</summary>
    internal struct Search
    {
        private readonly BoxGrid grid;
        private readonly PlanBox box;
        private readonly int left, bottom, right, top;
        private int row, next, firstCellEnd, rowEnd;

        [MethodImpl(Hardware.Inline)]
        public Search(BoxGrid grid, in PlanBox box)
        {
            (this.grid, this.box) = (grid, box);
            (left, bottom, right, top) = grid.Cells(box);
            row = bottom - 1;
        }

        public int Current { get; private set; }

        [MethodImpl(Hardware.Inline)]
        public readonly Search GetEnumerator() => this;

        [MethodImpl(Hardware.Inline)]
        public bool MoveNext()
        {
            while (true)
            {
                while (next < rowEnd)
                {
                    var entry = grid.entries[next++];
                    Current = entry.Box;
                    if ((entry.IsLeftmost || next <= firstCellEnd) && (entry.IsLowest || row == bottom)
                        && grid.boxes[entry.Box].Overlaps(box))
                        return true;
                }

                if (++row > top)
                    return false;
                var first = row * grid.columns;
                next = grid.starts[first + left];
                firstCellEnd = grid.starts[first + left + 1];
                rowEnd = grid.starts[first + right + 1];
            }
        }
    }

    private readonly record struct Entry(int Box, bool IsLeftmost, bool IsLowest);
}

package org.loopwright.notation.plot;

import java.util.ArrayList;
import java.util.List;
import org.loopwright.notation.drawing.Box;
import org.loopwright.notation.drawing.PagePoint;

/** Cuts lines to a panel by the Liang-Barsky method, so that a drawing holds only what can be seen. */
final class Clipping {

    /** Points closer than this to the last one kept add nothing to the picture. */
    private static final double RESOLUTION = 0.4;

    private Clipping() {}

    /** The visible pieces of a line. A point that is not finite breaks it. */
    static List<List<PagePoint>> pieces(List<PagePoint> line, Box area) {
        List<List<PagePoint>> pieces = new ArrayList<>();
        List<PagePoint> piece = new ArrayList<>();
        boolean joined = false;
        for (int i = 1; i < line.size(); i++) {
            PagePoint a = line.get(i - 1);
            PagePoint b = line.get(i);
            double[] part = {0, 1};
            if (!Double.isFinite(a.x() + a.y() + b.x() + b.y())
                    || !narrow(part, a.x(), b.x(), area.x(), area.right())
                    || !narrow(part, a.y(), b.y(), area.y(), area.bottom())) {
                joined = false;
                continue;
            }
            if (!joined) {
                piece = new ArrayList<>(List.of(inside(a.towards(b, part[0]), area)));
                pieces.add(piece);
            }
            joined = part[1] == 1;
            int size = piece.size();
            if (size > 1 && piece.get(size - 1).distance(piece.get(size - 2)) < RESOLUTION) {
                piece.remove(size - 1);
            }
            piece.add(inside(joined ? b : a.towards(b, part[1]), area));
        }
        return pieces;
    }

    /** Rounding can leave a point far outside when the other end of its segment is astronomically far. */
    static PagePoint inside(PagePoint point, Box area) {
        return new PagePoint(
                Math.max(area.x(), Math.min(area.right(), point.x())),
                Math.max(area.y(), Math.min(area.bottom(), point.y())));
    }

    private static boolean narrow(double[] part, double from, double to, double low, double high) {
        if (from == to) {
            return from >= low && from <= high;
        }
        double enter = (low - from) / (to - from);
        double leave = (high - from) / (to - from);
        part[0] = Math.max(part[0], Math.min(enter, leave));
        part[1] = Math.min(part[1], Math.max(enter, leave));
        return part[0] <= part[1];
    }
}

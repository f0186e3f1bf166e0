package org.loopwright.editor.edits;

import java.util.Comparator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.loopwright.notation.drawing.Box;
import org.loopwright.notation.drawing.PagePoint;
import org.loopwright.notation.routing.BoxIndex;

/** Finds room for a box among others. */
public final class FreePlaces {

    private final BoxIndex<Box> taken = new BoxIndex<>();

    public FreePlaces(Stream<Box> boxes) {
        boxes.forEach(box -> taken.add(box, box));
    }

    /** The shifts by whole steps, up to a distance along each axis, the shortest first and downwards before upwards. */
    public static Stream<PagePoint> shifts(int step, int farthest) {
        int most = farthest / step;
        return IntStream.rangeClosed(-most, most)
                .boxed()
                .flatMap(row -> IntStream.rangeClosed(-most, most)
                        .mapToObj(column -> new PagePoint(-column * step, -row * step)))
                .sorted(Comparator.comparingDouble(PagePoint::length));
    }

    public boolean isFree(Box box) {
        return taken.near(box).stream().noneMatch(box::intersects);
    }

    /** The area that a box shares with the others. */
    public double overlap(Box box) {
        return taken.near(box).stream()
                .filter(box::intersects)
                .mapToDouble(other -> (Math.min(box.right(), other.right()) - Math.max(box.x(), other.x()))
                        * (Math.min(box.bottom(), other.bottom()) - Math.max(box.y(), other.y())))
                .sum();
    }
}

package org.loopwright.reduction.rules;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.loopwright.model.snapshot.Block;
import org.loopwright.model.snapshot.Element;
import org.loopwright.model.snapshot.Point;
import org.loopwright.model.snapshot.Port;
import org.loopwright.model.snapshot.TakeOff;

/**
 * Gives what a rule has made a rough place: on the right row, and in the right order along it. Sizes are not known here,
 * so the notation spaces things out afterwards. In a diagram without a layout nothing is placed.
 */
final class RoughPlacer {

    private static final int GRID = 10;
    private static final int ROW = 70;

    private final WorkingPage page;

    RoughPlacer(WorkingPage page) {
        this.page = page;
    }

    /** Puts an element just after another, or with a negative direction just ahead of it. */
    void beside(String id, Element anchor, int direction) {
        boolean leftwards = anchor instanceof Block block
                ? block.flipped()
                : page.outgoing(anchor.id()).stream()
                        .map(page::targetOf)
                        .anyMatch(next -> next instanceof Block block
                                && block.flipped()
                                && !(anchor instanceof TakeOff)
                                && isLevel(anchor, next));
        anchor.position()
                .ifPresent(
                        at -> place(id, at.translate(leftwards ? -direction * GRID : direction * GRID, 0), leftwards));
    }

    /** Puts a junction or take-off point on the wire that ran between two elements. */
    void onWire(String id, Element source, Element target) {
        if (target instanceof Block) {
            beside(id, target, -1);
        } else if (source instanceof Block) {
            beside(id, source, 1);
        } else if (source.position().isPresent() && target.position().isPresent()) {
            Point from = source.position().get();
            Point to = target.position().get();
            if (isStraight(from, to, id)) {
                place(id, to.translate(-GRID, 0), false);
            } else {
                int side = from.y() == to.y() ? Integer.signum(from.x() - to.x()) : Integer.signum(from.y() - to.y());
                place(id, to.translate(0, side * (ROW - 3 * GRID)), false);
            }
        }
    }

    /** Places what still has no place, and the blocks with new gains whose neighbours have moved past them. */
    void finish() {
        for (Element element : List.copyOf(page.elements())) {
            if (element.position().isEmpty() || page.newGains().containsKey(element.id())) {
                Optional<Point> from = page.incoming(element.id()).stream()
                        .flatMap(wire -> page.sourceOf(wire).position().stream())
                        .max(Comparator.comparingInt(Point::x));
                Optional<Point> to = SignalPaths.net(page, Port.of(element.id())).stream()
                        .flatMap(wire -> page.targetOf(wire).position().stream())
                        .findFirst();
                if (from.isPresent() && to.isPresent()) {
                    between(element, from.get(), to.get());
                }
            }
        }
    }

    private void between(Element element, Point from, Point to) {
        boolean leftwards = to.x() < from.x();
        int middle = Math.floorDiv(from.x() + to.x(), 2 * GRID) * GRID;
        Optional<Point> old = element.position();
        int x = old.map(Point::x)
                .filter(at -> Math.min(from.x(), to.x()) < at && at < Math.max(from.x(), to.x()))
                .orElse(middle);
        if (element instanceof Block && isStraight(from, to, element.id()) && !isBypassed(element)) {
            place(element.id(), new Point(x, to.y()), false);
        } else if (old.isEmpty()) {
            place(element.id(), new Point(x, freeRow(from, to, leftwards ? 1 : -1)), leftwards);
        } else if (from.x() != to.x()) {
            place(element.id(), new Point(x, old.get().y()), leftwards);
        }
    }

    /** The nearest row with nothing on it between two points; feedback prefers those below, feed-forward those above. */
    private int freeRow(Point from, Point to, int side) {
        Stream<Integer> ends = from.y() == to.y()
                ? Stream.of()
                : Stream.of(from.y(), to.y())
                        .sorted(Comparator.comparingLong(this::population))
                        .limit(1);
        Stream<Integer> others =
                Stream.iterate(1, n -> n + 1).flatMap(n -> Stream.of(to.y() + side * n * ROW, to.y() - side * n * ROW));
        int left = Math.min(from.x(), to.x()) - ROW / 2;
        int right = Math.max(from.x(), to.x()) + ROW / 2;
        return Stream.concat(ends, others)
                .filter(y -> places("")
                        .noneMatch(at -> Math.abs(at.y() - y) < ROW - GRID
                                && left < at.x()
                                && at.x() < right
                                && !(at.y() == y && (at.equals(from) || at.equals(to)) && from.y() != to.y())))
                .findFirst()
                .orElseThrow();
    }

    private long population(int row) {
        return places("").filter(at -> at.y() == row).count();
    }

    /** Whether a wire runs from left to right between two points with nothing but one element in its way. */
    private boolean isStraight(Point from, Point to, String except) {
        return from.y() == to.y()
                && from.x() < to.x()
                && places(except).noneMatch(at -> at.y() == to.y() && from.x() < at.x() && at.x() < to.x());
    }

    /** Whether a bare wire already joins a block's two neighbours. */
    private boolean isBypassed(Element block) {
        Set<String> next = page.outgoing(block.id()).stream()
                .map(wire -> wire.target().element())
                .collect(Collectors.toSet());
        return page.outgoing(SignalPaths.into(page, block.id()).source().element()).stream()
                .anyMatch(wire -> next.contains(wire.target().element()));
    }

    private static boolean isLevel(Element one, Element other) {
        return one.position().map(Point::y).equals(other.position().map(Point::y));
    }

    private Stream<Point> places(String except) {
        return page.elements().stream()
                .filter(element -> !element.id().equals(except))
                .flatMap(element -> element.position().stream());
    }

    private void place(String id, Point at, boolean leftwards) {
        Element element = ((Element) page.item(id)).at(at);
        page.put(element instanceof Block block ? block.withFlipped(leftwards) : element);
    }
}

package org.loopwright.notation.drawing;

import java.util.List;
import java.util.stream.Stream;

/** Marks in the order of painting. Equal drawings look the same, so comparing them tells what needs a repaint. */
public record Drawing(List<Mark> marks) {

    public static final Drawing EMPTY = new Drawing(List.of());

    public Drawing {
        marks = List.copyOf(marks);
    }

    public static Drawing of(Mark... marks) {
        return new Drawing(List.of(marks));
    }

    /** The drawings laid over one another, the last on top. */
    public static Drawing stacked(Stream<Drawing> layers) {
        return new Drawing(layers.flatMap(layer -> layer.marks.stream()).toList());
    }

    /** This drawing with one more mark on top. */
    public Drawing with(Mark mark) {
        return new Drawing(Stream.concat(marks.stream(), Stream.of(mark)).toList());
    }

    /** A box that holds all that is painted. */
    public Box bounds() {
        return Box.enclosing(marks.stream().map(Mark::bounds));
    }

    public Drawing moved(double dx, double dy) {
        return new Drawing(marks.stream().map(mark -> mark.moved(dx, dy)).toList());
    }

    public void paintOn(Surface surface) {
        marks.forEach(mark -> mark.paintOn(surface));
    }
}

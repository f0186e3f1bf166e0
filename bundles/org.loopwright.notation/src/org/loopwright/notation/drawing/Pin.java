package org.loopwright.notation.drawing;

/** A place on the edge of a symbol where a wire can end. */
public record Pin(PagePoint at, Side side) {

    /** The point at this distance straight out from the pin. */
    public PagePoint out(double distance) {
        return at.plus(side.outward().times(distance));
    }
}

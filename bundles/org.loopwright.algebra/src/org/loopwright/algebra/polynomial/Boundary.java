package org.loopwright.algebra.polynomial;

/** The edge of the stable part of the complex plane. */
public enum Boundary {
    /** For continuous time: the left half plane is inside. */
    IMAGINARY_AXIS,
    /** For discrete time. */
    UNIT_CIRCLE;

    /** The boundary for functions of s, or of z. */
    public static Boundary of(String variable) {
        return variable.equals("z") ? UNIT_CIRCLE : IMAGINARY_AXIS;
    }

    /** Where a point lies. */
    public enum Side {
        /** In the left half plane, or within the circle. */
        INSIDE,
        ON,
        BEYOND
    }
}

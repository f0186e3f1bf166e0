package org.loopwright.io.foreign.file;

import org.loopwright.algebra.Limits;

/** The limits on a foreign file, beside those that hold for every model file. */
public final class ImportLimits {
    /** All that is read from one archive, after unpacking. */
    public static final int UNPACKED_BYTES = 64 * 1024 * 1024;
    /** XML elements, or sections of the brace format. */
    public static final int SECTIONS = 1_000_000;
    /** Sections inside sections. */
    public static final int SECTION_DEPTH = 2000;
    /** Lists inside lists in a stored Scilab value. */
    public static final int VALUE_DEPTH = 200;
    /** Blocks, with each channel of a vector signal counted. */
    public static final int BLOCKS = 100_000;
    /** Numbers, names and operators handled while reading all expressions of one file. */
    public static final int EXPRESSION_WORK = 250_000;

    private static final int COORDINATE = 1_000_000;

    private ImportLimits() {}

    /** Refuses a count that is over its limit, with a message that names the limit. */
    public static void check(long count, int limit, String what) {
        if (count > limit) {
            throw Limits.exceeded(what, limit, "");
        }
    }

    /** A coordinate as it stands in a file; 0 if it is damaged, as a block in the wrong place is better than none. */
    public static int coordinate(String text) {
        try {
            return coordinate(Double.parseDouble(text));
        } catch (NumberFormatException e) {
            return 0;
        }
    }

    /** The nearest coordinate that leaves room to spread the diagram. */
    public static int coordinate(double value) {
        return (int) Math.round(Math.max(-COORDINATE, Math.min(COORDINATE, value)));
    }
}

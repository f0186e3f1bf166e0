package org.loopwright.model.file;

/** The limits on what is read from a file. They lie far above real use, and keep time and memory bounded. */
public final class FileLimits {

    public static final int FILE_BYTES = 64 * 1024 * 1024;

    /** Elements, connections, parameters and definitions together. */
    public static final int ITEMS = 500_000;

    public static final int SUBSYSTEM_DEPTH = 100;

    /** Inputs of one block, and outputs of one block. */
    public static final int PORTS = 1000;

    /** The size of a coordinate, a width or a bend, in pixels. */
    public static final int COORDINATE = 9_999_999;

    private FileLimits() {}
}

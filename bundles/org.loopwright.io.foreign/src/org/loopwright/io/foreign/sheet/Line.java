package org.loopwright.io.foreign.sheet;

import java.util.List;
import org.loopwright.model.snapshot.Point;

/**
 * A connection from an output to an input. It may carry a vector.
 *
 * @param name the name of the signal, or empty
 * @param corners in the coordinates of the file
 */
public record Line(Terminal from, Terminal to, String name, List<Point> corners) {}

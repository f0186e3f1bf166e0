package org.loopwright.analysis.block;

import java.util.List;
import java.util.Set;

/**
 * What opening some signals does to a diagram. The sets hold ids of blocks and branches.
 *
 * @param places the signals, for sentences
 * @param cut those that pass nothing
 * @param offLoop those that lay on a loop and now lie on none
 * @param idle those of them that do not lie between the input and the output either, and so take no part
 */
public record OpenedLoops(List<String> places, Set<String> cut, Set<String> offLoop, Set<String> idle) {
    /** Every loop is closed. */
    public static final OpenedLoops NONE = new OpenedLoops(List.of(), Set.of(), Set.of(), Set.of());
}

package org.loopwright.analysis.block;

import java.util.List;
import org.loopwright.algebra.system.TimeBase;
import org.loopwright.model.snapshot.Item;

/**
 * A block or a branch, with its gain read into types.
 *
 * @param timeBase continuous for a gain that is written in s, and otherwise that of the diagram
 * @param digital whether it is written in z, even if the present values leave a plain gain
 * @param stages in the order in which a signal passes them; most blocks are just one. Each keeps its own modes
 * @param integratorOff whether the present values switch an integrator off, as Ki = 0 does in Kp + Ki/s. That is meant
 *     as a plain gain, and leaves no dormant mode
 */
public record CompiledBlock(
        Item item, TimeBase timeBase, boolean digital, List<BlockType> stages, boolean integratorOff) {
    /** Returns whether it takes samples of its input. */
    public boolean samples() {
        return digital || !stages(BlockType.Sampling.class).isEmpty();
    }

    public boolean isContinuous() {
        return timeBase.equals(TimeBase.CONTINUOUS);
    }

    /** Returns the stages of one type. */
    public <T extends BlockType> List<T> stages(Class<T> type) {
        return stages.stream().filter(type::isInstance).map(type::cast).toList();
    }
}

package org.loopwright.analysis.sampled;

import java.util.List;
import java.util.Optional;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.system.Hold;
import org.loopwright.analysis.block.BlockType;
import org.loopwright.analysis.block.CompiledBlock;
import org.loopwright.reduction.graph.Edge;

/**
 * An edge that samples its input: that of a sampler, or of a block in z. Its gain is taken apart in the order in which a
 * signal meets the parts.
 *
 * @param digital the function of z that the samples pass
 * @param continuous the function of s that follows the hold; mostly 1
 */
public record Sampler(Edge edge, RationalFunction digital, Hold hold, RationalFunction continuous) {
    /** Returns nothing for an edge that passes its signal on at every instant. */
    static Optional<Sampler> of(Edge edge, CompiledBlock block) {
        if (!block.samples()) {
            return Optional.empty();
        }
        List<BlockType.Sampling> written = block.stages(BlockType.Sampling.class);
        RationalFunction gain = written.isEmpty()
                ? edge.gain()
                : edge.gain().divide(written.get(0).factor());
        Hold hold = written.isEmpty() ? Hold.ZERO_ORDER : written.get(0).hold();
        return Optional.of(
                gain.dependsOn("s")
                        ? new Sampler(edge, RationalFunction.ONE, hold, gain)
                        : new Sampler(edge, gain, hold, RationalFunction.ONE));
    }
}

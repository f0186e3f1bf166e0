package org.loopwright.analysis.block;

import java.util.List;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.system.TimeBase;

/** The modes that some blocks bring along, before any of them cancel. */
public final class Modes {
    /** What one stage adds to the characteristic function: its poles, those that it hides, and roots that are no poles. */
    private record Share(RationalFunction poles, RationalFunction dormant, int removable) {
        static final Share NONE = new Share(RationalFunction.ONE, RationalFunction.ONE, 0);
    }

    private record Shares(String variable) implements BlockType.Cases<Share> {
        @Override
        public Share rational(BlockType.Rational block) {
            return new Share(block.function().denominator(), block.dormant(), 0);
        }

        @Override
        public Share delayed(BlockType.Delayed block) {
            return new Share(block.function().denominator(), block.dormant(), block.removableRoots());
        }

        @Override
        public Share stateEquations(BlockType.StateEquations block) {
            return block.model().states() == 0
                    ? Share.NONE
                    : new Share(block.model().a().characteristicPolynomial(variable), RationalFunction.ONE, 0);
        }

        @Override
        public Share nonlinear(BlockType.Nonlinear block) {
            return Share.NONE;
        }

        @Override
        public Share unknown(BlockType.Unknown block) {
            return Share.NONE;
        }

        @Override
        public Share sampling(BlockType.Sampling block) {
            return Share.NONE;
        }
    }

    private final List<Share> shares;
    private final boolean delayed;
    private final RationalFunction product;

    public Modes(List<CompiledBlock> blocks, TimeBase timeBase) {

        Shares cases = new Shares(timeBase.variable());
        shares = blocks.stream()
                .flatMap(block -> block.stages().stream())
                .map(stage -> stage.match(cases))
                .toList();
        delayed = blocks.stream()
                .anyMatch(block -> !block.stages(BlockType.Delayed.class).isEmpty());
        product = RationalFunction.product(shares.stream()
                .map(share -> share.poles().multiply(share.dormant()))
                .filter(factor -> factor.dependsOn(timeBase.variable()))
                .toList());
    }

    /** Returns the characteristic polynomial that goes with a determinant of the diagram. */
    public RationalFunction characteristic(RationalFunction determinant) {
        RationalFunction polynomial = determinant.multiply(product);
        return polynomial.denominator().isConstant() ? polynomial : polynomial.numerator();
    }

    /** Returns the product of all their denominators. */
    public RationalFunction product() {
        return product;
    }

    /** Returns whether a block has a delay. */
    public boolean isDelayed() {
        return delayed;
    }

    /** Returns how often s = 0 is a root of the product and yet no pole. */
    public int removableRoots() {
        return shares.stream().mapToInt(Share::removable).sum();
    }

    public List<RationalFunction> dormant() {
        return shares.stream()
                .map(Share::dormant)
                .filter(factor -> !factor.isOne())
                .toList();
    }
}

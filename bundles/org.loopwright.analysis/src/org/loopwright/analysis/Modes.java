package org.loopwright.analysis;

import java.util.List;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.polynomial.Polynomial;
import org.loopwright.algebra.polynomial.RootCount;
import org.loopwright.algebra.system.TimeBase;
import org.loopwright.analysis.axis.AxisCount;
import org.loopwright.analysis.axis.QuasiPolynomial;
import org.loopwright.analysis.block.BlockType;
import org.loopwright.analysis.block.CompiledBlock;

/** The modes that some blocks bring along, before any of them cancel. */
final class Modes {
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
    }

    private final TimeBase timeBase;
    private final List<Share> shares;
    private final boolean delayed;
    private final RationalFunction product;

    Modes(List<CompiledBlock> blocks, TimeBase timeBase) {
        this.timeBase = timeBase;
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
    RationalFunction characteristic(RationalFunction determinant) {
        RationalFunction polynomial = determinant.multiply(product);
        return polynomial.denominator().isConstant() ? polynomial : polynomial.numerator();
    }

    /** Counts the roots of a characteristic polynomial that has no symbols. */
    PoleCount count(RationalFunction characteristic) {
        if (!delayed) {
            RootCount count = Polynomial.of(characteristic, timeBase.variable()).countRoots(timeBase.boundary());
            return new PoleCount(count.beyond(), count.on(), true);
        }
        int removable = shares.stream().mapToInt(Share::removable).sum();
        AxisCount count = QuasiPolynomial.of(characteristic).count();
        return new PoleCount(count.unstable(), count.boundary() - removable, count.exact());
    }

    List<RationalFunction> dormant() {
        return shares.stream()
                .map(Share::dormant)
                .filter(factor -> !factor.isOne())
                .toList();
    }
}

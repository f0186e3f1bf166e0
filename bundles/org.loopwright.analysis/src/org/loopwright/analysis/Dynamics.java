package org.loopwright.analysis;

import java.util.List;
import java.util.function.Supplier;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.polynomial.Polynomial;
import org.loopwright.algebra.polynomial.RootCount;
import org.loopwright.algebra.system.TimeBase;
import org.loopwright.analysis.axis.AxisCount;
import org.loopwright.analysis.axis.QuasiPolynomial;
import org.loopwright.analysis.block.CompiledBlock;
import org.loopwright.analysis.block.CompiledDiagram;
import org.loopwright.analysis.block.Modes;
import org.loopwright.analysis.sampled.SampledDataSystem;
import org.loopwright.analysis.sampled.SymbolsInTheWayException;
import org.loopwright.reduction.graph.Detail;
import org.loopwright.reduction.graph.FlowGraph;

/**
 * The equations that a system's results come from: the diagram's own, or those of its samples if it has samplers.
 * Everything else about a system is the same for both.
 */
sealed interface Dynamics {
    /** @param exact whether a small sampled-data system in numbers is to keep its exponentials */
    static Dynamics of(CompiledDiagram diagram, boolean exact) {
        try {
            return diagram.isSampledData()
                    ? new Sampled(diagram, new SampledDataSystem(diagram, exact))
                    : new Plain(diagram);
        } catch (SymbolsInTheWayException e) {
            throw new MissingValueException(e.symbols());
        }
    }

    /** Returns the compact graph, in the variable of the diagram's time base. */
    FlowGraph graph();

    /** Returns whether there is a loop gain at a cut. */
    boolean canBreak(Cut cut);

    /** Returns the graph with the loop broken. */
    FlowGraph broken(Cut cut);

    /** Returns what turns the determinant of the graph, closed or broken, into the characteristic polynomial of some blocks. */
    Characteristics characteristics(List<CompiledBlock> blocks, Supplier<RationalFunction> determinant);

    /**
     * @param modes the product of the blocks' own
     * @param removable how often s = 0 is a root and yet no pole
     */
    record Characteristics(RationalFunction modes, boolean delayed, int removable, TimeBase timeBase) {
        RationalFunction of(RationalFunction determinant) {
            RationalFunction polynomial = determinant.multiply(modes);
            return polynomial.denominator().isConstant() ? polynomial : polynomial.numerator();
        }

        /** Counts the roots of a characteristic polynomial that has no symbols. */
        PoleCount count(RationalFunction characteristic) {
            if (!delayed) {
                RootCount count =
                        Polynomial.of(characteristic, timeBase.variable()).countRoots(timeBase.boundary());
                return new PoleCount(count.beyond(), count.on(), true);
            }
            AxisCount count = QuasiPolynomial.of(characteristic).count();
            return new PoleCount(count.unstable(), count.boundary() - removable, count.exact());
        }
    }

    /** A diagram all in s, or all in z. */
    record Plain(CompiledDiagram diagram) implements Dynamics {
        @Override
        public FlowGraph graph() {
            return diagram.graph(Detail.COMPACT);
        }

        @Override
        public boolean canBreak(Cut cut) {
            return true;
        }

        @Override
        public FlowGraph broken(Cut cut) {
            return cut.applyTo(diagram.graph(Detail.WIRES));
        }

        @Override
        public Characteristics characteristics(List<CompiledBlock> blocks, Supplier<RationalFunction> determinant) {
            Modes modes = new Modes(blocks, diagram.timeBase());
            return new Characteristics(modes.product(), modes.isDelayed(), modes.removableRoots(), diagram.timeBase());
        }
    }

    /** A diagram with samplers, at its sampling instants. */
    record Sampled(CompiledDiagram diagram, SampledDataSystem system) implements Dynamics {
        @Override
        public FlowGraph graph() {
            return system.graph();
        }

        @Override
        public boolean canBreak(Cut cut) {
            return system.hasLoopGain(diagram.graph(Detail.WIRES), cut.edges());
        }

        @Override
        public FlowGraph broken(Cut cut) {
            return system.sample(cut.applyTo(diagram.graph(Detail.WIRES)));
        }

        /** Delays in the loops bring poles at z = 0, which the broken diagram has too. */
        @Override
        public Characteristics characteristics(List<CompiledBlock> blocks, Supplier<RationalFunction> determinant) {
            RationalFunction modes = system.modes(blocks);
            RationalFunction left = determinant.get().multiply(modes).denominator();
            long delays = left.coefficients("z").stream()
                    .takeWhile(RationalFunction::isZero)
                    .count();
            return new Characteristics(
                    modes.multiply(diagram.timeBase().symbol().pow((int) delays)), false, 0, diagram.timeBase());
        }
    }
}

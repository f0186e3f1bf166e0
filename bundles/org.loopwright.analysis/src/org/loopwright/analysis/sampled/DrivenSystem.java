package org.loopwright.analysis.sampled;

import java.util.List;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.matrix.ExactMatrix;
import org.loopwright.algebra.system.Hold;
import org.loopwright.reduction.graph.Signal;
import org.loopwright.reduction.solver.Solver;

/**
 * A sampled-data system with a given input, which need not be sampled before it meets a block in s. The sequences v that
 * the samplers take solve v = b + M v, where b holds the input's own way to each sampler and M the ways from each hold.
 * Any signal, at the sampling instants or between them, is then the sum of what the input and the holds bring to it.
 */
public final class DrivenSystem {
    private final HybridGraph diagram;
    private final ZTransform transform;
    private final Signal from;
    private final RationalFunction input;
    private final ExactMatrix taken;

    DrivenSystem(HybridGraph diagram, ZTransform transform, Signal from, RationalFunction input) {
        this.diagram = diagram;
        this.transform = transform;
        this.from = from;
        this.input = input;
        int count = diagram.samplers().size();
        List<Signal> read = diagram.samplers().stream()
                .map(sampler -> node(sampler.edge().from()))
                .toList();
        taken = ExactMatrix.identity(count)
                .subtract(ExactMatrix.of(
                        count, count, (row, column) -> fromHold(column, read.get(row), RationalFunction.ZERO)))
                .solve(ExactMatrix.of(count, 1, (row, column) -> fromInput(read.get(row), RationalFunction.ZERO)))
                .orElseThrow(() ->
                        new InputException("The diagram has no solution: a sampled loop has a gain of exactly 1."));
    }

    /**
     * Returns the z-transform of the values y(kT + advance) of a signal.
     *
     * @param advance from 0 to just below the period
     */
    public RationalFunction transformOf(Signal signal, RationalFunction advance) {
        return ExactMatrix.of(1, taken.rows(), (row, column) -> fromHold(column, signal, advance))
                .multiply(taken)
                .get(0, 0)
                .add(fromInput(signal, advance));
    }

    /** Returns a signal at all times. Neither the system nor the input may hold a symbol. */
    public SampledSignal signal(Signal signal) {
        ImpulseSums sums = new ImpulseSums(transform, signal.name());
        for (int i = 0; i < taken.rows(); i++) {
            Sampler sampler = diagram.samplers().get(i);
            sums.add(
                    taken.get(i, 0)
                            .multiply(sampler.digital())
                            .multiply(sampler.hold().differences()),
                    way(node(sampler.edge().to()), signal)
                            .multiply(sampler.continuous())
                            .multiply(sampler.hold().shape(transform.period)));
        }
        sums.add(RationalFunction.ONE, input.multiply(way(from, signal)));
        return sums.signal();
    }

    /** Returns whether a signal depends on nothing of the input but its samples. */
    public boolean needsOnlySamples(Signal signal) {
        return way(from, signal).isZero()
                && diagram.samplers().stream()
                        .noneMatch(sampler ->
                                way(from, node(sampler.edge().from())).dependsOn("s"));
    }

    private RationalFunction way(Signal start, Signal end) {
        return Solver.standard().transfer(diagram.unsampled(), start, end);
    }

    private RationalFunction fromHold(int index, Signal to, RationalFunction advance) {
        Sampler sampler = diagram.samplers().get(index);
        return sampler.digital()
                .multiply(through(
                        sampler.hold(),
                        sampler.continuous(),
                        node(sampler.edge().to()),
                        to,
                        advance));
    }

    /** The input is what a block with its transform makes of one impulse. */
    private RationalFunction fromInput(Signal to, RationalFunction advance) {
        return through(Hold.IMPULSE, input, from, to, advance);
    }

    private RationalFunction through(
            Hold hold, RationalFunction first, Signal start, Signal end, RationalFunction advance) {
        return transform
                .behind(hold, first.multiply(way(start, end)), advance)
                .orElseThrow(() -> new InputException(
                        end.name() + " has impulses in it, and so no samples. Give each improper block a filter."));
    }

    private Signal node(int index) {
        return diagram.whole().signals().get(index);
    }
}

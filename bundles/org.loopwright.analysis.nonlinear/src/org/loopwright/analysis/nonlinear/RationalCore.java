package org.loopwright.analysis.nonlinear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.Rational;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.matrix.ExactMatrix;
import org.loopwright.analysis.realisation.Ports;
import org.loopwright.reduction.graph.Edge;
import org.loopwright.reduction.graph.FlowGraph;
import org.loopwright.reduction.graph.Signal;

/**
 * What is left of a diagram without its nonlinear elements and its delays: a matrix of rational transfer functions.
 *
 * @param transfers from the elements' outputs, an impulse that makes the input signal, one for each sampler, and the
 *     delays' outputs; to the elements' inputs, the diagram's output, its input signal, the samplers' and the delays' inputs
 */
record RationalCore(ExactMatrix transfers, int samplers, List<RationalFunction> delays) {
    /** A gain that feeds a signal. It reads a signal too, unless an element or the impulse drives it. */
    private record Feed(SplitGain gain, Optional<Signal> from, Signal to) {}

    /** A column of the matrix: the undelayed source of a feed, or the output of one of its delays. */
    private record Source(Feed feed, Optional<SplitGain.Delayed> part) {
        RationalFunction onward() {
            return part.map(feed.gain()::onward).orElse(feed.gain().prompt());
        }

        /** What the source adds to the inner signal of a feed, other than through the diagram. */
        RationalFunction within(Feed other) {
            return RationalFunction.of(
                    feed != other ? 0 : part.map(each -> each.echo() ? -1 : 0).orElse(1));
        }
    }

    /** @param transform of the input signal; with 0, only what the elements move is left */
    static RationalCore of(OpenedDiagram diagram, RationalFunction transform) {
        FlowGraph graph = diagram.graph();
        List<Feed> feeds = new ArrayList<>();
        diagram.sites().forEach(site -> feeds.add(new Feed(SplitGain.of(site.rest()), Optional.empty(), site.fed())));
        Feed input = new Feed(
                SplitGain.of(transform), Optional.empty(), transform.isZero() ? diagram.output() : diagram.input());
        feeds.add(input);
        int inputRow = feeds.size();
        diagram.samplers()
                .forEach(sampler -> feeds.add(new Feed(
                        SplitGain.of(diagram.holdOf(sampler)),
                        Optional.empty(),
                        graph.signals().get(sampler.edge().to()))));
        List<Source> sources = new ArrayList<>(
                feeds.stream().map(feed -> new Source(feed, Optional.empty())).toList());
        int fixed = sources.size();
        List<Edge> edges = new ArrayList<>();
        for (Edge edge : graph.edges()) {
            SplitGain gain = SplitGain.of(edge.gain());
            edges.add(edge.withGain(gain.prompt()));
            feeds.add(new Feed(
                    gain,
                    Optional.of(graph.signals().get(edge.from())),
                    graph.signals().get(edge.to())));
        }
        feeds.forEach(feed -> feed.gain().delayed().forEach(part -> sources.add(new Source(feed, Optional.of(part)))));
        List<Source> delayed = sources.subList(fixed, sources.size());

        List<Signal> seen = new ArrayList<>(
                diagram.sites().stream().map(OpenedDiagram.Site::input).toList());
        seen.add(diagram.output());
        diagram.samplers()
                .forEach(sampler -> seen.add(graph.signals().get(sampler.edge().from())));
        delayed.forEach(source -> seen.add(source.feed().from().orElse(diagram.output())));
        ExactMatrix through = Ports.transfers(
                graph.withEdges(edges),
                sources.stream().map(source -> source.feed().to()).toList(),
                seen);
        ExactMatrix transfers = ExactMatrix.of(seen.size() + 1, sources.size(), (row, column) -> {
            Source source = sources.get(column);
            if (row == inputRow) {
                return source.feed() == input ? source.onward() : RationalFunction.ZERO;
            }
            if (row <= fixed) {
                return source.onward()
                        .multiply(through.get(row < inputRow ? row : row - 1, column))
                        .add(
                                row == column && row < diagram.sites().size()
                                        ? diagram.sites().get(row).echo()
                                        : RationalFunction.ZERO);
            }
            Source tap = sources.get(row - 1);
            RationalFunction read = tap.feed().from().isPresent()
                    ? through.get(row - 1, column).multiply(source.onward())
                    : RationalFunction.ZERO;
            return read.add(source.within(tap.feed()))
                    .multiply(tap.part().orElseThrow().gain());
        });
        return inNumbers(diagram, transfers, delayed);
    }

    private static RationalCore inNumbers(OpenedDiagram diagram, ExactMatrix transfers, List<Source> delayed) {
        RationalCore used = new RationalCore(
                        transfers,
                        diagram.samplers().size(),
                        delayed.stream()
                                .map(source -> source.part().orElseThrow().delay())
                                .toList())
                .withoutIdleDelays();
        if (used.delays.stream().anyMatch(delay -> diagram.numeric(delay).doubleValue() < 0)) {
            throw new InputException("The diagram has a negative delay, so it would respond before it is driven.");
        }
        return new RationalCore(
                        used.transfers.map(entry -> diagram.numeric(entry).approximateConstants()),
                        used.samplers,
                        used.delays)
                .balanced();
    }

    /** The index of the impulse among the columns, which is also the number of elements. */
    int impulse() {
        return transfers.columns() - delays.size() - samplers - 1;
    }

    /** How many derivatives a row takes of the least smooth source, at most; above 0, it cannot be simulated. */
    int excessOfRow(int row, String variable) {
        return IntStream.range(0, transfers.columns())
                .map(column -> excess(row, column, variable))
                .max()
                .orElseThrow();
    }

    /** The distinct denominators, whose roots are all the poles. */
    List<RationalFunction> denominators() {
        return IntStream.range(0, transfers.rows())
                .boxed()
                .flatMap(row -> transfers.row(row).stream())
                .map(RationalFunction::denominator)
                .distinct()
                .toList();
    }

    /**
     * Roughly how large the input of each element is, from the gains at one real point.
     *
     * @param sources the sizes of the elements' outputs, and then the weight of the impulse
     */
    double[] inputSizes(String variable, double point, double[] sources) {
        RationalFunction place = RationalFunction.of(Rational.exactly(point));
        double[][] gains =
                transfers.map(entry -> entry.substitute(variable, place)).toDoubles();
        double[] columns = Arrays.copyOf(sources, transfers.columns());
        IntToDoubleFunction size = row -> IntStream.range(0, columns.length)
                .mapToDouble(k -> Math.abs(gains[row][k]) * columns[k])
                .sum();
        for (int step = 0; step < delays.size() * delays.size(); step++) {
            columns[columnOf(step % delays.size())] = size.applyAsDouble(rowOf(step % delays.size()));
        }
        return IntStream.range(0, impulse()).mapToDouble(size).toArray();
    }

    private int excess(int row, int column, String variable) {
        RationalFunction entry = transfers.get(row, column);
        return entry.isZero()
                ? 0
                : entry.numeratorDegree(variable)
                        - entry.denominatorDegree(variable)
                        + (column >= impulse() && column < columnOf(0) ? 1 : 0);
    }

    private int columnOf(int delay) {
        return impulse() + 1 + samplers + delay;
    }

    private int rowOf(int delay) {
        return impulse() + 2 + samplers + delay;
    }

    /** Leaves out the delays that nothing drives, or that drive nothing. */
    private RationalCore withoutIdleDelays() {
        for (int delay = 0; delay < delays.size(); delay++) {
            int row = rowOf(delay);
            int column = columnOf(delay);
            if (transfers.block(row, 0, 1, transfers.columns()).isZero()
                    || transfers.block(0, column, transfers.rows(), 1).isZero()) {
                List<RationalFunction> others = new ArrayList<>(delays);
                others.remove(delay);
                ExactMatrix rest = ExactMatrix.of(
                        transfers.rows() - 1,
                        transfers.columns() - 1,
                        (i, k) -> transfers.get(i < row ? i : i + 1, k < column ? k : k + 1));
                return new RationalCore(rest, samplers, others).withoutIdleDelays();
            }
        }
        return this;
    }

    /**
     * Makes every entry proper, if that can be done. A lag commutes with a delay, so lags move to where derivatives need
     * them: first behind each delay, and then ahead of it. One round for each delay settles any chain of them.
     */
    private RationalCore balanced() {
        RationalCore core = this;
        int steps = delays.size() * delays.size();
        for (int step = 0; step < 2 * steps; step++) {
            RationalCore current = core;
            int delay = step % delays.size();
            int lags = step < steps
                    ? -IntStream.range(0, transfers.rows())
                            .map(row -> current.excess(row, columnOf(delay), "s"))
                            .reduce(0, Math::max)
                    : Math.max(0, core.excessOfRow(rowOf(delay), "s"));
            core = lags == 0 ? core : core.withLagsAhead(delay, lags);
        }
        return core;
    }

    private RationalCore withLagsAhead(int delay, int lags) {
        RationalFunction lead = RationalFunction.symbol("s")
                .multiply(delays.get(delay).approximateConstants())
                .add(RationalFunction.ONE);
        ExactMatrix moved = ExactMatrix.of(
                transfers.rows(),
                transfers.columns(),
                (row, column) -> transfers
                        .get(row, column)
                        .multiply(lead.pow((column == columnOf(delay) ? lags : 0) - (row == rowOf(delay) ? lags : 0))));
        return new RationalCore(moved, samplers, delays);
    }
}

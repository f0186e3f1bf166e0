package org.loopwright.analysis.statespace.sampling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.Rational;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.matrix.ExactMatrix;
import org.loopwright.algebra.matrix.StateSpace;
import org.loopwright.algebra.numeric.BigComplex;
import org.loopwright.analysis.MissingValueException;
import org.loopwright.analysis.block.CompiledDiagram;
import org.loopwright.analysis.realisation.BlockModels;
import org.loopwright.analysis.realisation.Interconnections;
import org.loopwright.analysis.realisation.Ports;
import org.loopwright.model.snapshot.Block;
import org.loopwright.model.snapshot.DiagramBuilder;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Port;
import org.loopwright.model.snapshot.Wire;
import org.loopwright.model.validation.Descriptions;
import org.loopwright.reduction.graph.Detail;
import org.loopwright.reduction.graph.Edge;
import org.loopwright.reduction.graph.FlowGraph;

/**
 * Continuous blocks that feed one another with no sampler between, such as a plant and its sensor. Converting each on
 * its own would be wrong, so they become one state-space block that has all their ports and is exact at the samples.
 * The wiring stays: the new block takes the continuous part K y out of each sampled input again, and holds the rest.
 *
 * @param coupling K, from the blocks' outputs to their inputs
 */
record CoupledBlocks(List<Ports> blocks, ExactMatrix coupling) {
    private static final int BITS = 256;
    private static final int DIGITS = 15;
    private static final int SERIES_TERMS = 40;

    /** Returns the groups. Samplers are taken to sit at each block in z, and at each sum that the reference enters. */
    static List<CoupledBlocks> in(CompiledDiagram diagram, String reference) {
        FlowGraph graph = diagram.graph(Detail.WIRES);
        List<Ports> continuous =
                Ports.of(graph).stream().filter(ports -> ports.dependsOn("s")).toList();
        List<Edge> plain = graph.edges().stream()
                .filter(edge -> !edge.gain().dependsOn("z")
                        && continuous.stream().noneMatch(ports -> ports.edges().contains(edge)))
                .toList();
        Set<Integer> sampled =
                graph.withEdges(plain).reach(List.of(graph.signal(reference).index()), true, edge -> true);
        FlowGraph analogue = graph.withEdges(
                plain.stream().filter(edge -> !sampled.contains(edge.to())).toList());
        List<List<Ports>> groups = new ArrayList<>();
        for (Ports block : continuous) {
            List<List<Ports>> touching = groups.stream()
                    .filter(group -> !links(analogue, group, List.of(block)).isZero()
                            || !links(analogue, List.of(block), group).isZero())
                    .toList();
            groups.removeAll(touching);
            groups.add(Stream.concat(touching.stream().flatMap(List::stream), Stream.of(block))
                    .toList());
        }
        return groups.stream()
                .map(group -> new CoupledBlocks(group, links(analogue, group, group)))
                .toList();
    }

    /** Returns whether this is one ordinary block, which can be converted on its own. */
    boolean isSimple() {
        return coupling.isZero() && coupling.rows() == 1 && coupling.columns() == 1;
    }

    String description() {
        return blocks.stream().map(ports -> Descriptions.of(ports.item())).collect(Collectors.joining(" and "));
    }

    /** Returns the target with the blocks replaced; their meaning is read from the source. */
    Document replaceIn(Document target, CompiledDiagram diagram, RationalFunction period) {
        Document source = diagram.document();
        String page = source.ownerOf(blocks.get(0).item().id());
        if (blocks.stream().anyMatch(ports -> !source.ownerOf(ports.item().id()).equals(page))) {
            throw new InputException("No sampler lies between " + description()
                    + ", which are in different subsystems. Ungroup them, or use Tustin's method.");
        }
        BlockModels models = new BlockModels(gain -> {
            throw new InputException("No sampler lies between " + description()
                    + ", and one has a delay. Replace it by a Padé approximant first, or use Tustin's method.");
        });
        StateSpace all = blocks.stream()
                .map(ports -> models.of(diagram.block(ports.item()))
                        .orElseThrow(() -> new InputException(Descriptions.capitalised(ports.item())
                                + " is improper. Use Tustin's method, or add a filter.")))
                .reduce(Interconnections.none(), Interconnections::beside);
        Block first = (Block) blocks.get(0).item();
        DiagramBuilder builder = target.diagramOf(page).toBuilder();
        List<Wire> wires = target.diagramOf(page).connections(Wire.class).stream()
                .map(wire -> wire.withSource(moved(wire.source(), Block::outputs))
                        .withTarget(moved(wire.target(), Block::inputs)))
                .toList();
        blocks.stream().skip(1).forEach(ports -> builder.remove(ports.item().id()));
        builder.put(first.withName(blocks.size() == 1 ? first.name() : "")
                .withExpression(sampled(all, period).toExpression().toExplicitText())
                .withInputs(all.inputs())
                .withOutputs(all.outputs()));
        wires.forEach(wire -> builder.put(
                wire.source().element().equals(first.id())
                                || wire.target().element().equals(first.id())
                        ? wire.withRoute(List.of())
                        : wire));
        return target.withDiagramOf(page, builder.build());
    }

    private Port moved(Port port, Function<Block, Integer> count) {
        int offset = 0;
        for (Ports ports : blocks) {
            if (ports.item().id().equals(port.element())) {
                return new Port(blocks.get(0).item().id(), offset + port.index());
            }
            offset += count.apply((Block) ports.item());
        }
        return port;
    }

    private StateSpace sampled(StateSpace open, RationalFunction period) {
        int n = open.states();
        int m = open.inputs();
        ExactMatrix held = ExactMatrix.identity(m).subtract(coupling.multiply(open.d()));
        ExactMatrix drive = open.b().multiply(held.inverse());
        ExactMatrix feedback = coupling.multiply(open.c());
        ExactMatrix step = exp(open.a()
                .add(drive.multiply(feedback))
                .beside(drive)
                .above(ExactMatrix.zero(m, n + m))
                .multiply(period));
        ExactMatrix gamma = step.block(0, n, n, m);
        return new StateSpace(
                step.block(0, 0, n, n).subtract(gamma.multiply(feedback)), gamma.multiply(held), open.c(), open.d());
    }

    /** Scaling and squaring of the series. */
    private static ExactMatrix exp(ExactMatrix matrix) {
        Set<String> symbols = new TreeSet<>(matrix.toExpression().symbols());
        symbols.remove("pi");
        if (!symbols.isEmpty()) {
            throw new MissingValueException(symbols);
        }
        double norm = Arrays.stream(matrix.toDoubles())
                .flatMapToDouble(Arrays::stream)
                .map(Math::abs)
                .sum();
        int halvings = Math.max(0, Math.getExponent(norm) + Byte.SIZE);
        ExactMatrix small = cut(matrix.multiply(RationalFunction.of(Rational.ONE.timesPowerOfTwo(-halvings))));
        ExactMatrix identity = ExactMatrix.identity(matrix.rows());
        ExactMatrix sum = identity;
        for (int k = SERIES_TERMS; k > 0; k--) {
            sum = cut(identity.add(small.multiply(sum).multiply(RationalFunction.of(Rational.of(1, k)))));
        }
        for (int i = 0; i < halvings; i++) {
            sum = cut(sum.multiply(sum));
        }
        return sum.subtract(identity)
                .map(entry -> RationalFunction.of(entry.toRational().round(DIGITS)))
                .add(identity);
    }

    private static ExactMatrix cut(ExactMatrix matrix) {
        return matrix.map(entry ->
                RationalFunction.of(BigComplex.of(entry.approximateConstants().toRational(), BITS)
                        .withoutPartsBelow(-2 * BITS)
                        .exactReal()));
    }

    private static ExactMatrix links(FlowGraph graph, List<Ports> from, List<Ports> to) {
        return Ports.transfers(
                graph,
                from.stream().flatMap(ports -> ports.outputs().stream()).toList(),
                to.stream().flatMap(ports -> ports.inputs().stream()).toList());
    }
}

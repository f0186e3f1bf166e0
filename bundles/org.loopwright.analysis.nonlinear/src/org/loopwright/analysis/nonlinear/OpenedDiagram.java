package org.loopwright.analysis.nonlinear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.nonlinear.Characteristic;
import org.loopwright.algebra.nonlinear.NonlinearType;
import org.loopwright.algebra.system.Hold;
import org.loopwright.algebra.system.TimeBase;
import org.loopwright.analysis.MissingValueException;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.block.BlockType;
import org.loopwright.analysis.block.CompiledDiagram;
import org.loopwright.analysis.result.Assurance;
import org.loopwright.analysis.result.Certainty;
import org.loopwright.analysis.sampled.HybridGraph;
import org.loopwright.analysis.sampled.Sampler;
import org.loopwright.reduction.graph.Detail;
import org.loopwright.reduction.graph.Edge;
import org.loopwright.reduction.graph.FlowGraph;
import org.loopwright.reduction.graph.Signal;
import org.loopwright.reduction.solver.Solver;

/** A diagram with its nonlinear elements taken out: a linear system from their outputs to their inputs. */
final class OpenedDiagram {
    /** What must be taken out of a block. All else has its whole effect in the gain of its edge. */
    private static final BlockType.Cases<Optional<BlockType.Nonlinear>> ELEMENT = new BlockType.Cases<>() {
        @Override
        public Optional<BlockType.Nonlinear> sampling(BlockType.Sampling block) {
            return Optional.empty();
        }

        @Override
        public Optional<BlockType.Nonlinear> rational(BlockType.Rational block) {
            return Optional.empty();
        }

        @Override
        public Optional<BlockType.Nonlinear> delayed(BlockType.Delayed block) {
            return Optional.empty();
        }

        @Override
        public Optional<BlockType.Nonlinear> stateEquations(BlockType.StateEquations block) {
            return Optional.empty();
        }

        @Override
        public Optional<BlockType.Nonlinear> nonlinear(BlockType.Nonlinear block) {
            return Optional.of(block);
        }

        @Override
        public Optional<BlockType.Nonlinear> unknown(BlockType.Unknown block) {
            return Optional.empty();
        }
    };

    /**
     * An element, the signal that it reads, and the signal that it feeds through the other factors of its block.
     *
     * @param echo the gain from its output to its own input. A rate limit is an element inside a loop with an integrator
     */
    record Site(
            String label,
            Characteristic characteristic,
            Signal input,
            Signal fed,
            RationalFunction rest,
            RationalFunction echo) {
        boolean isRateLimit() {
            return !echo.isZero();
        }
    }

    private final Study study;
    private final FlowGraph graph;
    private final TimeBase time;
    private final List<Sampler> samplers = new ArrayList<>();
    private final List<Site> sites = new ArrayList<>();
    private final List<String> assumptions = new ArrayList<>();

    private OpenedDiagram(Study study) {
        this.study = study;
        CompiledDiagram diagram = study.withValues().diagram();
        FlowGraph whole = diagram.graph(Detail.WIRES);
        time = diagram.isSampledData() ? TimeBase.CONTINUOUS : study.timeBase();
        if (diagram.isSampledData()) {
            HybridGraph hybrid = HybridGraph.of(whole, diagram);
            hybrid.samplers().forEach(sampler -> samplers.add(withHoldIfUnfiltered(sampler, hybrid)));
        }
        List<Edge> linear = new ArrayList<>();
        for (Edge edge : whole.edges()) {
            List<BlockType.Nonlinear> elements = edge.link().isWire()
                    ? List.of()
                    : diagram.block(edge.link().item()).stages().stream()
                            .flatMap(stage -> stage.match(ELEMENT).stream())
                            .toList();
            if (samplers.stream().anyMatch(sampler -> sampler.edge().equals(edge))) {
                if (!elements.isEmpty()) {
                    throw new InputException("Give " + elements.get(0).call().toText()
                            + " a block of its own, so that it is clear on which side of the sampler it acts.");
                }
            } else if (elements.isEmpty()) {
                linear.add(edge);
            } else if (elements.size() == 1) {
                addSite(whole, edge, elements.get(0));
            } else {
                throw new InputException("Give " + elements.get(1).call().toText()
                        + " a block of its own: a block can hold only one nonlinear element.");
            }
        }
        graph = whole.withEdges(linear);
    }

    static OpenedDiagram of(Study study) {
        return study.shared(OpenedDiagram.class, () -> new OpenedDiagram(study));
    }

    /** Impulses that meet no block in s only hand their weights on, as held values do. */
    private static Sampler withHoldIfUnfiltered(Sampler sampler, HybridGraph hybrid) {
        Set<Integer> reached = hybrid.downstream(List.of(sampler.edge().to()));
        boolean filtered = sampler.continuous().dependsOn("s")
                || hybrid.unsampled().edges().stream()
                        .anyMatch(edge ->
                                reached.contains(edge.from()) && edge.gain().dependsOn("s"));
        return filtered || sampler.hold() != Hold.IMPULSE
                ? sampler
                : new Sampler(sampler.edge(), sampler.digital(), Hold.ZERO_ORDER, sampler.continuous());
    }

    private void addSite(FlowGraph whole, Edge edge, BlockType.Nonlinear element) {
        String text = element.call().toText();
        RationalFunction rest = edge.gain().divide(element.factor());
        if (!rest.isOne() && !rest.negate().isOne()) {
            assumptions.add(text + " shares a block with " + rest.toText()
                    + ", and is taken to act first. For another order, give it a block of its own.");
        }
        double[] arguments = element.arguments().stream()
                .mapToDouble(argument -> numeric(argument).doubleValue())
                .toArray();
        long twins =
                sites.stream().filter(site -> site.label().startsWith(text)).count();
        Characteristic characteristic = element.element().characteristic(arguments);
        RationalFunction echo = RationalFunction.ZERO;
        if (characteristic instanceof Characteristic.Slew rates) {
            echo = time.symbol().subtract(time.restPoint()).reciprocal().negate();
            rest = rest.multiply(time.step());
            if (time.sampleTime().isPresent()) {
                characteristic = NonlinearType.SATURATION.characteristic(
                        rates.falling() * study.period(), rates.rising() * study.period());
            } else if (samplers.stream()
                    .anyMatch(
                            sampler -> passesOn(whole, edge.to(), sampler.edge().from()))) {
                assumptions.add(
                        text
                                + " acts in continuous time, so the sampler behind it sees a jump of its input one period late.");
            }
        }
        sites.add(new Site(
                twins == 0 ? text : text + " no. " + (twins + 1),
                characteristic,
                whole.signals().get(edge.from()),
                whole.signals().get(edge.to()),
                rest,
                echo));
    }

    private static boolean passesOn(FlowGraph whole, int from, int to) {
        return whole.reach(List.of(from), true, edge -> !edge.gain().dependsOn("s"))
                .contains(to);
    }

    /** That of all but the samplers: continuous, if there are any. */
    TimeBase timeBase() {
        return time;
    }

    List<Sampler> samplers() {
        return samplers;
    }

    /** Returns the function of s that makes a sampler's output from impulses. */
    RationalFunction holdOf(Sampler sampler) {
        return sampler.hold().shape(study.sampleTime().orElseThrow()).multiply(sampler.continuous());
    }

    /** Refuses what only a simulation takes. */
    OpenedDiagram requireCurves() {
        if (!samplers.isEmpty()) {
            throw new InputException(
                    "This takes a diagram with no sampler in it. A simulation (the command \"simulate\") takes this one.");
        }
        for (Site site : sites) {
            if (site.isRateLimit() || site.characteristic() instanceof Characteristic.Stairs) {
                throw new InputException(
                        "This does not take " + site.label() + ". A simulation (the command \"simulate\") does.");
            }
        }
        return requireElement();
    }

    /** What is left without the samplers, the elements and the blocks that hold them. */
    FlowGraph graph() {
        return graph;
    }

    List<Site> sites() {
        return sites;
    }

    /** @throws InputException if there is no nonlinear element */
    OpenedDiagram requireElement() {
        if (sites.isEmpty()) {
            throw new InputException("The diagram has no nonlinear element: "
                    + Arrays.stream(NonlinearType.values())
                            .map(NonlinearType::function)
                            .collect(Collectors.joining(", "))
                    + ".");
        }
        return this;
    }

    /** Names what was assumed about the order within a block. */
    Assurance assurance() {
        return new Assurance(Certainty.NUMERIC, assumptions);
    }

    Signal input() {
        return study.chosenFrom().isEmpty() ? graph.inputs().get(0) : graph.signal(study.chosenFrom());
    }

    Signal output() {
        return study.chosenTo().isEmpty() ? graph.outputs().get(0) : graph.signal(study.chosenTo());
    }

    /** From the output of an element. */
    RationalFunction transfer(Site from, Signal to) {
        return numeric(Solver.standard().transfer(graph, from.fed(), to).multiply(from.rest()));
    }

    /** Whether the element's output comes back to its input, perhaps through other elements. */
    boolean isInLoop(Site site) {
        List<Site> reached = new ArrayList<>(List.of(site));
        for (int i = 0; i < reached.size(); i++) {
            Site from = reached.get(i);
            List<Site> fed = sites.stream()
                    .filter(to -> !Solver.standard()
                            .transfer(graph, from.fed(), to.input())
                            .isZero())
                    .toList();
            if (fed.contains(site)) {
                return true;
            }
            reached.addAll(fed.stream().filter(to -> !reached.contains(to)).toList());
        }
        return false;
    }

    /** Returns the function, and refuses one that has a symbol other than the diagram's variable. */
    RationalFunction numeric(RationalFunction function) {

        if (function.dependsOn(time.choose("z", "s"))) {
            throw new InputException("Every block must be in " + time.variable() + ", as the diagram has "
                    + time.choose("no", "a") + " sample time.");
        }
        return MissingValueException.check(function, time.variable());
    }
}

package org.loopwright.analysis.design.edit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.matrix.ExactMatrix;
import org.loopwright.algebra.matrix.StateSpace;
import org.loopwright.algebra.parse.ExpressionParser;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.realisation.IntegratorDiagram;
import org.loopwright.analysis.realisation.Realisation;
import org.loopwright.analysis.realisation.Sums;
import org.loopwright.analysis.result.StateModel;
import org.loopwright.model.scope.Expansion;
import org.loopwright.model.scope.Scope;
import org.loopwright.model.snapshot.Block;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.DiagramBuilder;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Ids;
import org.loopwright.model.snapshot.Input;
import org.loopwright.model.snapshot.Item;
import org.loopwright.model.snapshot.Junction;
import org.loopwright.model.snapshot.Output;
import org.loopwright.model.snapshot.Port;
import org.loopwright.model.snapshot.Wire;
import org.loopwright.reduction.convert.Conversions;
import org.loopwright.reduction.graph.FlowGraph;
import org.loopwright.reduction.graph.Signal;

/**
 * Draws state feedback and observers round a plant. The user's drawing stays if it has a wire for every signal that is
 * needed; otherwise the plant is first redrawn with one integrator, or unit delay, for each state.
 */
public final class StateWiring {
    private final StateModel model;
    private final Document original;
    private final Document plant;
    private final DiagramBuilder builder;

    /** Signals of the diagram, and the matrix that gives the states from them. */
    private record Sensors(List<Port> ports, ExactMatrix toStates) {}

    private StateWiring(StateModel model, Document original, boolean redraw) {
        this.model = model;
        this.original = original;
        plant = redraw ? IntegratorDiagram.of(withAllTerminals(original, model), Study.of(original)) : original;
        builder = plant.diagram().toBuilder(Ids.of(plant));
    }

    /** Returns the diagram with u = N r − K x, where x is read from the plant. */
    public static Document feedback(Document document, StateModel model, ExactMatrix k, ExactMatrix n) {
        Optional<Sensors> own = hasTerminals(document, model) ? sensors(document, model) : Optional.empty();
        StateWiring wiring = new StateWiring(model, document, own.isEmpty());
        Sensors sensors = own.orElseGet(() -> new Sensors(
                model.states().stream()
                        .map(name -> source(wiring.plant.diagram(), name).orElseThrow())
                        .toList(),
                ExactMatrix.identity(model.states().size())));
        List<Port> taps = sensors.ports().stream()
                .map(port -> Splices.tap(port, wiring.builder))
                .toList();
        wiring.close(wiring.openInputs(), taps, k.multiply(sensors.toStates()), n);
        return wiring.finish();
    }

    /** Returns the diagram with u = N r − K x̂, where x̂ comes from an observer with the gain L. */
    public static Document feedback(Document document, StateModel model, ExactMatrix k, ExactMatrix n, ExactMatrix l) {
        StateWiring wiring = new StateWiring(model, document, !hasTerminals(document, model));
        List<Junction> sums = wiring.openInputs();
        List<Port> estimates =
                wiring.observe(sums.stream().map(sum -> Port.of(sum.id())).toList(), l);
        wiring.close(sums, estimates, k, n);
        return wiring.finish();
    }

    /** Returns the diagram with an observer of the gain L, whose estimates are further outputs. */
    public static Document observer(Document document, StateModel model, ExactMatrix l) {
        StateWiring wiring = new StateWiring(model, document, !hasTerminals(document, model));
        List<Port> estimates = wiring.observe(wiring.sources(model.inputs()), l);
        for (int i = 0; i < estimates.size(); i++) {
            wiring.builder.wire(
                    estimates.get(i),
                    Port.of(wiring.builder.output(wiring.estimateName(i)).id()));
        }
        return wiring.finish();
    }

    /** Returns whether {@link #feedback(Document, StateModel, ExactMatrix, ExactMatrix)} keeps the user's blocks. */
    public static boolean showsStates(Document document, StateModel model) {
        return hasTerminals(document, model) && sensors(document, model).isPresent();
    }

    /** Puts a junction between each input and the plant. */
    private List<Junction> openInputs() {
        List<Junction> sums = new ArrayList<>();
        for (Port input : sources(model.inputs())) {
            Junction sum = builder.junction();
            Splices.leaving(input, builder.build()).ifPresent(wire -> builder.put(wire.withSource(Port.of(sum.id()))));
            sums.add(sum);
        }
        return sums;
    }

    private void close(List<Junction> sums, List<Port> signals, ExactMatrix k, ExactMatrix n) {
        List<Port> references = sources(model.inputs());
        for (int i = 0; i < sums.size(); i++) {
            for (int j = 0; j < references.size(); j++) {
                addTerm(references.get(j), n.get(i, j), sums.get(i), false);
            }
            for (int j = 0; j < signals.size(); j++) {
                addTerm(signals.get(j), k.get(i, j), sums.get(i), true);
            }
        }
    }

    private void addTerm(Port signal, RationalFunction weight, Junction sum, boolean negative) {
        if (weight.isZero()) {
            return;
        }
        Port term = Splices.tap(signal, builder);
        if (!weight.isOne()) {
            Port gain = Port.of(builder.block("", weight.toText()).id());
            builder.wire(term, gain);
            term = gain;
        }
        builder.put(builder.wire(term, Port.of(sum.id())).withNegative(negative));
    }

    /** Adds x̂' = (A − LC) x̂ + (B − LD) u + L y as a subsystem, and returns its outputs. */
    private List<Port> observe(List<Port> controls, ExactMatrix l) {
        StateSpace system = model.matrices();
        int states = system.states();
        StateSpace observer = new StateSpace(
                system.a().subtract(l.multiply(system.c())),
                system.b().subtract(l.multiply(system.d())).beside(l),
                ExactMatrix.identity(states),
                ExactMatrix.zero(states, system.inputs() + system.outputs()));
        DiagramBuilder inner = new DiagramBuilder(Diagram.Kind.BLOCKS, builder.ids());
        Sums sums = new Sums(inner);
        List<Port> inputs = Stream.concat(portNames("u", system.inputs()), portNames("y", system.outputs()))
                .map(name -> Port.of(inner.input(name).id()))
                .toList();
        List<Port> estimates = IntegratorDiagram.draw(
                observer,
                Collections.nCopies(states, ""),
                inputs,
                Study.of(plant).timeBase(),
                inner,
                sums);
        for (int i = 0; i < states; i++) {
            sums.feed(
                    Port.of(inner.output(estimateName(i)).id()),
                    estimates,
                    observer.c().row(i));
        }
        sums.finish();
        String id = builder.subsystem(Splices.freshName("Observer", plant), inner.build())
                .id();
        List<Port> signals = Stream.concat(controls.stream(), sources(model.outputs()).stream())
                .toList();
        for (int i = 0; i < signals.size(); i++) {
            builder.wire(Splices.tap(signals.get(i), builder), new Port(id, i));
        }
        return IntStream.range(0, states).mapToObj(i -> new Port(id, i)).toList();
    }

    private static Stream<String> portNames(String letter, int count) {
        return IntStream.rangeClosed(1, count).mapToObj(i -> count > 1 ? letter + i : letter);
    }

    private String estimateName(int state) {
        return Splices.freshName("xe" + (state + 1), plant);
    }

    private List<Port> sources(List<String> names) {
        Diagram diagram = builder.build();
        return names.stream().map(name -> source(diagram, name).orElseThrow()).toList();
    }

    private Document finish() {
        Document drawn = plant.withDiagram(builder.build().withoutLayout());
        return original.diagram().kind() == Diagram.Kind.BLOCKS ? drawn : Conversions.toGraph(drawn);
    }

    /** Returns the model with the diagram's other inputs and outputs too, if that leaves its states as they are. */
    private static StateModel withAllTerminals(Document document, StateModel model) {
        FlowGraph graph = FlowGraph.of(document, Expansion.VALUES);
        StateModel whole = Realisation.of(
                        Study.of(document).withValues().diagram(),
                        union(model.inputs(), graph.inputs()),
                        union(model.outputs(), graph.outputs()),
                        gain -> gain)
                .model();
        StateSpace own = model.matrices();
        StateSpace wide = whole.matrices();
        boolean same = wide.a().equals(own.a())
                && wide.b().block(0, 0, own.states(), own.inputs()).equals(own.b())
                && wide.c().block(0, 0, own.outputs(), own.states()).equals(own.c());
        return same ? whole : model;
    }

    private static List<String> union(List<String> first, List<Signal> others) {
        return Stream.concat(first.stream(), others.stream().map(Signal::name))
                .distinct()
                .toList();
    }

    private static boolean isNamed(Item item, String name) {
        return item.name().equals(name)
                || ExpressionParser.parseName(item.name()).filter(name::equals).isPresent();
    }

    private static boolean hasTerminals(Document document, StateModel model) {
        Diagram diagram = document.diagram();
        return diagram.kind() == Diagram.Kind.BLOCKS
                && model.inputs().stream()
                        .allMatch(
                                name -> diagram.elements(Input.class).stream().anyMatch(input -> isNamed(input, name)))
                && model.outputs().stream()
                        .allMatch(name -> source(diagram, name).isPresent());
    }

    /** Returns the port that a named signal comes from. */
    private static Optional<Port> source(Diagram diagram, String name) {
        Stream<Port> inputs = diagram.elements(Input.class).stream()
                .filter(input -> isNamed(input, name))
                .map(input -> Port.of(input.id()));
        Stream<Port> wires = diagram.connections(Wire.class).stream()
                .filter(wire -> isNamed(wire, name)
                        || diagram.element(wire.target().element()) instanceof Output output && isNamed(output, name))
                .map(Wire::source);
        return Stream.concat(inputs, wires).findFirst();
    }

    /** Looks for as many independent outputs of dynamic blocks as there are states. */
    private static Optional<Sensors> sensors(Document document, StateModel model) {
        Diagram diagram = document.diagram();
        Scope scope = Scope.of(document);
        DiagramBuilder probed = diagram.toBuilder();
        List<Wire> wires = new ArrayList<>();
        for (Wire wire : diagram.connections(Wire.class)) {
            if (diagram.element(wire.source().element()) instanceof Block block
                    && scope.evaluate(
                                    scope.written(block, wire.source().index(), 0, Expansion.VALUES), Expansion.VALUES)
                            .dependsOn(scope.variable())) {
                wires.add(
                        wire.name().isBlank()
                                ? probed.put(wire.withName(Splices.freshName("probe_" + wires.size(), document)))
                                : wire);
            }
        }
        if (wires.size() < model.states().size()) {
            return Optional.empty();
        }
        StateSpace readings = Realisation.of(
                        Study.of(document.withDiagram(probed.build()))
                                .withValues()
                                .diagram(),
                        model.inputs(),
                        wires.stream().map(Wire::name).toList(),
                        gain -> gain)
                .model()
                .matrices();
        List<Integer> indirect = IntStream.range(0, wires.size())
                .filter(i -> readings.d().row(i).stream().allMatch(RationalFunction::isZero))
                .boxed()
                .toList();
        List<Integer> chosen = rows(readings.c(), indirect).transpose().pivotColumns().stream()
                .map(indirect::get)
                .toList();
        if (chosen.size() < readings.states()
                || !readings.a().equals(model.matrices().a())
                || !readings.b().equals(model.matrices().b())) {
            return Optional.empty();
        }
        return Optional.of(new Sensors(
                chosen.stream().map(i -> wires.get(i).source()).toList(),
                rows(readings.c(), chosen).inverse()));
    }

    private static ExactMatrix rows(ExactMatrix matrix, List<Integer> indexes) {
        return ExactMatrix.of(indexes.size(), matrix.columns(), (row, column) -> matrix.get(indexes.get(row), column));
    }
}

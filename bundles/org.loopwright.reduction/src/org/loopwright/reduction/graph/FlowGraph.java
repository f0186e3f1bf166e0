package org.loopwright.reduction.graph;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.Names;
import org.loopwright.model.scope.Expansion;
import org.loopwright.model.scope.Scope;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Node;
import org.loopwright.model.validation.ModelException;
import org.loopwright.model.validation.Problem;

/**
 * A document as one flat signal-flow graph with exact gains. Each signal is the sum of the edges that enter it, plus what
 * is fed in from outside. Parallel edges and self-loops are ordinary. Immutable.
 */
public final class FlowGraph {

    private static final int MOST_NAMES_IN_A_MESSAGE = 20;

    private final List<Signal> signals;
    private final List<Edge> edges;
    private final Map<String, List<Problem>> broken;
    private final Set<String> userNames;

    private final List<List<Edge>> incoming = new ArrayList<>();
    private final List<List<Edge>> outgoing = new ArrayList<>();

    private FlowGraph(
            List<Signal> signals, List<Edge> edges, Map<String, List<Problem>> broken, Set<String> userNames) {
        this.signals = List.copyOf(signals);
        this.edges = List.copyOf(edges);
        this.broken = broken;
        this.userNames = userNames;
        for (int i = 0; i < signals.size(); i++) {
            incoming.add(new ArrayList<>(2));
            outgoing.add(new ArrayList<>(2));
        }
        for (Edge edge : edges) {
            incoming.get(edge.to()).add(edge);
            outgoing.get(edge.from()).add(edge);
        }
    }

    /** The compact graph. */
    public static FlowGraph of(Document document, Expansion expansion) {
        return of(document, expansion, Detail.COMPACT);
    }

    /** @throws ModelException if an output depends on something that is missing or wrong */
    public static FlowGraph of(Document document, Expansion expansion, Detail detail) {
        Scope scope = Scope.of(document);
        Gains gains = new Gains(scope, expansion);
        Network network;
        try {
            network = Network.of(document, detail, scope, gains.evaluateAll(document));
        } catch (ModelException e) {
            throw gains.withTrueCause(e);
        }
        Set<String> names = new HashSet<>(scope.symbols());
        names.addAll(scope.declared());
        network.signals().forEach(signal -> names.add(signal.name()));
        return new FlowGraph(
                network.signals(),
                network.links().stream().map(gains::edge).toList(),
                network.broken(),
                Set.copyOf(names));
    }

    /** The same signals with other edges, for instance with a loop opened. */
    public FlowGraph withEdges(List<Edge> newEdges) {
        return new FlowGraph(signals, newEdges, broken, userNames);
    }

    /**
     * Another graph that keeps clear of the same names.
     *
     * @noreference Public only for Loopwright's own use.
     */
    public FlowGraph withSignals(List<Signal> newSignals, List<Edge> newEdges) {
        return new FlowGraph(newSignals, newEdges, Map.of(), userNames);
    }

    public List<Signal> signals() {
        return signals;
    }

    public List<Edge> edges() {
        return edges;
    }

    public List<Edge> incoming(int signal) {
        return Collections.unmodifiableList(incoming.get(signal));
    }

    public List<Edge> outgoing(int signal) {
        return Collections.unmodifiableList(outgoing.get(signal));
    }

    /** The signals that can be reached from some, along or against the usable edges: those first, then the nearest. */
    public Set<Integer> reach(List<Integer> starts, boolean downstream, Predicate<Edge> usable) {
        Set<Integer> reached = new LinkedHashSet<>(starts);
        Deque<Integer> pending = new ArrayDeque<>(reached);
        while (!pending.isEmpty()) {
            for (Edge edge : (downstream ? outgoing : incoming).get(pending.remove())) {
                int next = downstream ? edge.to() : edge.from();
                if (usable.test(edge) && reached.add(next)) {
                    pending.add(next);
                }
            }
        }
        return reached;
    }

    /** Every symbol, block name and signal name in use, which made-up labels must avoid. */
    public Set<String> userNames() {
        return userNames;
    }

    /** @throws InputException if there is none */
    public List<Signal> inputs() {
        return withRole(Node.Role.INPUT, "input");
    }

    /**
     * In the order of the document's outputs, which need not be that of the places where their signals arise.
     *
     * @throws InputException if there is none
     */
    public List<Signal> outputs() {
        return withRole(Node.Role.OUTPUT, "output");
    }

    private List<Signal> withRole(Node.Role role, String word) {
        List<Signal> found =
                signals.stream().filter(signal -> signal.role() == role).toList();
        if (found.isEmpty()) {
            throw new InputException("The diagram has no " + word + ".");
        }
        return found;
    }

    /**
     * The signal of this name; {@code Y(s)} and {@code Y} are the same.
     *
     * @throws InputException if there is none, or it depends on something that is missing or wrong
     */
    public Signal signal(String name) {
        if (broken.containsKey(name.strip())) {
            throw new ModelException(broken.get(name.strip()));
        }
        return find(name.strip()::equals)
                .or(() -> find(other -> bare(other).equals(bare(name))))
                .orElseThrow(() -> unknown(name));
    }

    private Optional<Signal> find(Predicate<String> name) {
        // An input or output may share its name with the inner node that it repeats.
        return signals.stream()
                .filter(signal -> name.test(signal.name()))
                .min(Comparator.comparing(signal -> signal.role() == Node.Role.MIXED));
    }

    private static String bare(String name) {
        return Names.normalize(name.strip().replaceFirst("\\s*\\([sz]\\)$", ""));
    }

    private InputException unknown(String name) {
        List<String> names = signals.stream()
                .filter(Signal::named)
                .map(Signal::name)
                .distinct()
                .toList();
        String list = String.join(", ", names.subList(0, Math.min(names.size(), MOST_NAMES_IN_A_MESSAGE)));
        return new InputException("There is no signal " + name + ". The signals are " + list
                + (names.size() > MOST_NAMES_IN_A_MESSAGE ? " and more." : "."));
    }
}

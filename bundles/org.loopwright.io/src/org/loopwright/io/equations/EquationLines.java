package org.loopwright.io.equations;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expressions;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.Names;
import org.loopwright.algebra.parse.ScientificNumber;
import org.loopwright.model.sampling.GainKinds;
import org.loopwright.model.scope.Expansion;
import org.loopwright.model.scope.Scope;
import org.loopwright.model.snapshot.Block;
import org.loopwright.model.snapshot.Node;
import org.loopwright.model.validation.Descriptions;
import org.loopwright.model.validation.ModelException;
import org.loopwright.reduction.graph.Link;
import org.loopwright.reduction.graph.Network;
import org.loopwright.reduction.graph.Signal;

/** One equation for each named signal of a network. An unnamed signal that is used once is written in brackets there. */
final class EquationLines {
    /** Past this, a signal gets a line of its own, which is easier to read. */
    private static final int DEEPEST = 3;

    private final Network network;
    private final Scope scope;
    private final Optional<GainKinds> kinds;
    private final List<List<Link>> incoming = new ArrayList<>();
    private final int[] uses;
    private final String[] names;
    private final BitSet written = new BitSet();
    private final Deque<Signal> pending = new ArrayDeque<>();
    private final Set<String> symbols = new LinkedHashSet<>();

    /** @param kinds present if the order of the gains matters */
    EquationLines(Network network, Scope scope, Optional<GainKinds> kinds) {
        this.kinds = kinds;
        this.network = network;
        this.scope = scope;
        uses = new int[network.signals().size()];
        names = new String[uses.length];
        network.signals().forEach(signal -> incoming.add(new ArrayList<>()));
        for (Link link : network.links()) {
            incoming.get(link.to()).add(link);
            uses[link.from()]++;
        }
        Set<String> taken = new HashSet<>(scope.symbols());
        taken.addAll(scope.declared());
        taken.addAll(List.of("s", "pi", scope.variable()));
        // Inputs and outputs have the first claim to a name.
        network.signals().stream()
                .sorted(Comparator.comparing(signal -> signal.role() == Node.Role.MIXED))
                .forEach(signal -> names[signal.index()] = freshName(signal.name(), taken));
    }

    List<String> namesOf(Node.Role role) {
        return network.signals().stream()
                .filter(signal -> signal.role() == role)
                .map(signal -> names[signal.index()])
                .toList();
    }

    /** Returns the symbols in the gains of the {@link #lines()}. */
    Set<String> symbols() {
        return symbols;
    }

    List<String> lines() {
        SortedMap<Integer, String> lines = new TreeMap<>();
        network.signals().stream().filter(signal -> !fitsInBrackets(signal)).forEach(pending::add);
        // What is left after those lies on a ring that feeds nothing.
        for (int next = 0; next < names.length; next = written.nextClearBit(next)) {
            if (pending.isEmpty()) {
                pending.add(network.signals().get(next));
            }
            while (!pending.isEmpty()) {
                int index = pending.remove().index();
                written.set(index);
                if (!incoming.get(index).isEmpty()) {
                    lines.put(index, names[index] + " = " + sumOf(index, 0));
                }
            }
        }
        return List.copyOf(lines.values());
    }

    private boolean fitsInBrackets(Signal signal) {
        return !signal.named()
                && uses[signal.index()] == 1
                && !incoming.get(signal.index()).isEmpty();
    }

    private String sumOf(int signal, int depth) {
        StringBuilder text = new StringBuilder();
        // People write R - H*Y, whichever wire was drawn first.
        for (Link link : incoming.get(signal).stream()
                .sorted(Comparator.comparing(Link::negative))
                .toList()) {
            Expression.Term gain = Expressions.unsigned(gainOf(link));
            symbols.addAll(gain.value().symbols());
            boolean negative = gain.negative() != link.negative();
            text.append(text.length() == 0 ? negative ? "-" : "" : negative ? " - " : " + ");
            if (!Expressions.isOne(gain.value())) {
                String factor = kinds.map(each -> each.marked(gain.value()))
                        .orElse(gain.value())
                        .toExplicitText();
                text.append(
                                needsBrackets(gain.value())
                                                || !ScientificNumber.in(factor).isEmpty()
                                        ? "(" + factor + ")"
                                        : factor)
                        .append('*');
            }
            text.append(operandOf(network.signals().get(link.from()), depth));
        }
        return text.toString();
    }

    private String operandOf(Signal source, int depth) {
        if (fitsInBrackets(source) && !written.get(source.index())) {
            if (depth < DEEPEST) {
                written.set(source.index());
                return "(" + sumOf(source.index(), depth + 1) + ")";
            }
            pending.add(source);
        }
        return names[source.index()];
    }

    /** Without brackets, a product of named blocks would be read back as several blocks, and beside samplers any product might. */
    private boolean needsBrackets(Expression gain) {
        return gain instanceof Expression.Sum
                || gain instanceof Expression.Product product
                        && (kinds.isPresent()
                                || product.factors().stream()
                                        .anyMatch(factor -> FlowReader.isOwnBlock(factor.value(), scope::isNamedGain)));
    }

    private Expression gainOf(Link link) {
        try {
            if (link.item() instanceof Block block) {
                return scope.written(block, link.output(), link.input(), Expansion.NAMES);
            }
            return link.isWire() ? Expressions.ONE : scope.written(link.item(), Expansion.NAMES);
        } catch (InputException e) {
            if (!e.isBadInput()) {
                throw e;
            }
            throw new ModelException(
                    Descriptions.capitalised(link.item()) + ": " + e.getMessage(),
                    List.of(link.item().id()));
        }
    }

    private static String freshName(String wish, Set<String> taken) {
        String letters = wish.replaceAll("[^\\p{L}0-9]+", "_").replaceAll("^_|_$", "");
        String base = Names.read(wish)
                .or(() -> Names.read(letters))
                .or(() -> Names.read("x" + letters))
                .orElse("x");
        String name = base;
        for (int number = 2; !taken.add(name); number++) {
            name = base + "_" + number;
        }
        return name;
    }
}

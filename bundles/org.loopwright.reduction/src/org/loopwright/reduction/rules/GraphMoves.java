package org.loopwright.reduction.rules;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.loopwright.model.snapshot.Branch;
import org.loopwright.model.snapshot.Connection;
import org.loopwright.model.snapshot.Element;
import org.loopwright.model.snapshot.Item;
import org.loopwright.model.snapshot.Node;
import org.loopwright.model.snapshot.Port;

/** Finds the rules of a signal-flow graph. Every node that stays keeps its signal. */
final class GraphMoves {

    private final WorkingPage page;
    private final Set<String> selection;

    GraphMoves(WorkingPage page, Set<String> selection) {
        this.page = page;
        this.selection = selection;
    }

    /** In the order in which a person would try them: of the nodes, the one that leaves the fewest branches first. */
    Stream<Move> all() {
        return Stream.<Supplier<Stream<Move>>>of(this::series, this::parallel, this::selfLoops, this::nodes)
                .flatMap(Supplier::get);
    }

    private Stream<Move> series() {
        return page.connections().stream()
                .filter(branch -> !isLink(page.sourceOf(branch)) && isLink(page.targetOf(branch)))
                .flatMap(this::chainsFrom)
                .filter(chain -> chain.size() > 1)
                .map(chain -> {
                    List<String> ids = chain.stream().map(Connection::id).toList();
                    List<String> inner = chain.stream()
                            .skip(1)
                            .map(branch -> branch.source().element())
                            .toList();
                    Gain product = Gain.product(ids.stream().map(page::gain).toList());
                    return new Move(
                            Rule.SERIES_BRANCHES,
                            Stream.concat(ids.stream(), inner.stream()).toList(),
                            () -> "Multiply " + StepPhrases.gains(page, ids) + ", which are in series.",
                            Gain.ONE,
                            edited -> {
                                inner.forEach(edited::remove);
                                addBranch(
                                        edited,
                                        chain.get(0).source(),
                                        chain.get(chain.size() - 1).target(),
                                        product);
                            });
                });
    }

    /** The whole chain, cut at its samplers, or, if the selection marks out two or more of its branches, that stretch. */
    private Stream<List<Connection>> chainsFrom(Connection first) {
        List<Connection> chain = new ArrayList<>(List.of(first));
        while (isLink(page.targetOf(chain.get(chain.size() - 1)))) {
            chain.add(page.outgoing(chain.get(chain.size() - 1).target().element())
                    .get(0));
        }
        List<Integer> marked = IntStream.range(0, chain.size())
                .filter(i -> selection.contains(chain.get(i).id())
                        || isSelectedLink(page.sourceOf(chain.get(i)))
                        || isSelectedLink(page.targetOf(chain.get(i))))
                .boxed()
                .toList();
        return marked.size() < 2
                ? SampledRole.stretches(chain, branch -> page.gain(branch.id())).stream()
                : Stream.of(chain.subList(marked.get(0), marked.get(marked.size() - 1) + 1));
    }

    private Stream<Move> parallel() {
        return page.connections().stream()
                .collect(Collectors.groupingBy(
                        branch -> List.of(branch.source(), branch.target()),
                        LinkedHashMap::new,
                        Collectors.mapping(Connection::id, Collectors.toList())))
                .values()
                .stream()
                .filter(bundle -> bundle.size() > 1)
                .map(bundle -> bundle.stream().filter(selection::contains).count() > 1
                        ? bundle.stream().filter(selection::contains).toList()
                        : bundle)
                .map(bundle -> {
                    Gain sum = Gain.sum(bundle.stream().map(page::gain).toList());
                    return new Move(
                            Rule.PARALLEL_BRANCHES,
                            bundle,
                            () -> "Add " + StepPhrases.gains(page, bundle) + ", which are in parallel.",
                            Gain.ONE,
                            edited -> {
                                bundle.stream().skip(1).forEach(edited::remove);
                                edited.setGain(bundle.get(0), sum);
                            });
                });
    }

    private Stream<Move> selfLoops() {
        return page.elements(Node.class).stream()
                .filter(node -> node.role() != Node.Role.INPUT
                        && !entering(node, true).isEmpty()
                        && !entering(node, false).isEmpty())
                .map(node -> {
                    List<String> loops = entering(node, true);
                    List<String> others = entering(node, false);
                    Gain divisor =
                            Gain.sum(loops.stream().map(page::gain).toList()).complement();
                    Supplier<String> description = () -> "Remove the self-loop " + StepPhrases.gains(page, loops)
                            + " at " + StepPhrases.name(node, "the node")
                            + ". Each branch that enters it is divided by 1 minus the loop's gain.";
                    return new Move(
                            Rule.REMOVE_SELF_LOOP,
                            Stream.of(List.of(node.id()), loops, others)
                                    .flatMap(List::stream)
                                    .toList(),
                            description,
                            divisor,
                            others.size() > 1 ? List.of(divisor.reciprocal()) : List.of(),
                            edited -> {
                                loops.forEach(edited::remove);
                                others.forEach(branch -> edited.setGain(
                                        branch, edited.gain(branch).times(divisor.reciprocal())));
                            });
                });
    }

    private Stream<Move> nodes() {
        return page.elements(Node.class).stream()
                .filter(node -> node.role() == Node.Role.MIXED
                        && entering(node, true).isEmpty()
                        && !entering(node, false).isEmpty())
                .sorted(Comparator.comparingInt(node -> page.incoming(node.id()).size()
                        * page.outgoing(node.id()).size()))
                .map(node -> {
                    List<Connection> in = page.incoming(node.id());
                    List<Connection> out = page.outgoing(node.id());
                    List<String> involved = Stream.concat(Stream.of(node), Stream.concat(in.stream(), out.stream()))
                            .map(Item::id)
                            .toList();
                    return new Move(
                            Rule.REMOVE_NODE,
                            involved,
                            () -> "Remove " + StepPhrases.name(node, "the node")
                                    + ". Each way through it becomes a branch.",
                            Gain.ONE,
                            Stream.concat(
                                            in.stream().filter(any -> out.size() > 1),
                                            out.stream().filter(any -> in.size() > 1))
                                    .map(branch -> page.gain(branch.id()))
                                    .toList(),
                            edited -> {
                                in.forEach(first -> out.forEach(second -> addBranch(
                                        edited,
                                        first.source(),
                                        second.target(),
                                        edited.gain(first.id()).times(edited.gain(second.id())))));
                                edited.remove(node.id());
                            });
                });
    }

    static void addBranch(WorkingPage edited, Port source, Port target, Gain gain) {
        edited.setGain(
                edited.put(new Branch(edited.newId(Branch.class), source.element(), target.element(), ""))
                        .id(),
                gain);
    }

    private List<String> entering(Node node, boolean fromItself) {
        return page.incoming(node.id()).stream()
                .filter(branch -> branch.source().element().equals(node.id()) == fromItself)
                .map(Connection::id)
                .toList();
    }

    private boolean isSelectedLink(Element element) {
        return selection.contains(element.id()) && isLink(element);
    }

    /** A node that only links one branch to the next. */
    private boolean isLink(Element element) {
        return element instanceof Node node
                && node.role() == Node.Role.MIXED
                && page.incoming(node.id()).size() == 1
                && page.outgoing(node.id()).size() == 1;
    }
}

package org.loopwright.analysis.design.edit;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expressions;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.Names;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.analysis.Loop;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.block.CompiledBlock;
import org.loopwright.analysis.system.ErrorPath;
import org.loopwright.model.snapshot.Block;
import org.loopwright.model.snapshot.Branch;
import org.loopwright.model.snapshot.Connection;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.DiagramBuilder;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Element;
import org.loopwright.model.snapshot.Ids;
import org.loopwright.model.snapshot.Input;
import org.loopwright.model.snapshot.Junction;
import org.loopwright.model.snapshot.Node;
import org.loopwright.model.snapshot.Port;
import org.loopwright.model.snapshot.TakeOff;
import org.loopwright.model.snapshot.Wire;

/**
 * The place at which a controller C turns the loop L into C L. That is behind the comparator, where the reference meets
 * the broken feedback; a comparator that also takes inner loops is split in two first. If the loop is broken at a signal
 * that leads to no comparator, the place is the break itself. A controller in z brings a sampler and a hold
 * with it, so where those would change the loop, it goes before a block that samples already. Each place is tried before it is trusted.
 */
public final class SeriesSite {
    private static final Expression PROBE = Expressions.number(2);
    private static final Expression DIGITAL_PROBE = Expression.parse("z/(2z-1)");

    private final Study study;
    private final String page;

    /** The connections, all out of one element, that the controller will feed. */
    private final List<String> fed;

    private SeriesSite(Study study, String page, List<String> fed) {
        this.study = study;
        this.page = page;
        this.fed = fed;
    }

    /** Finds the place for the loop of a study. */
    public static SeriesSite of(Study chosen) {
        Loop loop = chosen.numeric().loop();
        String cut = loop.connectionIds().get(0);
        Study study = loop.connectionIds().size() == 1 ? chosen.brokenAt(cut) : chosen;
        String page = study.document().ownerOf(cut);
        List<SeriesSite> sites = new ArrayList<>();
        if (study.document().find(cut).isPresent()) {
            Meeting.find(study, page, cut).ifPresent(found -> {
                sites.add(new SeriesSite(study, page, found.outgoing()));
                sites.add(found.split(study, page));
            });
            sites.add(new SeriesSite(study, page, loop.connectionIds()));
        }
        boolean sampled = study.numeric().sampledData().isPresent();
        if (sampled) {
            sites.addAll(beforeSamplers(study));
        }
        sites.removeIf(site -> site.fed.isEmpty());
        Expression probe = sampled ? DIGITAL_PROBE : PROBE;
        RationalFunction expected = loop.gain().multiply(probe.toRationalFunction());
        return sites.stream()
                // A sampler in the wrong place may leave a diagram with no loop gain at all.
                .filter(site -> InputException.unlessBadInput(
                                () -> site.with(probe).numeric().loop().gain())
                        .filter(gain -> gain.subtract(expected).isZero())
                        .isPresent())
                .findFirst()
                .orElseThrow(() -> new InputException("No single block can be put in series with the loop at "
                        + loop.place() + ". Break the loop at one wire."));
    }

    private static List<SeriesSite> beforeSamplers(Study study) {
        List<SeriesSite> sites = new ArrayList<>();
        for (CompiledBlock block : study.numeric().diagram().blocks()) {
            String id = block.item().id();
            if (block.samples() && study.document().find(id).isPresent()) {
                String page = study.document().ownerOf(id);
                List<String> entries = block.item() instanceof Branch
                        ? List.of(id)
                        : study.document().diagramOf(page).incoming(id).stream()
                                .map(Connection::id)
                                .toList();
                entries.forEach(entry -> sites.add(new SeriesSite(study, page, List.of(entry))));
            }
        }
        return sites;
    }

    /** Returns the study with a controller put in. */
    public Study with(Expression controller) {
        Document document = study.document();
        Diagram diagram = document.diagramOf(page);
        DiagramBuilder builder = diagram.toBuilder(Ids.of(document));
        String name = Splices.freshName("Gc", document);
        Connection first = diagram.connection(fed.get(0));
        Diagram edited;
        if (first instanceof Wire wire) {
            Block block = builder.block(name, controller.toText());
            Splices.into(wire, block, builder);
            edited = Placement.afterJunction(builder.build(), wire, block, controller);
        } else {
            Node node = builder.node(Splices.freshName("U", document), Node.Role.MIXED);
            builder.put(builder.branch((Node) diagram.element(first.source().element()), node, controller.toText())
                    .withName(name));
            fed.forEach(id -> builder.put(((Branch) diagram.connection(id)).withSource(Port.of(node.id()))));
            edited = builder.build().withoutLayout();
        }
        return study.withDocument(document.withDiagramOf(page, edited));
    }

    Study study() {
        return study;
    }

    String page() {
        return page;
    }

    /** Returns the id of the connection that leads to the controller once that is put in. */
    String entry() {
        return fed.get(0);
    }

    /** A junction or node at which the broken feedback meets the reference. */
    private record Meeting(Diagram diagram, Connection feedback, List<Connection> outside) {
        static Optional<Meeting> find(Study study, String page, String cut) {
            Diagram diagram = study.document().diagramOf(page);
            String reference = Names.normalize(ErrorPath.referenceOf(study));
            Set<String> driven = reachable(
                    diagram,
                    diagram.elements().stream()
                            .filter(element -> page.isEmpty()
                                    ? Names.normalize(element.name().strip()).equals(reference)
                                    : element instanceof Input)
                            .map(Element::id)
                            .toList());
            // On its way to the comparator, the feedback may pass a sensor, a take-off point, or a sum that adds noise.
            List<Connection> onward = List.of(diagram.connection(cut));
            for (int i = 0; i < diagram.elements().size() && onward.size() == 1; i++) {
                String sum = onward.get(0).target().element();
                Set<String> looping = reachable(diagram, List.of(sum));
                Meeting meeting = new Meeting(
                        diagram,
                        onward.get(0),
                        diagram.incoming(sum).stream()
                                .filter(each -> !looping.contains(each.source().element()))
                                .toList());
                if ((diagram.element(sum) instanceof Junction || diagram.element(sum) instanceof Node)
                        && meeting.outside.stream()
                                .anyMatch(each -> driven.contains(each.source().element()))) {
                    return Optional.of(meeting);
                }
                onward = meeting.looping(sum);
            }
            return Optional.empty();
        }

        /** Returns the connections that take the error on round the loop, past any take-off that only reads it. */
        List<String> outgoing() {
            List<Connection> onward = looping(feedback.target().element());
            while (onward.size() == 1
                    && diagram.element(onward.get(0).target().element()) instanceof TakeOff takeOff
                    && looping(takeOff.id()).size() == 1) {
                onward = looping(takeOff.id());
            }
            return onward.stream().map(Connection::id).toList();
        }

        private List<Connection> looping(String element) {
            return diagram.outgoing(element).stream()
                    .filter(each -> reachable(diagram, List.of(each.target().element()))
                            .contains(feedback.target().element()))
                    .toList();
        }

        /** Gives the reference and the broken feedback a sum of their own, ahead of the one that the inner loops enter. */
        SeriesSite split(Study study, String page) {
            DiagramBuilder builder = diagram.toBuilder(Ids.of(study.document()));
            Element old = diagram.element(feedback.target().element());
            Element sum = old instanceof Node
                    ? builder.node(Splices.freshName("E", study.document()), Node.Role.MIXED)
                    : builder.junction();
            Port entry = Port.of(sum.id());
            Stream.concat(outside.stream(), Stream.of(feedback))
                    .forEach(each -> builder.put(
                            each instanceof Wire wire ? wire.withTarget(entry) : ((Branch) each).withTarget(entry)));
            Connection link = old instanceof Node node ? builder.branch((Node) sum, node, "") : builder.wire(sum, old);
            Document split = study.document().withDiagramOf(page, builder.build());
            return new SeriesSite(study.withDocument(split), page, List.of(link.id()));
        }

        private static Set<String> reachable(Diagram diagram, List<String> starts) {
            Set<String> seen = new HashSet<>(starts);
            Deque<String> open = new ArrayDeque<>(starts);
            while (!open.isEmpty()) {
                diagram.outgoing(open.pop()).stream()
                        .map(each -> each.target().element())
                        .filter(seen::add)
                        .forEach(open::push);
            }
            return seen;
        }
    }
}

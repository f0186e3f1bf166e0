package org.loopwright.editor.edits;

import java.util.List;
import java.util.Set;
import org.loopwright.editor.AnalysisPoints;
import org.loopwright.model.snapshot.Branch;
import org.loopwright.model.snapshot.Connection;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.DiagramBuilder;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Element;
import org.loopwright.model.snapshot.Input;
import org.loopwright.model.snapshot.Node;
import org.loopwright.model.snapshot.Output;
import org.loopwright.model.snapshot.Wire;

/**
 * A document as analyses read it. Where they measure from a connection it has one more input, which is added to the
 * signal there; where they measure to one that has no name, one more output. The connection's own id stays on the
 * stretch between the two, so that opening it or breaking the loop there means the same as without them.
 *
 * @param from the name of the input, or empty for the default
 * @param to the name of the observed signal, or empty for the default
 * @param added the ids of all that the user's document does not have
 */
public record ProbedDocument(Document document, String from, String to, Set<String> added) {

    public static ProbedDocument of(Document document, AnalysisPoints points) {
        return new ProbeInserter(document, points).probe();
    }

    /** Takes the probes out of a document that was made from this one, such as one with a compensator put in. */
    public Document withoutProbes(Document changed) {
        Document bare = changed;
        for (Class<? extends Element> kind : List.of(Input.class, Output.class, Node.class, Element.class)) {
            for (String id : added) {
                if (bare.find(id).filter(kind::isInstance).isPresent()) {
                    String page = bare.ownerOf(id);
                    bare = bare.withDiagramOf(page, without(bare.diagramOf(page), id));
                }
            }
        }
        return bare;
    }

    private Diagram without(Diagram page, String id) {
        DiagramBuilder builder = page.toBuilder();
        List<Connection> in = page.incoming(id);
        List<Connection> out = page.outgoing(id);
        if (in.isEmpty() || out.isEmpty()) {
            builder.remove(id);
        } else if (in.size() == 1 && out.size() == 1) {
            builder.put(joined(in.get(0), out.get(0)));
            builder.remove(id);
        }
        return builder.build();
    }

    private Connection joined(Connection in, Connection out) {
        if (in instanceof Branch gain) {
            return gain.withId(out.id()).withTarget(out.target());
        }
        Wire kept = (Wire) (added.contains(in.id()) ? out : in);
        return kept.withSource(in.source()).withTarget(out.target()).withNegative(((Wire) out).negative());
    }
}

package org.loopwright.analysis.gains;

import org.loopwright.model.snapshot.Block;
import org.loopwright.model.snapshot.Branch;
import org.loopwright.model.snapshot.Connection;
import org.loopwright.model.snapshot.Definition;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Element;
import org.loopwright.model.snapshot.Subsystem;

/** Gives new texts to the gains of a document: those of its blocks, branches and definitions, and its parameters' values. */
@FunctionalInterface
public interface GainRewriter {
    /**
     * Returns the new text of one gain, or the old one.
     *
     * @param id of the block or the branch; a definition or a parameter has only its name
     */
    String rewrite(String id, String name, String gain);

    /** Returns the document with every gain rewritten, on all its pages. */
    default Document applyTo(Document document) {
        return document.withDiagram(applyTo(document.diagram()))
                .withDefinitions(document.definitions().stream()
                        .map(each -> new Definition(each.name(), rewrite(each.name(), each.name(), each.expression())))
                        .toList())
                .withParameters(document.parameters().stream()
                        .map(each -> each.withValue(rewrite(each.name(), each.name(), each.value())))
                        .toList());
    }

    private Diagram applyTo(Diagram page) {
        return new Diagram(
                page.kind(),
                page.elements().stream().map(this::applyTo).toList(),
                page.connections().stream().map(this::applyTo).toList());
    }

    private Element applyTo(Element element) {
        if (element instanceof Block block) {
            String gain = rewrite(block.id(), block.name(), block.gain());
            return gain.equals(block.gain()) ? block : block.withExpression(gain);
        }
        return element instanceof Subsystem subsystem ? subsystem.withDiagram(applyTo(subsystem.diagram())) : element;
    }

    private Connection applyTo(Connection connection) {
        if (connection instanceof Branch branch) {
            String gain = rewrite(branch.id(), branch.name(), branch.gain());
            return gain.equals(branch.gain()) ? branch : branch.withExpression(gain);
        }
        return connection;
    }
}

package org.loopwright.cli;

import java.util.List;
import java.util.Optional;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.Document;
import org.loopwright.reduction.convert.Conversions;

/** The choice of {@code --as}: a block diagram, a signal-flow graph, or whichever the model is. */
record Notation(Optional<Diagram.Kind> kind) {
    private static final String BLOCKS = "blocks";

    static void declare(Syntax syntax) {
        syntax.option(
                "--as",
                "blocks|sfg",
                "As a block diagram or as a signal-flow graph. Default: as it is; equations as blocks.");
    }

    static Notation of(Call call) {
        return new Notation(call.choice("--as", List.of(BLOCKS, "sfg"))
                .map(as -> as.equals(BLOCKS) ? Diagram.Kind.BLOCKS : Diagram.Kind.GRAPH));
    }

    Diagram.Kind ofEquations() {
        return kind.orElse(Diagram.Kind.BLOCKS);
    }

    Document apply(Document document) {
        if (kind.isEmpty()) {
            return document;
        }
        return kind.get() == Diagram.Kind.BLOCKS ? Conversions.toBlocks(document) : Conversions.toGraph(document);
    }
}

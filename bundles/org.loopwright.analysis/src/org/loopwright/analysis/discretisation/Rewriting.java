package org.loopwright.analysis.discretisation;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expressions;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.system.Hold;
import org.loopwright.analysis.Study;
import org.loopwright.model.sampling.ContinuousModels;
import org.loopwright.model.scope.Expansion;
import org.loopwright.model.scope.GainText;
import org.loopwright.model.scope.Scope;
import org.loopwright.model.snapshot.Block;
import org.loopwright.model.snapshot.Branch;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.DiagramBuilder;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Item;

/** Changes the gains of blocks and branches, on whichever page they are. */
public final class Rewriting {
    private Rewriting() {}

    /** Returns the blocks and branches of all pages. */
    public static List<Item> gains(Document document) {
        return document.diagrams().stream()
                .flatMap(page -> Stream.<Item>concat(
                        page.elements(Block.class).stream(), page.connections(Branch.class).stream()))
                .toList();
    }

    /** Returns the block or branch with a name, or else with that id. */
    public static Item named(Document document, String name) {
        Scope scope = Scope.of(document);
        List<Item> gains = gains(document);
        return Stream.concat(
                        gains.stream()
                                .filter(item -> scope.symbolIn(item.name())
                                        .orElse(item.name())
                                        .equals(name)),
                        gains.stream()
                                .filter(item ->
                                        item.id().equals(name) || item.name().equals(name)))
                .findFirst()
                .orElseThrow(() -> new InputException("There is no block " + name + "."));
    }

    /** Returns the value of a gain with one input and one output; empty if it has more, or cannot be read. */
    public static Optional<RationalFunction> value(Item item, Scope scope, Expansion expansion) {
        if (item instanceof Block block && (block.inputs() != 1 || block.outputs() != 1)) {
            return Optional.empty();
        }
        // A stray block that no output depends on may be unfinished.
        return InputException.unlessBadInput(
                () -> scope.evaluate(scope.written(item, Expansion.EXPRESSIONS), expansion));
    }

    /** Gives a continuous document a sample time. Models such as tf(n, d) would then be in z, so they are marked as in s. */
    public static Document withSampleTime(Document document, String sampleTime) {
        return document.isDiscrete()
                ? document
                : ContinuousModels.keptContinuous(document).withSampleTime(sampleTime);
    }

    /** Returns a diagram of one block between the study's signals, with the parameters if it needs any. */
    public static Document oneBlock(Study study, Expression gain, String sampleTime) {
        DiagramBuilder builder = new DiagramBuilder(Diagram.Kind.BLOCKS);
        Block block = builder.block("", gain.toExplicitText());
        builder.wire(builder.input(study.from()), block);
        builder.wire(block, builder.output(study.to()));
        boolean numbers = gain.symbols().stream().allMatch(Scope::isReserved)
                && (sampleTime.isEmpty()
                        || Expression.parse(sampleTime).symbols().isEmpty());
        return new Document(builder.build())
                .withSampleTime(sampleTime)
                .withParameters(numbers ? List.of() : study.document().parameters());
    }

    /** Returns a gain with 1 in place of each zero-order hold. */
    public static Expression withoutHolds(Expression node) {
        return node instanceof Expression.Call call && call.function().equals(Hold.ZERO_ORDER.function())
                ? Expressions.ONE
                : node.withChildren(
                        node.children().stream().map(Rewriting::withoutHolds).toList());
    }

    /** Gives a block or a branch a new expression. A name that only referred to another gain would now clash with it, and goes. */
    public static Document withGain(Document document, Item item, Expression gain) {
        String text = gain.toExplicitText();
        String name = GainText.of(item).orElseThrow().expression().isBlank() ? "" : item.name();
        Item changed = item instanceof Block block
                ? block.withExpression(text).withName(name)
                : ((Branch) item).withExpression(text).withName(name);
        String page = document.ownerOf(item.id());
        return document.withDiagramOf(page, document.diagramOf(page).with(changed));
    }
}

package org.loopwright.editor.edits;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.parse.ExpressionParser;
import org.loopwright.model.scope.Channels;
import org.loopwright.model.snapshot.Block;
import org.loopwright.model.snapshot.Branch;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Element;
import org.loopwright.model.snapshot.Input;
import org.loopwright.model.snapshot.Item;
import org.loopwright.model.snapshot.Node;
import org.loopwright.model.snapshot.Note;
import org.loopwright.model.snapshot.Output;
import org.loopwright.model.snapshot.Parameter;
import org.loopwright.model.snapshot.Wire;
import org.loopwright.model.validation.CallChecks;

/** The one line of text by which an item is edited in place. */
public final class Retyping {
    private Retyping() {}

    public static String textOf(Item item) {
        if (item instanceof Block block) {
            return TypedGain.format(block.name(), block.expression());
        }
        if (item instanceof Branch branch) {
            return TypedGain.format(branch.name(), branch.expression());
        }
        return item instanceof Note note ? note.text() : item.name();
    }

    public static boolean hasGain(Item item) {
        return item instanceof Block || item instanceof Branch;
    }

    /**
     * Gives an item new text. An expression that does not parse is kept as it is. A gain typed on a wire becomes a block,
     * because as the signal's name it would look like a gain and have no effect.
     */
    public static Edit retype(DrawnPage sheet, String id, String text) {
        Item item = sheet.diagram().find(id).orElseThrow();
        if (insertsBlock(sheet, item, text)) {
            return Placing.placeInWire(sheet, id, new Suggestions.Filled(Preset.BLOCK, text));
        }
        Item changed = text.equals(textOf(item)) ? item : retyped(item, text);
        if (item instanceof Block block
                && block.expression().isBlank()
                && TypedGain.parse(text).name().isEmpty()) {
            // An expression typed over a symbol defines it, unless the symbol means something elsewhere too.
            Document unnamed =
                    sheet.document().withDiagramOf(sheet.page(), sheet.diagram().with(changed.withName("")));
            if (!changed.equals(item)
                    && !new FreshNames(unnamed).reserve(Set.of(block.name())).isEmpty()) {
                changed = changed.withName("");
            }
        }
        Edit edit = replace(sheet, changed, hasGain(item) ? "Edit Gain" : "Edit Text");
        return new Edit(edit.label(), CallChecks.withStatedSampleTime(edit.document()), edit.selection());
    }

    /** Whether this text, typed over an item, is a gain for a wire. */
    public static boolean insertsBlock(DrawnPage sheet, Item item, String text) {
        Set<String> parameters =
                sheet.document().parameters().stream().map(Parameter::name).collect(Collectors.toSet());
        return item instanceof Wire && !text.equals(item.name()) && TypedGain.isSurelyGain(text, parameters);
    }

    /** Replaces the item of the same id, making room if it has grown. Wires go with the ports that it loses. */
    public static Edit replace(DrawnPage sheet, Item item, String label) {
        PageDraft draft = new PageDraft(sheet);
        draft.put(item);
        if (item instanceof Element element
                && !sheet.isGraph()
                && !sheet.diagram().element(item.id()).equals(item)) {
            Stream.concat(
                            sheet.diagram().incoming(item.id()).stream()
                                    .filter(wire -> wire.target().index() >= element.inputs()),
                            sheet.diagram().outgoing(item.id()).stream()
                                    .filter(wire -> wire.source().index() >= element.outputs()))
                    .forEach(wire -> draft.remove(wire.id()));
            Spreading.makeRoom(draft, item.id());
        } else if (item instanceof Branch) {
            CourseKeeping.keepSides(draft, item.id());
        }
        return draft.finish(label, List.of(item.id()));
    }

    static Item retyped(Item item, String text) {
        TypedGain typed = TypedGain.parse(text);
        if (item instanceof Block block) {
            return withExpression(typed.name().isEmpty() ? block : block.withName(typed.name()), typed.expression());
        }
        if (item instanceof Branch branch) {
            boolean keepsName = typed.name().isEmpty() && textOf(branch).equals(branch.expression());
            return branch.withName(keepsName ? branch.name() : typed.name()).withExpression(typed.expression());
        }
        if (item instanceof Note note) {
            return text.isBlank() ? note : note.withText(text.strip().replace("\r\n", "\n"));
        }
        boolean needsName = item instanceof Input || item instanceof Output || item instanceof Node;
        return needsName && text.isBlank() ? item : item.withName(text.strip());
    }

    /** A block gets the ports that its new expression has. An imported one is then no longer foreign. */
    public static Block withExpression(Block block, String expression) {
        Block changed = block.withExpression(expression);
        if (expression.equals(block.expression())) {
            return changed;
        }
        try {
            Expression gain = ExpressionParser.parse(changed.gain()).expression();
            return changed.withInputs(Channels.inputs(gain))
                    .withOutputs(Channels.outputs(gain))
                    .withForeignType("");
        } catch (InputException e) {
            // A slip in the text must not cost the block its ports and their wires.
            return changed.withForeignType("");
        }
    }
}

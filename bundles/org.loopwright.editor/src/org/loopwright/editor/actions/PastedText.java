package org.loopwright.editor.actions;

import java.util.Set;
import org.loopwright.algebra.InputException;
import org.loopwright.editor.edits.Sheet;
import org.loopwright.editor.edits.Typed;
import org.loopwright.editor.typing.Diagnosis;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.DiagramBuilder;
import org.loopwright.model.snapshot.Document;

/** Reads text from the clipboard as part of a diagram. */
final class PastedText {
    private PastedText() {}

    /** @throws InputException if the text is not a gain */
    static Document read(String text, Sheet sheet) {
        Diagnosis.of(text, Set.of()).filter(Diagnosis::error).ifPresent(fault -> {
            throw new InputException("The text in the clipboard is not an expression: " + fault.message());
        });
        Typed typed = Typed.parse(text);
        DiagramBuilder builder = new DiagramBuilder(Diagram.Kind.BLOCKS);
        builder.block(typed.name().isEmpty() ? "G1" : typed.name(), typed.expression());
        return new Document(builder.build());
    }
}

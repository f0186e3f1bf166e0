package org.loopwright.editor.typing;

import java.util.Optional;
import java.util.Set;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.loopwright.editor.edits.TypedGain;
import org.loopwright.editor.paint.Appearance;
import org.loopwright.editor.paint.SwtSurface;
import org.loopwright.notation.drawing.Drawing;
import org.loopwright.notation.drawing.Ink;
import org.loopwright.notation.drawing.Mark;
import org.loopwright.notation.scene.Inscriptions;
import org.loopwright.notation.scene.Look;

/** Typesets the gain in a field as it is typed, or underlines the fault and says what it is. */
final class GainPreview {
    private static final int PADDING = 4;

    private final StyledText field;
    private final Set<String> declared;
    private final Look look;
    private final Canvas formula;
    private final Label message;
    private Drawing drawing = Drawing.EMPTY;

    GainPreview(TypingBox box, Set<String> declared, Look look) {
        this.look = look;
        this.declared = declared;
        field = box.field();
        formula = new Canvas(box, SWT.NO_FOCUS | SWT.DOUBLE_BUFFERED);
        formula.setLayoutData(new GridData(SWT.FILL, SWT.TOP, true, false));
        formula.addPaintListener(event -> paint(event.gc));
        message = new Label(box, SWT.WRAP);
        message.setLayoutData(new GridData(SWT.FILL, SWT.TOP, true, false));
        Appearance.fixBackground(formula, Ink.PAPER);
        Appearance.fixBackground(message, Ink.PAPER);
    }

    /** @param isGain false while the text stands for something else, such as the name of a preset */
    void update(boolean isGain) {
        String text = isGain ? field.getText() : "";
        TypedGain typed = TypedGain.parse(text);
        Optional<GainDiagnosis> diagnosis = GainDiagnosis.of(text, declared);
        String gain = typed.expression().isEmpty() ? typed.name() : typed.expression();
        if (gain.isEmpty()) {
            drawing = Drawing.EMPTY;
        } else if (diagnosis.filter(GainDiagnosis::error).isEmpty()) {
            drawing = Drawing.of(Mark.Label.at(Inscriptions.gain(gain, look), 0, 0, Ink.TEXT));
        } else {
            // The last good formula stays, faded, so that the box does not jump at each open bracket.
            drawing = new Drawing(drawing.marks().stream()
                    .<Mark>map(mark -> Mark.Label.at(((Mark.Label) mark).lettering(), 0, 0, Ink.GUIDE))
                    .toList());
        }
        ((GridData) formula.getLayoutData()).heightHint = (int) drawing.bounds().height() + 2 * PADDING;
        include(formula, !drawing.marks().isEmpty());
        include(message, diagnosis.isPresent());
        formula.redraw();
        field.setStyleRange(null);
        diagnosis.ifPresent(this::mark);
    }

    private void mark(GainDiagnosis diagnosis) {
        Color color = Appearance.color(diagnosis.error() ? Ink.ERROR : Ink.WARNING);
        StyleRange range = new StyleRange(diagnosis.start(), diagnosis.end() - diagnosis.start(), color, null);
        range.underline = true;
        range.underlineStyle = SWT.UNDERLINE_ERROR;
        field.setStyleRange(range);
        message.setForeground(color);
        message.setText(diagnosis.message().replace("&", "&&"));
    }

    private static void include(Control control, boolean included) {
        ((GridData) control.getLayoutData()).exclude = !included;
        control.setVisible(included);
    }

    private void paint(GC gc) {
        double room = formula.getSize().x;
        double width = drawing.bounds().width();
        double scale = Math.min(1, room / Math.max(1, width));
        SwtSurface.paint(gc, drawing, (room - width * scale) / 2, PADDING, scale);
    }
}

package org.loopwright.views.parameters;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.loopwright.editor.paint.Appearance;
import org.loopwright.notation.drawing.Ink;
import org.loopwright.views.support.MainWindow;

/** A field for the value of a symbol, which turns red and says why while it holds something else. */
final class ValueField {
    static final int WIDTH = 48;
    static final int WIDTH_WITH_UNIT = 84;

    private final Text text;
    private final String symbol;

    ValueField(Composite parent, String symbol) {
        this.symbol = symbol;
        text = new Text(parent, SWT.BORDER);
        text.setMessage("such as 2, 47 uF or 1/(s+1)");
        text.addListener(SWT.Modify, event -> {
            text.setForeground(null);
            text.setToolTipText(null);
        });
    }

    Text text() {
        return text;
    }

    /** Returns whether the field holds a value or nothing, and complains if not. */
    boolean check() {
        String objection = ParameterValues.objection(symbol, text.getText());
        if (!objection.isEmpty()) {
            text.setForeground(Appearance.color(Ink.ERROR));
            text.setToolTipText(objection);
        }
        MainWindow.tell(objection);
        return objection.isEmpty();
    }
}

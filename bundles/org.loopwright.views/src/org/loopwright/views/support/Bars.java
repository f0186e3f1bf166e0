package org.loopwright.views.support;

import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.loopwright.editor.paint.Appearance;
import org.loopwright.notation.drawing.Ink;

/** Makes and arranges the rows of controls in a view. */
public final class Bars {
    private Bars() {}

    /** Makes a row that wraps, in a parent with a grid layout. */
    public static Composite create(Composite parent) {
        Composite bar = new Composite(parent, SWT.NONE);
        RowLayoutFactory.swtDefaults()
                .center(true)
                .spacing(6)
                .extendedMargins(8, 4, 2, 2)
                .applyTo(bar);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
        return bar;
    }

    /** Makes a group that starts with a label, and that a wrapping bar keeps together. */
    public static Composite pair(Composite bar, String label) {
        Composite pair = new Composite(bar, SWT.NONE);
        RowLayoutFactory.fillDefaults().center(true).spacing(4).wrap(false).applyTo(pair);
        label(pair, label);
        return pair;
    }

    /** Makes a labelled list. The tip is on the label, as GTK would show the list's own on top of its open entries. */
    public static Combo list(Composite bar, String label, String tip, int style) {
        Composite pair = pair(bar, label);
        pair.getChildren()[0].setToolTipText(tip);
        return new Combo(pair, style);
    }

    /** Gives a group of controls the background of the results, in either theme. */
    public static void putOnPaper(Composite group) {
        Runnable colour = () -> group.setBackground(Appearance.color(Ink.PAPER));
        group.setBackgroundMode(SWT.INHERIT_DEFAULT);
        Appearance.onChange(group, colour);
        colour.run();
    }

    public static Label label(Composite parent, String text) {
        Label label = new Label(parent, SWT.NONE);
        label.setText(text.replace("&", "&&"));
        return label;
    }

    /** Changes a list's items only if they differ, as that would close it under the pointer. Returns whether they did. */
    public static boolean setItems(Combo combo, List<String> items) {
        boolean differ = !List.of(combo.getItems()).equals(items);
        if (differ) {
            combo.setItems(items.toArray(String[]::new));
            combo.requestLayout();
        }
        return differ;
    }

    /** Shows a child of a grid layout, or hides it and gives its room to the others. */
    public static void setShown(Control control, boolean shown) {
        GridData data = (GridData) control.getLayoutData();
        if (data.exclude == shown) {
            data.exclude = !shown;
            control.setVisible(shown);
            control.getParent().layout();
        }
    }
}

package org.loopwright.views.analysis;

import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.loopwright.analysis.Option;
import org.loopwright.views.support.Bars;
import org.loopwright.views.support.FrequencySetting;

/** Makes the control that suits an option. Typed text counts from Enter or from leaving the field. */
record OptionControl(Option option, Consumer<String> onValue) {
    private static final int NUMBER_WIDTH = 50;
    private static final int FREQUENCY_WIDTH = 70;
    private static final int TEXT_WIDTH = 100;

    /** Makes a control from {@link #createIn} show a value, or the default for an empty one. */
    static void show(Control control, Option option, String value) {
        if (control instanceof Button box) {
            box.setSelection(!value.isEmpty());
        } else if (control instanceof Text text) {
            text.setText(value);
        } else if (control instanceof Combo combo) {
            combo.deselectAll();
            combo.setText(value.isEmpty() ? option.fallback() : value);
        }
    }

    /** Adds the control to a bar, in a group with its label unless it is a check box. */
    Control createIn(Composite bar) {
        return switch (option.kind()) {
            case FLAG -> checkBox(bar);
            case CHOICE, PARAMETER, BLOCK_OR_PARAMETER -> list(bar, SWT.READ_ONLY);
            case NUMBER -> field(bar, NUMBER_WIDTH);
            case FREQUENCY -> field(bar, FREQUENCY_WIDTH);
            case NUMBERS, FREQUENCIES, TEXT ->
                option.choices().isEmpty() ? field(bar, TEXT_WIDTH) : list(bar, SWT.NONE);
        };
    }

    private Button checkBox(Composite bar) {
        Button box = new Button(bar, SWT.CHECK);
        box.setText(option.label());
        box.setToolTipText(option.description());
        box.addListener(SWT.Selection, event -> onValue.accept(box.getSelection() ? "true" : ""));
        return box;
    }

    private Combo list(Composite bar, int style) {
        Combo combo = Bars.list(bar, option.label(), option.description(), style);
        combo.setItems(option.choices().toArray(String[]::new));
        combo.setText(option.fallback());
        if (style != SWT.READ_ONLY) {
            combo.setLayoutData(new RowData(TEXT_WIDTH + NUMBER_WIDTH, SWT.DEFAULT));
        }
        for (int type : new int[] {SWT.Selection, SWT.DefaultSelection, SWT.FocusOut}) {
            combo.addListener(type, event -> onValue.accept(combo.getText()));
        }
        return combo;
    }

    /** What an empty field shows: its default, or else how to write a frequency in the window's unit. */
    private String prompt() {
        boolean frequency = option.kind() == Option.Kind.FREQUENCY || option.kind() == Option.Kind.FREQUENCIES;
        if (!frequency || !option.fallback().isEmpty()) {
            return option.fallback();
        }
        return FrequencySetting.isHertz() ? "e.g. 50Hz" : "rad/s";
    }

    private Text field(Composite bar, int width) {
        Text text = new Text(Bars.pair(bar, option.label()), SWT.BORDER);
        text.setMessage(prompt());
        FrequencySetting.onChange(text, () -> text.setMessage(prompt()));
        text.setToolTipText(option.description());
        text.setLayoutData(new RowData(width, SWT.DEFAULT));
        for (int type : new int[] {SWT.DefaultSelection, SWT.FocusOut}) {
            text.addListener(type, event -> onValue.accept(text.getText()));
        }
        return text;
    }
}

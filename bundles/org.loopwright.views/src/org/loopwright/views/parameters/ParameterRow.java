package org.loopwright.views.parameters;

import java.util.OptionalDouble;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Text;
import org.loopwright.analysis.result.Numbers;
import org.loopwright.editor.DiagramSession;
import org.loopwright.editor.paint.Appearance;
import org.loopwright.model.snapshot.Parameter;
import org.loopwright.notation.drawing.Ink;
import org.loopwright.views.support.Bars;
import org.loopwright.views.support.MainWindow;

/** The name, value, slider and range of one symbol. A moving slider previews its value, and commits it on release. */
final class ParameterRow {
    static final int COLUMNS = 4;

    /** This much rest ends a gesture made with the wheel or the keys. */
    private static final int REST_MILLIS = 500;

    private final DiagramSession session;
    private final String symbol;
    private final ValueField field;
    private final Scale slider;
    private final Link limits;
    private final Runnable commit = this::commit;
    private final Runnable keep = this::keep;
    private Parameter shown;
    private SliderRange range;
    private boolean held;
    private boolean moved;

    ParameterRow(Composite parent, DiagramSession session, String symbol) {
        this.session = session;
        this.symbol = symbol;
        shown = ParameterValues.parameter(session.document(), symbol);
        range = SliderRange.of(shown);
        Bars.label(parent, symbol);
        field = new ValueField(parent);
        slider = new Scale(parent, SWT.HORIZONTAL);

        limits = new Link(parent, SWT.NONE);
        Runnable colour = () -> limits.setLinkForeground(Appearance.color(Ink.SELECTION));
        Appearance.onChange(limits, colour);
        colour.run();
        limits.setToolTipText("Change the slider's range");
        Text text = field.text();
        GridDataFactory.swtDefaults().hint(ValueField.WIDTH, SWT.DEFAULT).applyTo(text);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(ValueField.WIDTH, SWT.DEFAULT)
                .applyTo(slider);
        text.addListener(SWT.Modify, event -> updateDraft());
        text.addListener(SWT.KeyDown, this::escape);
        text.addListener(SWT.Dispose, event -> leave());
        text.addListener(SWT.DefaultSelection, event -> typed());
        text.addListener(SWT.FocusOut, event -> typed());
        slider.addListener(SWT.MouseDown, event -> held = true);
        slider.addListener(SWT.Selection, event -> slid());
        slider.addListener(SWT.MouseUp, event -> commit());
        slider.addListener(SWT.FocusOut, event -> commit());
        slider.addListener(SWT.MouseVerticalWheel, this::wheel);
        limits.addListener(SWT.Selection, event -> RangeDialog.edit(session, symbol, range));
        display();
    }

    /** Follows the document. The range stays while it can, so that the slider does not jump under the pointer. */
    void update() {
        Parameter now = ParameterValues.parameter(session.document(), symbol);
        if (moved || now.equals(shown)) {
            return;
        }
        boolean sameLimits = now.withValue("").equals(shown.withValue(""));
        if (!sameLimits || !range.contains(ParameterValues.number(now.value()).orElse(range.low()))) {
            range = SliderRange.of(now);
        }
        shown = now;
        display();
    }

    private void display() {
        OptionalDouble value = ParameterValues.number(shown.value());
        field.text().setText(shown.value());
        slider.setMaximum(range.positions());
        slider.setPageIncrement(Math.max(1, range.positions() / 20));
        slider.setSelection(range.positionOf(value.orElse(range.low())));
        limits.setText("<a>" + Numbers.format(range.low(), 3) + "…" + Numbers.format(range.high(), 3) + "</a>");
        limits.requestLayout();
    }

    /** A slider that the mouse holds is only a preview; after a key or the wheel it is as good as typed. */
    private void updateDraft() {
        session.drafts().update(keep, moved ? !held : isRetyped());
    }

    private boolean isRetyped() {
        return !field.text().getText().strip().equals(shown.value().strip());
    }

    private void escape(Event event) {
        if (event.keyCode == SWT.ESC && !moved) {
            display();
        }
    }

    /** A text with a fault stays in the field, to be mended. */
    private void typed() {
        if (!moved && isRetyped() && MainWindow.isOpen(session) && field.check()) {
            keep();
        }
    }

    /** Puts what the row shows into the document. Where that has a fault, the Problems view names it. */
    private void keep() {
        if (moved) {
            moved = false;
            updateDraft();
            session.apply("Set " + symbol, ParameterValues.set(session.document(), symbol, shown.value()));
        } else if (isRetyped()) {
            String value = field.text().getText().strip();
            shown = shown.withValue(value);
            range = SliderRange.of(shown);
            display();
            session.apply("Set " + symbol, ParameterValues.set(session.document(), symbol, value));
        }
    }

    private void slid() {
        moved = true;
        shown = shown.withValue(range.valueAt(slider.getSelection()));
        field.text().setText(shown.value());
        session.preview(ParameterValues.set(session.document(), symbol, shown.value()));
        slider.getDisplay().timerExec(held ? -1 : REST_MILLIS, commit);
    }

    /** Scrolling the list must not move whichever slider passes under the pointer. */
    private void wheel(Event event) {
        if (!slider.isFocusControl() && slider.getParent().getParent() instanceof ScrolledComposite list) {
            event.doit = false;
            list.setOrigin(0, list.getOrigin().y - Integer.signum(event.count) * slider.getSize().y);
        }
    }

    private void commit() {
        held = false;
        if (moved && MainWindow.isOpen(session)) {
            keep();
        }
    }

    /** The row goes when another diagram comes to the front, or the list of symbols changes. */
    private void leave() {
        if (!MainWindow.isOpen(session)) {
            return;
        }
        if (moved && held) {
            moved = false;
            session.endPreview();
        } else {
            keep();
        }
    }
}

package org.loopwright.views.parameters;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Text;
import org.loopwright.algebra.units.Quantities;
import org.loopwright.analysis.result.Numbers;
import org.loopwright.editor.DiagramSession;
import org.loopwright.editor.paint.Appearance;
import org.loopwright.model.scope.UnitReader;
import org.loopwright.model.snapshot.Parameter;
import org.loopwright.notation.drawing.Ink;
import org.loopwright.views.support.Actions;
import org.loopwright.views.support.Bars;
import org.loopwright.views.support.MainWindow;
import org.loopwright.views.support.Menus;

/**
 * The name and the value of one symbol. A number has a slider, which previews its value while it moves and commits it
 * on release. For anything else the field takes the whole row.
 */
final class ParameterRow {
    static final int COLUMNS = 4;

    /** This much rest ends a gesture made with the wheel or the keys. */
    private static final int REST_MILLIS = 500;

    private final DiagramSession session;
    private final String symbol;
    private final Label name;
    private final ValueField field;
    private final Scale slider;
    private final Link limits;
    private final Runnable commit = this::commit;
    private final Runnable keep = this::keep;
    private Parameter shown;
    /** What the field shows unless it is being typed in. */
    private String written = "";

    private SliderRange range;
    private boolean held;
    private boolean moved;
    private boolean gain;
    private boolean showsLimits = true;

    ParameterRow(Composite parent, DiagramSession session, String symbol) {
        this.session = session;
        this.symbol = symbol;
        shown = ParameterValues.parameter(session.document(), symbol);
        range = SliderRange.of(shown);
        name = Bars.label(parent, symbol);
        field = new ValueField(parent, symbol);
        slider = new Scale(parent, SWT.HORIZONTAL);

        limits = new Link(parent, SWT.NONE);
        Runnable colour = () -> limits.setLinkForeground(Appearance.color(Ink.SELECTION));
        Appearance.onChange(limits, colour);
        colour.run();
        limits.setToolTipText("Change the slider's range");
        Text text = field.text();
        GridDataFactory.fillDefaults().hint(ValueField.WIDTH, SWT.DEFAULT).applyTo(text);
        GridDataFactory.swtDefaults().applyTo(limits);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(ValueField.WIDTH, SWT.DEFAULT)
                .applyTo(slider);
        text.addListener(SWT.Modify, event -> updateDraft());
        text.addListener(SWT.KeyDown, this::escape);
        text.addListener(SWT.Traverse, this::tab);
        text.addListener(SWT.FocusIn, event -> selectOldValue());
        text.addListener(SWT.Dispose, event -> leave());
        text.addListener(SWT.DefaultSelection, event -> typed());
        text.addListener(SWT.FocusOut, event -> typed());
        slider.addListener(SWT.MouseDown, event -> held = event.button <= 1);
        slider.addListener(SWT.Selection, event -> slid());
        slider.addListener(SWT.MouseUp, event -> commit());
        slider.addListener(SWT.FocusOut, event -> commit());
        slider.addListener(SWT.MouseVerticalWheel, this::wheel);
        limits.addListener(SWT.Selection, event -> RangeDialog.edit(session, symbol, range));
        Menus.install(slider, symbol, this::fill);
        Menus.install(name, symbol, this::fill);
        display();
    }

    private void fill(IMenuManager menu) {
        if (gain) {
            return;
        }
        menu.add(Actions.of("&Range…", () -> RangeDialog.edit(session, symbol, range)));
        menu.add(Actions.of("&Description…", () -> DescriptionDialog.edit(session, symbol)));
        if (!shown.unit().isEmpty()) {
            menu.add(Actions.of(
                    "Remove &Unit",
                    () -> session.apply(
                            "Remove Unit of " + symbol, session.document().withParameter(shown.withUnit("")))));
        }
    }

    private void showValue() {
        UnitReader units = new UnitReader(session.document());
        written = shown.unit().isEmpty() && !gain ? Quantities.abbreviate(shown.value(), units) : units.textOf(shown);
        field.text().setText(written);
    }

    String symbol() {
        return symbol;
    }

    void moveToEnd() {
        controls().forEach(control -> control.moveBelow(null));
    }

    void dispose() {
        controls().forEach(Control::dispose);
    }

    private List<Control> controls() {
        return List.of(name, field.text(), slider, limits);
    }

    boolean isEmpty() {
        return shown.value().isBlank();
    }

    void focus() {
        field.text().setFocus();
    }

    /** Without its limits beside it, a slider has them in its tip and its context menu. */
    void showLimits(boolean wanted) {
        showsLimits = wanted;
        arrange();
    }

    /**
     * Follows the document. The range stays while it can, so that the slider does not jump under the pointer.
     *
     * @param gains the expressions of the document's named gains
     */
    void update(Map<String, String> gains) {
        boolean nowGain = gains.containsKey(symbol);
        Parameter now = nowGain
                ? new Parameter(symbol, gains.getOrDefault(symbol, ""))
                : ParameterValues.parameter(session.document(), symbol);
        if (moved || now.equals(shown) && nowGain == gain) {
            return;
        }
        gain = nowGain;
        boolean sameLimits = now.withValue("").equals(shown.withValue(""));
        if (!sameLimits || !range.contains(ParameterValues.number(now.value()).orElse(range.low()))) {
            range = SliderRange.of(now);
        }
        shown = now;
        display();
    }

    private void display() {

        OptionalDouble value = ParameterValues.number(shown.value());
        showValue();
        // The label goes first when the row is disposed, and the last text is kept after that.
        if (!name.isDisposed()) {
            name.setToolTipText(shown.description().isEmpty() ? null : Actions.literal(shown.description()));
        }
        ((GridData) field.text().getLayoutData()).widthHint =
                shown.unit().isEmpty() ? ValueField.WIDTH : ValueField.WIDTH_WITH_UNIT;
        slider.setMaximum(range.positions());
        slider.setPageIncrement(Math.max(1, range.positions() / 20));
        slider.setSelection(range.positionOf(value.orElse(range.low())));
        limits.setText("<a>" + ends("…") + "</a>");
        arrange();
    }

    private String ends(String between) {
        return Quantities.show(Numbers.format(range.low(), 3), range.low() == 0 ? "" : shown.unit())
                + between
                + Quantities.show(Numbers.format(range.high(), 3), shown.unit());
    }

    private void arrange() {
        boolean slides = !gain && ParameterValues.number(shown.value()).isPresent();
        place(field.text(), slides ? 1 : COLUMNS - 1);
        ((GridData) field.text().getLayoutData()).grabExcessHorizontalSpace = !slides;
        place(slider, !slides ? 0 : showsLimits ? 1 : 2);
        place(limits, slides && showsLimits ? 1 : 0);
        slider.setToolTipText(showsLimits ? null : "From " + ends(" to ") + ". Right-click to change that.");
        slider.requestLayout();
    }

    private static void place(Control control, int columns) {
        GridData data = (GridData) control.getLayoutData();
        data.exclude = columns == 0;
        data.horizontalSpan = Math.max(1, columns);
        control.setVisible(columns > 0);
    }

    /** A slider that the mouse holds is only a preview; after a key or the wheel it is as good as typed. */
    private void updateDraft() {
        session.drafts().update(keep, moved ? !held : isRetyped());
    }

    private boolean isRetyped() {
        return !field.text().getText().strip().equals(written.strip());
    }

    /** After Tab, what is typed replaces the value. A click then places the caret as usual. */
    private void selectOldValue() {
        if (!isRetyped()) {
            field.text().selectAll();
        }
    }

    /** Tab must not go to a slider that the new value is about to hide. */
    private void tab(Event event) {
        if (event.detail == SWT.TRAVERSE_TAB_NEXT && slider.getVisible()) {
            typed();
        }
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
            List<String> doubts = new ArrayList<>();
            shown = gain
                    ? shown.withValue(value)
                    : ParameterValues.typed(session.document(), symbol, value, doubts::add);
            range = SliderRange.of(shown);
            display();
            session.apply("Set " + symbol, ParameterValues.set(session.document(), symbol, value));
            doubts.forEach(MainWindow::tell);
        }
    }

    private void slid() {
        moved = true;
        shown = shown.withValue(range.valueAt(slider.getSelection()));
        showValue();
        session.preview(ParameterValues.setNumber(session.document(), symbol, shown.value()));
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

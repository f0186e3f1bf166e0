package org.loopwright.views.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.layout.RowLayout;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.loopwright.analysis.Arguments;
import org.loopwright.analysis.Option;
import org.loopwright.views.support.Bars;

/**
 * A control for each option of an analysis. Folded, the bar shows those that fit in one row; the others
 * still count.
 */
final class OptionsBar {

    private final Composite bar;
    private final BiPredicate<Option, Arguments> used;
    private final Runnable onChange;
    private final Map<Option, Control> groups = new LinkedHashMap<>();
    private final Map<Option, Control> controls = new LinkedHashMap<>();
    private Map<String, String> given = new HashMap<>();
    private List<Option> idle = List.of();
    private boolean folded;
    private int width;

    OptionsBar(Composite parent, List<Option> options, BiPredicate<Option, Arguments> used, Runnable onChange) {
        this.used = used;
        this.onChange = onChange;
        bar = Bars.create(parent);
        options.stream()
                .filter(option -> option.use() != Option.Use.INSTEAD_OF_MODEL)
                .forEach(this::add);
        arrange();
    }

    Composite control() {
        return bar;
    }

    boolean isEmpty() {
        return idle.containsAll(groups.keySet());
    }

    void fit(int newWidth, boolean fold) {
        if (newWidth != width || fold != folded) {
            width = newWidth;
            folded = fold;
            arrange();
        }
    }

    /** Whether folding hides anything. */
    boolean needsSeveralRows() {
        return firstRow().size() < offered().size();
    }

    /** What the user has given for the options in use, by the name of the option. */
    Map<String, String> given() {
        Map<String, String> kept = new HashMap<>(given);
        kept.keySet().retainAll(inUse().stream().map(Option::name).toList());
        return kept;
    }

    /** Shows the values in this map, and keeps there what the user gives from now on. */
    void edit(Map<String, String> values) {
        given = values;
        controls.forEach((option, control) -> OptionControl.show(control, option, valueOf(option)));
        arrange();
    }

    /** Fills the lists that offer the diagram's names, and hides the options that have no effect on it. */
    void suit(DiagramNames names, List<Option> withoutEffect) {
        boolean changed = !idle.equals(withoutEffect);
        idle = withoutEffect;
        for (Option option : controls.keySet()) {
            if (DiagramNames.areOfferedFor(option) && controls.get(option) instanceof Combo combo) {
                List<String> items = Stream.concat(Stream.of(""), names.offeredFor(option).stream())
                        .toList();
                changed |= Bars.setItems(combo, items);
                combo.select(Math.max(0, items.indexOf(valueOf(option))));
            }
        }
        if (changed) {
            arrange();
        }
    }

    private String valueOf(Option option) {
        return given.getOrDefault(option.name(), "");
    }

    private void add(Option option) {
        Control control = new OptionControl(option, value -> give(option, value)).createIn(bar);
        controls.put(option, control);
        Control group = control.getParent() == bar ? control : control.getParent();
        group.setLayoutData(new RowData());
        groups.put(option, group);
    }

    private List<Option> inUse() {
        Arguments arguments = Arguments.of(List.of(), given);
        return groups.keySet().stream()
                .filter(option -> used.test(option, arguments))
                .toList();
    }

    private List<Option> offered() {
        return inUse().stream().filter(option -> !idle.contains(option)).toList();
    }

    private List<Option> firstRow() {
        RowLayout layout = (RowLayout) bar.getLayout();
        int right = layout.marginLeft + layout.marginRight - layout.spacing;
        List<Option> row = new ArrayList<>();
        for (Option option : offered()) {
            right +=
                    layout.spacing + Objects.requireNonNull(groups.get(option)).computeSize(SWT.DEFAULT, SWT.DEFAULT).x;
            if (right <= width || row.isEmpty()) {
                row.add(option);
            }
        }
        return row;
    }

    private void arrange() {
        List<Option> shown = folded ? firstRow() : offered();
        groups.forEach((option, group) -> {
            ((RowData) group.getLayoutData()).exclude = !shown.contains(option);
            group.setVisible(shown.contains(option));
        });
        bar.requestLayout();
    }

    private void give(Option option, String text) {
        String value = text.strip();
        if (!value.equals(valueOf(option))) {
            given.compute(option.name(), (name, old) -> value.isEmpty() ? null : value);
            arrange();
            onChange.run();
        }
    }
}

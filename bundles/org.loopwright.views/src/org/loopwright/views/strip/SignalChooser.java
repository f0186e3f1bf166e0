package org.loopwright.views.strip;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.loopwright.algebra.Names;
import org.loopwright.reduction.graph.FlowGraph;
import org.loopwright.reduction.graph.Signal;
import org.loopwright.views.base.Subject;
import org.loopwright.views.support.Bars;
import org.loopwright.views.support.MainWindow;

/** The two lists that choose an input and a signal for all views. */
final class SignalChooser {
    private static final String ALL = "(all)";
    private static final String UNKNOWN = "…";
    private static final int MOST_LISTED = 300;

    /** The entries of one list, and the one that is chosen. */
    record Menu(List<String> entries, String chosen) {
        private static Menu of(List<Signal> defaults, Stream<Signal> others, List<Signal> chosen) {
            Stream<String> names = Stream.of(
                            defaults.stream().map(Signal::name),
                            others.map(Signal::name).sorted(Names.ORDER).limit(MOST_LISTED),
                            chosen.stream().map(Signal::name))
                    .flatMap(part -> part)
                    .distinct();
            boolean all = defaults.size() > 1;
            return new Menu(
                    Stream.concat(all ? Stream.of(ALL) : Stream.empty(), names).toList(),
                    all && chosen.size() > 1 ? ALL : chosen.get(0).name());
        }
    }

    /** Both lists. */
    record Choice(Menu from, Menu to) {
        static Choice of(Subject subject, FlowGraph graph) {
            Stream<Signal> named = graph.signals().stream().filter(Signal::named);
            return new Choice(
                    Menu.of(graph.inputs(), Stream.empty(), subject.inputs(graph)),
                    Menu.of(graph.outputs(), named, subject.outputs(graph)));
        }
    }

    private final Combo inputs;
    private final Combo signals;

    SignalChooser(Composite bar) {
        inputs = list(
                bar,
                "From",
                "The input",
                name -> MainWindow.activeSession().ifPresent(session -> session.chooseSignals(name, session.to())));
        signals = list(
                bar,
                "to",
                "An output, or any named signal",
                name -> MainWindow.activeSession().ifPresent(session -> session.chooseSignals(session.from(), name)));
    }

    /** Returns whether the entries have changed, and so perhaps the width. */
    boolean show(Choice choice) {
        return show(inputs, choice.from()) | show(signals, choice.to());
    }

    void clear() {
        Menu none = new Menu(List.of(UNKNOWN), UNKNOWN);
        show(new Choice(none, none));
    }

    private static boolean show(Combo combo, Menu menu) {
        boolean changed = Bars.setItems(combo, menu.entries());
        combo.setEnabled(!menu.chosen().equals(UNKNOWN));
        combo.select(menu.entries().indexOf(menu.chosen()));
        return changed;
    }

    private static Combo list(Composite bar, String label, String tip, Consumer<String> onChoice) {
        Combo combo = Bars.list(bar, label, tip, SWT.READ_ONLY);
        combo.addListener(
                SWT.Selection, event -> onChoice.accept(combo.getText().equals(ALL) ? "" : combo.getText()));
        return combo;
    }
}

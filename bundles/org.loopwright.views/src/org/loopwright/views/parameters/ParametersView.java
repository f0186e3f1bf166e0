package org.loopwright.views.parameters;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.DefaultLocation;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.Names;
import org.loopwright.model.scope.Scope;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Parameter;
import org.loopwright.views.base.SessionView;
import org.loopwright.views.sheet.Prose;
import org.loopwright.views.sheet.ResultSheet;
import org.loopwright.views.support.Bars;
import org.loopwright.views.support.Failures;
import org.loopwright.views.support.MainWindow;
import org.loopwright.views.support.Recomputer;

/** Lists every symbol of the diagram with its value, and every named gain. It is the one place that asks for values. */
@NonNullByDefault(DefaultLocation.RETURN_TYPE) // The widgets are made after the constructor.
public final class ParametersView extends SessionView {
    public static final String ID = "org.loopwright.views.parameters";

    /** Each row is four native widgets, so a longer list is reached through a filter. */
    private static final int MOST_ROWS = 40;

    private static final int WIDTH_FOR_LIMITS = 340;

    /** The names of a document that have a row, and the expressions of those that are gains. */
    private record Listing(Set<String> names, Map<String, String> gains) {}

    private final Recomputer<Listing> recomputer =
            new Recomputer<>("Finding symbols", this::show, failure -> say(Failures.explain(failure)), () -> {});

    /** The symbols in the order in which they came, so that no edit moves a row. */
    private final Set<String> known = new LinkedHashSet<>();

    private List<String> listed = List.of();
    private List<ParameterRow> rows = List.of();
    private boolean asking;
    private ResultSheet message;
    private Text filter;
    private ScrolledComposite scroller;
    private Composite table;

    /** Brings up the view, with the caret in the first field that has no value. */
    static void askForValues() {
        // A view in sight has its rows. It takes the caret at once, or the next key would go to the wrong field.
        boolean inSight = MainWindow.page().findView(ID) instanceof ParametersView shown && shown.scroller.isVisible();
        MainWindow.showView(ID);
        if (MainWindow.page().findView(ID) instanceof ParametersView view && !(inSight && view.focusEmptyRow())) {
            // A view that was hidden has no rows yet.
            view.asking = true;
            view.refresh();
        }
    }

    @Override
    protected void createContents(Composite parent) {
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
        message = new ResultSheet(parent);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(message);
        filter = new Text(parent, SWT.SEARCH | SWT.ICON_CANCEL);
        filter.addListener(SWT.Modify, event -> refresh());
        GridDataFactory.fillDefaults().applyTo(filter);
        scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(scroller);
        table = new Composite(scroller, SWT.NONE);
        Bars.putOnPaper(table);
        GridLayoutFactory.fillDefaults()
                .numColumns(ParameterRow.COLUMNS)
                .margins(8, 4)
                .spacing(6, 2)
                .applyTo(table);
        scroller.setContent(table);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.setShowFocusedControl(true);
        scroller.addListener(SWT.Resize, event -> suitRowsToWidth());
        say("");
    }

    @Override
    protected void refresh() {
        if (session().isEmpty()) {
            say("Each symbol of a diagram gets a value and a slider here.");
            return;
        }
        Document document = session().get().document();
        recomputer.request(() -> listingOf(document));
    }

    @Override
    protected void forgetDiagram() {
        recomputer.cancel();
        known.clear();
        say("");
    }

    @Override
    public void setFocus() {
        // Not a field or a slider, which a stray key would change.
        (listed.isEmpty() ? message : scroller).forceFocus();
    }

    @Override
    public void dispose() {
        recomputer.cancel();
        super.dispose();
    }

    /** The author's order for the declared parameters, then the other symbols and then the gains by the alphabet. */
    private static Listing listingOf(Document document) {
        Scope scope = Scope.of(document);
        Set<String> symbols = new LinkedHashSet<>(scope.symbols());
        if (!document.sampleTime().isBlank()) {
            // A sampler's T stands in no gain, and needs a value all the same.
            InputException.unlessBadInput(() -> scope.parse(document.sampleTime())).stream()
                    .flatMap(period -> period.symbols().stream())
                    .filter(name -> !Scope.isReserved(name) && !scope.isNamedGain(name))
                    .forEach(symbols::add);
        }
        Map<String, String> gains = GainBindings.of(document);
        Set<String> names = Stream.of(
                        document.parameters().stream().map(Parameter::name).filter(symbols::contains),
                        symbols.stream().sorted(Names.ORDER),
                        gains.keySet().stream().sorted(Names.ORDER))
                .flatMap(part -> part)
                .collect(Collectors.toCollection(LinkedHashSet::new));
        return new Listing(names, gains);
    }

    private void show(Listing listing) {
        Set<String> symbols = listing.names();
        known.addAll(symbols);
        if (symbols.isEmpty()) {
            say("This diagram has no symbols. Type one into a block, such as K/(s+2), to get a slider.");
            return;
        }
        boolean many = symbols.size() > MOST_ROWS;
        String wanted = many ? filter.getText().strip().toLowerCase(Locale.ROOT) : "";
        filter.setMessage("Find among " + symbols.size() + " symbols");
        list(known.stream()
                .filter(symbols::contains)
                .filter(symbol -> symbol.toLowerCase(Locale.ROOT).contains(wanted))
                .limit(MOST_ROWS)
                .toList());
        rows.forEach(row -> row.update(listing.gains()));
        Bars.setShown(message, false);
        Bars.setShown(filter, many);
        Bars.setShown(scroller, true);
        if (asking) {
            asking = false;
            focusEmptyRow();
        }
    }

    private boolean focusEmptyRow() {
        Optional<ParameterRow> empty =
                rows.stream().filter(ParameterRow::isEmpty).findFirst();
        empty.ifPresent(ParameterRow::focus);
        return empty.isPresent();
    }

    private void suitRowsToWidth() {
        rows.forEach(row -> row.showLimits(scroller.getSize().x >= WIDTH_FOR_LIMITS));
    }

    private void say(String text) {
        list(List.of());
        message.show(List.of(Prose.muted(text)));
        Bars.setShown(filter, false);
        Bars.setShown(scroller, false);
        Bars.setShown(message, true);
    }

    private void list(List<String> symbols) {
        if (symbols.equals(listed)) {
            return;
        }
        // The rows that stay are the same widgets, as the user may already be typing in one.
        Map<String, ParameterRow> old = rows.stream().collect(Collectors.toMap(ParameterRow::symbol, row -> row));
        List<ParameterRow> gone =
                rows.stream().filter(row -> !symbols.contains(row.symbol())).toList();
        listed = symbols;
        rows = List.of();
        gone.forEach(ParameterRow::dispose);
        rows = symbols.stream()
                .map(symbol -> Optional.ofNullable(old.get(symbol))
                        .orElseGet(() -> new ParameterRow(table, session().orElseThrow(), symbol)))
                .toList();
        rows.forEach(ParameterRow::moveToEnd);
        suitRowsToWidth();
        scroller.setMinHeight(table.computeSize(SWT.DEFAULT, SWT.DEFAULT).y);
        table.layout();
    }
}

package org.loopwright.views.parameters;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.loopwright.editor.DiagramSession;
import org.loopwright.model.snapshot.Document;
import org.loopwright.views.support.Bars;
import org.loopwright.views.support.MainWindow;

/** Asks for missing values in the place where they are missed, and sets them as one edit. */
public final class ValueForm extends ScrolledComposite {
    private static final int MOST_FIELDS = 12;

    private final Composite form = new Composite(this, SWT.NONE);
    private final Map<String, ValueField> fields = new LinkedHashMap<>();
    private List<String> asked = List.of();

    public ValueForm(Composite parent) {
        super(parent, SWT.V_SCROLL);
        GridLayoutFactory.fillDefaults().margins(2, 6).applyTo(form);
        Bars.putOnPaper(form);
        setContent(form);
        setExpandHorizontal(true);
        setExpandVertical(true);
        setShowFocusedControl(true);
        addListener(SWT.Resize, event -> fitHeight());
    }

    /** Shows a field for each symbol. Asking again for the same ones keeps what has been typed. */
    public void ask(List<String> symbols) {
        if (symbols.equals(asked)) {
            return;
        }
        asked = symbols;
        fields.clear();
        for (Control control : form.getChildren()) {
            control.dispose();
        }
        int more = symbols.size() - MOST_FIELDS;
        WidgetFactory.label(SWT.WRAP)
                .text("This needs a value for each symbol" + (more > 0 ? ", of which these are the first." : "."))
                .layoutData(GridDataFactory.fillDefaults()
                        .grab(true, false)
                        .indent(8, 0)
                        .create())
                .create(form);
        Composite bar = Bars.create(form);
        symbols.stream().limit(MOST_FIELDS).forEach(symbol -> {
            Composite pair = Bars.pair(bar, symbol + " =");
            ValueField field = new ValueField(pair);
            field.text().setLayoutData(new RowData(ValueField.WIDTH, SWT.DEFAULT));
            field.text().addListener(SWT.DefaultSelection, event -> apply());
            fields.put(symbol, field);
        });
        WidgetFactory.button(SWT.PUSH).text("Set").onSelect(event -> apply()).create(bar);
        form.layout(true, true);
        fitHeight();
    }

    private void fitHeight() {
        setMinHeight(form.computeSize(getClientArea().width, SWT.DEFAULT).y);
    }

    private void apply() {
        DiagramSession session = MainWindow.activeSession().orElseThrow();
        Document document = session.document();
        for (Map.Entry<String, ValueField> entry : fields.entrySet()) {
            String value = entry.getValue().text().getText();
            if (!entry.getValue().check()) {
                return;
            }
            document = value.isBlank() ? document : ParameterValues.set(document, entry.getKey(), value);
        }
        asked = List.of();
        session.apply("Set Values", document);
    }
}

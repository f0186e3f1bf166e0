package org.loopwright.app.files;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.loopwright.io.OpenedModel;
import org.loopwright.views.support.MainWindow;

/** Tells what was read from a file and what was not. */
final class ImportSummary extends MessageDialog {
    private static final int WIDTH = 560;
    private static final int LEAST_HEIGHT = 60;
    private static final int GREATEST_HEIGHT = 280;

    private final String details;

    private ImportSummary(String name, boolean warns, String details) {
        super(
                MainWindow.shell(),
                "Opened " + name,
                null,
                warns ? "The file is open. Please check these points." : "The file was imported.",
                warns ? WARNING : INFORMATION,
                0,
                IDialogConstants.OK_LABEL);
        this.details = details;
    }

    static void showIfAny(String name, OpenedModel model) {
        List<String> paragraphs = new ArrayList<>();
        if (!model.summary().isBlank()) {
            paragraphs.add(model.summary().strip());
        }
        model.warnings().forEach(warning -> paragraphs.add("• " + warning));
        if (!paragraphs.isEmpty()) {
            new ImportSummary(name, !model.warnings().isEmpty(), String.join("\n\n", paragraphs)).open();
        }
    }

    @Override
    protected Control createCustomArea(Composite parent) {
        Text text = new Text(parent, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL | SWT.BORDER);
        text.setText(details);
        int height = Math.max(LEAST_HEIGHT, Math.min(GREATEST_HEIGHT, text.computeSize(WIDTH, SWT.DEFAULT).y));
        GridDataFactory.fillDefaults().grab(true, true).hint(WIDTH, height).applyTo(text);
        return text;
    }

    @Override
    protected boolean customShouldTakeFocus() {
        return false;
    }
}

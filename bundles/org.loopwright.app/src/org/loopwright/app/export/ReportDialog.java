package org.loopwright.app.export;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.SelectionListener;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Group;
import org.eclipse.swt.widgets.Shell;
import org.loopwright.io.Format;
import org.loopwright.io.ReportExporter;
import org.loopwright.io.sections.ReportChoice;
import org.loopwright.io.sections.ReportSection;
import org.loopwright.views.support.Actions;
import org.loopwright.views.support.WindowSettings;

/** Asks for the sections and the format of a report. It starts with the last answer. */
final class ReportDialog extends Dialog {
    /** What the user chose. */
    record Answer(Format<ReportExporter> format, ReportChoice choice) {}

    private static final String SECTIONS = "reportSections";
    private static final String FORMAT = "reportFormat";
    private static final int COLUMNS = 2;

    private final List<Format<ReportExporter>> formats;
    private final Map<ReportSection, Button> ticks = new LinkedHashMap<>();
    private final List<Button> radios = new ArrayList<>();
    private Optional<Answer> answer = Optional.empty();

    ReportDialog(Shell parent, List<Format<ReportExporter>> formats) {
        super(parent);
        this.formats = formats;
    }

    /** Empty if the user cancels. */
    Optional<Answer> ask() {
        open();
        return answer;
    }

    @Override
    protected void configureShell(Shell shell) {
        super.configureShell(shell);
        shell.setText("Sections of the Report");
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        Composite area = (Composite) super.createDialogArea(parent);
        Group sections = group(area, "Sections", COLUMNS);
        List<ReportSection> all = ReportSection.all();
        int half = (all.size() + 1) / COLUMNS;
        for (List<ReportSection> part : List.of(all.subList(0, half), all.subList(half, all.size()))) {
            Composite column = new Composite(sections, SWT.NONE);
            GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(column);
            GridDataFactory.fillDefaults().grab(true, false).applyTo(column);
            part.forEach(section ->
                    ticks.put(section, button(column, SWT.CHECK, Actions.literal(section.name()), this::update)));
        }
        Composite presets = new Composite(sections, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(3).equalWidth(true).applyTo(presets);
        GridDataFactory.swtDefaults().span(COLUMNS, 1).applyTo(presets);
        setButtonLayoutData(button(presets, SWT.PUSH, "&Short", () -> tick(ReportSection::isUsual)));
        setButtonLayoutData(button(presets, SWT.PUSH, "&All", () -> tick(section -> true)));
        setButtonLayoutData(button(presets, SWT.PUSH, "&None", () -> tick(section -> false)));

        Group kinds = group(area, "Format", formats.size());
        int last = formats.stream().map(Format::id).toList().indexOf(WindowSettings.get(FORMAT, "pdf"));
        formats.forEach(format -> radios.add(button(kinds, SWT.RADIO, Actions.literal(format.name()), this::update)));
        radios.get(Math.max(0, last)).setSelection(true);
        return area;
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, IDialogConstants.OK_ID, "&Export…", true);
        createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CANCEL_LABEL, false);
        String last = WindowSettings.get(SECTIONS, "");
        tick(section -> last.isEmpty()
                ? section.isUsual()
                : Arrays.asList(last.split(",")).contains(section.id()));
    }

    @Override
    protected void okPressed() {
        Format<ReportExporter> format =
                formats.get(radios.stream().map(Button::getSelection).toList().indexOf(true));
        WindowSettings.put(FORMAT, format.id());
        WindowSettings.put(SECTIONS, ticked().stream().map(ReportSection::id).collect(Collectors.joining(",")));
        answer = Optional.of(new Answer(format, new ReportChoice(ticked())));
        super.okPressed();
    }

    private List<ReportSection> ticked() {
        return ticks.entrySet().stream()
                .filter(each -> each.getValue().getSelection())
                .map(Map.Entry::getKey)
                .toList();
    }

    private void tick(Predicate<ReportSection> wanted) {
        ticks.forEach((section, box) -> box.setSelection(wanted.test(section)));
        update();
    }

    private void update() {
        getButton(IDialogConstants.OK_ID).setEnabled(!ticked().isEmpty());
    }

    private static Group group(Composite parent, String title, int columns) {
        Group group = new Group(parent, SWT.NONE);
        group.setText(title);
        GridLayoutFactory.swtDefaults().numColumns(columns).spacing(16, 8).applyTo(group);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(group);
        return group;
    }

    private static Button button(Composite parent, int style, String label, Runnable pressed) {
        Button button = new Button(parent, style);
        button.setText(label);
        button.addSelectionListener(SelectionListener.widgetSelectedAdapter(event -> pressed.run()));
        return button;
    }
}

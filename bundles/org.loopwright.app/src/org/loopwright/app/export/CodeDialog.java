package org.loopwright.app.export;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.DefaultLocation;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.digital.DigitalBlock;
import org.loopwright.analysis.digital.NumberType;
import org.loopwright.analysis.discretisation.Discretisation;
import org.loopwright.analysis.discretisation.Rewriting;
import org.loopwright.analysis.result.Formula;
import org.loopwright.analysis.result.Part;
import org.loopwright.analysis.result.Remark;
import org.loopwright.analysis.result.Result;
import org.loopwright.io.code.ControllerCode;
import org.loopwright.io.code.OutputLimits;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Item;
import org.loopwright.views.sheet.Cell;
import org.loopwright.views.sheet.Entry;
import org.loopwright.views.sheet.Prose;
import org.loopwright.views.sheet.ResultSheet;
import org.loopwright.views.support.Failures;
import org.loopwright.views.support.MainWindow;
import org.loopwright.views.support.Recomputer;

/** Asks for the block to write as C and how, and shows its difference equation and any warnings meanwhile. */
@NonNullByDefault(DefaultLocation.RETURN_TYPE) // The widgets are made after the constructor.
final class CodeDialog extends Dialog {
    private static final int COLUMNS = 4;
    private static final int PREVIEW_WIDTH = 560;
    private static final int PREVIEW_HEIGHT = 190;
    /** The last answers for each block, by its id and name, so that exporting again after tuning is two clicks. */
    private static final Map<String, List<String>> REMEMBERED = new HashMap<>();

    private final Document document;
    private final List<Item> blocks;
    private final Item first;
    private final Recomputer<ControllerCode> preview =
            new Recomputer<>("C code", this::show, this::refuse, () -> say(Prose.muted("Working…")));
    private Optional<ControllerCode> code = Optional.empty();
    private Combo block;
    private Text name;
    private Combo method;
    private Text period;
    private Text low;
    private Text high;
    private Combo type;
    private ResultSheet sheet;

    /** Starts with the selected block, or else the first one in z. */
    CodeDialog(Shell parent, Document document, List<String> selection) {
        super(parent);
        this.document = document;
        blocks = Stream.concat(DigitalBlock.allIn(document).stream(), Rewriting.gains(document).stream())
                .distinct()
                .toList();
        first = blocks.stream()
                .filter(item -> selection.contains(item.id()))
                .findFirst()
                .orElse(blocks.get(0));
    }

    /** Empty if the user cancels. */
    Optional<ControllerCode> ask() {
        return open() == OK ? code : Optional.empty();
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected void configureShell(Shell shell) {
        super.configureShell(shell);
        shell.setText("Controller as C Code");
        shell.addDisposeListener(event -> preview.cancel());
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        Composite area = (Composite) super.createDialogArea(parent);
        ((GridLayout) area.getLayout()).numColumns = COLUMNS;
        block = list(area, "&Block", blocks.stream().map(DigitalBlock::label).toArray(String[]::new));
        GridDataFactory.fillDefaults().span(COLUMNS - 1, 1).hint(0, SWT.DEFAULT).applyTo(block);
        name = field(area, "&Name", "");
        type = list(area, "N&umbers", "double", "float");
        period = field(area, "&Period", document.isDiscrete() ? document.sampleTime() : "such as 1ms");
        method = list(area, "&Method", "tustin", "zoh", "matched");
        low = field(area, "&Lower limit", "none");
        high = field(area, "Upp&er limit", "none");
        sheet = new ResultSheet(area);
        GridDataFactory.fillDefaults()
                .span(COLUMNS, 1)
                .grab(true, true)
                .hint(PREVIEW_WIDTH, PREVIEW_HEIGHT)
                .applyTo(sheet);
        return area;
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, IDialogConstants.OK_ID, "E&xport…", true);
        createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CANCEL_LABEL, false);
        block.select(blocks.indexOf(first));
        takeBlock();
        block.addListener(SWT.Selection, event -> takeBlock());
        Stream.of(name, type, period, method, low, high)
                .forEach(control -> control.addListener(SWT.Modify, event -> update()));
    }

    @Override
    protected void okPressed() {
        REMEMBERED.put(
                key(),
                List.of(
                        name.getText(),
                        type.getText(),
                        period.getText(),
                        method.getText(),
                        low.getText(),
                        high.getText()));
        super.okPressed();
    }

    private Item chosen() {
        return blocks.get(block.getSelectionIndex());
    }

    private String key() {
        return MainWindow.activeName() + "/" + chosen().id() + "/" + chosen().name();
    }

    private void takeBlock() {
        Iterator<String> last = REMEMBERED
                .getOrDefault(
                        key(), List.of(ControllerCode.identifier(chosen().name()), "double", "", "tustin", "", ""))
                .iterator();
        boolean continuous = DigitalBlock.isContinuous(chosen(), document);
        period.setEnabled(continuous);
        method.setEnabled(continuous);
        name.setText(last.next());
        type.setText(last.next());
        period.setText(last.next());
        method.setText(last.next());
        low.setText(last.next());
        high.setText(last.next());
        update();
    }

    private void update() {
        Item item = chosen();
        String identifier = name.getText().strip();
        String seconds = period.getEnabled() ? period.getText() : "";
        String conversion = method.getText();
        String word = type.getText().toUpperCase(Locale.ROOT);
        String least = low.getText();
        String most = high.getText();
        getButton(IDialogConstants.OK_ID).setEnabled(false);
        preview.request(() -> {
            if (least.isBlank() != most.isBlank()) {
                throw new InputException("Give both limits, or neither.");
            }
            Study study = Study.of(document);
            return new ControllerCode(
                    DigitalBlock.of(
                            study, item, seconds, Discretisation.Method.named(conversion), RationalFunction.ZERO),
                    identifier,
                    NumberType.valueOf(word),
                    least.isBlank() ? Optional.empty() : Optional.of(OutputLimits.read(study, least, most)));
        });
    }

    private void show(ControllerCode ready) {
        code = Optional.of(ready);
        Result summary = ready.summary();
        List<Entry> entries = new ArrayList<>();
        summary.assurance().caveats().forEach(caveat -> entries.add(Prose.warning(caveat)));
        for (Part part : summary.parts()) {
            if (part instanceof Formula formula) {
                entries.add(Prose.muted(formula.caption()));
                entries.add(Cell.of(formula.math()));
            } else if (part instanceof Remark remark) {
                entries.add(remark.warning() ? Prose.warning(remark.text()) : Prose.of(remark.text()));
            }
        }
        sheet.show(entries);
        getButton(IDialogConstants.OK_ID).setEnabled(preview.isIdle());
    }

    private void refuse(Throwable failure) {
        say(Prose.warning(Failures.explain(failure)));
    }

    private void say(Prose message) {
        sheet.show(List.of(message));
    }

    private static Combo list(Composite parent, String label, String... items) {
        WidgetFactory.label(SWT.NONE).text(label).create(parent);
        Combo combo = new Combo(parent, SWT.READ_ONLY);
        combo.setItems(items);
        combo.select(0);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(combo);
        return combo;
    }

    private static Text field(Composite parent, String label, String hint) {
        WidgetFactory.label(SWT.NONE).text(label).create(parent);
        Text text = new Text(parent, SWT.BORDER);
        text.setMessage(hint);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(text);
        return text;
    }
}

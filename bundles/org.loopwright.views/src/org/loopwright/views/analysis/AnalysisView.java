package org.loopwright.views.analysis;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.concurrent.Callable;
import org.eclipse.jdt.annotation.DefaultLocation;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.loopwright.algebra.InputException;
import org.loopwright.analysis.Arguments;
import org.loopwright.analysis.MissingValueException;
import org.loopwright.analysis.Option;
import org.loopwright.analysis.host.InstalledAnalysis;
import org.loopwright.editor.DiagramSession;
import org.loopwright.views.base.ResultView;
import org.loopwright.views.base.Subject;
import org.loopwright.views.parameters.ValueForm;
import org.loopwright.views.sheet.Entry;
import org.loopwright.views.sheet.ResultSheet;
import org.loopwright.views.support.Actions;
import org.loopwright.views.support.Bars;

/** Shows the analysis whose id is the view's secondary id. It knows no analysis by name. */
@NonNullByDefault(DefaultLocation.RETURN_TYPE) // The widgets are made after the constructor.
public final class AnalysisView extends ResultView {
    private static final String ID = "org.loopwright.views.analysis";

    /** A lower view shows one row of options until the user asks for more. */
    private static final int HEIGHT_FOR_OPTIONS = 300;

    /** Options speak of one diagram, so each editor has its own until it closes. */
    private final Map<DiagramSession, Map<String, String>> optionsByEditor = new WeakHashMap<>();

    private Optional<InstalledAnalysis> analysis = Optional.empty();
    private Optional<Boolean> optionsWanted = Optional.empty();

    private boolean applicable;
    private IAction optionsToggle;
    private OptionsBar optionsBar;
    private ResultPages pages;
    private ValueForm form;
    private ResultSheet message;

    /** The id under which the workbench knows the view of an analysis. */
    public static String idOf(String analysisId) {
        return ID + ":" + analysisId;
    }

    @Override
    protected void createContents(Composite parent) {
        analysis = InstalledAnalysis.find(getViewSite().getSecondaryId());
        analysis.ifPresent(installed -> {
            setPartName(installed.name());
            setTitleToolTip(installed.description());
        });
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
        optionsBar = new OptionsBar(
                parent,
                analysis.map(InstalledAnalysis::options).orElse(List.of()),
                (option, given) -> analysis.orElseThrow().uses(option, given),
                this::refresh);
        pages = new ResultPages(parent);
        form = new ValueForm(parent);
        message = new ResultSheet(parent);
        for (Control body : List.of(pages, form, message)) {
            GridDataFactory.fillDefaults().grab(true, true).applyTo(body);
        }
        optionsToggle = Actions.toggle("All Options", false, wanted -> {
            optionsWanted = Optional.of(wanted);
            arrangeOptions();
        });
        optionsToggle.setImageDescriptor(Actions.icon("options"));
        if (!optionsBar.isEmpty()) {
            getViewSite().getActionBars().getToolBarManager().add(optionsToggle);
        }
        if (analysis.filter(InstalledAnalysis::hasPlots).isPresent()) {
            pages.plot().contributeTo(getViewSite().getActionBars().getToolBarManager());
        }
        parent.addListener(SWT.Resize, event -> arrangeOptions());
        bringUp(message);
    }

    @Override
    protected Callable<Runnable> task(Subject subject) {
        Map<String, String> given = optionsBar.given();

        InstalledAnalysis installed = analysis.orElse(null);
        return () -> {
            if (installed == null) {
                throw new InputException(purpose());
            }
            DiagramNames names = DiagramNames.of(subject.document());
            List<Option> idle = installed.options().stream()
                    .filter(option -> !installed.matters(option, subject.document()))
                    .toList();
            Map<String, String> counted = names.applicable(installed.options(), given);
            idle.forEach(option -> counted.remove(option.name()));
            Runnable body = body(installed, subject, counted);
            return () -> {
                optionsBar.suit(names, idle);
                applicable = true;
                body.run();
            };
        };
    }

    @Override
    protected void showFailure(Throwable failure) {
        if (failure instanceof MissingValueException missing) {
            form.ask(List.copyOf(missing.symbols()));
            bringUp(form);
        } else {
            super.showFailure(failure);
        }
    }

    @Override
    protected void showMessage(List<Entry> entries) {
        message.show(entries);
        bringUp(message);
    }

    @Override
    protected String purpose() {
        return analysis.map(InstalledAnalysis::description)
                .orElse("The plug-in with the analysis \"" + getViewSite().getSecondaryId() + "\" is not installed.");
    }

    @Override
    protected void forgetDiagram() {
        applicable = false;
        session().ifPresent(open -> optionsBar.edit(optionsByEditor.computeIfAbsent(open, key -> new HashMap<>())));
        pages.forgetDiagram();
        super.forgetDiagram();
    }

    @Override
    public void setFocus() {
        (pages.getVisible() ? pages : form.getVisible() ? form : message).setFocus();
    }

    private Runnable body(InstalledAnalysis installed, Subject subject, Map<String, String> given) {
        try {
            Presentation result = Presentation.of(
                    each -> installed.run(each.study(), Arguments.of(installed.options(), given)), subject);
            return () -> {
                bringUp(pages);
                pages.show(result);
            };
        } catch (InputException e) {
            return () -> showFailure(e);
        }
    }

    private void bringUp(Control body) {
        for (Control each : List.of(pages, form, message)) {
            Bars.setShown(each, each == body);
        }
        pages.plot().updateActions();
        arrangeOptions();
    }

    private void arrangeOptions() {
        boolean roomy = pages.getParent().getSize().y >= HEIGHT_FOR_OPTIONS;
        boolean all = optionsWanted.orElse(roomy);
        optionsBar.fit(pages.getParent().getSize().x, !all);
        boolean foldable = applicable && optionsBar.needsSeveralRows();
        optionsToggle.setEnabled(foldable);
        optionsToggle.setChecked(foldable && all);
        Bars.setShown(optionsBar.control(), applicable && !optionsBar.isEmpty());
    }
}

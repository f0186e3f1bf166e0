package org.loopwright.views.analysis;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.eclipse.jdt.annotation.DefaultLocation;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.loopwright.algebra.InputException;
import org.loopwright.analysis.Arguments;
import org.loopwright.analysis.MissingValueException;
import org.loopwright.analysis.Option;
import org.loopwright.analysis.host.InstalledAnalysis;
import org.loopwright.views.base.RememberedOptions;
import org.loopwright.views.base.ResultView;
import org.loopwright.views.base.Subject;
import org.loopwright.views.parameters.ValueRequest;
import org.loopwright.views.sheet.ActionLink;
import org.loopwright.views.sheet.Entry;
import org.loopwright.views.sheet.Prose;
import org.loopwright.views.sheet.ResultSheet;
import org.loopwright.views.support.Actions;
import org.loopwright.views.support.Bars;
import org.loopwright.views.support.MainWindow;
import org.loopwright.views.support.WindowSettings;

/** Shows the analysis whose id is the view's secondary id. It knows no analysis by name. */
@NonNullByDefault(DefaultLocation.RETURN_TYPE) // The widgets are made after the constructor.
public final class AnalysisView extends ResultView {
    private static final String ID = "org.loopwright.views.analysis";

    /** A lower view gives all of its room to the plot, until the user asks for the options. */
    private static final int HEIGHT_FOR_CONTROLS = 320;

    /** A lower view shows one row of options, until the user asks for more. */
    private static final int HEIGHT_FOR_ALL_OPTIONS = 420;

    /** A narrower view leaves the plot's buttons to its context menu, so that the tabs have room. */
    private static final int WIDTH_FOR_BUTTONS = 380;

    private Optional<RememberedOptions> options = Optional.empty();
    private Optional<InstalledAnalysis> analysis = Optional.empty();

    private boolean applicable;
    private IAction optionsToggle;
    private OptionsBar optionsBar;
    private ResultPages pages;

    private ResultSheet message;

    /** The id under which the workbench knows the view of an analysis. */
    public static String idOf(String analysisId) {
        return ID + ":" + analysisId;
    }

    /** The installed analysis that the view with this id shows. */
    public static Optional<InstalledAnalysis> analysisOf(String viewId) {
        return InstalledAnalysis.all().stream()
                .filter(each -> idOf(each.id()).equals(viewId))
                .findFirst();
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
                () -> {
                    options.ifPresent(RememberedOptions::store);
                    refresh();
                });
        pages = new ResultPages(parent, setting("page"), () -> unfold(true));
        message = new ResultSheet(parent);
        for (Control body : List.of(pages, message)) {
            GridDataFactory.fillDefaults().grab(true, true).applyTo(body);
        }
        optionsToggle = Actions.toggle("Options and Details", false, this::unfold);
        optionsToggle.setImageDescriptor(Actions.icon("options"));
        getViewSite().getActionBars().getToolBarManager().add(optionsToggle);
        if (analysis.filter(InstalledAnalysis::hasPlots).isPresent()) {
            pages.plot().contributeTo(getViewSite().getActionBars().getToolBarManager());
        }
        parent.addListener(SWT.Resize, event -> arrangeOptions());
        bringUp(message);
    }

    @Override
    protected Callable<Runnable> task(Subject subject) {
        Map<String, String> given = optionsBar.given();
        boolean detailsInSight = pages.showsDetails();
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
            Runnable body = body(installed, subject, counted, detailsInSight);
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
            ValueRequest request = ValueRequest.of(session().orElseThrow().document(), missing.symbols());
            showMessage(List.of(Prose.muted(request.reason()), ActionLink.inText(request.label(), request.action())));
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
        options = session()
                .map(open -> RememberedOptions.of(getViewSite().getSecondaryId(), open, MainWindow.activeName()));
        options.map(RememberedOptions::values).ifPresent(optionsBar::edit);
        pages.forgetDiagram();
        super.forgetDiagram();
    }

    @Override
    public void setFocus() {
        (pages.getVisible() ? pages : message).setFocus();
    }

    private Runnable body(
            InstalledAnalysis installed, Subject subject, Map<String, String> given, boolean detailsInSight) {
        try {
            Presentation result = Presentation.of(
                    each -> installed.run(each.study(), Arguments.of(installed.options(), given)),
                    subject,
                    detailsInSight);
            return () -> {
                pages.show(result);
                bringUp(pages);
            };
        } catch (InputException e) {
            return () -> showFailure(e);
        }
    }

    private void bringUp(Control body) {
        for (Control each : List.of(pages, message)) {
            Bars.setShown(each, each == body);
        }
        pages.plot().updateActions();
        arrangeOptions();
    }

    private void unfold(boolean wanted) {
        WindowSettings.put(setting("unfolded"), String.valueOf(wanted));
        arrangeOptions();
    }

    private String setting(String name) {
        return name + "." + getViewSite().getSecondaryId();
    }

    /** The view shows as many controls as its height can spare, or all of them if the user has unfolded it. */
    private void arrangeOptions() {
        Point size = pages.getParent().getSize();
        boolean unfolded = Boolean.parseBoolean(WindowSettings.get(setting("unfolded"), "false"));
        boolean low = size.y < HEIGHT_FOR_CONTROLS && pages.getVisible() && pages.hasPlot();
        boolean tall = size.y >= HEIGHT_FOR_ALL_OPTIONS;
        optionsBar.fit(size.x, !tall && !unfolded);
        boolean foldable = applicable && (low || !tall && optionsBar.needsSeveralRows());
        optionsToggle.setEnabled(foldable);
        optionsToggle.setChecked(foldable && unfolded);
        pages.setGlance(low && !unfolded);
        Bars.setShown(optionsBar.control(), applicable && !optionsBar.isEmpty() && (!low || unfolded));
        IToolBarManager tools = getViewSite().getActionBars().getToolBarManager();
        boolean changed = false;
        for (IContributionItem button : tools.getItems()) {
            boolean shown = size.x >= WIDTH_FOR_BUTTONS || button == tools.getItems()[0];
            changed |= shown != button.isVisible();
            button.setVisible(shown);
        }
        if (changed) {
            getViewSite().getActionBars().updateActionBars();
        }
    }
}

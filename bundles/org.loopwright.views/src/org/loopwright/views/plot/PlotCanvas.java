package org.loopwright.views.plot;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.loopwright.analysis.plot.Plot;
import org.loopwright.editor.paint.Appearance;
import org.loopwright.editor.paint.SwtSurface;
import org.loopwright.model.snapshot.Document;
import org.loopwright.notation.drawing.Ink;
import org.loopwright.notation.drawing.PagePoint;
import org.loopwright.notation.plot.PlotPicture;
import org.loopwright.notation.plot.PlotView;
import org.loopwright.views.support.Failures;
import org.loopwright.views.support.FrequencySetting;
import org.loopwright.views.support.Recomputer;

/** Shows a plot as the notation draws it for export. The drawing is made in a job, and only painted here. */
public final class PlotCanvas extends Canvas {
    /** What is on the screen: a plot with the pinned curves added, the document it is of, and its picture. */
    public record Shown(Plot plot, Document document, PlotView view, PlotPicture picture) {}

    /** What should be on the screen. */
    private record Wanted(Plot plot, Document document) {}

    private final Recomputer<Shown> renderer = new Recomputer<>("Drawing a plot", this::display, this::fail, () -> {});
    private final Pins pins = new Pins();
    private final PlotActions actions = new PlotActions(this);
    private Optional<Wanted> wanted = Optional.empty();
    private Optional<Shown> shown = Optional.empty();
    private Optional<PagePoint> pointer = Optional.empty();
    private PlotView view = PlotView.WHOLE.withHertz(FrequencySetting.isHertz());
    private String failure = "";

    public PlotCanvas(Composite parent) {
        super(parent, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND);
        addListener(SWT.Paint, event -> paint(event.gc));
        addListener(SWT.Resize, event -> render());
        addListener(SWT.Dispose, event -> renderer.cancel());
        Appearance.onChange(this, this::redraw);
        FrequencySetting.onChange(this, () -> setView(view.withHertz(FrequencySetting.isHertz())));
        PlotGestures.installOn(this);
        actions.installMenu();
    }

    /** Shows a plot. The user's zoom stays for as long as it is the same plot with new data. */
    public void show(Plot plot, Document document) {
        if (wanted.filter(old -> old.plot() == plot).isPresent()) {
            return;
        }
        if (wanted.filter(old -> old.plot().id().equals(plot.id())).isEmpty()) {
            view = PlotView.WHOLE.withHertz(view.hertz());
        }
        wanted = Optional.of(new Wanted(plot, document));
        render();
    }

    /** Drops the plot, the zoom and the pinned curves, which belong to another diagram. */
    public void forget() {
        renderer.cancel();
        wanted = Optional.empty();
        shown = Optional.empty();
        pins.clear();
    }

    public Optional<Shown> shown() {
        return shown;
    }

    /** Whether the picture is of the latest plot, size and zoom. */
    public boolean isUpToDate() {
        return shown.isPresent() && renderer.isIdle();
    }

    public void contributeTo(IToolBarManager tools) {
        actions.contributeTo(tools);
    }

    /** Enables the tool bar's buttons according to whether a plot is in sight. */
    public void updateActions() {
        actions.setEnabled(shown.isPresent() && isVisible());
    }

    /** The lines of the read-out at the pointer; none if the pointer is not on a panel. */
    public List<String> readOut() {
        return probe().map(ReadOut::lines).orElse(List.of());
    }

    PlotView view() {
        return view;
    }

    void setView(PlotView newView) {
        view = newView;
        render();
    }

    void resetZoom() {
        setView(PlotView.WHOLE.withHertz(view.hertz()));
    }

    void pin() {
        wanted.ifPresent(now -> pins.add(now.plot(), now.document()));
        render();
    }

    boolean hasPins() {
        return !pins.isEmpty();
    }

    void clearPins() {
        pins.clear();
        render();
    }

    void pointAt(Optional<PagePoint> pixel) {
        pointer = pixel;
        redraw();
    }

    private Optional<ReadOut> probe() {
        return shown.flatMap(now -> pointer.flatMap(pixel -> ReadOut.at(now, pixel)));
    }

    private void render() {
        Rectangle area = getClientArea();
        if (wanted.isPresent() && !area.isEmpty()) {
            Document document = wanted.get().document();
            Plot plot = pins.addedTo(wanted.get().plot(), document);
            PlotView looking = view;
            renderer.request(
                    () -> new Shown(plot, document, looking, PlotPicture.of(plot, area.width, area.height, looking)));
        }
    }

    private void display(Shown rendered) {
        shown = Optional.of(rendered);
        failure = "";
        updateActions();
        redraw();
    }

    private void fail(Throwable cause) {
        shown = Optional.empty();
        failure = Failures.explain(cause);
        updateActions();
        redraw();
    }

    private void paint(GC gc) {
        gc.setBackground(Appearance.color(Ink.PAPER));
        gc.fillRectangle(getClientArea());
        gc.setForeground(Appearance.color(Ink.TEXT));
        gc.drawText(failure, 0, 0);
        shown.ifPresent(now -> SwtSurface.paint(gc, now.picture().drawing(), 0, 0, 1));
        probe().ifPresent(readOut -> readOut.paint(gc, getClientArea()));
    }
}

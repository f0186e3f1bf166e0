package org.loopwright.views.analysis;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.loopwright.analysis.plot.Plot;
import org.loopwright.notation.typeset.Typesetter;
import org.loopwright.views.plot.PlotCanvas;
import org.loopwright.views.sheet.ResultSheet;

/**
 * A result as tabs: one for each plot, and one for the figures and the working. A wide view shows a plot and the
 * details side by side; a low one starts on the details. An option that adds only to the details brings them up.
 */
final class ResultPages extends Composite {
    private static final String DETAILS = "Details";
    private static final int WIDTH_FOR_BOTH = 860;
    private static final int HEIGHT_FOR_PLOT = 230;

    private final CTabFolder tabs = new CTabFolder(this, SWT.BOTTOM | SWT.FLAT);
    private final Composite body = new Composite(tabs, SWT.NONE);
    private final ResultSheet sheet = new ResultSheet(body);
    private final PlotCanvas plot = new PlotCanvas(body);
    private Optional<Presentation> result = Optional.empty();
    private Optional<String> chosen = Optional.empty();
    private boolean detailsBroughtUp;
    private List<String> titles = List.of();

    ResultPages(Composite parent) {
        super(parent, SWT.NONE);
        addListener(SWT.Resize, event -> arrange());
        // The folder also reports a resize when its row of tabs has come or gone.
        tabs.addListener(SWT.Resize, event -> arrange());
        tabs.addListener(SWT.Selection, event -> {
            chosen = Optional.of(pageIds().get(tabs.getSelectionIndex()));
            detailsBroughtUp = false;
            arrange();
        });
    }

    PlotCanvas plot() {
        return plot;
    }

    void show(Presentation presentation) {
        if (titles.contains(DETAILS)
                && result.filter(presentation::addsOnlyDetailsTo).isPresent()) {
            detailsBroughtUp = true;
        }
        result = Optional.of(presentation);
        arrange();
    }

    /** Keeps the tab that the user chose, but not one that an option of the last diagram brought up. */
    void forgetDiagram() {
        detailsBroughtUp = false;
        plot.forget();
    }

    @Override
    public boolean setFocus() {
        return plot.getVisible() ? plot.setFocus() : sheet.setFocus();
    }

    private void arrange() {
        if (result.isEmpty() || getClientArea().isEmpty()) {
            return;
        }
        List<Plot> plots = result.get().plots();
        boolean wide = getSize().x >= WIDTH_FOR_BOTH && !plots.isEmpty();
        setTabs(Stream.concat(plots.stream().map(Plot::title), wide ? Stream.empty() : Stream.of(DETAILS))
                .toList());
        int page = (detailsBroughtUp ? Optional.of(DETAILS) : chosen)
                .map(pageIds()::indexOf)
                .filter(index -> index >= 0 && index < titles.size())
                .orElse(wide || getSize().y >= HEIGHT_FOR_PLOT ? 0 : plots.size());
        tabs.setSelection(page);
        tabs.setBounds(getClientArea());
        body.setBounds(tabs.getClientArea());
        Rectangle area = body.getClientArea();
        boolean plotted = page < plots.size();
        sheet.show(plotted && !wide ? result.get().headline() : result.get().details());
        if (!plotted) {
            sheet.setBounds(area);
        } else if (wide) {
            int split = area.width * 3 / 5;
            plot.setBounds(0, 0, split, area.height);
            sheet.setBounds(split, 0, area.width - split, area.height);
        } else {
            int top = result.get().headline().isEmpty()
                    ? 0
                    : Math.min(area.height / 2, sheet.computeSize(area.width, SWT.DEFAULT).y);
            sheet.setBounds(0, 0, area.width, top == 0 ? area.height : top);
            plot.setBounds(0, top, area.width, area.height - top);
        }
        sheet.setVisible(!plotted || wide || !result.get().headline().isEmpty());
        plot.setVisible(plotted);
        if (plotted) {
            plot.show(plots.get(page), result.get().document());
        }
        plot.updateActions();
    }

    /** Titles may change from run to run, but ids do not. */
    private List<String> pageIds() {
        return Stream.concat(result.orElseThrow().plots().stream().map(Plot::id), Stream.of(DETAILS))
                .toList();
    }

    private void setTabs(List<String> newTitles) {
        if (newTitles.equals(titles)) {
            return;
        }
        titles = newTitles;
        tabs.setSelection(0);
        while (tabs.getItemCount() > titles.size()) {
            tabs.getItem(titles.size()).dispose();
        }
        for (int i = 0; i < titles.size(); i++) {
            CTabItem item = i < tabs.getItemCount() ? tabs.getItem(i) : new CTabItem(tabs, SWT.NONE);
            item.setText(Typesetter.withMinusSigns(titles.get(i)).replace("&", "&&"));
        }
        tabs.setTabHeight(titles.size() > 1 ? SWT.DEFAULT : 0);
    }
}

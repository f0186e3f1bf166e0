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
import org.loopwright.views.sheet.ActionLink;
import org.loopwright.views.sheet.Entry;
import org.loopwright.views.sheet.ResultSheet;
import org.loopwright.views.sheet.SheetLayout;
import org.loopwright.views.support.WindowSettings;

/**
 * A result as tabs: one for each plot, and one for the figures and the working. A wide view shows a plot and the
 * details side by side, and a tall one shows them one above the other. An option that adds only to the details brings
 * them up. At a glance there are no tabs, but only a plot and what must be said about it.
 */
final class ResultPages extends Composite {
    private static final String DETAILS = "Details";
    private static final int WIDTH_FOR_BOTH = 860;
    private static final int HEIGHT_FOR_BOTH = 480;
    private static final int TAB_HEIGHT = 22;

    private final CTabFolder tabs = new CTabFolder(this, SWT.BOTTOM | SWT.FLAT);
    private final Composite body = new Composite(tabs, SWT.NONE);
    private final ResultSheet sheet = new ResultSheet(body);
    private final PlotCanvas plot = new PlotCanvas(body);
    private Optional<Presentation> result = Optional.empty();
    private final String chosenSetting;
    private final Runnable unfold;
    private boolean glance;
    private int tabHeight;
    private boolean detailsBroughtUp;
    private boolean showsDetails;
    private List<String> titles = List.of();

    /**
     * @param chosenSetting the key under which the tab that the user chose is remembered
     * @param unfold what a click on the gist of a result does
     */
    ResultPages(Composite parent, String chosenSetting, Runnable unfold) {
        super(parent, SWT.NONE);
        this.chosenSetting = chosenSetting;
        this.unfold = unfold;
        addListener(SWT.Resize, event -> arrange());
        // The folder also reports a resize when its row of tabs has come or gone.
        tabs.addListener(SWT.Resize, event -> arrange());
        tabs.addListener(SWT.Selection, event -> {
            WindowSettings.put(chosenSetting, pageIds().get(tabs.getSelectionIndex()));
            detailsBroughtUp = false;
            arrange();
        });
    }

    PlotCanvas plot() {
        return plot;
    }

    boolean hasPlot() {
        return result.filter(shown -> !shown.plots().isEmpty()).isPresent();
    }

    boolean showsDetails() {
        return showsDetails;
    }

    void setGlance(boolean newGlance) {
        if (newGlance != glance) {
            glance = newGlance;
            arrange();
        }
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
        Presentation shown = result.get();
        List<Plot> plots = shown.plots();
        boolean both = !glance && (isWide() || getSize().y >= HEIGHT_FOR_BOTH);
        boolean plotsOnly = !plots.isEmpty() && (glance || isWide());
        setTabs(Stream.concat(plots.stream().map(Plot::title), plotsOnly ? Stream.empty() : Stream.of(DETAILS))
                .toList());
        int chosen = pageIds().indexOf(detailsBroughtUp ? DETAILS : WindowSettings.get(chosenSetting, ""));
        int page = chosen >= 0 && chosen < titles.size() ? chosen : 0;
        tabs.setSelection(page);
        tabs.setBounds(getClientArea());
        body.setBounds(tabs.getClientArea());
        boolean plotted = page < plots.size();
        showsDetails = !plotted || both;
        List<Entry> words = showsDetails
                ? shown.details().entries()
                : !glance
                        ? shown.headline()
                        : shown.gist().isEmpty() ? List.of() : List.of(ActionLink.inText(shown.gist(), unfold));
        sheet.show(words);
        share(body.getClientArea(), plotted, both, words.isEmpty());
        sheet.setVisible(!words.isEmpty());
        plot.setVisible(plotted);
        if (plotted) {
            plot.show(plots.get(page), shown.document());
        }
        plot.updateActions();
    }

    private boolean isWide() {
        return getSize().x >= Math.max(WIDTH_FOR_BOTH, getSize().y);
    }

    private void share(Rectangle area, boolean plotted, boolean both, boolean wordless) {
        if (!plotted || wordless) {
            sheet.setBounds(area);
            plot.setBounds(area);
        } else if (both && isWide()) {
            int split = area.width * 3 / 5;
            plot.setBounds(0, 0, split, area.height);
            sheet.setBounds(split, 0, area.width - split, area.height);
        } else {
            int top = Math.min(area.height * 9 / 20, sheet.computeSize(area.width, SWT.DEFAULT).y - SheetLayout.GAP);
            sheet.setBounds(0, 0, area.width, top);
            plot.setBounds(0, top, area.width, area.height - top);
        }
    }

    /** Titles may change from run to run, but ids do not. */
    private List<String> pageIds() {
        return Stream.concat(result.orElseThrow().plots().stream().map(Plot::id), Stream.of(DETAILS))
                .toList();
    }

    private void setTabs(List<String> newTitles) {
        int height = newTitles.size() > 1 && !glance ? TAB_HEIGHT : 0;
        if (newTitles.equals(titles) && height == tabHeight) {
            return;
        }
        tabHeight = height;
        titles = newTitles;
        tabs.setSelection(0);
        while (tabs.getItemCount() > titles.size()) {
            tabs.getItem(titles.size()).dispose();
        }
        for (int i = 0; i < titles.size(); i++) {
            CTabItem item = i < tabs.getItemCount() ? tabs.getItem(i) : new CTabItem(tabs, SWT.NONE);
            item.setText(Typesetter.withMinusSigns(titles.get(i)).replace("&", "&&"));
        }
        tabs.setTabHeight(height);
    }
}

package org.loopwright.views.plot;

import java.util.List;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.action.Separator;
import org.loopwright.analysis.plot.Plot;
import org.loopwright.io.Formats;
import org.loopwright.views.support.Actions;
import org.loopwright.views.support.DropDown;
import org.loopwright.views.support.Export;
import org.loopwright.views.support.FrequencySetting;
import org.loopwright.views.support.Menus;

/** The buttons and the context menu of a plot. */
final class PlotActions {

    private final PlotCanvas canvas;
    private final List<IAction> buttons;

    PlotActions(PlotCanvas canvas) {
        this.canvas = canvas;
        IAction pin = Actions.of("Pin Curve to Compare", canvas::pin);
        pin.setImageDescriptor(Actions.icon("pin"));
        buttons = List.of(pin, new DropDown("Units, Copy and Export", "copy", this::fill));
    }

    void contributeTo(IToolBarManager tools) {
        buttons.forEach(tools::add);
    }

    void setEnabled(boolean enabled) {
        buttons.forEach(button -> button.setEnabled(enabled));
    }

    void installMenu() {
        Menus.install(canvas, this::fill);
    }

    private void fill(IMenuManager menu) {
        if (canvas.shown().isEmpty()) {
            return;
        }
        menu.add(Actions.of("&Pin Curve to Compare", canvas::pin));
        if (canvas.hasPins()) {
            menu.add(Actions.of("&Remove Pinned Curves", canvas::clearPins));
        }
        menu.add(new Separator());
        menu.add(Actions.of("Show &All", canvas::resetZoom));
        menu.add(FrequencySetting.toggle());
        menu.add(new Separator());
        PlotCanvas.Shown shown = canvas.shown().get();
        Plot plot = shown.view().applyTo(shown.plot());
        new Export<>(
                        "Plot",
                        "-" + plot.id(),
                        Formats.plots(),
                        format -> out -> format.create().write(plot, out))
                .addMenus(menu);
    }
}

package org.loopwright.analysis.plot;

import java.util.List;

/**
 * One picture: panels stacked from top to bottom over a shared horizontal axis.
 *
 * @param id tells the plots of a result apart and stays the same from run to run, such as {@code nichols}
 */
public record Plot(String id, String title, Axis x, List<Panel> panels) {
    /** Copies the panels. */
    public Plot {
        panels = List.copyOf(panels);
    }

    /** Returns a plot with one panel. */
    public static Plot of(String id, String title, Axis x, Axis y, List<? extends Layer> layers) {
        return new Plot(id, title, x, List.of(Panel.of(y, layers)));
    }

    /** Returns a plot of the complex plane, in which a circle is round. */
    public static Plot complexPlane(String id, String title, Axis x, Axis y, List<? extends Layer> layers) {
        return new Plot(id, title, x, List.of(new Panel(y, true, List.copyOf(layers))));
    }
}

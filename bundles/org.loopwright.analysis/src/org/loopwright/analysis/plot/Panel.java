package org.loopwright.analysis.plot;

import java.util.List;

/**
 * One pair of axes and what is drawn on it, first layer at the back.
 *
 * @param equalAxes whether a unit is as long on both axes; the renderer widens one range to make it so
 */
public record Panel(Axis y, boolean equalAxes, List<Layer> layers) {
    /** Copies the layers. */
    public Panel {
        layers = List.copyOf(layers);
    }

    /** Returns a panel whose axes scale independently. */
    public static Panel of(Axis y, List<? extends Layer> layers) {
        return new Panel(y, false, List.copyOf(layers));
    }
}

package org.loopwright.notation.plot;

import org.loopwright.notation.drawing.Box;
import org.loopwright.notation.drawing.PagePoint;

/** Where a panel lies in a picture, and how its values map to pixels. */
public record PanelFrame(Box area, Scale x, Scale y) {

    public PagePoint pixel(double xValue, double yValue) {
        return new PagePoint(x.pixel(xValue), y.pixel(yValue));
    }
}

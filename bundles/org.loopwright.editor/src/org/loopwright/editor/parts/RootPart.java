package org.loopwright.editor.parts;

import org.eclipse.draw2d.ConnectionLayer;
import org.eclipse.draw2d.FreeformLayer;
import org.eclipse.draw2d.FreeformLayeredPane;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.LayeredPane;
import org.eclipse.draw2d.ScalableFreeformLayeredPane;
import org.eclipse.draw2d.Viewport;
import org.eclipse.gef.editparts.ScalableFreeformRootEditPart;
import org.loopwright.editor.figures.DotGrid;
import org.loopwright.editor.figures.EndlessViewport;
import org.loopwright.editor.figures.ZoomedLayers;

/** GEF's zoomable root, with layers that paint sharply and a viewport that has no edge. */
final class RootPart extends ScalableFreeformRootEditPart {
    @Override
    protected IFigure createFigure() {
        EndlessViewport viewport = new EndlessViewport();
        viewport.setContents(((Viewport) super.createFigure()).getContents());
        viewport.setOpaque(true);
        return viewport;
    }

    @Override
    protected ScalableFreeformLayeredPane createScaledLayers() {
        ZoomedLayers layers = new ZoomedLayers();
        layers.add(new DotGrid(), GRID_LAYER);
        layers.add(getPrintableLayers(), PRINTABLE_LAYERS);
        layers.add(new CueLayer(), SCALED_FEEDBACK_LAYER);
        return layers;
    }

    /** Branches run from centre to centre, so the elements lie on top. */
    @Override
    protected LayeredPane createPrintableLayers() {
        FreeformLayeredPane layers = new FreeformLayeredPane();
        layers.add(new ConnectionLayer(), CONNECTION_LAYER);
        layers.add(new FreeformLayer(), PRIMARY_LAYER);
        return layers;
    }

    /** GEF's other layers stay empty here, and an empty layer would still claim the origin for the scrolling range. */
    @Override
    protected void createLayers(LayeredPane pane) {
        pane.add(getScaledLayers(), SCALABLE_LAYERS);
    }

    /** Cues come and go with the pointer, and must not move the scroll bars. */
    private static final class CueLayer extends FreeformLayer {
        @Override
        public org.eclipse.draw2d.geometry.Rectangle getFreeformExtent() {
            return new org.eclipse.draw2d.geometry.Rectangle();
        }
    }
}

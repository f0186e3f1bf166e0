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
        layers.add(new FreeformLayer(), SCALED_FEEDBACK_LAYER);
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
}

package org.loopwright.editor.figures;

import org.eclipse.draw2d.ConnectionAnchor;
import org.eclipse.draw2d.ConnectionRouter;
import org.eclipse.draw2d.geometry.PointList;
import org.eclipse.jdt.annotation.Nullable;

/** A wire or a branch. The scene routes it, so the anchors and the router that GEF hands over are only kept. */
public final class LinkFigure extends DrawingFigure implements org.eclipse.draw2d.Connection {
    private @Nullable ConnectionAnchor source;
    private @Nullable ConnectionAnchor target;
    private PointList points = new PointList();

    @Override
    public ConnectionRouter getConnectionRouter() {
        return ConnectionRouter.NULL;
    }

    @Override
    public void setConnectionRouter(ConnectionRouter router) {
        // See the class comment.
    }

    @Override
    public @Nullable Object getRoutingConstraint() {
        return null;
    }

    @Override
    public void setRoutingConstraint(Object constraint) {
        // See the class comment.
    }

    @Override
    public @Nullable ConnectionAnchor getSourceAnchor() {
        return source;
    }

    @Override
    public void setSourceAnchor(ConnectionAnchor anchor) {
        source = anchor;
    }

    @Override
    public @Nullable ConnectionAnchor getTargetAnchor() {
        return target;
    }

    @Override
    public void setTargetAnchor(ConnectionAnchor anchor) {
        target = anchor;
    }

    @Override
    public PointList getPoints() {
        return points;
    }

    @Override
    public void setPoints(PointList list) {
        points = list;
    }
}

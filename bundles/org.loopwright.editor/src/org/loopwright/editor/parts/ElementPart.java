package org.loopwright.editor.parts;

import java.util.List;
import org.eclipse.draw2d.IFigure;
import org.eclipse.gef.EditPolicy;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;
import org.loopwright.editor.figures.DrawingFigure;
import org.loopwright.editor.policies.TextPolicy;
import org.loopwright.editor.policies.WiringPolicy;
import org.loopwright.editor.session.EditorSession;
import org.loopwright.model.loop.MConnection;
import org.loopwright.model.loop.MElement;

/** A block, junction, take-off point, terminal, subsystem, note or node. The scene tells them apart. */
final class ElementPart extends AbstractGraphicalEditPart implements ItemPart {
    private final EditorSession session;

    ElementPart(MElement model, EditorSession session) {
        this.session = session;
        setModel(model);
    }

    @Override
    protected IFigure createFigure() {
        return new DrawingFigure();
    }

    @Override
    protected void createEditPolicies() {
        installEditPolicy(EditPolicy.GRAPHICAL_NODE_ROLE, new WiringPolicy(session));
        installEditPolicy(EditPolicy.DIRECT_EDIT_ROLE, new TextPolicy(session));
    }

    @Override
    protected List<MConnection> getModelSourceConnections() {
        return ((MElement) getModel()).getOutgoing();
    }

    @Override
    protected List<MConnection> getModelTargetConnections() {
        return ((MElement) getModel()).getIncoming();
    }
}

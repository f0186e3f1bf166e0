package org.loopwright.editor.parts;

import org.eclipse.draw2d.IFigure;
import org.eclipse.gef.EditPolicy;
import org.eclipse.gef.editparts.AbstractConnectionEditPart;
import org.loopwright.editor.figures.LinkFigure;
import org.loopwright.editor.policies.LinkPolicy;
import org.loopwright.editor.policies.TextPolicy;
import org.loopwright.editor.policies.WiringPolicy;
import org.loopwright.editor.session.EditorSession;
import org.loopwright.model.loop.MConnection;

/** A wire or a branch. */
final class LinkPart extends AbstractConnectionEditPart implements ItemPart {
    private final EditorSession session;

    LinkPart(MConnection model, EditorSession session) {
        this.session = session;
        setModel(model);
    }

    @Override
    protected IFigure createFigure() {
        return new LinkFigure();
    }

    @Override
    protected void createEditPolicies() {
        installEditPolicy(EditPolicy.GRAPHICAL_NODE_ROLE, new WiringPolicy(session));
        installEditPolicy(EditPolicy.CONNECTION_ROLE, new LinkPolicy(session));
        installEditPolicy(EditPolicy.DIRECT_EDIT_ROLE, new TextPolicy(session));
    }
}

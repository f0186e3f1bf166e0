package org.loopwright.editor.policies;

import org.eclipse.gef.Request;

/** Carries a {@link Gesture} from a tool to the policies of an edit part. */
public final class GestureRequest extends Request {
    private final Gesture gesture;

    public GestureRequest(Gesture gesture) {
        super(gesture.getClass());
        this.gesture = gesture;
    }

    Gesture gesture() {
        return gesture;
    }
}

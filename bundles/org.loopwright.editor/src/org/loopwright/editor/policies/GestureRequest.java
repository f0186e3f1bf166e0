package org.loopwright.editor.policies;

import org.eclipse.gef.Request;
import org.loopwright.editor.edits.DrawnPage;

/** Carries a {@link Gesture} from a tool to the policies of an edit part. */
public final class GestureRequest extends Request {
    private final Gesture gesture;
    private final DrawnPage sheet;

    /** @param sheet the page that is shown, or the excerpt of it on which the gesture is tried out */
    public GestureRequest(Gesture gesture, DrawnPage sheet) {
        super(gesture.getClass());
        this.gesture = gesture;
        this.sheet = sheet;
    }

    Gesture gesture() {
        return gesture;
    }

    DrawnPage sheet() {
        return sheet;
    }
}

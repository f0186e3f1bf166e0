package org.loopwright.editor;

import java.util.List;
import java.util.Map;
import org.loopwright.model.validation.Problem;

/** What an editor can do about a problem of its document. Get it with {@code editor.getAdapter(ProblemFixes.class)}. */
public interface ProblemFixes {

    /** The label and the action of each fix, the likeliest first. An action selects the element and activates the editor. */
    Map<String, Runnable> of(Problem problem);

    /** What stops every analysis of the document although it is valid: a graph's lack of an input or an output. */
    List<Problem> omissions();
}

package org.loopwright.analysis.host;

import java.util.List;
import org.loopwright.analysis.Study;
import org.loopwright.model.validation.Descriptions;

/** Tells the reader of a result which loops were opened for it, and which blocks that leaves out. */
public final class OpenedNote {
    private OpenedNote() {}

    /** Returns the sentence that says where. */
    public static String places(Study study) {
        return "The diagram is opened at " + String.join(" and at ", study.opened()) + ".";
    }

    /** Returns the sentences for a study that has opened loops. */
    public static String of(Study study) {
        List<String> idle = study.withValues().diagram().opened().idle().stream()
                .flatMap(id -> study.document().find(id).stream())
                .filter(item -> study.withValues().graph().edges().stream()
                        .anyMatch(edge -> edge.link().item().id().equals(item.id())
                                && edge.gain().dependsOn(study.variable())))
                .map(Descriptions::of)
                .sorted()
                .toList();
        return places(study)
                + (idle.isEmpty()
                        ? ""
                        : " That takes " + String.join(" and ", idle) + " off every loop and off the way from "
                                + study.from() + " to " + study.to() + ", so " + (idle.size() == 1 ? "its" : "their")
                                + " poles do not count.");
    }
}

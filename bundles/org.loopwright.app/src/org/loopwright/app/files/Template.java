package org.loopwright.app.files;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.ui.IEditorPart;
import org.loopwright.model.snapshot.Block;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.DiagramBuilder;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Junction;
import org.loopwright.model.snapshot.Parameter;
import org.loopwright.model.snapshot.TakeOff;
import org.loopwright.notation.layout.Tidy;
import org.loopwright.views.support.MainWindow;

/** What a new document can start from. */
public enum Template {
    BLOCK_DIAGRAM,
    SIGNAL_FLOW_GRAPH,
    FEEDBACK_LOOP;

    /** Opens a new document under a name that no open one has. */
    public void open() {
        Set<String> taken =
                MainWindow.editors().stream().map(IEditorPart::getTitle).collect(Collectors.toSet());
        String name = "Untitled";
        for (int number = 2; taken.contains(name); number++) {
            name = "Untitled " + number;
        }
        MainWindow.openUntitled(document(), name);
    }

    private Document document() {
        return switch (this) {
            case BLOCK_DIAGRAM -> Document.empty(Diagram.Kind.BLOCKS);
            case SIGNAL_FLOW_GRAPH -> Document.empty(Diagram.Kind.GRAPH);
            case FEEDBACK_LOOP -> feedbackLoop();
        };
    }

    private static Document feedbackLoop() {
        DiagramBuilder loop = new DiagramBuilder(Diagram.Kind.BLOCKS);
        Junction error = loop.junction();
        Block controller = loop.block("C", "K");
        Block plant = loop.block("G", "1/(s*(s+1)*(s+2))");
        Block sensor = loop.block("H", "1");
        TakeOff output = loop.takeOff();
        loop.wire(loop.input("R"), error);
        loop.put(loop.wire(error, controller).withName("E"));
        loop.put(loop.wire(controller, plant).withName("U"));
        loop.wire(plant, output);
        loop.wire(output, loop.output("Y"));
        loop.wire(output, sensor);
        loop.negativeWire(sensor, error);
        return Tidy.tidy(new Document(loop.build()).withParameters(List.of(new Parameter("K", "1", "0", "10"))));
    }
}

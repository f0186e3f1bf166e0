package org.loopwright.io.foreign.simulink;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.loopwright.io.foreign.file.FileNode;
import org.loopwright.io.foreign.file.ForeignText;
import org.loopwright.io.foreign.sheet.Behaviour;
import org.loopwright.io.foreign.sheet.Behaviours;

/** The blocks that only join, split or choose signals. */
final class RoutingBlocks {
    private RoutingBlocks() {}

    static Behaviour joining(BlockParameters b, String key, String fallback) {
        b.part().withPorts(b.part().inputs() > 0 ? 0 : FileNode.whole(Optional.of(b.text(key, fallback)), 0), 1);
        return new Behaviour.Mux();
    }

    static Behaviour selector(BlockParameters b) {
        if (b.differs("NumberOfDimensions", "1")
                || b.differs("IndexOptions", "Index vector (dialog)")
                || b.differs("ElementSrc", "Internal")
                || b.differs("InputType", "Vector")) {
            return b.part().marked("it does not pick fixed channels of a vector");
        }
        int first = b.differs("IndexMode", "One-based") ? 0 : 1;
        return Behaviours.select(
                b.wholes(b.block().find("Elements").isPresent() ? "Elements" : "Indices", b.text("Elements", "1")),
                first,
                FileNode.whole(Optional.of(b.text("InputPortWidth", "")), 0));
    }

    static Behaviour busSelector(BlockParameters b) {
        if (b.isOn("OutputAsBus") || b.isOn("MuxedOutput")) {
            return b.part().marked("it makes a new bus");
        }
        List<String> names = Stream.of(
                        b.text("OutputSignals", "signal1,signal2,signal3").split(",", -1))
                .map(ForeignText::oneLine)
                .toList();
        b.part().withPorts(1, names.size());
        return new Behaviour.Members(names);
    }

    static Behaviour sender(BlockParameters b) {
        return new Behaviour.Goto(
                b.text("GotoTag", "A"),
                switch (b.text("TagVisibility", "local")) {
                    case "global" -> Behaviour.Reach.GLOBAL;
                    case "scoped" -> Behaviour.Reach.SCOPED;
                    default -> Behaviour.Reach.LOCAL;
                });
    }

    static Behaviour manualSwitch(BlockParameters b) {
        int input = b.text("CurrentSetting", b.text("sw", "1")).equals("0") ? 1 : 0;
        b.part().warn("replaced by a wire from input " + (input + 1) + ", to which it is set.");
        return new Behaviour.Pass(input);
    }
}

package org.loopwright.reduction.graph;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.loopwright.model.scope.Expansion;
import org.loopwright.model.snapshot.Block;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.DiagramBuilder;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.validation.ModelException;

class GainLimitTest {
    @Test
    void aLimitInAGainIsNoBadInput() {
        assertFalse(refusal("(s+1)^100000000").isBadInput());
        assertTrue(refusal("1/(s-s)").isBadInput());
    }

    private static ModelException refusal(String gain) {
        DiagramBuilder builder = new DiagramBuilder(Diagram.Kind.BLOCKS);
        Block block = builder.block("G", gain);
        builder.wire(builder.input("R"), block);
        builder.wire(block, builder.output("Y"));
        return assertThrows(ModelException.class, () -> FlowGraph.of(new Document(builder.build()), Expansion.VALUES));
    }
}

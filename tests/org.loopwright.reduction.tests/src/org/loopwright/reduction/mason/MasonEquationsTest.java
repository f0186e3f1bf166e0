package org.loopwright.reduction.mason;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.loopwright.algebra.Expression;
import org.loopwright.model.scope.Expansion;
import org.loopwright.reduction.Diagrams;
import org.loopwright.reduction.graph.FlowGraph;

class MasonEquationsTest {

    private static Mason mason(Expansion expansion) {
        FlowGraph graph = FlowGraph.of(Diagrams.blocks("R j1 G=K/s t1 Y; t1 H -j1"), expansion);
        return Mason.of(graph, graph.signal("R"), graph.signal("Y"));
    }

    @Test
    void namesComeFirstAndThenWhatTheyStandFor() {
        MasonEquations equations = new MasonEquations(mason(Expansion.NAMES), mason(Expansion.EXPRESSIONS));

        assertEquals("L1 = -G H = -H K/s", equations.loop(0).join(Expression::toText, " = "));
        assertEquals(
                "Y/R = P1 Δ1/Δ = G/(1 + G H) = K/(s + H K)", equations.result().join(Expression::toText, " = "));
        String latex = equations.toLatex(equations.result(), false);
        assertTrue(latex.startsWith("\\begin{aligned}\nP_{1} &= G = \\frac{K}{s} \\\\\n"), latex);
    }
}

package org.loopwright.analysis.system;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.system.TimeBase;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.signal.Excitation;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.DiagramBuilder;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Node;

class ErrorPathTest {
    /** The poles of an error function may cancel the zeros of an input's transform, but that removes no wave. */
    @ParameterizedTest
    @CsvSource({
        "(z-1)/z, cos(pi*t), NaN",
        "(z-1)/z, 2^t, NaN",
        "(z-1)/z, 0.5^t + t, 1",
        "(z^2-1)/z^2, cos(pi*t) + t, 2",
        "s(s^2+4)/(s+1)^3, sin(2t) + t, 4",
        "s(s^2+4)/(s+1)^3, t*sin(2t), NaN",
        "s(s^2+4)/(s+1)^3, sin(2t) + sin(t), NaN"
    })
    void aWaveStaysUnlessAZeroTakesItOut(String function, String input, double expected) {
        ErrorPath path = new ErrorPath(
                "R", true, RationalFunction.parse(function), TimeBase.ofPeriod(function.contains("z") ? 1 : 0));
        assertEquals(
                expected,
                path.error(Excitation.parse(input, Expression::toRationalFunction))
                        .map(ErrorLimit::doubleValue)
                        .orElse(Double.NaN));
    }

    @ParameterizedTest
    @CsvSource({
        "D R, D, R",
        "D W, '', W",
        "R1 R2, R2, R2",
        "R1 R2, '', R1",
        "U V, V, U",
        "T w_ref, '', w_ref",
        "D N, '', D"
    })
    void theReferenceGoesByItsName(String inputs, String from, String reference) {
        DiagramBuilder builder = new DiagramBuilder(Diagram.Kind.GRAPH);
        Node output = builder.node("Y", Node.Role.OUTPUT);
        for (String input : inputs.split(" ")) {
            builder.branch(builder.node(input, Node.Role.INPUT), output, "1");
        }
        assertEquals(
                reference,
                ErrorPath.referenceOf(Study.of(new Document(builder.build())).between(from, "")));
    }
}

package org.loopwright.analysis.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.analysis.Arguments;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.host.InstalledAnalysis;
import org.loopwright.analysis.result.Offer;
import org.loopwright.analysis.result.Result;
import org.loopwright.io.equations.EquationReader;
import org.loopwright.model.scope.Channels;
import org.loopwright.model.snapshot.Block;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.DiagramBuilder;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Port;
import org.loopwright.model.validation.Validator;

/** Runs designs as a user would, and reads their results. */
final class Designs {
    private Designs() {}

    static Study study(String equations, Diagram.Kind kind) {
        return Study.of(EquationReader.read(equations.replace(" / ", "\n"), "test", kind)
                .document());
    }

    /** Reads equations whose lines may also be separated by a spaced slash. */
    static Study study(String equations) {
        return study(equations, Diagram.Kind.BLOCKS);
    }

    static Study loop(String gain) {
        return loop(gain, gain.contains("z") ? 1 : 0);
    }

    static Study loop(String gain, double period) {
        return study("input R / output Y / block G = " + gain + " / Y = G*(R - Y)"
                + (period > 0 ? " / sample " + period : ""));
    }

    /** Returns one block between inputs U1, U2, ... and outputs Y1, Y2, ... */
    static Study system(String gain, boolean discrete) {
        Expression expression = Expression.parse(gain);
        DiagramBuilder builder = new DiagramBuilder(Diagram.Kind.BLOCKS);
        Block block = builder.put(builder.block("G", gain)
                .withInputs(Channels.inputs(expression))
                .withOutputs(Channels.outputs(expression)));
        for (int i = 0; i < block.inputs(); i++) {
            builder.wire(Port.of(builder.input("U" + (i + 1)).id()), new Port(block.id(), i));
        }
        for (int i = 0; i < block.outputs(); i++) {
            builder.wire(
                    new Port(block.id(), i),
                    Port.of(builder.output("Y" + (i + 1)).id()));
        }
        return Study.of(new Document(builder.build()).withSampleTime(discrete ? "1" : ""));
    }

    /** Runs a call such as {@code lead --phase-margin 50 --kv 20}. */
    static Result run(Study study, String call) {
        String[] parts = call.split(" --");
        Map<String, String> texts = new HashMap<>(Map.of("method", parts[0]));
        Arrays.stream(parts).skip(1).map(part -> part.split(" ", 2)).forEach(pair -> texts.put(pair[0], pair[1]));
        InstalledAnalysis analysis = InstalledAnalysis.find("design").orElseThrow();
        return analysis.run(study, Arguments.of(analysis.options(), texts));
    }

    static void assertRefused(Study study, String call, String reason) {
        String message =
                assertThrows(InputException.class, () -> run(study, call)).getMessage();
        assertTrue(message.contains(reason), message);
    }

    static RationalFunction controller(Result result) {
        return RationalFunction.parse(result.json().get("controller").toString());
    }

    static double[][] matrix(Result result, String key) {
        return ((List<?>) result.json().get(key))
                .stream()
                        .map(row -> ((List<?>) row)
                                .stream().mapToDouble(entry -> (Double) entry).toArray())
                        .toArray(double[][]::new);
    }

    /** Accepts the offer, which must give a diagram without faults. */
    static Study accept(Result result) {
        Offer offer = result.parts().stream()
                .filter(Offer.class::isInstance)
                .map(Offer.class::cast)
                .findFirst()
                .orElseThrow();
        assertEquals(Offer.Kind.APPLY, offer.kind());
        Document document = offer.document().get();
        assertEquals(List.of(), Validator.validate(document));
        return Study.of(document);
    }
}

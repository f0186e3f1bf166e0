package org.loopwright.analysis.realisation;

import java.util.List;
import java.util.stream.Stream;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.matrix.ExactMatrix;
import org.loopwright.algebra.matrix.StateSpace;
import org.loopwright.algebra.system.TimeBase;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.result.StateModel;
import org.loopwright.model.scope.Scope;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.DiagramBuilder;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Port;

/** Draws a state-space model with one integrator, or one unit delay, for each state. */
public final class IntegratorDiagram {
    private IntegratorDiagram() {}

    /** Returns a new document, not yet laid out, with the sample time and the parameters of a study. */
    public static Document of(StateModel model, Study study) {
        Document source = study.document();
        DiagramBuilder builder = new DiagramBuilder(Diagram.Kind.BLOCKS);
        Sums sums = new Sums(builder);
        List<Port> inputs = model.inputs().stream()
                .map(name -> Port.of(builder.input(name).id()))
                .toList();
        List<Port> states = draw(model.matrices(), model.states(), inputs, study.timeBase(), builder, sums);
        ExactMatrix readings = model.matrices().d().beside(model.matrices().c());
        for (int i = 0; i < readings.rows(); i++) {
            sums.feed(
                    Port.of(builder.output(model.outputs().get(i)).id()),
                    Stream.concat(inputs.stream(), states.stream()).toList(),
                    readings.row(i));
        }
        sums.finish();
        Document drawn = new Document(builder.build()).withSampleTime(source.sampleTime());
        boolean symbolic = !Scope.of(drawn).symbols().isEmpty()
                || !source.sampleTime().isBlank()
                        && !Expression.parse(source.sampleTime()).symbols().isEmpty();
        return symbolic ? drawn.withParameters(source.parameters()) : drawn;
    }

    /** Draws the state equation x' = Ax + Bu, and returns the ports of the states. */
    public static List<Port> draw(
            StateSpace system,
            List<String> names,
            List<Port> inputs,
            TimeBase timeBase,
            DiagramBuilder builder,
            Sums sums) {
        List<Port> states = names.stream()
                .map(name ->
                        Port.of(builder.block("", "1/" + timeBase.variable()).id()))
                .toList();
        List<Port> sources = Stream.concat(inputs.stream(), states.stream()).toList();
        ExactMatrix weights = system.b().beside(system.a());
        for (int i = 0; i < states.size(); i++) {
            sums.name(states.get(i), names.get(i));
            sums.feed(states.get(i), sources, weights.row(i));
        }
        return states;
    }
}

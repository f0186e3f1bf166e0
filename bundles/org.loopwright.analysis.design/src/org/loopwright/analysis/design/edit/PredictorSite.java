package org.loopwright.analysis.design.edit;

import java.util.Optional;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expressions;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.analysis.Study;
import org.loopwright.model.scope.Scope;
import org.loopwright.model.snapshot.Block;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.DiagramBuilder;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Ids;
import org.loopwright.model.snapshot.Junction;
import org.loopwright.model.snapshot.Port;
import org.loopwright.model.snapshot.Wire;

/**
 * The controller of a block diagram, round which a Smith predictor goes. It is the row of blocks behind the comparator
 * that pass high frequencies and have no delay; the first block that does not is where the plant begins.
 *
 * @param study with any new controller put in
 * @param entry the wire into the controller
 * @param exit the wire out of it
 */
public record PredictorSite(Study study, String page, Wire entry, Wire exit, RationalFunction controller) {
    /** Finds the controller, with a further one put ahead of it if that is given. A loop with none gets a gain of 1. */
    public static PredictorSite of(SeriesSite site, Optional<Expression> added) {
        PredictorSite found = walk(added.map(site::with).orElse(site.study()), site, added.isPresent());
        return found.entry.equals(found.exit) ? walk(site.with(Expressions.ONE), site, true) : found;
    }

    /** Returns the study with a block that feeds the controller's output back to its input, subtracted. */
    public Study with(Expression predictor) {
        Document document = study.document();
        DiagramBuilder builder = document.diagramOf(page).toBuilder(Ids.of(document));
        Junction sum = builder.junction();
        Splices.into(entry, sum, builder);
        Block model = builder.block(Splices.freshName("Gp", document), predictor.toText());
        builder.wire(Splices.tap(exit.source(), builder), Port.of(model.id()));
        builder.negativeWire(model, sum);
        return study.withDocument(document.withDiagramOf(page, builder.build().withoutLayout()));
    }

    private static PredictorSite walk(Study study, SeriesSite site, boolean firstIsNew) {
        Diagram diagram = study.document().diagramOf(site.page());
        String variable = study.variable();
        Wire entry = (Wire) diagram.connection(site.entry());
        Wire exit = entry;
        RationalFunction controller = RationalFunction.ONE;
        while (diagram.element(exit.target().element()) instanceof Block block
                && block.inputs() * block.outputs() == 1) {
            RationalFunction gain = study.evaluate(Scope.of(study.document()).parse(block.gain()));
            boolean plant = gain.hasDelay() || gain.numeratorDegree(variable) < gain.denominatorDegree(variable);
            if (plant && !(firstIsNew && exit.equals(entry))) {
                break;
            }
            controller = controller.multiply(gain);
            exit = Splices.leaving(Port.of(block.id()), diagram).orElseThrow();
        }
        return new PredictorSite(study, site.page(), entry, exit, controller);
    }
}

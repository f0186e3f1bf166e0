package org.loopwright.io.foreign.assembly;

import java.util.Optional;
import org.loopwright.algebra.Expression;
import org.loopwright.io.OpenedModel;
import org.loopwright.io.foreign.script.Variables;
import org.loopwright.io.foreign.sheet.ForeignSheet;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.Document;

/** Turns the sheets of a foreign model into a document, with its warnings and its summary. */
public final class ModelImport {
    private ModelImport() {}

    /**
     * Converts a model. Its parts are changed on the way, so this can be done only once.
     *
     * @param fixedStep the sample time of blocks that inherit theirs, if the model has one
     *
     */
    public static OpenedModel of(
            String program, ForeignSheet top, Variables variables, Optional<Expression> fixedStep) {
        Netlist folded = ConstantFactors.fold(new Netlist(top));
        Optional<Expression> period = new SampleRates(folded, variables).settle(fixedStep);
        Netlist netlist = period.isPresent() ? new Netlist(top) : folded;
        Widths widths = new Widths(netlist);
        while (WidthMismatches.mark(netlist, widths)) {
            widths = new Widths(netlist);
        }
        BlockMaker blocks = new BlockMaker(netlist, variables);
        Diagram diagram = new Assembler(netlist, widths, blocks).assemble();
        period.ifPresent(time -> blocks.symbols().addAll(time.symbols()));
        Document document = new Document(diagram)
                .withParameters(variables.parameters(blocks.symbols()))
                .withSampleTime(period.map(Expression::toExplicitText).orElse(""));
        ImportReport findings = new ImportReport(netlist, document);
        return new OpenedModel(document, findings.warnings(), findings.summary(program));
    }
}

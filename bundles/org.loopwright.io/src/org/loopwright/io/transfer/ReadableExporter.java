package org.loopwright.io.transfer;

import java.util.ArrayList;
import java.util.List;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expressions;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.result.StateModel;
import org.loopwright.io.TransferExporter;
import org.loopwright.io.Transfers;

/** Writes transfer functions and matrices as equations to read, not to run. */
abstract class ReadableExporter implements TransferExporter {
    /** One equation. */
    record Equation(Expression left, Expression right) {}

    /** Returns the text of one or more equations. */
    abstract String spell(List<Equation> equations);

    @Override
    public final String write(Transfers transfers) {
        List<Equation> equations = new ArrayList<>();
        for (Transfers.Transfer each : transfers.functions()) {
            equations.add(new Equation(each.ratio(), each.written()));
            each.quantities().forEach((name, value) -> equations.add(new Equation(Expressions.symbol(name), value)));
        }
        return spell(equations);
    }

    @Override
    public final String write(StateModel model, Study study) {
        return spell(model.byName().entrySet().stream()
                .map(each -> new Equation(
                        Expressions.symbol(each.getKey()), each.getValue().toExpression()))
                .toList());
    }
}

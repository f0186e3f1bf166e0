package org.loopwright.analysis.statespace;

import java.util.Locale;
import org.loopwright.algebra.Expressions;
import org.loopwright.algebra.Factorization;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.matrix.ExactMatrix;
import org.loopwright.algebra.matrix.StateSpace;
import org.loopwright.algebra.polynomial.Boundary;
import org.loopwright.analysis.realisation.Reachability;
import org.loopwright.analysis.result.Result;
import org.loopwright.analysis.result.Text;
import org.loopwright.analysis.wording.MatrixTexts;

/** Controllability or observability, with its matrix, its rank and the modes at fault. */
enum StructureReport {
    CONTROLLABILITY("controllable", "Controllability", "Qc", "the inputs cannot move", "stabilisable"),
    OBSERVABILITY("observable", "Observability", "Qo", "the outputs do not show", "detectable");

    private final String adjective;
    private final String noun;
    private final String symbol;
    private final String fault;
    private final String weaker;

    StructureReport(String adjective, String noun, String symbol, String fault, String weaker) {
        this.adjective = adjective;
        this.noun = noun;
        this.symbol = symbol;
        this.fault = fault;
        this.weaker = weaker;
    }

    Reachability test(StateSpace system) {
        return this == CONTROLLABILITY
                ? new Reachability(system.a(), system.b())
                : new Reachability(system.a().transpose(), system.c().transpose());
    }

    String finding(Reachability test) {
        return (test.isComplete() ? "" : "not ") + adjective;
    }

    String reason(Reachability test, String variable) {
        return test.isComplete()
                ? ""
                : " Modes that " + fault + ": "
                        + MatrixTexts.roots(test.lostModes(variable), variable).plain() + ".";
    }

    void add(Reachability test, String variable, Result.Builder result) {
        String key = noun.toLowerCase(Locale.ROOT);
        ExactMatrix matrix =
                this == CONTROLLABILITY ? test.matrix() : test.matrix().transpose();
        RationalFunction lost = test.lostModes(variable);
        result.json(adjective, test.isComplete())
                .json(key + "Matrix", MatrixTexts.json(matrix))
                .json(key + "Rank", test.rank())
                .json("un" + adjective + "Modes", MatrixTexts.rootsJson(lost, variable));
        if (test.matrix().rows() == 0) {
            return;
        }
        result.heading(noun);
        MatrixTexts.show(this == CONTROLLABILITY ? "[B, AB, A²B, ...]" : "[C; CA; CA²; ...]", symbol, matrix, result);
        result.value("Rank", Text.plain(test.rank() + " of " + test.matrix().rows()));
        if (!test.isComplete()) {
            result.value("Modes that " + fault, MatrixTexts.roots(lost, variable));
            if (lost.symbols().size() == 1) {
                boolean harmless = MatrixTexts.numericRoots(lost, variable).stream()
                        .allMatch(root -> root.side() == Boundary.Side.INSIDE);
                result.remark(
                        harmless
                                ? "They are stable, so the system is " + weaker + "."
                                : "They are not all stable, so the system is not " + weaker + ".");
            }
        } else if (matrix.rows() == matrix.columns()
                && !matrix.toExpression().symbols().isEmpty()
                && !matrix.determinant().numerator().isConstant()) {
            result.value(
                    "The rank falls where",
                    Text.of(Expressions.product(
                                    Factorization.of(matrix.determinant().numerator()).powers().keySet().stream()
                                            .map(RationalFunction::toExpression)
                                            .toList()))
                            .equalTo(Text.of(0)));
        }
    }
}

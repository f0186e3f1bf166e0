package org.loopwright.analysis.realisation;

import java.util.Collections;
import java.util.Set;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.matrix.ExactMatrix;
import org.loopwright.algebra.parse.ExpressionParser;
import org.loopwright.analysis.Study;

/** Reads a matrix from an option, with or without its square brackets. */
public final class TypedMatrix {
    private TypedMatrix() {}

    /** Reads a single value, which may hold symbols. */
    public static RationalFunction number(Study study, String text, String subject) {
        ExactMatrix matrix = read(study, "(" + text + ")", subject);
        if (matrix.rows() != 1 || matrix.columns() != 1) {
            throw new InputException(subject + " must be one number.");
        }
        return matrix.get(0, 0);
    }

    /** @param subject starts the message if the text cannot be read, such as "The initial state" */
    public static ExactMatrix read(Study study, String text, String subject) {
        try {
            ExactMatrix matrix = ExactMatrix.of(
                    ExpressionParser.parseMatrix(text.startsWith("[") ? text : "[" + text + "]"), study::evaluate);
            if (Collections.disjoint(matrix.toExpression().symbols(), Set.of("s", "z"))) {
                return matrix;
            }
        } catch (InputException e) {
            throw e.introducedBy(subject + " \"" + text + "\" cannot be read: ");
        }
        throw new InputException(subject + " must be free of s and z.");
    }
}

package org.loopwright.analysis.design.state;

import java.util.Optional;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.matrix.ExactMatrix;
import org.loopwright.algebra.polynomial.Boundary;
import org.loopwright.algebra.polynomial.Polynomial;
import org.loopwright.algebra.polynomial.RootCount;
import org.loopwright.analysis.Arguments;
import org.loopwright.analysis.MissingValueException;
import org.loopwright.analysis.Option;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.realisation.TypedMatrix;

/** Reads the symmetric matrices Q and R, each given whole, as its diagonal, or as one number times the identity. */
final class Weights {
    private Weights() {}

    /** Returns the order of the matrix as it is typed; 1 if it is not given. */
    static int typedSize(Study study, Arguments arguments, Option option) {
        return typed(study, arguments, option)
                .map(matrix -> Math.max(matrix.rows(), matrix.columns()))
                .orElse(1);
    }

    /**
     * Returns the matrix, which is the identity if it is not given.
     *
     * @param per what each row stands for, such as "state"
     * @param definite whether it must be positive definite, and not just semidefinite
     */
    static ExactMatrix read(Study study, Arguments arguments, Option option, int size, String per, boolean definite) {
        String subject = option.mention();
        ExactMatrix typed = typed(study, arguments, option).orElse(ExactMatrix.identity(size));
        ExactMatrix flat = typed.columns() == 1 ? typed.transpose() : typed;
        ExactMatrix matrix = flat.rows() == 1 && (flat.columns() == 1 || flat.columns() == size)
                ? ExactMatrix.of(size, size, (i, j) -> i == j ? flat.get(0, i % flat.columns()) : RationalFunction.ZERO)
                : typed;
        if (matrix.rows() != size || matrix.columns() != size) {
            throw new InputException(subject + " must be " + size + " × " + size + ", with a row for each " + per
                    + ", not " + typed.rows() + " × " + typed.columns() + ".");
        }
        if (!matrix.toExpression().symbols().isEmpty()) {
            throw new MissingValueException(matrix.toExpression().symbols());
        }
        if (!matrix.equals(matrix.transpose())) {
            throw new InputException(subject + " must be symmetric.");
        }
        RootCount signs =
                Polynomial.of(matrix.characteristicPolynomial("s"), "s").countRoots(Boundary.IMAGINARY_AXIS);
        if (signs.inside() > 0 || definite && signs.on() > 0) {
            throw new InputException(subject + " must be positive " + (definite ? "definite" : "semidefinite")
                    + ", but it has " + (signs.inside() > 0 ? "a negative eigenvalue." : "the eigenvalue 0."));
        }
        return matrix;
    }

    private static Optional<ExactMatrix> typed(Study study, Arguments arguments, Option option) {
        return arguments
                .text(option)
                .map(text -> text.replaceAll("^diag\\s*\\((.*)\\)$", "$1"))
                .map(text -> TypedMatrix.read(study, text, option.mention()));
    }
}

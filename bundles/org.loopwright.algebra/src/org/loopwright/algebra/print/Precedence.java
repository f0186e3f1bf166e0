package org.loopwright.algebra.print;

import java.util.ArrayList;
import java.util.List;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expression.Factor;
import org.loopwright.algebra.Expression.Power;
import org.loopwright.algebra.Expression.Product;
import org.loopwright.algebra.Expression.Sum;

/** Where printers must add brackets. */
final class Precedence {
    private Precedence() {}

    static boolean isCompound(Expression node) {
        return node instanceof Sum || node instanceof Product;
    }

    static boolean needsBracketsAsBase(Expression node) {
        return isCompound(node) || node instanceof Power;
    }

    /** The factors, with those of inner products in their place where that needs no brackets. */
    static List<Factor> flatFactors(Product product) {
        List<Factor> flat = new ArrayList<>();
        addFactors(product, flat);
        return flat;
    }

    private static void addFactors(Product product, List<Factor> flat) {
        for (Factor factor : product.factors()) {
            if (!factor.divides() && factor.value() instanceof Product inner) {
                addFactors(inner, flat);
            } else {
                flat.add(factor);
            }
        }
    }
}

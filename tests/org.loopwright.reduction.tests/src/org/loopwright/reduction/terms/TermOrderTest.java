package org.loopwright.reduction.terms;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expressions;
import org.loopwright.model.scope.Expansion;
import org.loopwright.model.snapshot.Document;
import org.loopwright.reduction.Diagrams;
import org.loopwright.reduction.graph.FlowGraph;
import org.loopwright.reduction.mason.Mason;
import org.loopwright.reduction.rules.Derivation;

class TermOrderTest {

    private static final List<String> NAMES = List.of("G1", "G2", "G10", "H1", "a", "K", "tau");

    @Test
    void aShuffledPolynomialComesOutAsTheTransferFunctionPrintsIt() {
        Random random = new Random(3);
        for (int round = 0; round < 200; round++) {
            Map<List<String>, Expression> terms = new LinkedHashMap<>();
            for (int i = 0; i < 6; i++) {
                List<String> names = new ArrayList<>(NAMES);
                Collections.shuffle(names, random);
                List<String> factors = names.subList(0, random.nextInt(4));
                Expression term = Expressions.product(
                        factors.stream().map(Expressions::symbol).toList());
                terms.put(factors.stream().sorted().toList(), random.nextBoolean() ? term : Expressions.negate(term));
            }
            Expression polynomial = Expressions.sum(List.copyOf(terms.values()));
            assertEquals(
                    polynomial.toRationalFunction().toText(),
                    TermOrder.sorted(polynomial).toText());
        }
    }

    @ParameterizedTest
    @CsvSource({
        "1 + s*T + s^2,s^2 + T*s + 1",
        "b/(s+1) + 1,1 + b/(s + 1)",
        "(c+a)*b/(2*y*x),b*(a + c)/(2*x*y)",
        "b*a^2 + b^2*a + 2*3,2*3 + a^2*b + a*b^2"
    })
    void nothingIsCollectedOrMultipliedOut(String formula, String expected) {
        assertEquals(expected, TermOrder.sorted(Expression.parse(formula)).toExplicitText());
    }

    @Test
    void theRulesMasonAndTheSolverPrintOneDenominator() {
        Document document = Diagrams.crossedLoops();
        FlowGraph graph = FlowGraph.of(document, Expansion.NAMES);
        Mason mason = Mason.of(graph, graph.signal("R"), graph.signal("Y"));
        Derivation derivation = Derivation.of(document);
        String solved = derivation.transfers().get(0).toText();

        assertEquals(solved, derivation.gains().get(0).toText());
        assertEquals(solved, mason.inGains().toText());
    }
}

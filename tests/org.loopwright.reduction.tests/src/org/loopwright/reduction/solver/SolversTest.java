package org.loopwright.reduction.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.loopwright.algebra.LimitException;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.modular.PrimeField;
import org.loopwright.model.scope.Expansion;
import org.loopwright.reduction.Diagrams;
import org.loopwright.reduction.RandomDiagrams;
import org.loopwright.reduction.graph.FlowGraph;
import org.loopwright.reduction.graph.Signal;
import org.loopwright.reduction.mason.Mason;

class SolversTest {

    private static final List<String> GAINS = List.of(
            "1", "1", "-1", "0.3", "-7", "1/s", "s", "2/(s+1)", "(s-3)/(s+1)", "K", "K/(3*s^2+1)", "1e30/(s+1e-20)");
    private static final List<String> IRRATIONAL =
            List.of("1", "sqrt(2)", "1/sqrt(2)", "exp(-s)", "exp(-0.5*s)/s", "-2");

    /** Stands behind a method, to show that the method itself answered. It takes only what has no solution. */
    private static final class OnlySingular implements Solver {
        @Override
        public List<List<RationalFunction>> transfers(FlowGraph graph, List<Signal> from, List<Signal> to) {
            throw NoSolutionException.of(graph, new FractionSolver());
        }

        @Override
        public RationalFunction determinant(FlowGraph graph) {
            return RationalFunction.ZERO;
        }
    }

    static Stream<Solver> methods() {
        return Stream.of(
                new FractionSolver(),
                new Interpolation(new OnlySingular()),
                new MinorExpansion(new OnlySingular()),
                Solver.standard());
    }

    @ParameterizedTest
    @MethodSource("methods")
    void everyMethodAgreesWithMason(Solver solver) {
        Random random = new Random(1);
        int solved = 0;
        for (int trial = 0; trial < 200; trial++) {
            FlowGraph graph = trial % 4 == 0
                    ? FlowGraph.of(new RandomDiagrams(trial).blocks(), Expansion.EXPRESSIONS)
                    : random(random, 2 + random.nextInt(4), trial % 4 == 1 ? IRRATIONAL : GAINS);
            solved += agreesWithMason(solver, graph, random) ? 1 : 0;
        }
        assertTrue(solved > 150 && solved < 200, "both solvable and singular graphs occur: " + solved);
    }

    private static boolean agreesWithMason(Solver solver, FlowGraph graph, Random random) {
        List<Signal> from = List.of(graph.signal("R"), pick(random, graph.signals()));
        List<Signal> to = List.of(graph.signal("Y"), pick(random, graph.signals()));
        RationalFunction determinant = solver.determinant(graph);
        if (determinant.isZero()) {
            assertThrows(
                    NoSolutionException.class,
                    () -> Mason.of(graph, from.get(0), to.get(0)).transfer());
            assertThrows(NoSolutionException.class, () -> solver.transfers(graph, from, to));
            return false;
        }
        List<List<RationalFunction>> transfers = solver.transfers(graph, from, to);
        for (int i = 0; i < from.size(); i++) {
            for (int j = 0; j < to.size(); j++) {
                assertSameValue(
                        Mason.of(graph, from.get(i), to.get(j)).transfer(),
                        transfers.get(i).get(j));
            }
        }
        assertSameValue(Mason.of(graph, from.get(0), to.get(0)).determinant().value(), determinant);
        return true;
    }

    /** Normal forms are unique only without square roots. */
    private static void assertSameValue(RationalFunction expected, RationalFunction actual) {
        if ((expected + " " + actual).contains("sqrt")) {
            assertEquals(RationalFunction.ZERO, expected.subtract(actual));
        } else {
            assertEquals(expected, actual);
        }
    }

    @Test
    void aLargeMeshAgreesWithNumericEliminationAtAPoint() {
        FlowGraph graph = random(new Random(2), 40, GAINS.subList(3, GAINS.size() - 2));
        Map<String, RationalFunction> point =
                Map.of("s", RationalFunction.parse("17/5"), "K", RationalFunction.of(-11));
        FlowGraph numeric = graph.withEdges(graph.edges().stream()
                .map(edge -> edge.withGain(edge.gain().substitute(point)))
                .toList());
        assertEquals(
                transfer(new FractionSolver(), numeric),
                transfer(new Interpolation(new OnlySingular()), graph).substitute(point));
    }

    @Test
    void aSymbolicLadderHasFibonacciManyTerms() {
        assertEquals(1 + 987, transfer(Solver.standard(), ladder(14)).termCount());
    }

    @Test
    void anAnswerTooLargeToExpandNamesTheLimit() {
        FlowGraph graph = ladder(60);
        LimitException refusal = assertThrows(LimitException.class, () -> transfer(Solver.standard(), graph));
        assertTrue(refusal.getMessage().contains("the limit is"));
    }

    @Test
    void anAnswerWhoseTermsMergeIsNotRefused() {
        FlowGraph graph = graph(
                40,
                i -> "x%d x%d %s; x%2$d x%1$d -%4$s"
                        .formatted(i - 1, i, i <= 8 ? "G" + i : "2", i <= 8 ? "H" + i : "3"));
        assertEquals(transfer(new FractionSolver(), graph), transfer(Solver.standard(), graph));
    }

    @Test
    void aLongChainOverflowsNoStack() {
        FlowGraph chain = graph(10_000, i -> "x" + (i - 1) + " x" + i + " 3");
        assertEquals(
                BigInteger.valueOf(3).pow(10_000),
                transfer(Solver.standard(), chain).toRational().numerator());
    }

    @ParameterizedTest
    @MethodSource("methods")
    void everyMethodCanBeCancelled(Solver solver) {
        FlowGraph graph = ladder(3);
        Thread.currentThread().interrupt();
        try {
            assertThrows(CancellationException.class, () -> transfer(solver, graph));
        } finally {
            Thread.interrupted();
        }
    }

    @Test
    void primesArePrimeAndTheirArithmeticIsThatOfBigInteger() {
        Random random = new Random(3);
        PrimeField field = PrimeField.largest();
        for (int i = 0; i < 200; i++, field = field.next()) {
            BigInteger prime = field.modulus();
            assertTrue(prime.isProbablePrime(50) && prime.bitLength() == PrimeField.BITS + 1);
            BigInteger first = new BigInteger(90, random).negate();
            BigInteger second = i % 2 == 0 ? prime.subtract(BigInteger.ONE) : new BigInteger(64, random);
            long result = field.add(field.multiply(field.encode(first), field.encode(second)), field.encode(second));
            assertEquals(first.multiply(second).add(second).mod(prime).longValue(), field.decode(result));
        }
    }

    private static RationalFunction transfer(Solver solver, FlowGraph graph) {
        return solver.transfer(graph, graph.signal("R"), graph.signal("Y"));
    }

    private static FlowGraph ladder(int size) {
        return graph(size, i -> "x%d x%d G%d; x%2$d x%1$d -H%3$d".formatted(i - 1, i, i));
    }

    private static FlowGraph random(Random random, int size, List<String> gains) {
        return graph(size, i -> {
            List<String> branches = new ArrayList<>(List.of("x" + (i - 1) + " x" + i + " " + pick(random, gains)));
            for (int extra = random.nextInt(3); extra > 0; extra--) {
                branches.add("x" + random.nextInt(size + 1) + " x" + i + " " + pick(random, gains));
            }
            return String.join("; ", branches);
        });
    }

    /** From R into x0, through the branches of each stage, and from the last node to Y. */
    private static FlowGraph graph(int size, IntFunction<String> stage) {
        String stages = IntStream.rangeClosed(1, size).mapToObj(stage).collect(Collectors.joining("; "));
        return FlowGraph.of(Diagrams.graph("R x0 1; " + stages + "; x" + size + " Y 1"), Expansion.EXPRESSIONS);
    }

    private static <T> T pick(Random random, List<T> options) {
        return options.get(random.nextInt(options.size()));
    }
}

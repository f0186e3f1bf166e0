package org.loopwright.analysis.design;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.loopwright.algebra.Rational;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.matrix.ExactMatrix;
import org.loopwright.algebra.matrix.StateSpace;
import org.loopwright.algebra.polynomial.Polynomial;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.result.Result;
import org.loopwright.model.snapshot.Block;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Input;

/** Designs on state-space models: known values, the defining equations on random plants, refusals and drawings. */
class StateDesignTest {
    private static final int TRIALS = Integer.getInteger("trials", 12);
    private static final String MOTOR = "input R / output Y / I = 2/(s+3)*(R - W) / W = 1/(2*s+1)*I / Y = 1/s*W";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ss([0 1;-2 -3],[0;1],[1 0],0) | false | place --poles -4,-5        | K | [18 6]
            ss([0 1;-2 -3],[0;1],[1 0],0) | false | place --poles [-4 -5]      | K | [18 6]
            ss([0 1;-2 -3],[0;1],[1 0],0) | false | place --poles −4 ± j2      | K | [18 5]
            ss([0 1;-2 -3],[0;1],[1 0],0) | false | place --poles -4+2i, -4-2i | K | [18 5]
            1/s^2                         | false | place --poles -1+j*sqrt(3);-1-sqrt(3)j | K | [4 2]
            ss([1 1;0 1],[0.5;1],[1 0],0) | true  | place --poles deadbeat     | K | [1 1.5]
            ss([0 1;-2 -3],[0;1],[1 0],0) | false | observer --poles -10,-12   | L | [19;61]
            1/s^2                         | false | lqr                        | K | [1, sqrt(3)]
            1/s^2                         | false | lqr --q 1e16,0             | K | [1e8, sqrt(2)*1e4]
            1/s^2                         | false | lqr --q diag([4 0])        | K | [2 2]
            1/(s-1)                       | false | lqr --q 0                  | K | [2]
            ss(1,1,1,0)                   | true  | lqr                        | K | [(sqrt(5)-1)/2]
            ss([0 1;0 0],[0;1],[1 0],0)   | true  | lqr                        | P | [1 0;0 2]
            1/s^2                         | false | kalman --q 1               | L | [sqrt(2);1]
            ss([1 1;0 1],[0.5;1],[1 0],0) | true  | kalman --q 1               | M | [0.75;0.5]
            ss([0 1;-2 -3],[0;1],[1 0],0) | false | lyapunov                   | P | [1.25 0.25;0.25 0.25]
            ss(0.5,1,1,0)                 | true  | lyapunov --q 3             | P | [4]
            """)
    void findsKnownMatrices(String system, boolean discrete, String call, String key, String expected) {
        RealMatrix wanted =
                MatrixUtils.createRealMatrix(ExactMatrix.parse(expected).toDoubles());
        assertSmall(wanted.subtract(matrix(Designs.run(Designs.system(system, discrete), call), key)), wanted);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ss([-1 0;0 2],[1;0],[1 1],0)  | place --poles -1,-2    | not controllable: U1 cannot move the mode at s = 2
            ss([-1 0;0 2],[1;0],[1 1],0)  | lqr                    | mode at s = 2
            ss([0 1;-2 -3],[0;1],[1 1],0) | observer --poles -1,-2 | not observable: Y1 cannot show the mode at s = -1
            ss([0 1;2 -1],[0;1],[-1 1],0) | kalman                 | mode at s = 1
            1/s^2         | place                   | needs 2 poles
            1/s^2         | place --poles -1        | not 1
            1/s^2         | place --poles -1+j,-2   | lacks -1 - j
            1/s^2         | place --poles -1,(2     | cannot be read
            1/s^2         | place --poles deadbeat  | sampled
            1/s^2         | lqr --q 0,1             | no weight to the mode at s = 0
            1/s^2         | lqr --q [1 2;2 1]       | negative eigenvalue
            1/s^2         | lqr --q [1 1;0 1]       | symmetric
            1/s^2         | lqr --q 1,1,1           | 2 × 2
            1/s^2         | lqr --r 0               | positive definite
            exp(-s)/(s+1) | place --poles -1        | delay
            3             | lyapunov                | no states
            """)
    void refusesWithTheReason(String system, String call, String reason) {
        Designs.assertRefused(Designs.system(system, false), call, reason);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void satisfiesTheDefiningEquationsOnRandomPlants(boolean discrete) {
        Random random = new Random(discrete ? 1 : 2);
        for (int trial = 0; trial < TRIALS; trial++) {
            int n = 1 + trial % 4;
            int m = 1 + trial % 3 / 2;
            ExactMatrix exact = random(random, n, n);
            Study study = Designs.system(
                    new StateSpace(exact, random(random, n, m), random(random, m, n), ExactMatrix.zero(m, m))
                            .toExpression()
                            .toExplicitText(),
                    discrete);
            Result lqr = Designs.run(study, "lqr");
            RealMatrix a = matrix(lqr, "A");
            RealMatrix b = matrix(lqr, "B");
            RealMatrix c = matrix(lqr, "C");
            assertOptimal(a, b, matrix(lqr, "K"), matrix(lqr, "P"), discrete);
            Result kalman = Designs.run(study, "kalman");
            assertOptimal(a.transpose(), c.transpose(), matrix(kalman, "L").transpose(), matrix(kalman, "P"), discrete);

            double[] poles = IntStream.range(0, n)
                    .mapToDouble(i -> -(1 + random.nextInt(4)) / 5.0)
                    .toArray();
            assertPoles(
                    poles,
                    a.subtract(b.multiply(matrix(Designs.run(study, "place --poles " + Arrays.toString(poles)), "K"))));
            assertPoles(
                    poles,
                    a.subtract(matrix(Designs.run(study, "observer --poles " + Arrays.toString(poles)), "L")
                            .multiply(c)));

            assertEquals(
                    study.numeric().poleCount().isStable(),
                    Designs.run(study, "lyapunov").json().get("stable"));
            assertTrue(Designs.accept(lqr).numeric().poleCount().isStable());
        }
    }

    @Test
    void placesPolesThatNoSingleInputCouldMove() {
        Study twins = Designs.system("ss([0 0;0 0],[1 0;0 1],[1 0;0 1],0)", false);
        Study after = Designs.accept(Designs.run(twins, "place --poles -1+j,-1-j"));
        assertEquals(
                Polynomial.of(2, 2, 1),
                Polynomial.of(after.numeric().characteristic(), "s").monic());
    }

    @Test
    void placesPolesWithSymbols() {
        Result result = Designs.run(Designs.system("1/(s^2+b*s+a)", false), "place --poles -p,-p");
        assertEquals(
                RationalFunction.parse("p^2/(s+p)^2"),
                Designs.accept(result).withValues().transfer());
    }

    @ParameterizedTest
    @ValueSource(strings = {"", " --observer-poles -9,-9,-9"})
    void drawsFeedbackRoundTheUsersBlocks(String observer) {
        for (Diagram.Kind kind : Diagram.Kind.values()) {
            Study plant = Designs.study(MOTOR, kind);
            Study after = Designs.accept(Designs.run(plant, "place --poles -2,-3,-4" + observer));
            assertEquals(
                    RationalFunction.parse("24/((s+2)*(s+3)*(s+4))"),
                    after.numeric().transfer());
            assertEquals(kind, after.document().diagram().kind());
            assertEquals(
                    Polynomial.of(9, 1).pow(observer.isEmpty() ? 0 : 3),
                    Polynomial.of(after.numeric().hidden(), "s").monic());
            plant.document()
                    .diagram()
                    .elements(Block.class)
                    .forEach(block ->
                            assertEquals(block, after.document().diagram().element(block.id())));
        }
    }

    @Test
    void redrawsAPlantThatHidesItsStates() {
        Study after =
                Designs.accept(Designs.run(Designs.system("(z^2+1)/((z-1)*(z-0.5))", true), "place --poles deadbeat"));
        assertEquals(RationalFunction.parse("(z^2+1)/(2*z^2)"), after.numeric().transfer());
    }

    @Test
    void aRedrawnPlantKeepsItsOtherInputsAndOutputs() {
        Study plant = Designs.study("input R, D / output Y, V / V = R + D / Y = 1/(s*(s+1))*V");
        Study after = Designs.accept(Designs.run(plant, "place --poles -2,-3"));
        assertEquals(RationalFunction.parse("1/((s+2)*(s+3))"), after.numeric().transfer("D", "Y"));
        assertEquals(
                RationalFunction.parse("6*s*(s+1)/((s+2)*(s+3))"),
                after.numeric().transfer("R", "V"));
    }

    @Test
    void findsAnInputThatIsWrittenWithItsArgument() {
        Document plain = Designs.system("1/(s+1)", false).document();
        Diagram diagram = plain.diagram()
                .with(plain.diagram().elements(Input.class).get(0).withName("U(s)"));
        Study after = Designs.accept(Designs.run(Study.of(plain.withDiagram(diagram)), "place --poles -5"));
        assertEquals(RationalFunction.parse("5/(s+5)"), after.numeric().transfer());
        assertTrue(after.document().diagram().elements().containsAll(diagram.elements(Block.class)));
    }

    @Test
    void estimatesFollowTheStates() {
        Study after = Designs.accept(
                Designs.run(Designs.system("ss([0 1;-2 -3],[0;1],[1 0],4)", false), "observer --poles -10,-12"));
        assertEquals(RationalFunction.parse("1/(s^2+3*s+2)"), after.numeric().transfer("U1", "xe1"));
        assertEquals(RationalFunction.parse("s/(s^2+3*s+2)"), after.numeric().transfer("U1", "xe2"));
        assertEquals(
                Polynomial.of(120, 22, 1),
                Polynomial.of(after.numeric().hidden(), "s").monic());
    }

    @ParameterizedTest
    @CsvSource({
        "1/(s^2+s+1), Asymptotically stable",
        "1/(s^2-s+1), Unstable",
        "1/(s^2+1), Not asymptotically stable",
        "1/(s+a), Depends on the symbols"
    })
    void judgesByLyapunov(String system, String verdict) {
        assertEquals(
                verdict,
                Designs.run(Designs.system(system, false), "lyapunov")
                        .verdict()
                        .orElseThrow()
                        .label());
    }

    /** The second state alone gives P22 = 1 + √2; the first drives it, and (1 + √2) P12 = P22. */
    @Test
    void anOptimalGainLeavesAStableModeThatItCannotReach() {
        double[] expected = {1, 1 + Math.sqrt(2)};
        assertArrayEquals(
                expected,
                Designs.matrix(Designs.run(Designs.system("ss([-1 0;1 1],[0;1],[1 1],0)", false), "lqr"), "K")[0],
                1e-12);
        double[][] l =
                Designs.matrix(Designs.run(Designs.system("ss([-1 1;0 1],[1;1],[0 1],0)", false), "kalman"), "L");
        assertArrayEquals(expected, new double[] {l[0][0], l[1][0]}, 1e-12);
    }

    /** With Q = R = I, the gain must be the one of P, and P the positive definite cost of that gain. */
    private static void assertOptimal(RealMatrix a, RealMatrix b, RealMatrix k, RealMatrix p, boolean discrete) {
        RealMatrix closed = a.subtract(b.multiply(k));
        RealMatrix change = discrete
                ? closed.transpose().multiply(p).multiply(closed).subtract(p)
                : closed.transpose().multiply(p).add(p.multiply(closed));
        assertSmall(
                change.add(k.transpose().multiply(k)).add(MatrixUtils.createRealIdentityMatrix(a.getRowDimension())),
                p.scalarMultiply(1 + closed.getNorm1()));
        assertSmall(
                k.subtract(b.transpose()
                        .multiply(p)
                        .multiply(discrete ? closed : MatrixUtils.createRealIdentityMatrix(a.getRowDimension()))),
                p);
        for (int i = 0; i < p.getRowDimension(); i++) {
            assertTrue(new LUDecomposition(p.getSubMatrix(0, i, 0, i)).getDeterminant() > 0);
        }
    }

    /** The traces of the powers of a matrix fix its eigenvalues, and stay well conditioned where those repeat. */
    private static void assertPoles(double[] poles, RealMatrix matrix) {
        for (int k = 1; k <= poles.length; k++) {
            int power = k;
            assertEquals(
                    Arrays.stream(poles).map(pole -> Math.pow(pole, power)).sum(),
                    matrix.power(k).getTrace(),
                    1e-12 * Math.pow(1 + matrix.getNorm1(), k));
        }
    }

    private static void assertSmall(RealMatrix residual, RealMatrix scale) {
        assertEquals(0, residual.getNorm1(), 1e-10 * scale.getNorm1());
    }

    private static RealMatrix matrix(Result result, String key) {
        return MatrixUtils.createRealMatrix(Designs.matrix(result, key));
    }

    private static ExactMatrix random(Random random, int rows, int columns) {
        return ExactMatrix.of(
                rows, columns, (i, j) -> RationalFunction.of(Rational.of(2 * random.nextInt(100) - 99, 80)));
    }
}

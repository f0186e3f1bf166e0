package org.loopwright.reduction;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.matrix.ExactMatrix;
import org.loopwright.model.file.LoopFiles;
import org.loopwright.model.scope.Expansion;
import org.loopwright.reduction.graph.FlowGraph;
import org.loopwright.reduction.solver.Solver;

/**
 * Each example against the laws of its physics, in symbols. The laws are written for the parts, not for the drawn
 * blocks, and are solved as a linear system without any graph.
 */
class PhysicalModelsTest {
    private static final String MECHANICAL = "mechanical-systems/";
    private static final String NETWORKS = "electrical-networks/";
    private static final String MOTORS = "motors-and-servos/";
    private static final String LOOPS = "control-loops/";

    private static final String[] TRANSLATION = {"M*s^2*x = f + spring + damper", "spring = -K*x", "damper = -B*s*x"};
    private static final String[] ROTATION = {"s*momentum = T - K*θ - B*ω", "momentum = J*ω", "ω = s*θ"};

    @Test
    void massAndInertiaObeyNewton() {
        assertObeys(MECHANICAL + "mass-spring-damper", "f", "x spring damper", TRANSLATION);
        assertObeys(MECHANICAL + "inertia-spring-damper", "T", "θ ω momentum", ROTATION);
    }

    @Test
    void theAnaloguesObeyKirchhoff() {
        for (String effort : List.of("force", "torque")) {
            assertObeys(
                    MECHANICAL + effort + "-voltage-analogue",
                    "e",
                    "q i vL vR vC",
                    "e = vL + vR + vC; vL = L*s*i; vR = R*i; q = C*vC; i = s*q");
            assertObeys(
                    MECHANICAL + effort + "-current-analogue",
                    "i",
                    "ψ e iL iR iC",
                    "i = iL + iR + iC; ψ = L*iL; e = R*iR; iC = C*s*e; e = s*ψ");
        }
    }

    @Test
    void theAnaloguesHaveTheValuesOfTheirOriginals() {
        RationalFunction mass = transfer(MECHANICAL + "mass-spring-damper", "f", "x", Expansion.VALUES);
        assertEquals(mass, transfer(MECHANICAL + "force-voltage-analogue", "e", "q", Expansion.VALUES));
        assertEquals(mass, transfer(MECHANICAL + "force-current-analogue", "i", "ψ", Expansion.VALUES));
        RationalFunction inertia = transfer(MECHANICAL + "inertia-spring-damper", "T", "θ", Expansion.VALUES);
        assertEquals(inertia, transfer(MECHANICAL + "torque-voltage-analogue", "e", "q", Expansion.VALUES));
        assertEquals(inertia, transfer(MECHANICAL + "torque-current-analogue", "i", "ψ", Expansion.VALUES));
    }

    @Test
    void theNetworksObeyTheirNodeEquations() {
        assertObeys(NETWORKS + "series-rlc", "Vi", "Vo Va", "(Vi - Va)/R = (Va - Vo)/(L*s); (Va - Vo)/(L*s) = C*s*Vo");
        assertObeys(NETWORKS + "lead-network", "Vi", "Vo", "(Vi - Vo)/R1 + C*s*(Vi - Vo) = Vo/R2");
        assertObeys(NETWORKS + "lag-network", "Vi", "Vo Vc", "(Vi - Vo)/R1 = (Vo - Vc)/R2; (Vo - Vc)/R2 = C*s*Vc");
    }

    @Test
    void theMotorsObeyTheirCircuitsAndRotors() {
        assertObeys(
                MOTORS + "armature-controlled-dc-motor",
                "Va Td",
                "ω i",
                "Va = Ra*i + La*s*i + Kb*ω; J*s*ω = Kt*i - B*ω - Td");
        assertObeys(
                MOTORS + "field-controlled-dc-motor", "Vf Td", "ω i", "Vf = Rf*i + Lf*s*i; J*s*ω = Kf*i - B*ω - Td");
        assertObeys("dc-motor", "R", "Y i", "K*(R - Y) = Ra*i + La*s*i + Kb*s*Y; J*s^2*Y = Kt*i - b*s*Y");
    }

    @Test
    void theAcServoObeysItsTorqueSpeedLine() {
        assertObeys(
                MOTORS + "ac-servo-with-tachometer",
                "θr",
                "θ torque control tacho",
                "J*s^2*θ + B*s*θ = torque; torque = Kc*control - Kn*s*θ",
                "tacho = Kt*s*θ; control = Ka*(Ks*θr - Ks*θ - tacho)");
    }

    /** Motor and load are separate bodies here, so the n² of the diagram has to come out of the gears. */
    @Test
    void theGearsPassPowerFromMotorToLoad() {
        assertObeys(
                MOTORS + "geared-servo-with-potentiometers",
                "θr",
                "θ θm i pinion wheel",
                "Ka*(Kp*θr - Kp*θ) = Ra*i + La*s*i + Kb*s*θm",
                "Jm*s^2*θm = Kt*i - Bm*s*θm - pinion; Jo*s^2*θ = wheel - Bo*s*θ",
                "θ = n*θm; pinion = n*wheel");
    }

    @Test
    void theSynchroServoObeysItsSmallErrorEquations() {
        assertObeys(
                MOTORS + "geared-servo-with-synchros",
                "θr",
                "θ speed v",
                "Td*s*v + v = Ka*Ks*(θr - θ); Tm*s*speed + speed = Km*v; s*θ = n*speed");
    }

    @Test
    void disturbanceAndNoiseEnterAtPlantAndSensor() {
        assertObeys(
                LOOPS + "disturbance-and-noise",
                "R D N",
                "Y inner reading integral",
                "T1*s*inner + inner = K*(Kp*(R - reading) + Ki*integral + D); T2*s*Y + Y = inner",
                "Th*s*reading + reading = Y + N; s*integral = R - reading");
    }

    @Test
    void theSensorReadsTheTankLate() {
        assertObeys(
                LOOPS + "process-with-delay",
                "R",
                "Y tank heat",
                "T*s*tank = K*heat - tank; Y = exp(-L*s)*tank; s*heat = Kp*s*(R - Y) + Kp/Ti*(R - Y)");
    }

    /** With u held, y'' + y' = u has the speed u + (v - u) exp(-t), and its integral over one period moves y. */
    @Test
    void theDigitalLoopAgreesWithThePlantAtTheSamples() {
        assertObeys(
                LOOPS + "digital-loop",
                "R",
                "Y v u",
                "z*v = u + (v - u)*exp(-T); z*Y = Y + u*T + (v - u)*(1 - exp(-T)); u = K*(R - Y)");
    }

    @Test
    void theRelayDrivesAnIntegratorAndTwoLags() {
        assertObeys(LOOPS + "relay-oscillator", "R", "Y a b", "s*Y = a; s*a = b - a; s*b = K*relay(M)*(R - Y) - 2*b");
        assertObeys(LOOPS + "saturating-servo", "R", "Y a", "s*Y = a; s*a = K*saturation(M)*(R - Y) - a");
    }

    /** The first of the unknowns is the output. A string may hold several laws, separated by semicolons. */
    private static void assertObeys(String example, String inputs, String unknowns, String... laws) {
        List<RationalFunction> residuals = Arrays.stream(String.join(";", laws).split(";"))
                .map(law -> RationalFunction.parse(law.replace("=", "- (") + ")"))
                .toList();
        String[] names = unknowns.split(" ");
        assertEquals(names.length, residuals.size());
        ExactMatrix inverse = ExactMatrix.of(
                        names.length,
                        names.length,
                        (row, column) -> residuals.get(row).derivative(names[column]))
                .inverse();
        for (String input : inputs.split(" ")) {
            ExactMatrix drive = ExactMatrix.of(
                    names.length,
                    1,
                    (row, column) -> residuals.get(row).derivative(input).negate());
            assertEquals(
                    inverse.multiply(drive).get(0, 0),
                    transfer(example, input, names[0], Expansion.EXPRESSIONS),
                    example + " from " + input);
        }
    }

    private static RationalFunction transfer(String example, String from, String to, Expansion expansion) {
        Path file = Path.of(System.getProperty("loopwright.root"), "examples", example + ".loop");
        FlowGraph graph = FlowGraph.of(LoopFiles.read(file).document(), expansion);
        return Solver.standard().transfer(graph, graph.signal(from), graph.signal(to));
    }
}

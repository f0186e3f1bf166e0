package org.loopwright.io.foreign.simulink;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expressions;
import org.loopwright.algebra.InputException;
import org.loopwright.io.foreign.sheet.Behaviour;
import org.loopwright.io.foreign.sheet.Behaviours;
import org.loopwright.io.foreign.sheet.ForeignBlock;
import org.loopwright.io.foreign.sheet.ForeignSheet;
import org.loopwright.io.foreign.sheet.Timing;

/**
 * Simulink's PID controllers. The parallel form is P + I F + D N/(1 + N F), where F is 1/s or the chosen sum over
 * samples; the ideal form is P times that with 1 for P. The blocks of the oldest library have no filter.
 */
final class PidBlock {
    private final BlockParameters b;
    private final String controller;
    private final TimeDomain domain;
    private final Expression factor;

    PidBlock(BlockParameters b) {
        if (b.differs("ControllerParametersSource", "internal")
                || b.isOn("UseExternalDerivativeSource")
                || b.isOn("UseExternalTs")) {
            throw new InputException("its gains, its derivative or its sample time come from signals");
        }
        this.b = b;
        controller = b.text("Controller", "PID");
        domain = b.text("TimeDomain", b.part().type()).startsWith("Discrete") ? new InZ(b) : new InS();
        factor = b.text("Form", "Parallel").equals("Ideal") && controller.contains("P")
                ? b.scalar("P", "1")
                : Expressions.ONE;
    }

    /** What stands for 1/s in z, for a method such as "Integration: Forward Euler". */
    static Expression summation(String method) {
        String formula = method.contains("Backward")
                ? "z/(z-1)"
                : method.contains("Trapezoidal") ? "(z+1)/(2*(z-1))" : "1/(z-1)";
        return Expressions.multiply(
                method.startsWith("Accumulation") ? Expressions.ONE : Behaviours.PERIOD, Expression.parse(formula));
    }

    Behaviour oneDegree() {
        return timed(
                b.part(), b.linear(new Behaviour.Gain(weighted(Expressions.ONE, Expressions.ONE, Expressions.ONE))));
    }

    /** The controller acts on the error, and what the set-point weights change is fed forward: one integrator, not two. */
    Behaviour twoDegrees() {
        ForeignSheet sheet = new ForeignSheet();
        ForeignBlock reference = sheet.add("r", 0, 60, new Behaviour.Inlet(0, 0));
        ForeignBlock error = sheet.add("", 90, 60, new Behaviour.Sum(List.of(false, true)));
        ForeignBlock onError = sheet.add(
                "", 190, 60, b.linear(new Behaviour.Gain(weighted(Expressions.ONE, Expressions.ONE, Expressions.ONE))));
        ForeignBlock forward =
                sheet.add("", 190, 0, new Behaviour.Gain(weighted(excess("b"), Expressions.ZERO, excess("c"))));
        ForeignBlock sum = sheet.add("", 290, 60, new Behaviour.Sum(List.of(false, false)));
        Stream.of(onError, forward).forEach(part -> timed(part, part.behaviour()));
        sheet.connect(reference, error, 0);
        sheet.connect(sheet.add("y", 0, 120, new Behaviour.Inlet(1, 0)), error, 1);
        sheet.connect(error, onError, 0);
        sheet.connect(reference, forward, 0);
        sheet.connect(onError, sum, 0);
        sheet.connect(forward, sum, 1);
        sheet.connect(sum, sheet.add("u", 360, 60, new Behaviour.Outlet(0)), 0);
        return new Behaviour.Group(sheet);
    }

    private Behaviour timed(ForeignBlock part, Behaviour behaviour) {
        return part.timed(domain.timing(), behaviour);
    }

    private Expression excess(String key) {
        Expression weight = b.scalar(key, "1");
        return Expressions.isOne(weight) ? Expressions.ZERO : Expressions.subtract(weight, Expressions.ONE);
    }

    private Expression weighted(Expression p, Expression i, Expression d) {
        boolean ideal = b.text("Form", "Parallel").equals("Ideal");
        Expression proportional =
                !controller.contains("P") ? Expressions.ZERO : ideal ? Expressions.ONE : b.scalar("P", "1");
        List<Expression> gains = List.of(
                Expressions.multiply(p, proportional),
                Expressions.multiply(i, gain("I", "1")),
                Expressions.multiply(d, gain("D", "0")));
        return Expressions.multiply(
                factor,
                Behaviours.terms(
                        gains,
                        List.of(
                                Expressions.ONE,
                                domain.integral(),
                                controller.contains("D") ? derivative() : Expressions.ZERO)));
    }

    private Expression gain(String key, String fallback) {
        return controller.contains(key) ? b.scalar(key, fallback) : Expressions.ZERO;
    }

    private Expression derivative() {
        boolean oldest = b.text("Controller", "").isEmpty()
                && b.text("N", "").isEmpty()
                && !b.text("SourceType", "").contains("dof");
        return oldest || b.differs("UseFilter", "on")
                ? domain.derivative()
                : domain.filteredDerivative(b.scalar("N", "100"));
    }

    /** What differs between a controller in s and one in z. */
    private interface TimeDomain {
        Timing timing();

        Expression integral();

        Expression derivative();

        Expression filteredDerivative(Expression bandwidth);
    }

    private record InS() implements TimeDomain {
        @Override
        public Timing timing() {
            return Timing.CONTINUOUS;
        }

        @Override
        public Expression integral() {
            return Behaviours.INTEGRATOR;
        }

        @Override
        public Expression derivative() {
            return Behaviours.S;
        }

        @Override
        public Expression filteredDerivative(Expression bandwidth) {
            return Expressions.divide(
                    Expressions.multiply(bandwidth, Behaviours.S), Expressions.add(Behaviours.S, bandwidth));
        }
    }

    private record InZ(BlockParameters b) implements TimeDomain {
        @Override
        public Timing timing() {
            return b.sampledTiming("SampleTime", "-1");
        }

        @Override
        public Expression integral() {
            return summation((b.isOn("UseKiTs") ? "Accumulation: " : "") + b.text("IntegratorMethod", "Forward Euler"));
        }

        @Override
        public Expression derivative() {
            return Expression.parse("(z-1)/(T*z)").substitute(Map.of("T", Behaviours.PERIOD));
        }

        @Override
        public Expression filteredDerivative(Expression bandwidth) {
            Expression sum = summation(b.text("FilterMethod", "Forward Euler"));
            return Expressions.divide(
                    bandwidth, Expressions.add(Expressions.ONE, Expressions.multiply(bandwidth, sum)));
        }
    }
}

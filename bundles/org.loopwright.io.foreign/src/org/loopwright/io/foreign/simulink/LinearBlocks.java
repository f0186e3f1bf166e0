package org.loopwright.io.foreign.simulink;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expressions;
import org.loopwright.algebra.InputException;
import org.loopwright.io.foreign.file.ForeignText;
import org.loopwright.io.foreign.script.Systems;
import org.loopwright.io.foreign.script.ValueMatrix;
import org.loopwright.io.foreign.sheet.Behaviour;
import org.loopwright.io.foreign.sheet.Behaviours;
import org.loopwright.io.foreign.sheet.ForeignBlock;
import org.loopwright.io.foreign.sheet.ForeignSheet;
import org.loopwright.io.foreign.sheet.Timing;

/** The linear blocks whose parameters may be numbers, vectors or matrices. */
final class LinearBlocks {
    private static final Pattern NUMERATOR_OF = Pattern.compile("(?i)\\s*(\\w+)\\.num(erator)?\\{[1:]\\}\\s*");

    private LinearBlocks() {}

    static Behaviour gain(BlockParameters b, String key) {
        String multiplication = b.text("Multiplication", "Element-wise");
        return multiplication.startsWith("Matrix")
                ? matrixGain(b, key, multiplication.contains("u*K"))
                : Behaviours.each(b.grid(key, "1"), gain -> gain);
    }

    static Behaviour matrixGain(BlockParameters b, String key, boolean fromTheRight) {
        ValueMatrix gain = b.grid(key, "1");
        if (gain.isScalar()
                && !b.workspace().variables().unknownIn(gain.scalar()).isEmpty()
                && !b.text(key, "1").contains("[")) {
            return unknown(b, gain.scalar(), "matrix");
        }
        return Behaviours.matrix(fromTheRight ? gain.transposed() : gain);
    }

    /** One for each initial condition. */
    static Behaviour.Gain integrators(BlockParameters b, Expression integrator) {
        return new Behaviour.Gain(Collections.nCopies(Math.max(1, b.width("InitialCondition")), integrator), "");
    }

    static Behaviour secondOrderIntegrator(BlockParameters b) {
        ForeignSheet sheet = new ForeignSheet();
        ForeignBlock rate = sheet.add("", 80, 0, b.linear(new Behaviour.Gain(Behaviours.INTEGRATOR)));
        ForeignBlock value = sheet.add("", 200, 0, new Behaviour.Gain(Behaviours.INTEGRATOR));
        Stream.of(rate, value).forEach(part -> part.timed(Timing.CONTINUOUS, part.behaviour()));
        sheet.connect(sheet.add("u", 0, 0, new Behaviour.Inlet(0, 0)), rate, 0);
        sheet.connect(rate, value, 0);
        boolean rateOnly = b.text("ShowOutput", "both").equals("dxdt");
        sheet.connect(value, sheet.add("x", 280, 0, new Behaviour.Outlet(rateOnly ? 1 : 0)), 0);
        sheet.connect(rate, sheet.add("dx", 280, 60, new Behaviour.Outlet(rateOnly ? 0 : 1)), 0);
        return b.continuous(new Behaviour.Group(sheet));
    }

    /** Each row of the numerator gives one channel. */
    static Behaviour ratio(BlockParameters b, String above, String below, String fallback, String variable) {
        Matcher system = NUMERATOR_OF.matcher(b.text(above, "[1]"));
        if (system.matches() && b.text(below, fallback).strip().startsWith(system.group(1) + ".")) {
            return system(b, b.workspace().read(system.group(1)).scalar());
        }
        ValueMatrix numerator = b.grid(above, "[1]");
        List<Expression> denominator = b.grid(below, fallback).vector();
        warnOfBareNames(b, Stream.of(b.bareName(above, "[1]"), b.bareName(below, fallback)));
        return b.linear(Behaviours.each(
                ValueMatrix.of(
                        numerator.rows(), 1, (row, column) -> Systems.ratio(numerator.row(row), denominator, variable)),
                gain -> gain));
    }

    /** The coefficients are those of rising powers of 1/z. */
    static Behaviour filter(BlockParameters b, ValueMatrix numerator, ValueMatrix denominator) {
        int order = Math.max(numerator.vector().size(), denominator.vector().size()) - 1;
        warnOfBareNames(b, Stream.of("Numerator", "Denominator", "Coefficients").map(key -> b.bareName(key, "1")));
        return b.linear(new Behaviour.Gain(Expressions.divide(
                Systems.powerSeries(numerator.vector(), "z", order),
                Systems.powerSeries(denominator.vector(), "z", order))));
    }

    static Behaviour zeroPole(BlockParameters b, String variable) {
        warnOfBareNames(b, Stream.of(b.bareName("Zeros", "[1]"), b.bareName("Poles", "[0 1]")));
        return new Behaviour.Gain(Systems.factored(
                b.grid("Zeros", "[1]").vector(), b.grid("Poles", "[0 1]").vector(), b.scalar("Gain", "[1]"), variable));
    }

    static Behaviour stateSpace(BlockParameters b) {
        List<ValueMatrix> matrices =
                Stream.of("A", "B", "C", "D").map(key -> b.grid(key, "1")).toList();
        ValueMatrix a = matrices.get(0);
        // Written as -a, [a] or 1/T it is a number; written as A or A-B*K it is hardly one.
        if (a.isScalar()
                && !b.workspace().variables().unknownIn(a.scalar()).isEmpty()
                && !b.text("A", "1").matches("(?s)\\s*[-\\[].*|.*/.*")) {
            return b.part()
                    .marked("the file does not hold its matrices "
                            + Stream.of("A", "B", "C", "D")
                                    .map(key -> ForeignText.oneLine(b.text(key, "1")))
                                    .collect(Collectors.joining(", ")));
        }
        return new Behaviour.Coupled(Systems.stateSpace(matrices));
    }

    static Behaviour ltiSystem(BlockParameters b) {
        ValueMatrix system = b.grid("sys", "tf(1,[1 1])");
        if (!system.isScalar()) {
            return Behaviours.matrix(system.map(LinearBlocks::coefficient));
        }
        Behaviour behaviour = system(b, system.scalar());
        return behaviour instanceof Behaviour.Opaque ? behaviour : b.continuous(behaviour);
    }

    private static Expression coefficient(Expression entry) {
        if (!Systems.isCoefficient(entry)) {
            throw new InputException("it is a matrix of transfer functions");
        }
        return entry;
    }

    private static Behaviour system(BlockParameters b, Expression system) {
        if (system instanceof Expression.Call call && call.function().equals("ss")) {
            return new Behaviour.Coupled(system);
        } else if (system.symbols().contains("z")) {
            throw new InputException("it is a sampled system from the workspace");
        }
        boolean unknown = !system.symbols().contains("s")
                && !b.workspace().variables().unknownIn(system).isEmpty();
        return unknown ? unknown(b, system, "system") : new Behaviour.Gain(system);
    }

    private static Behaviour unknown(BlockParameters b, Expression symbol, String noun) {
        b.part().warn("the file does not hold the " + noun + " " + symbol.toText() + ", which stays a symbol.");
        return new Behaviour.Opaque(symbol.toText(), Optional.of(symbol));
    }

    private static void warnOfBareNames(BlockParameters b, Stream<Optional<Expression>> names) {
        String list = names.flatMap(Optional::stream).map(Expression::toText).collect(Collectors.joining(" and "));
        if (!list.isEmpty()) {
            b.part()
                    .warn("the file does not hold " + list
                            + ". A name is taken as one number; if it is a vector, type its entries into the block.");
        }
    }
}

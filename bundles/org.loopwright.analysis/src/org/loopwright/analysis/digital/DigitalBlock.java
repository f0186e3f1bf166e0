package org.loopwright.analysis.digital;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Functions;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.Names;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.analysis.MissingValueException;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.discretisation.Discretisation;
import org.loopwright.analysis.discretisation.Equivalent;
import org.loopwright.analysis.discretisation.Rewriting;
import org.loopwright.analysis.realisation.TypedMatrix;
import org.loopwright.analysis.result.Assurance;
import org.loopwright.analysis.result.Text;
import org.loopwright.model.scope.Expansion;
import org.loopwright.model.scope.GainText;
import org.loopwright.model.scope.Scope;
import org.loopwright.model.scope.UnitReader;
import org.loopwright.model.snapshot.Block;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Item;
import org.loopwright.model.validation.Descriptions;

/**
 * A block as a causal function of z in numbers.
 *
 * @param written its gain as the user wrote it
 * @param origin sentences on its sample time, its conversion from s and the values that were put in
 */
public record DigitalBlock(
        Item item, String written, RationalFunction function, List<String> origin, Assurance assurance) {
    private static final RationalFunction INTEGRATOR = RationalFunction.parse("1/(z-1)");

    /** Returns the blocks and branches that are written in z. */
    public static List<Item> allIn(Document document) {
        Scope scope = Scope.of(document);
        return Rewriting.gains(document).stream()
                .filter(item -> isIn("z", item, scope))
                .toList();
    }

    /** Returns whether a block is written in s, and so needs a conversion. */
    public static boolean isContinuous(Item item, Document document) {
        return isIn("s", item, Scope.of(document));
    }

    /** Returns the diagram's only gain, or else its only block in z. */
    public static Item onlyOne(Document document) {
        List<Item> all = Rewriting.gains(document);
        List<Item> candidates = all.size() == 1 ? all : allIn(document);
        if (candidates.size() != 1) {
            throw new InputException("Say which block is the controller (--block NAME). The choices are: "
                    + all.stream().map(DigitalBlock::label).collect(Collectors.joining(", ")) + ".");
        }
        return candidates.get(0);
    }

    /** Returns the name of a block or, if it has none, its id and its gain. */
    public static String label(Item item) {
        return item.name().isBlank()
                ? item.id() + " (" + GainText.of(item).orElseThrow().formula() + ")"
                : item.name();
    }

    /**
     * Reads a block with the study's values.
     *
     * @param period as typed; empty for the diagram's sample time
     * @param method converts a block in s
     * @param prewarp in rad/s; zero for none
     */
    public static DigitalBlock of(
            Study study, Item item, String period, Discretisation.Method method, RationalFunction prewarp) {
        Scope scope = Scope.of(study.document());
        Expression written = scope.written(item, Expansion.EXPRESSIONS);
        RationalFunction gain = linearGain(item, written, scope);
        Optional<RationalFunction> time = period(study, period, gain.dependsOn("z"));
        List<String> origin = new ArrayList<>(values(written, study));
        Assurance assurance = Assurance.NUMERIC;
        if (gain.dependsOn("s")) {
            Discretisation conversion = new Discretisation(
                    method,
                    time.orElseThrow(() -> new InputException(
                            Descriptions.capitalised(item) + " is in s, so it needs a period (--period T).")),
                    prewarp);
            Equivalent converted = conversion.convert(gain);
            gain = converted.precise().toRationalFunction("z");
            assurance = converted.assurance();
            origin.add("Converted from s: " + conversion.title() + ".");
        } else {
            time.ifPresent(seconds -> origin.add("The sample time is " + seconds.toText() + " s."));
        }
        requireNumbers(gain);
        if (gain.numeratorDegree("z") > gain.denominatorDegree("z")) {
            throw new InputException(Descriptions.capitalised(item)
                    + " has more zeros than poles in z, so its output would need inputs that are yet to come.");
        }
        return new DigitalBlock(item, written.toText(), inFractions(gain), List.copyOf(origin), assurance);
    }

    /** Reads a block in z with the study's values. */
    public static DigitalBlock of(Study study, Item item) {
        return of(study, item, "", Discretisation.Method.TUSTIN, RationalFunction.ZERO);
    }

    /** Returns the difference equation, rounded for people. */
    public Text equation() {
        return Recurrence.of(function);
    }

    private static boolean isIn(String variable, Item item, Scope scope) {
        return Rewriting.value(item, scope, Expansion.EXPRESSIONS)
                .filter(gain -> gain.dependsOn(variable))
                .isPresent();
    }

    private static RationalFunction linearGain(Item item, Expression written, Scope scope) {
        String subject = Descriptions.capitalised(item);
        if (item instanceof Block block && (block.inputs() != 1 || block.outputs() != 1)) {
            throw new InputException(
                    subject + " has several inputs or outputs, so it has no single transfer function.");
        }
        // Sampling the input and holding the output is what the code around a controller does anyway.
        Expression computed = isIn("s", item, scope) ? written : Rewriting.withoutHolds(written);
        for (Expression node : computed.nodes()) {
            if (node instanceof Expression.Call call
                    && (Functions.isNonlinear(call.function()) || Functions.isSampler(call.function()))) {
                throw new InputException(subject + " holds " + call.toText()
                        + ", which no difference equation has. Give that a block of its own.");
            }
        }
        RationalFunction gain = scope.evaluate(computed, Expansion.VALUES);
        if (gain.dependsOn("s") && gain.dependsOn("z")) {
            throw new InputException(subject + " has both s and z in it. Split it into two blocks.");
        }
        requireNumbers(gain);
        return gain;
    }

    private static Optional<RationalFunction> period(Study study, String typed, boolean inZ) {
        if (typed.isBlank()) {
            return study.whole().sampleTime();
        }
        RationalFunction period =
                TypedMatrix.number(study, new UnitReader(study.document()).seconds(typed), "The period");
        if (period.isConstant() && !(period.doubleValue() > 0)) {
            throw new InputException("The period must be greater than 0.");
        }
        if (inZ && study.whole().sampleTime().filter(own -> !own.equals(period)).isPresent()) {
            throw new InputException("The block is in z at the sample time "
                    + study.document().sampleTime() + ", so it cannot run with another period.");
        }
        return Optional.of(period);
    }

    private static List<String> values(Expression written, Study study) {
        Map<String, RationalFunction> values = study.values();
        String used = written.symbols().stream()
                .filter(values::containsKey)
                .sorted(Names.ORDER)
                .map(name ->
                        name + " = " + Objects.requireNonNull(values.get(name)).toText())
                .collect(Collectors.joining(", "));
        return used.isEmpty() ? List.of() : List.of("The values are " + used + ".");
    }

    private static void requireNumbers(RationalFunction gain) {
        List<String> missing =
                gain.symbols().stream().filter(name -> !Scope.isReserved(name)).toList();
        if (!missing.isEmpty()) {
            throw new MissingValueException(missing);
        }
    }

    /** Rounds constants such as exp(-1), with the integrators taken out so that they stay exact. */
    private static RationalFunction inFractions(RationalFunction gain) {
        return gain.denominator().substitute("z", RationalFunction.ONE).isZero()
                ? inFractions(gain.divide(INTEGRATOR)).multiply(INTEGRATOR)
                : gain.approximateConstants();
    }
}

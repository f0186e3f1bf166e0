package org.loopwright.editor.edits;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.model.sampling.ContinuousModels;
import org.loopwright.model.sampling.GainKinds;
import org.loopwright.model.scope.GainText;
import org.loopwright.model.scope.Scope;
import org.loopwright.model.scope.UnitReader;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Parameter;

/** Gives a diagram the sample time that its first sampler or gain in z calls for. */
public final class SampleTimes {
    private static final List<String> SYMBOLS = List.of("T", "T_s");

    /** As a multiple of the first value. */
    private static final BigDecimal LONGEST_BY_SLIDER = BigDecimal.valueOf(5);

    private SampleTimes() {}

    /** Whether something takes samples, wired or not, although there is no sample time. */
    public static boolean isMissing(Document document) {
        if (!document.sampleTime().isBlank() || !GainKinds.maySample(document)) {
            return false;
        }
        GainKinds kinds = GainKinds.of(document);
        return gains(document).anyMatch(gain -> kinds.of(gain).samples());
    }

    /**
     * Sets the sample time. Where one was missing, a number becomes the value of a parameter, which has a slider and which
     * the digital presets use; and the models that were shown in s stay in s.
     */
    public static Document set(Document document, String text) {
        if (text.isBlank() || !isMissing(document)) {
            return UnitReader.withSampleTime(document, text);
        }
        Document kept = ContinuousModels.keptContinuous(document);
        String symbol = symbol(document);
        Parameter period = new UnitReader(document)
                .resolved(
                        document.parameter(symbol)
                                .orElse(new Parameter(symbol, ""))
                                .withValue(text),
                        doubt -> {});
        Optional<RationalFunction> value = parse(period.value(), Scope.of(document))
                .filter(number -> number.symbols().isEmpty())
                .flatMap(number -> InputException.unlessBadInput(number::toRationalFunction));
        return value.map(number -> kept.withParameter(withRange(period, number)).withSampleTime(symbol))
                .orElseGet(() -> UnitReader.withSampleTime(kept, text));
    }

    /** What to offer: the sample time, or else a T that the gains in z use and that was given a value first. */
    public static String suggested(Document document) {
        if (!isMissing(document)) {
            return document.sampleTime();
        }
        return SYMBOLS.stream()
                .filter(name -> hasValue(document, name) && isOnlyInZ(document, name))
                .findFirst()
                .orElse("");
    }

    /** A slider would otherwise start at 0, which is no sample time. */
    private static Parameter withRange(Parameter period, RationalFunction value) {
        if (!period.minimum().isBlank() || !period.maximum().isBlank()) {
            return period;
        }
        BigDecimal number = BigDecimal.valueOf(value.approximateConstants().doubleValue());
        return period.withMinimum(text(number.movePointLeft(1))).withMaximum(text(number.multiply(LONGEST_BY_SLIDER)));
    }

    private static String text(BigDecimal number) {
        return number.round(new MathContext(2)).stripTrailingZeros().toPlainString();
    }

    /** The sample time as a factor of a gain, or the symbol that {@link #set} will give it. */
    static String factor(Document document) {
        String period = document.sampleTime().strip();
        if (period.isEmpty()) {
            return symbol(document);
        }
        return period.matches("[\\p{L}\\p{N}_.]+") ? period : "(" + period + ")";
    }

    /** T, unless that means something else, such as the time constant of the plant. */
    private static String symbol(Document document) {
        return SYMBOLS.stream()
                .filter(name -> !hasValue(document, name) && isOnlyInZ(document, name))
                .findFirst()
                .orElseGet(() -> new FreshNames(document).fresh("T1"));
    }

    private static boolean hasValue(Document document, String name) {
        return document.parameter(name).filter(each -> !each.value().isBlank()).isPresent();
    }

    private static boolean isOnlyInZ(Document document, String name) {
        GainKinds kinds = GainKinds.of(document);
        return !Scope.of(document).isNamedGain(name)
                && gains(document)
                        .allMatch(gain -> kinds.isInZ(gain) || !gain.symbols().contains(name));
    }

    private static Stream<Expression> gains(Document document) {
        Scope scope = Scope.of(document);
        return document.diagrams().stream()
                .flatMap(page -> page.items().stream())
                .flatMap(item -> GainText.of(item).stream())
                .flatMap(gain -> parse(gain.formula(), scope).stream());
    }

    private static Optional<Expression> parse(String text, Scope scope) {
        return text.isBlank() ? Optional.empty() : InputException.unlessBadInput(() -> scope.parse(text));
    }
}

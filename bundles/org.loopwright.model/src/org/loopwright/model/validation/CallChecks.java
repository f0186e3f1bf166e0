package org.loopwright.model.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expressions;
import org.loopwright.algebra.Functions;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.polynomial.Boundary;
import org.loopwright.algebra.polynomial.Polynomial;
import org.loopwright.model.scope.Expansion;
import org.loopwright.model.scope.GainText;
import org.loopwright.model.scope.InnerModes;
import org.loopwright.model.scope.Scope;
import org.loopwright.model.snapshot.Document;

/**
 * What the calls of other tools' functions say about a whole diagram: their sample times, and the modes that they hide.
 *
 * @noreference Public only for Loopwright's own use.
 */
public final class CallChecks {

    /** Where a gain is written; a definition has no id. */
    private record Owner(String words, List<String> ids) {
        String[] idArray() {
            return ids.toArray(String[]::new);
        }
    }

    private CallChecks() {}

    /** Gives a document that has no sample time the first that a call such as {@code tf(n, d, 0.1)} states. */
    public static Document withStatedSampleTime(Document document) {
        List<Expression> times = new ArrayList<>();
        if (document.sampleTime().isBlank()) {
            eachCallingGain(document, (owner, gain) -> times.addAll(sampleTimesIn(gain)));
        }
        return times.stream()
                .filter(time -> !isUnspecified(time)
                        && InputException.unlessBadInput(time::toRationalFunction)
                                .filter(value -> !value.isZero())
                                .isPresent())
                .findFirst()
                .map(time -> document.withSampleTime(time.toExplicitText()))
                .orElse(document);
    }

    /** Refuses a document in which a call states another sample time than the diagram's. */
    public static void requireOneSampleTime(Document document) {
        List<Problem> clashes = sampleTimes(document);
        if (!clashes.isEmpty()) {
            throw new ModelException(clashes);
        }
    }

    /** Returns an error for each call whose sample time is neither the diagram's nor 0, which means continuous. */
    static List<Problem> sampleTimes(Document document) {
        List<Problem> problems = new ArrayList<>();
        eachCallingGain(
                document,
                (owner, gain) -> sampleTimesIn(gain)
                        .forEach(time -> InputException.unlessBadInput(() -> clash(time, document))
                                .flatMap(clash -> clash)
                                .ifPresent(
                                        clash -> problems.add(Problem.error(owner.words() + clash, owner.idArray())))));
        return problems;
    }

    /** Returns a warning for each gain in which {@code feedback} or its like cancels a mode that may not be stable. */
    public static List<Problem> hiddenModes(Document document) {
        List<Problem> problems = new ArrayList<>();
        Scope scope = Scope.of(document);
        eachCallingGain(
                document,
                (owner, gain) -> InputException.unlessBadInput(() -> InnerModes.hiddenIn(gain, scope, Expansion.VALUES))
                        .filter(hidden -> !hidden.isOne() && !isSurelyStable(hidden))
                        .ifPresent(hidden -> problems.add(Problem.warning(
                                owner.words() + ": the factor " + hidden.toText()
                                        + " cancels, so the transfer function hides a mode that may not be stable."
                                        + " Stability counts it; minreal(…) drops it.",
                                owner.idArray()))));
        return problems;
    }

    private static boolean isSurelyStable(RationalFunction factor) {
        String variable = factor.dependsOn("s") ? "s" : "z";
        return InputException.unlessBadInput(() -> Polynomial.of(factor.approximateConstants(), variable)
                        .countRoots(Boundary.of(variable))
                        .isStable())
                .orElse(false);
    }

    private static Optional<String> clash(Expression time, Document document) {
        Scope scope = Scope.of(document);
        RationalFunction stated = scope.evaluate(time, Expansion.VALUES);
        if (stated.isConstant() && stated.doubleValue() < 0 && !isUnspecified(time)) {
            return Optional.of(" has a negative sample time.");
        }
        String has = isUnspecified(time) ? " is sampled" : " has the sample time " + time.toText();
        if (document.sampleTime().isBlank()) {
            return Optional.of(has + ", but the diagram has no sample time. Set it in Properties (--sample T).")
                    .filter(any -> !stated.isZero());
        }
        RationalFunction own = scope.evaluate(scope.parse(document.sampleTime()), Expansion.VALUES);
        return Optional.of(has + ", but the diagram has " + document.sampleTime() + ". A diagram has only one.")
                .filter(any -> !isUnspecified(time) && !Expressions.isZero(time) && !stated.equals(own));
    }

    /** MATLAB writes −1 for a sample time that is not known yet. */
    private static boolean isUnspecified(Expression time) {
        return time.toExplicitText().equals("-1");
    }

    private static List<Expression> sampleTimesIn(Expression gain) {
        return gain.nodes().stream()
                .flatMap(node -> Functions.sampleTimeOf(node).stream())
                .toList();
    }

    /** Most diagrams have no such call, and their texts need no parsing here. */
    private static void eachCallingGain(Document document, BiConsumer<Owner, Expression> action) {
        List<Owner> owners = new ArrayList<>();
        List<String> texts = new ArrayList<>();
        document.diagrams()
                .forEach(page -> page.items()
                        .forEach(item -> GainText.of(item)
                                .map(GainText::formula)
                                .filter(CallChecks::mayCall)
                                .ifPresent(text -> {
                                    owners.add(new Owner(Descriptions.capitalised(item), List.of(item.id())));
                                    texts.add(text);
                                })));
        document.definitions().stream()
                .filter(each -> mayCall(each.expression()))
                .forEach(each -> {
                    owners.add(new Owner("Definition " + each.name(), List.of()));
                    texts.add(each.expression());
                });
        if (texts.isEmpty()) {
            return;
        }
        Scope scope = Scope.of(document);
        for (int i = 0; i < texts.size(); i++) {
            String text = texts.get(i);
            Owner owner = owners.get(i);
            InputException.unlessBadInput(() -> scope.parse(text)).ifPresent(gain -> action.accept(owner, gain));
        }
    }

    private static boolean mayCall(String text) {
        return text.indexOf(',') >= 0 || text.contains("feedback");
    }
}

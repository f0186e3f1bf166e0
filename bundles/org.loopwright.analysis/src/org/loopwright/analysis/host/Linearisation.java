package org.loopwright.analysis.host;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expressions;
import org.loopwright.algebra.Functions;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.nonlinear.NonlinearType;
import org.loopwright.algebra.parse.ExpressionParser;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.gains.GainRewriter;
import org.loopwright.analysis.result.Assurance;
import org.loopwright.analysis.result.Certainty;
import org.loopwright.analysis.result.Offer;
import org.loopwright.analysis.result.Part;
import org.loopwright.analysis.result.Remark;
import org.loopwright.analysis.result.Result;
import org.loopwright.analysis.result.Verdict;
import org.loopwright.model.scope.Scope;
import org.loopwright.model.snapshot.Document;

/** A study with a gain in place of each nonlinear element, and the sentences that tell the user so. */
public final class Linearisation {
    private record Place(String id, String text) {}

    private final List<Expression.Call> elements = new ArrayList<>();
    private final Map<Place, String> originals = new HashMap<>();
    private final Document source;
    private final Study study;

    private Linearisation(Study original, Function<Expression.Call, Expression> gain) {
        source = original.document();
        GainRewriter linearise = (id, name, text) -> {
            String replaced = replaced(text, gain);
            if (!replaced.equals(text)) {
                originals.put(new Place(id, replaced), text);
            }
            return replaced;
        };
        Document linear = linearise.applyTo(original.document());
        study = elements.isEmpty() ? original : original.withDocument(linear);
    }

    /** Returns what linear analyses work on: each element counts as its {@link NonlinearType#linearGain}. */
    public static Linearisation of(Study study) {
        return study.shared(
                Linearisation.class,
                () -> new Linearisation(study, call -> NonlinearType.of(call).linearGain(call)));
    }

    /** Returns the study with other gains, given for each call such as {@code relay(1)}. */
    public static Linearisation of(Study study, Function<Expression.Call, Expression> gain) {
        return new Linearisation(study, gain);
    }

    /** Returns the linear study, which is the given one if that has no nonlinear element. */
    public Study study() {
        return study;
    }

    /** Returns the nonlinear elements as they were written, each different one once. */
    public List<String> elements() {
        return elements.stream().map(Expression::toText).distinct().toList();
    }

    /** Returns a caveat for each element. */
    public Assurance assurance() {
        List<String> treatments = elements.stream()
                .map(call -> NonlinearType.of(call).treatment(call))
                .toList();
        return elements.isEmpty() ? Assurance.EXACT : new Assurance(Certainty.LINEARISED, treatments);
    }

    /** Adds a caveat for each element to a result, and gives the elements back to the edits that it offers. */
    public Result explain(Result result) {
        if (elements.isEmpty()) {
            return result;
        }
        List<Part> parts = new ArrayList<>(result.parts());
        parts.replaceAll(part -> part instanceof Offer offer ? restored(offer) : part);
        if (!parts.isEmpty() && parts.get(0) instanceof Verdict verdict) {
            parts.set(0, qualified(verdict));
        }
        Assurance assurance = assurance().and(result.assurance());
        return new Result(parts, result.plots(), result.json(), result.model(), assurance);
    }

    /** Good news of the linear diagram may be untrue of the real one. */
    private static Verdict qualified(Verdict verdict) {
        return new Verdict(
                verdict.tone() == Verdict.Tone.GOOD ? Verdict.Tone.UNKNOWN : verdict.tone(),
                verdict.label() + " if linear",
                verdict.reason());
    }

    /** An edit that rewrites a block with an element in it would lose the element, so it is not offered. */
    private Part restored(Offer offer) {
        if (offer.kind() != Offer.Kind.APPLY) {
            return offer;
        }
        GainRewriter restore = (id, name, text) -> originals.getOrDefault(new Place(id, text), text);
        Document edited = restore.applyTo(offer.document().get());
        return of(Study.of(edited)).elements.size() >= elements.size()
                ? new Offer(offer.label(), offer.kind(), () -> edited)
                : new Remark(
                        "\"" + offer.label() + "\" is not offered, as it would remove a nonlinear element.", false);
    }

    private String replaced(String text, Function<Expression.Call, Expression> gain) {
        Expression expression = mayHoldElement(text)
                ? InputException.unlessBadInput(() -> ExpressionParser.dependsOnNames(text)
                                ? Scope.of(source).parse(text)
                                : Expression.parse(text))
                        .orElse(Expressions.ONE)
                : Expressions.ONE;
        int before = elements.size();
        Expression linear = replaced(expression, gain);
        return elements.size() == before ? text : linear.toExplicitText();
    }

    /** Spares the parsing of most texts. Beyond ASCII, a name has other spellings. */
    private static boolean mayHoldElement(String text) {
        return Arrays.stream(NonlinearType.values()).anyMatch(type -> text.contains(type.function()))
                || text.chars().anyMatch(character -> character > Byte.MAX_VALUE);
    }

    private Expression replaced(Expression node, Function<Expression.Call, Expression> gain) {
        if (node instanceof Expression.Call call && Functions.isNonlinear(call.function())) {
            elements.add(call);
            return gain.apply(call);
        }
        return node.children().isEmpty()
                ? node
                : node.withChildren(node.children().stream()
                        .map(child -> replaced(child, gain))
                        .toList());
    }
}

package org.loopwright.model.validation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.loopwright.algebra.Expression;
import org.loopwright.model.sampling.GainKinds;
import org.loopwright.model.scope.Scope;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Item;

/** Blocks in s and in z may share a diagram that has a sample time and something that samples, but never one gain. */
final class TimeBaseChecks {
    private static final String NEEDS_PERIOD = " Blocks in s and in z cannot share a diagram without one.";

    private final Document document;
    private final Scope scope;
    private final GainKinds kinds;

    TimeBaseChecks(Document document, Scope scope) {
        this.document = document;
        this.scope = scope;
        kinds = new GainKinds(document, scope);
    }

    /** Errors where s and z meet wrongly, and warnings where that may only be a diagram on its way from one to the other. */
    List<Problem> check() {
        return document.isDiscrete() ? withSampleTime() : withoutSampleTime();
    }

    private List<Problem> withSampleTime() {
        if (!kinds.orderMatters()) {
            return errors(
                    gain -> kinds.isInS(gain)
                            && Collections.disjoint(
                                    gain.symbols(), kinds.bareBlocks().keySet()),
                    " is in s, but the diagram has a sample time and nothing that samples. Blocks in s and in z meet at a"
                            + " sampler: put a zoh() before it, or convert it with the Discretisation analysis (the command \"discretize\").");
        }
        List<Problem> problems = errors(
                gain -> kinds.isInS(gain) && kinds.isInZ(gain),
                " is both in s and in z. Split it into two blocks, as their order matters.");
        problems.addAll(
                errors(
                        this::hasMisplacedSampler,
                        " has a sampler behind a gain in s, or in a sum. Give each sampler a block of its own, or write it last, as in G*zoh(): the factor on the right acts first."));
        problems.addAll(new DoubleHolds(document, scope, kinds).check());
        return problems;
    }

    /** In one gain, the factor on the right acts first. What divides the sampler itself, as in zoh()/s, follows it. */
    private boolean hasMisplacedSampler(Expression gain) {
        return gain.nodes().stream()
                .anyMatch(node -> node instanceof Expression.Product product
                                && product.factors().stream()
                                        .dropWhile(factor -> !kinds.holdsSampler(factor.value()))
                                        .skip(1)
                                        .dropWhile(factor -> factor.divides() && !kinds.holdsSampler(factor.value()))
                                        .anyMatch(factor ->
                                                kinds.isInS(factor.value()) || kinds.holdsSampler(factor.value()))
                        || node instanceof Expression.Sum sum && sum.terms().size() > 1 && kinds.holdsSampler(sum));
    }

    private List<Problem> withoutSampleTime() {
        List<Problem> problems = new ArrayList<>();
        if (matching(kinds::isInS).findAny().isPresent()) {
            problems.addAll(errors(
                    kinds::isInZ,
                    " is in z, but the diagram also has s, and no sample time." + NEEDS_PERIOD
                            + " If z is a parameter, give it another name."));
        } else {
            matching(kinds::isInZ)
                    .forEach(item -> problems.add(Problem.warning(
                            Descriptions.capitalised(item) + " is in z, but the diagram has no sample time.",
                            item.id())));
        }
        return problems;
    }

    private List<Problem> errors(Predicate<Expression> test, String fault) {
        return new ArrayList<>(matching(test)
                .map(item -> Problem.error(Descriptions.capitalised(item) + fault, item.id()))
                .toList());
    }

    private Stream<Item> matching(Predicate<Expression> test) {
        return kinds.gains().entrySet().stream()
                .filter(each -> test.test(each.getValue()))
                .map(Map.Entry::getKey);
    }
}

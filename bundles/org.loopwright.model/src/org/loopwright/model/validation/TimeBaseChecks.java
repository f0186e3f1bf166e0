package org.loopwright.model.validation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expressions;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.Names;
import org.loopwright.model.scope.GainText;
import org.loopwright.model.scope.Scope;
import org.loopwright.model.snapshot.Block;
import org.loopwright.model.snapshot.Branch;
import org.loopwright.model.snapshot.Definition;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Item;
import org.loopwright.model.snapshot.Parameter;

/**
 * A diagram is in s or in z. The product of a gain in s and one in z is the transfer function of nothing, so the two
 * never meet. It reads only the texts, so that a value of 0 cannot hide a variable.
 */
final class TimeBaseChecks {
    private static final String ADVICE =
            " Blocks in s and in z cannot share a diagram: convert those in s with the Discretisation analysis (the command \"discretize\").";

    private final Document document;
    private final Scope scope;
    private final Map<String, Expression> named;
    private final Set<String> inS = new HashSet<>();
    private final Set<String> inZ = new HashSet<>();

    TimeBaseChecks(Document document, Scope scope) {
        this.document = document;
        this.scope = scope;
        named = scope.namedGains();
        for (Parameter parameter : document.parameters()) {
            if (!parameter.value().isBlank()) {
                InputException.unlessBadInput(() -> scope.parse(parameter.value()))
                        .ifPresent(value -> named.putIfAbsent(Names.normalize(parameter.name()), value));
            }
        }
    }

    /** False for most diagrams in s, whose texts then need no parsing. Beyond ASCII, z has other spellings. */
    static boolean mayHoldZ(Document document) {
        return !document.sampleTime().isBlank()
                || Stream.of(
                                document.diagrams().stream()
                                        .flatMap(page -> page.items().stream())
                                        .flatMap(item -> GainText.of(item).stream())
                                        .map(GainText::formula),
                                document.definitions().stream().map(Definition::expression),
                                document.parameters().stream().map(Parameter::value))
                        .flatMap(texts -> texts)
                        .anyMatch(text -> text.chars().anyMatch(c -> c == 'z' || c > Byte.MAX_VALUE));
    }

    /** Errors where s and z meet, and warnings where that may only be a diagram on its way from one to the other. */
    List<Problem> check() {
        Map<Item, Expression> gains = new LinkedHashMap<>();
        for (Diagram page : document.diagrams()) {
            page.items().stream()
                    .filter(item -> isWired(item, page))
                    .forEach(item -> GainText.of(item)
                            .flatMap(gain -> InputException.unlessBadInput(() -> scope.parse(gain.formula())))
                            .ifPresent(gain -> gains.put(item, gain)));
        }
        spread(inS, TimeBaseChecks::isInS);
        spread(inZ, TimeBaseChecks::isInZ);
        List<Item> continuous = matching(gains, inS, TimeBaseChecks::isInS);
        List<Item> sampled = matching(gains, inZ, TimeBaseChecks::isInZ);
        List<Problem> problems = new ArrayList<>();
        if (scope.variable().equals("z")) {
            continuous.forEach(
                    item -> problems.add(error(item, " is in s, but the diagram has a sample time." + ADVICE)));
        } else if (continuous.isEmpty()) {
            sampled.forEach(item -> problems.add(Problem.warning(
                    Descriptions.capitalised(item) + " is in z, but the diagram has no sample time.", item.id())));
        } else {
            sampled.forEach(item -> problems.add(error(
                    item,
                    " is in z, but the diagram also has s, and no sample time." + ADVICE
                            + " If z is a parameter, give it another name.")));
        }

        return problems;
    }

    private static Problem error(Item item, String fault) {
        return Problem.error(Descriptions.capitalised(item) + fault, item.id());
    }

    /** A block that was just dropped on the page is part of no result. */
    private static boolean isWired(Item item, Diagram page) {
        return item instanceof Branch
                || item instanceof Block && !page.outgoing(item.id()).isEmpty();
    }

    private static List<Item> matching(Map<Item, Expression> gains, Set<String> names, Predicate<Expression> test) {
        return gains.entrySet().stream()
                .filter(each -> test.test(each.getValue())
                        || !Collections.disjoint(names, each.getValue().symbols()))
                .map(Map.Entry::getKey)
                .toList();
    }

    /** Adds the named gains that pass a test, and all that are built on them. */
    private void spread(Set<String> names, Predicate<Expression> test) {
        Map<String, List<String>> users = new HashMap<>();
        Deque<String> pending = new ArrayDeque<>();
        named.forEach((name, gain) -> {
            gain.symbols()
                    .forEach(symbol -> users.computeIfAbsent(symbol, key -> new ArrayList<>())
                            .add(name));
            if (test.test(gain)) {
                pending.add(name);
            }
        });
        while (!pending.isEmpty()) {
            String name = pending.remove();
            if (names.add(name)) {
                pending.addAll(users.getOrDefault(name, List.of()));
            }
        }
    }

    private static boolean isInS(Expression gain) {
        return gain.nodes().stream()
                .anyMatch(node -> node instanceof Expression.Symbol symbol
                                && symbol.name().equals("s")
                        || node instanceof Expression.Call call
                                && (call.function().equals("pid")
                                        || call.function().equals("pade"))
                                && call.arguments().size() > 1);
    }

    /** Books call a zero z, as in (s + z)/(s + p). Beside s, it is the variable only as z^-1 or in a sum that divides. */
    private static boolean isInZ(Expression gain) {
        if (!gain.symbols().contains("z") || !isInS(gain)) {
            return gain.symbols().contains("z");
        }
        return gain.nodes().stream()
                .flatMap(TimeBaseChecks::poleFactors)
                .anyMatch(factor -> factor.symbols().contains("z") && !isInS(factor));
    }

    private static Stream<Expression> poleFactors(Expression node) {
        if (node instanceof Expression.Power power
                && Expressions.unsigned(power.exponent()).negative()) {
            return Stream.of(power.base());
        }
        return node instanceof Expression.Product product
                ? product.factors().stream()
                        .filter(Expression.Factor::divides)
                        .flatMap(factor -> factor.value().nodes().stream())
                        .filter(Expression.Sum.class::isInstance)
                : Stream.empty();
    }
}

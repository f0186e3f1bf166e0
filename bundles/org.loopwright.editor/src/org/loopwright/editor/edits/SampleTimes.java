package org.loopwright.editor.edits;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.Expressions;
import org.loopwright.algebra.InputException;
import org.loopwright.model.sampling.GainKinds;
import org.loopwright.model.scope.GainText;
import org.loopwright.model.scope.Scope;
import org.loopwright.model.scope.UnitReader;
import org.loopwright.model.snapshot.Block;
import org.loopwright.model.snapshot.Branch;
import org.loopwright.model.snapshot.Definition;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Item;
import org.loopwright.model.snapshot.Parameter;
import org.loopwright.model.snapshot.Subsystem;

/** Gives a diagram the sample time that its first sampler or gain in z calls for. */
public final class SampleTimes {
    /** How many arguments each kind of model has when it states no sample time. */
    private static final Map<String, Integer> MODELS = Map.of("tf", 2, "zpk", 3, "ss", 4);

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
            return document.withSampleTime(text);
        }
        Document kept = keptContinuous(document);
        String symbol = symbol(document);
        Parameter period = new UnitReader(document).resolved(new Parameter(symbol, text), doubt -> {});
        boolean number = parse(period.value(), Scope.of(document))
                .filter(value -> value.symbols().isEmpty())
                .isPresent();
        return number ? kept.withParameter(period).withSampleTime(symbol) : kept.withSampleTime(text);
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
        GainKinds kinds = GainKinds.of(document);
        FreshNames names = new FreshNames(document);
        return Stream.of("T", "T_s")
                .filter(name -> document.parameter(name).stream()
                        .allMatch(parameter -> parameter.value().isBlank()))
                .filter(name -> !Scope.of(document).isNamedGain(name))
                .filter(name -> gains(document)
                        .allMatch(gain -> kinds.isInZ(gain) || !gain.symbols().contains(name)))
                .findFirst()
                .orElseGet(() -> names.fresh("T1"));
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

    /** Beside a sample time, tf, zpk and ss are in z unless their own is given as 0. */
    private static Document keptContinuous(Document document) {
        Scope scope = Scope.of(document);
        return document.withDiagram(keptContinuous(document.diagram(), scope))
                .withDefinitions(document.definitions().stream()
                        .map(each -> new Definition(each.name(), keptContinuous(each.expression(), scope)))
                        .toList());
    }

    private static Diagram keptContinuous(Diagram page, Scope scope) {
        Diagram kept = page;
        for (Item item : page.items()) {
            Item changed = item;
            if (item instanceof Block block) {
                changed = block.withExpression(keptContinuous(block.expression(), scope));
            } else if (item instanceof Branch branch) {
                changed = branch.withExpression(keptContinuous(branch.expression(), scope));
            } else if (item instanceof Subsystem subsystem) {
                changed = subsystem.withDiagram(keptContinuous(subsystem.diagram(), scope));
            }
            kept = changed.equals(item) ? kept : kept.with(changed);
        }
        return kept;
    }

    private static String keptContinuous(String text, Scope scope) {
        return parse(text, scope)
                .filter(gain -> gain.nodes().stream().anyMatch(SampleTimes::statesNoTime))
                .map(gain -> continuous(gain).toExplicitText())
                .orElse(text);
    }

    private static Expression continuous(Expression node) {
        List<Expression> children = new ArrayList<>(
                node.children().stream().map(SampleTimes::continuous).toList());
        if (node instanceof Expression.Call call && statesNoTime(call)) {
            children.add(Expressions.ZERO);
            return Expressions.call(call.function(), children.toArray(Expression[]::new));
        }
        return node.withChildren(children);
    }

    private static boolean statesNoTime(Expression node) {
        return node instanceof Expression.Call call
                && call.arguments().size() == MODELS.getOrDefault(call.function(), -1);
    }
}

package org.loopwright.model.validation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.loopwright.algebra.Cancellation;
import org.loopwright.algebra.ExpressionException;
import org.loopwright.algebra.InputException;
import org.loopwright.model.scope.Expansion;
import org.loopwright.model.scope.GainText;
import org.loopwright.model.scope.Scope;
import org.loopwright.model.snapshot.Block;
import org.loopwright.model.snapshot.Branch;
import org.loopwright.model.snapshot.Definition;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Item;

/**
 * The expressions of blocks, branches and definitions.
 *
 * @noreference Public only for Loopwright's own use.
 */
public final class GainChecks {

    private final Document document;
    private final Scope scope;

    private final Set<String> blockNames;
    private final Map<String, Item> firstOfName = new HashMap<>();
    private final List<Problem> problems = new ArrayList<>();

    GainChecks(Document document, Scope scope) {
        this.document = document;
        this.scope = scope;
        blockNames = scope.declared().stream().filter(scope::isNamedGain).collect(Collectors.toSet());
        document.definitions()
                .forEach(definition -> scope.symbolIn(definition.name()).ifPresent(blockNames::remove));
    }

    /** The problem to report when the gain of a block or a branch cannot be read or evaluated. */
    public static Problem problem(Item item, InputException fault) {
        if (GainText.of(item).map(GainText::formula).orElse("").isBlank()) {
            return Problem.error(Descriptions.capitalised(item) + " has neither a name nor an expression.", item.id());
        }
        String place =
                fault instanceof ExpressionException located && located.span().start() >= 0
                        ? ", character " + (located.offset() + 1)
                        : "";
        return Problem.error(Descriptions.capitalised(item) + place + ": " + fault.getMessage(), item.id());
    }

    List<Problem> check() {
        for (Diagram diagram : document.diagrams()) {
            // Subsystems, above all imported ones, use the same names for different blocks.
            firstOfName.clear();
            diagram.elements(Block.class).forEach(this::check);
            diagram.connections(Branch.class).forEach(this::check);
        }
        Placeholder.in(document)
                .forEach(each -> problems.add(
                        Problem.warning(each.treatment(), each.block().id())));
        for (Definition definition : document.definitions()) {
            try {
                scope.evaluate(scope.parse(definition.expression()), Expansion.NAMES);
                scope.doubts(definition.expression(), definition.name())
                        .forEach(doubt ->
                                problems.add(Problem.warning("Definition " + definition.name() + ": " + doubt)));
            } catch (InputException e) {
                problems.add(Problem.warning("Definition " + definition.name() + ": " + e.getMessage()));
            }
        }
        return problems;
    }

    private void check(Item item) {
        Cancellation.check();
        GainText gain = GainText.of(item).orElseThrow();
        try {
            List<String> doubts = scope.doubts(gain.formula(), gain.expression().isBlank() ? "" : gain.name());
            evaluate(item);
            if (!(item instanceof Block block && block.isForeign())) {
                doubts.forEach(doubt -> warn(item, doubt));
                checkSymbols(item, scope.parse(gain.formula()).symbols());
            }
            checkName(item, gain);
        } catch (InputException e) {
            problems.add(problem(item, e));
        }
    }

    private void evaluate(Item item) {
        if (item instanceof Block block) {
            for (int output = 0; output < block.outputs(); output++) {
                for (int input = 0; input < block.inputs(); input++) {
                    scope.evaluate(scope.written(block, output, input, Expansion.VALUES), Expansion.VALUES);
                }
            }
        } else {
            scope.evaluate(scope.written(item, Expansion.VALUES), Expansion.VALUES);
        }
    }

    private void checkSymbols(Item item, Set<String> symbols) {

        if (symbols.contains(scope.variable())) {
            // Beside s, a name is more often a coefficient: the C of 1/(R*C*s+1) is hardly the controller C.
            symbols.stream()
                    .filter(blockNames::contains)
                    .forEach(name -> warn(
                            item,
                            name + " stands for the block of that name. If it is something else, rename the block."));
        }
    }

    private void checkName(Item item, GainText gain) {
        Optional<String> name = scope.symbolIn(gain.name()).filter(scope::isNamedGain);
        if (name.isEmpty()
                || gain.expression().isBlank()
                || firstOfName.computeIfAbsent(name.get(), key -> item) == item && blockNames.contains(name.get())) {
            return;
        }
        try {
            scope.meaning(name.get(), Expansion.EXPRESSIONS);
        } catch (InputException ambiguous) {
            warn(item, ambiguous.getMessage());
        }
    }

    private void warn(Item item, String message) {
        problems.add(Problem.warning(Descriptions.capitalised(item) + ": " + message, item.id()));
    }
}

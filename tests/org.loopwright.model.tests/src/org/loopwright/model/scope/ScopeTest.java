package org.loopwright.model.scope;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.loopwright.algebra.Expression;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.model.snapshot.Block;
import org.loopwright.model.snapshot.Definition;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.DiagramBuilder;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Parameter;

class ScopeTest {

    private final DiagramBuilder builder = new DiagramBuilder(Diagram.Kind.BLOCKS);

    @ParameterizedTest
    @CsvSource({"NAMES,2*G1", "EXPRESSIONS,2*K/(s+a)", "VALUES,8*b/(s+a)"})
    void namesAreReplacedAsFarAsAsked(Expansion expansion, String expected) {
        builder.block("G₁(s)", "K/(s+a)");
        Scope scope = Scope.of(document().withParameters(List.of(new Parameter("K", "4*b"), new Parameter("a", ""))));
        assertEquals(RationalFunction.parse(expected), scope.evaluate(Expression.parse("2*G1"), expansion));
        assertEquals(List.of("K", "a", "b"), List.copyOf(scope.symbols()));
    }

    @ParameterizedTest
    @CsvSource({"1/(s+1),false", "exp(-a)/(s+1),false", "1/(s+,false", "e^(-T*s),true", "2*exp(-D),true"})
    void aDelayIsSeenWithoutEvaluating(String gain, boolean expected) {
        builder.block("D", "3*s");
        builder.block("G", gain);
        assertEquals(expected, Scope.of(document()).mayHaveDelay());
    }

    @Test
    void aBlockKeepsItsOwnGainWhateverItsName() {
        List<Block> blocks = List.of(
                builder.block("G", "2"),
                builder.block("G", "3"),
                builder.block("K", "5"),
                builder.block("A", "7*A"),
                builder.block("Transfer Fcn", "11"),
                builder.block("s", "13"));
        Scope scope = Scope.of(document().withParameter(new Parameter("K", "1")));
        blocks.forEach(block -> assertEquals(
                block.expression(), scope.written(block, Expansion.NAMES).toExplicitText()));
        assertEquals(RationalFunction.parse("A"), scope.evaluate(Expression.parse("K*A"), Expansion.VALUES));
        assertThrows(InputException.class, () -> scope.evaluate(Expression.parse("G"), Expansion.VALUES));
    }

    @Test
    void definitionsMayNestDeeply() {
        List<Definition> chain = IntStream.range(0, 5000)
                .mapToObj(i -> new Definition("T" + i, i == 0 ? "0" : "T" + (i - 1) + "+1"))
                .toList();
        assertEquals(
                RationalFunction.of(4999),
                Scope.of(document().withDefinitions(chain)).evaluate(Expression.parse("T4999"), Expansion.VALUES));
    }

    @Test
    void aForeignBlockIsOneSymbol() {
        Block block = builder.put(builder.block("Dead Zone", "").withForeignType("DeadZone"));
        assertEquals(
                Set.of("DeadZone"),
                Scope.of(document()).written(block, Expansion.VALUES).symbols());
    }

    private Document document() {
        return new Document(builder.build());
    }
}

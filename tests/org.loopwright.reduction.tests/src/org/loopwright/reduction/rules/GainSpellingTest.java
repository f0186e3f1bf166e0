package org.loopwright.reduction.rules;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.loopwright.model.scope.Expansion;
import org.loopwright.model.snapshot.Block;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Parameter;
import org.loopwright.reduction.Diagrams;

class GainSpellingTest {

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "G1*G2/(1+G2)|NAMES|G1*G2/(1+G2)",
                "G1*G2/(1+G2)|EXPRESSIONS|K/(s + 2)",
                "G1*G2/(1+G2)|VALUES|4/(s + 2)",
                "G1|VALUES|4",
                "K/(s*(s+K))|EXPRESSIONS|K/(s*(s+K))",
                "2*K/(s*(s+K))|VALUES|8/(s*(s + 4))",
                "K^2/(s^2+2*K*s+K^2)|VALUES|16/(s^2 + 8*s + 16)",
                "a*exp(-K*s)|VALUES|a*exp(-4*s)",
                "saturation(K)|VALUES|saturation(4)",
                "1/(K-4)|VALUES|1/(K-4)",
                "K/(s+|VALUES|K/(s+"
            })
    void aBlockIsSpelledAsFarAsAsked(String gain, Expansion expansion, String expected) {
        Document document =
                Diagrams.blocks("R G1=K G2=1/(s+1) X=" + gain + " Y").withParameter(new Parameter("K", "4"));
        Diagram spelled = GainSpelling.of(document, expansion).of(document.diagram());
        assertEquals(expected, ((Block) spelled.element("X")).expression());
    }

    @Test
    void aNewValueGivesANewSpelling() {
        Document document = Diagrams.blocks("R G=K Y").withParameter(new Parameter("K", "4"));
        GainSpelling spelling = GainSpelling.of(document, Expansion.VALUES);
        spelling.of(document.diagram());
        Diagram spelled = spelling.next(document.withParameter(new Parameter("K", "5")), Expansion.VALUES)
                .of(document.diagram());
        assertEquals("5", ((Block) spelled.element("G")).expression());
    }
}

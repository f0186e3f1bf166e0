package org.loopwright.reduction;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.model.file.Loaded;
import org.loopwright.model.file.LoopFiles;
import org.loopwright.model.validation.Validator;
import org.loopwright.reduction.rules.Derivation;

class ExamplesTest {

    private static final String MULTI_LOOP = "G1*G3*(G2+G4)/((1+G2*H2)*(1+G3*H3)+G1*G3*H1*(G2+G4))";

    @ParameterizedTest
    @CsvSource({
        "dc-motor, K*Kt/(s*((La*s+Ra)*(J*s+b)+Kt*Kb)+K*Kt)",
        "multi-loop, " + MULTI_LOOP,
        "multi-loop-graph, " + MULTI_LOOP,
        "crossed-loops, G1*G2*G3/(1-G1*G2*H1+G2*G3*H2+G1*G2*G3)"
    })
    void isFinishedLaidOutAndRight(String name, String transfer) {
        Loaded loaded = LoopFiles.read(Path.of(System.getProperty("loopwright.root"), "examples", name + ".loop"));
        assertEquals(List.of(), loaded.problems());
        assertEquals(List.of(), Validator.validate(loaded.document()));
        assertTrue(loaded.document().diagram().isLaidOut());
        assertEquals(
                List.of(RationalFunction.parse(transfer)),
                Derivation.of(loaded.document()).transfers());
    }
}

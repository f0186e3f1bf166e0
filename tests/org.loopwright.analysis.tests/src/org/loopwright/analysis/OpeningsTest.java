package org.loopwright.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.analysis.host.OpenedNote;
import org.loopwright.io.equations.EquationReader;
import org.loopwright.model.snapshot.Diagram;

class OpeningsTest {
    private static final String CASCADE = "V = 5*(R - Y); E = V - W; W = (50/(s*(s+20)))*E; block P = 1/s; Y = P*W";

    private static Study study(String equations, Diagram.Kind kind) {
        return Study.of(EquationReader.read("input R; output Y; " + equations, "test", kind)
                .document());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Y | R | Y | C*A*B/(1+A*F)",
                "M | R | Y | C*A*B/(1+C*A*B)",
                "U | R | Y | 0",
                "U | R | U | C",
                "U | U | Y | A*B/(1+A*F)",
                "Y | Y | U | -C",
                "Y,M | R | Y | C*A*B"
            })
    void anOpenedSignalIsSeenBeforeTheCutAndFedInBehindIt(String opened, String from, String to, String transfer) {
        for (Diagram.Kind kind : Diagram.Kind.values()) {
            Study study = study("U = C*(R - Y); M = F*V; V = A*(U - M); Y = B*V", kind)
                    .between(from, to)
                    .opening(List.of(opened.split(",")));
            assertEquals(RationalFunction.parse(transfer), study.named().transfer(), kind.name());
            assertEquals(List.of(opened.split(",")), study.opened());
        }
    }

    @ParameterizedTest
    @EnumSource(Diagram.Kind.class)
    void aBlockThatIsLeftWithNoPartDoesNotSpoilTheVerdict(Diagram.Kind kind) {
        Study closed = study(CASCADE, kind);
        Study opened = closed.opening(List.of("V"));
        assertSame(closed.document(), opened.document());
        assertEquals(
                RationalFunction.parse("50/(s*(s+20))"), opened.numeric().loop().gain());
        assertTrue(opened.numeric().poleCount().isStable());
        assertEquals(1, opened.numeric().openLoopPoleCount().boundary());
        assertTrue(OpenedNote.of(opened).contains(" P off every loop"), OpenedNote.of(opened));
    }

    @ParameterizedTest
    @EnumSource(Diagram.Kind.class)
    void aBlockOnTheWayToTheOutputCountsForTheSystemButNotForItsLoops(Diagram.Kind kind) {
        LinearSystem system = study(CASCADE, kind).opening(List.of("Y")).numeric();
        assertFalse(system.poleCount().isStable());
        assertTrue(system.closedLoopPoleCount().isStable());
        assertTrue(system.hidden().isConstant());
    }

    @ParameterizedTest
    @EnumSource(Diagram.Kind.class)
    void aWireWithNoNameIsOpenedByItsId(Diagram.Kind kind) {
        Study study = study("Y = G*(R - H*Y)", kind);
        Loop loop = study.symbolic().loop();
        Study opened = study.opening(loop.connectionIds());
        assertEquals(RationalFunction.parse("G"), opened.symbolic().transfer());
        assertEquals(List.of(loop.place()), opened.opened());
        assertThrows(NoLoopException.class, () -> opened.symbolic().loop());
        assertThrows(InputException.class, () -> study.opening(List.of("Q")).symbolic());
    }
}

package org.loopwright.editor.edits;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Element;
import org.loopwright.model.snapshot.Parameter;
import org.loopwright.model.snapshot.Subsystem;
import org.loopwright.model.validation.Validator;

class FragmentsTest {
    private static List<String> all(Desk desk) {
        return desk.diagram().elements().stream().map(Element::id).toList();
    }

    @Test
    void aDiagramPastedIntoAnotherFileBringsItsParameters() {
        Desk source = Desk.closedLoop();
        source.run(Retyping.retype(source.sheet(), source.id("G"), "G = K/s"));
        source.session.apply(
                "Set",
                source.session
                        .document()
                        .withParameters(List.of(new Parameter("K", "3"), new Parameter("unused", "1"))));
        Desk target = new Desk(Document.empty(Diagram.Kind.BLOCKS));
        target.run(Fragments.paste(target.sheet(), Fragments.copy(source.sheet(), all(source)), 10, 20, "Paste"));
        target.assertTransfer("K/(s+K*H)");
        assertEquals(List.of(new Parameter("K", "3")), target.session.document().parameters());
    }

    @Test
    void aCopyBesideItsOriginalGetsNamesOfItsOwn() {
        Desk desk = Desk.closedLoop();
        desk.run(Retyping.retype(desk.sheet(), desk.id("G"), "G = 1/s"));
        desk.run(Fragments.paste(desk.sheet(), Fragments.copy(desk.sheet(), all(desk)), 0, 300, "Duplicate"));
        assertEquals(List.of(), Validator.validate(desk.session.document()));
        assertEquals(RationalFunction.parse("1/(s+H)"), Desk.transfer(desk.session.document(), "R1", "Y1"));
    }

    @Test
    void aPastedBlockDoesNotChangeWhatTheOthersMean() {
        Desk source = Desk.openLoop();
        source.run(Retyping.retype(source.sheet(), source.id("G"), "G = 5"));
        source.type("F = 2*G", 200, 100);
        Desk target = new Desk(Document.empty(Diagram.Kind.BLOCKS));
        target.type("G = 7", 0, 500);
        target.run(Fragments.paste(target.sheet(), Fragments.copy(source.sheet(), all(source)), 0, 0, "Paste"));
        assertEquals(
                Desk.transfer(source.session.document(), "R", "Y"), Desk.transfer(target.session.document(), "R", "Y"));
    }

    @Test
    void groupingAnyElementsAndUngroupingThemKeepsTheTransferFunction() {
        Random random = new Random(3);
        for (int round = 0; round < 30; round++) {
            Desk desk = Desk.closedLoop();
            desk.connect(desk.at(120, 100), desk.at(680, 100));
            int elements = desk.diagram().elements().size();
            List<String> chosen = new ArrayList<>(
                    all(desk).stream().filter(id -> random.nextBoolean()).toList());
            chosen.add(desk.id(random.nextBoolean() ? "G" : "H"));
            desk.run(Grouping.group(desk.sheet(), chosen.stream().distinct().toList()));
            desk.assertTransfer("G/(1+G*H)+1");
            desk.run(Grouping.ungroup(desk.sheet(), desk.only(Subsystem.class)));
            desk.assertTransfer("G/(1+G*H)+1");
            assertEquals(elements, desk.diagram().elements().size());
        }
    }
}

package org.loopwright.io.foreign;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.loopwright.io.OpenedModel;
import org.loopwright.model.snapshot.Block;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.Note;
import org.loopwright.model.snapshot.Point;
import org.loopwright.model.snapshot.TakeOff;
import org.loopwright.model.validation.Validator;
import org.loopwright.notation.scene.Look;
import org.loopwright.notation.scene.Scene;
import org.loopwright.notation.scene.Symbol;

class SimulinkStructureTest extends Imports {
    @Test
    void branchesNestAndNamesHoldLineBreaks() {
        OpenedModel model = open(Mdl.ports()
                .block("Sum", "Sum", "Inputs=|+-")
                .block("Integrator", "Plant \\nmodel\\n")
                .block("Gain", "Plant \\nmodel", "Gain=3")
                .chain("u", "Sum", "Plant \\nmodel\\n")
                .chain("Plant \\nmodel", "Sum:2")
                .raw("""
                Line { Name "speed" SrcBlock "Plant \\nmodel\\n" SrcPort 1 Points [10, 0]
                  Branch { Branch { DstBlock "y" DstPort 1 } Branch { Points [0, 50] DstBlock "Plant \\nmodel" DstPort 1 } } }
                """));
        assertTransfer("1/(s+3)", model, "u", "speed");
        assertEquals(
                "Plant model",
                model.document().diagram().elements(Block.class).get(0).name());
        assertEquals(1, model.document().diagram().elements(TakeOff.class).size());
    }

    @Test
    void vectorsAreSplitIntoChannels() {
        OpenedModel model = open(new Mdl()
                .block("Step", "a")
                .block("Step", "b")
                .block("Mux", "M", "Inputs=2")
                .block("Gain", "K", "Gain=[1 2; 3 4]", "Multiplication=Matrix(K*u)")
                .block("Gain", "E", "Gain=[10 100]")
                .block("Demux", "D", "Outputs=2")
                .block("Scope", "Scope")
                .block("Outport", "y")
                .block("Sum", "All", "Inputs=+")
                .block("Outport", "total", "Port=2")
                .chain("a", "M", "K", "E", "D")
                .chain("b", "M:2")
                .chain("D:2", "y")
                .chain("E", "Scope")
                .chain("E", "All", "total"));
        assertTransfer("300", model, "a", "y");
        assertTransfer("20", model, "b", "Scope_1");
        assertTransfer("400", model, "b", "Scope_2");
        assertTransfer("310", model, "a", "total");
        assertEquals(List.of(), Validator.validate(model.document()));
    }

    @Test
    void widthsSettleRoundALoopOfMatrixGains() {
        String matrix = "Multiplication=Matrix(K*u)";
        OpenedModel model = open(Mdl.ports()
                .block("Gain", "B", "Gain=[0;1]", matrix)
                .block("Sum", "S")
                .block("Integrator", "I")
                .block("Gain", "A", "Gain=[0 1;-2 -3]", matrix)
                .block("Selector", "C", "Indices=1")
                .chain("u", "B", "S", "I", "A", "S:2")
                .chain("I", "C", "y"));
        assertTransfer("1/(s^2+3s+2)", model);
    }

    @Test
    void sourceGetsTheWidthThatItFeeds() {
        OpenedModel model = open(Mdl.through("StateSpace", "A=-1", "B=[1 2]", "C=[1;3]", "D=zeros(2)"));
        assertTransfer("6/(s+1)", model, "u_2", "y_2");
    }

    @Test
    void unevenDemuxGivesTheFirstOutputsMore() {
        OpenedModel model = open(Mdl.ports()
                .block("Gain", "G", "Gain=1:5")
                .block("Demux", "D", "Outputs=3")
                .chain("u", "G", "D")
                .chain("D:3", "y"));
        assertTransfer("5", model);
    }

    @Test
    void signalOfTheWrongWidthMarksTheBlock() {
        OpenedModel model = open(Mdl.ports()
                .block("Gain", "G", "Gain=[1 2 3]")
                .block("Gain", "K", "Gain=[1 2]", "Multiplication=Matrix(K*u)")
                .chain("u", "G", "K", "y"));
        assertWarns("K: kept as a marked symbol", model);
    }

    @Test
    void portsOfASubsystemGoByNumber() {
        Mdl inner = new Mdl()
                .block("Inport", "second", "Port=2")
                .block("Inport", "first")
                .block("Sum", "S", "Inputs=+-")
                .block("Outport", "o")
                .chain("first", "S", "o")
                .chain("second", "S:2");
        OpenedModel model = open(Mdl.ports()
                .block("Step", "d")
                .subsystem("Sub", inner)
                .chain("u", "Sub", "y")
                .chain("d", "Sub:2"));
        assertTransfer("-1", model, "d", "y");
    }

    @Test
    void sourcesAndSinksInsideSubsystemsReachTheTop() {
        Mdl inner = new Mdl()
                .block("Step", "d")
                .block("Gain", "G", "Gain=7")
                .block("Scope", "Scope")
                .chain("d", "G", "Scope");
        assertTransfer("7", open(new Mdl().subsystem("A", new Mdl().subsystem("B", inner))), "d", "Scope");
    }

    @ParameterizedTest
    @CsvSource({"global,true", "scoped,true", "local,false"})
    void tagsReachAsFarAsTheyAreVisible(String visibility, boolean reaches) {
        Mdl sender = new Mdl()
                .block("Inport", "i")
                .block("Gain", "G", "Gain=5")
                .block("Goto", "T", "GotoTag=x", "TagVisibility=" + visibility)
                .chain("i", "G", "T");
        Mdl receiver =
                new Mdl().block("From", "F", "GotoTag=x").block("Outport", "o").chain("F", "o");
        OpenedModel model = open(Mdl.ports()
                .block("GotoTagVisibility", "V", "GotoTag=x")
                .subsystem("A", sender)
                .subsystem("B", receiver)
                .chain("u", "A")
                .chain("B", "y"));
        assertTransfer(reaches ? "5" : "0", model, "u", "y");
        assertEquals(reaches, model.warnings().isEmpty());
    }

    @Test
    void straySubsystemWithAScopeDoesNotBlockTheResult() {
        Mdl stray = new Mdl().block("Inport", "i").block("Scope", "Scope").chain("i", "Scope");
        assertTransfer("2", open(Mdl.through("Gain", "Gain=2").subsystem("Stray", stray)), "u", "y");
    }

    @Test
    void commentedBlocksPassOrGiveNothing() {
        OpenedModel model = open(Mdl.ports()
                .block("Gain", "Through", "Gain=2", "Commented=through")
                .block("Gain", "Out", "Gain=3", "Commented=on")
                .block("Sum", "S")
                .chain("u", "Through", "S", "y")
                .chain("u", "Out", "S:2"));
        assertTransfer("1", model);
        assertEquals(2, model.document().diagram().elements(Note.class).size());
        assertTrue(model.summary().contains("Left out (commented out): Out"), model.summary());
    }

    @Test
    void conditionalSubsystemAndUnwiredScopeAreReported() {
        OpenedModel model = open(Mdl.ports()
                .block("Scope", "Viewer")
                .subsystem("B", Mdl.through("Gain").block("EnablePort", "E"))
                .chain("u", "B", "y")
                .chain("u", "B:enable"));
        assertEquals(2, onlyBlock(model).inputs());
        assertWarns("EnablePort", model);
        assertTrue(model.summary().contains("Viewer"), model.summary());
    }

    @Test
    void maskVariablesAreLocalInEveryForm() {
        Mdl lag = Mdl.through("TransferFcn", "Numerator=K", "Denominator=den");
        OpenedModel model = open(Mdl.ports()
                .block("Gain", "G", "Gain=K")
                .subsystem(
                        "A",
                        lag,
                        "MaskVariables=K=@1;T=@2;",
                        "MaskValueString=2|tau",
                        "MaskInitialization=den = [T 1];")
                .subsystem("B", lag, """
                    Object { $PropName "MaskObject" Array { Type "Simulink.MaskParameter"
                      Object { Type "edit" Name "K" Value "3*K" } Object { Type "edit" Name "den" Value "[1 0]" } } }
                    """)
                .chain("u", "A", "B", "G", "y"));
        assertTransfer("6*K^2/(s*(tau*s+1))", model);
    }

    @Test
    void unknownsOfDifferentBlocksStayDifferent() {
        Mdl masked = Mdl.through("Gain", "Gain=k");
        OpenedModel model = open(Mdl.ports()
                .subsystem("A", Mdl.through("Abs"))
                .subsystem("C", Mdl.through("Fcn"))
                .subsystem("D", masked, "MaskInitialization=k=rand;k=f(k,'a');")
                .subsystem("E", masked, "MaskInitialization=k=g('b');")
                .block("Gain", "G", "Gain=2")
                .block("Gain", "H", "Gain=G")
                .chain("u", "A", "C", "D", "E", "G", "H", "y"));
        assertTransfer("2*G*B_2*B_3*k_D*k_E", model);
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = " -> ",
            quoteCharacter = '"',
            value = {
                "a = 107.815; save('x.mat') -> a=107.815 b=",
                "a = 1; b = 2*a; -> a=1 b=2*a",
                "a=1, b=a+1, a=5 -> a=5 b=1 + 1",
                "a = 1; a = place(A,B,p); b = 2 % b = 3 -> a= b=2",
                "a = 1; if c, a = 2; end; b = 3 -> a= b=3",
                "a=1; b=2; [a,c]=size(x); b(2)=1 -> a= b=",
                "a = 1; disp('a = 2; b = 3') -> a=1 b=",
                "v = [1 2; ...\\n 3 4]; a = v(2,1); b = v(3) -> a=3 b=2",
                "a = Simulink.Parameter; a.Value = 15; a.Min = 0 -> a=15 b=",
                "for k=1:2\\n if k\\n a=1\\n end\\n b=1\\nend -> a= b=",
            })
    void onlyPlainAssignmentsGiveValues(String code, String expected) {
        assertEquals(
                expected, values(open("m.mdl", Mdl.through("Gain", "Gain=a*b").model("InitFcn \"" + code + "\""))));
    }

    @Test
    void vectorsAndSystemsInCallbacksAreWrittenOut() {
        Mdl model = Mdl.ports()
                .block("TransferFcn", "A", "Numerator=num", "Denominator=den")
                .block("Reference", "B", "SourceBlock=cstblocks/LTI System", "sys=G")
                .chain("u", "A", "B", "y");
        assertTransfer(
                "k/(s*(s+2))",
                open(
                        "m.mdl",
                        model.model("PreLoadFcn \"k=3; num=k; den=[1 2];\"\nInitFcn \"s=tf('s'); G=1/s\""
                                .replace("num=k", "num=[0 k]"))));
    }

    @ParameterizedTest
    @CsvSource({"Orientation=left,true", "BlockMirror=on,true", "BlockRotation=180,true", "Orientation=right,false"})
    void directionIsKept(String setting, boolean flipped) {
        assertEquals(flipped, onlyBlock(open(Mdl.through("Gain", setting))).flipped());
    }

    @Test
    void largeBlocksGetRoomAndKeepTheirOrder() {
        Mdl model = Mdl.ports().raw("Annotation { Position [140, 15] Text \"a note on a block\" }\n");
        for (int i = 0; i < 4; i++) {
            model.block("TransferFcn", "A rather long name " + i, "Denominator=[1 2 3 4 5 6 7]");
        }
        Diagram page = open(model).document().diagram();
        List<Symbol> symbols = List.copyOf(Scene.of(page, Look.EXPRESSIONS).symbols());
        for (Symbol one : symbols) {
            assertEquals(
                    List.of(one),
                    symbols.stream()
                            .filter(other -> other.extent().intersects(one.extent()))
                            .toList());
        }
        List<Point> centres = page.elements(Block.class).stream()
                .map(block -> block.position().orElseThrow())
                .toList();
        assertEquals(centres.stream().sorted(Comparator.comparing(Point::x)).toList(), centres);
        assertEquals(1, centres.stream().map(Point::y).distinct().count());
    }
}

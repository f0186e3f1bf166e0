package org.loopwright.io.foreign;

import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.loopwright.io.OpenedModel;

class SimulinkBusesTest extends Imports {
    private static String line(String name, String from, String to, int port) {
        return "Line { Name \"%s\" SrcBlock \"%s\" SrcPort 1 DstBlock \"%s\" DstPort %d }\n"
                .formatted(name, from, to, port);
    }

    /** A bus of the vector pair = [2, 3] u, an inner bus motor of speed = 5 u and 7 u, and 11 u. */
    private static Mdl bus() {
        return Mdl.ports()
                .block("Gain", "A", "Gain=[2 3]")
                .block("Gain", "B", "Gain=5")
                .block("Gain", "C", "Gain=7")
                .block("Gain", "D", "Gain=11")
                .block("BusCreator", "Inner", "Inputs=2")
                .block("BusCreator", "Bus", "Inputs=3")
                .chain("u", "A")
                .chain("u", "B")
                .chain("u", "C", "Inner:2")
                .chain("u", "D", "Bus:3")
                .raw(line("pair", "A", "Bus", 1) + line("speed", "B", "Inner", 1) + line("motor", "Inner", "Bus", 2));
    }

    @ParameterizedTest
    @CsvSource({"motor.speed, y, 5", "motor.signal2, y, 7", "signal3, y, 11", "pair, y_2, 3", "motor, y_2, 7"})
    void picksMembersByName(String name, String output, String gain) {
        Mdl model = bus().block("BusSelector", "Pick", "OutputSignals=signal3," + name)
                .chain("Bus", "Pick")
                .chain("Pick:2", "y");
        assertTransfer(gain, open(model), "u", output);
    }

    @Test
    void picksThreeSignalsUnlessTheFileSaysWhich() {
        Mdl model = new Mdl()
                .block("Inport", "u")
                .block("Gain", "K", "Gain=5")
                .block("BusCreator", "Bus", "Inputs=3")
                .block("BusSelector", "Pick")
                .block("Outport", "y")
                .chain("u", "Bus:1")
                .chain("u", "Bus:2")
                .chain("u", "K", "Bus:3")
                .chain("Bus", "Pick")
                .chain("Pick:3", "y");
        assertTransfer("5", open(model));
    }

    @Test
    void followsABusThroughADelayASubsystemAndAnotherSelector() {
        Mdl model = bus().block("UnitDelay", "Delay")
                .block("BusSelector", "Pick", "OutputSignals=motor")
                .subsystem("S", Mdl.through("BusSelector", "OutputSignals=speed"))
                .chain("Bus", "Delay", "Pick", "S", "y");
        assertTransfer("5/z", open(model));
    }

    @Test
    void marksASelectorWhoseBusComesFromOutside() {
        OpenedModel model = open(Mdl.through("BusSelector", "OutputSignals=speed"));
        assertTrue(onlyBlock(model).isForeign());
        assertWarns("B: kept as a marked symbol, as the file does not tell which signals its bus holds", model);
    }

    @Test
    void marksASubsystemWithBusElementPorts() {
        Mdl inner = new Mdl()
                .block("Inport", "a", "List { ListType InterfaceData Element \"speed\" }\n")
                .block("Outport", "y")
                .chain("a", "y");
        assertWarns(
                "its ports are elements of buses",
                open(Mdl.ports().subsystem("S", inner).chain("u", "S", "y")));
    }
}

package org.loopwright.io.foreign;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.loopwright.io.OpenedModel;
import org.loopwright.model.snapshot.Branch;

class GraphImportTest extends Imports {
    static final String GRAPH = """
        {"nodes": [{"id": "1", "name": "V_i", "x": 0, "y": 0}, {"id": "2", "name": "", "x": 100, "y": 0}, {"id": "3", "name": "", "x": 200, "y": 0}],
         "branches": [
          {"start": "1", "end": "2", "weight": "e**2*C", "spline1_x": 25, "spline1_y": -100, "spline2_x": 75, "spline2_y": -100},
          {"start": "2", "end": "2", "weight": "-omega_p**2/s", "spline1_x": 70, "spline1_y": -50, "spline2_x": 130, "spline2_y": -50},
          {"start": "2", "end": "3", "weight": "(1+A)*z1", "spline1_x": 150, "spline1_y": 0, "spline2_x": 150.0, "spline2_y": 0}]}
        """;

    @ParameterizedTest
    @ValueSource(strings = {"g.sfg", "g.JSON"})
    void weightsRolesAndCurvesAreKept(String name) {
        OpenedModel model = open(name, GRAPH);
        assertTransfer("e*e*C*(1+A)*z1/(1+omega_p^2/s)", model, "V_i", "out");
        assertEquals(
                List.of(90, 45, 0),
                model.document().diagram().connections(Branch.class).stream()
                        .map(branch -> branch.bend().orElseThrow())
                        .toList());
    }

    @Test
    void faultsAreNamed() {
        assertWarns("cannot be read", open("g.sfg", GRAPH.replace("(1+A)*z1", "__import__('os')")));
        assertWarns("not in the file", open("g.sfg", GRAPH.replace("\"end\": \"3\"", "\"end\": \"4\"")));
        assertWarns("Several nodes are named V_i", open("g.sfg", GRAPH.replace("\"\"", "\"V_i\"")));
        assertRefused("line 3", "g.sfg", utf8(GRAPH.substring(0, GRAPH.indexOf("weight"))));
        assertRefused("no list of nodes", "package.json", utf8("{\"name\": \"x\"}"));
    }
}

package org.loopwright.notation;

import org.loopwright.model.snapshot.Diagram;

/** The diagrams of a control course, each with the number of crossings that its tidy form may have. */
public enum Textbook {
    UNITY_FEEDBACK(0, Sketch.blocks("R j 'E G=10/(s+2) t Y; t -j")),
    DISTURBANCE_AND_NOISE(0, Sketch.blocks("R j1 'E C=K(s+1)/(s+10) 'U j2 G=1/(s(s+2)) t Y; D j2; t j3 H -j1; N j3")),
    CASCADE(0, Sketch.blocks("R j1 C1 j2 C2 j3 G2 t1 G1 t2 Y; t1 H2 -j2; t2 H1 -j1; D Gd j3")),
    CROSSED_LOOPS(0, Sketch.blocks("R j1 j2 G1 j3 G2 t1 G3 t2 t3 Y; t1 H1 j2; t2 H2 -j3; t3 -j1")),
    ONE_TAKE_OFF(0, Sketch.blocks("R j1 G1 j2 G2 j3 G3 t Y; t H3 -j3; t H2 -j2; t -j1")),
    PID(0, Sketch.blocks("R j1 'E t1 I=Ki/s j2 'U G t2 Y; t1 P=Kp j2; t1 d=Kd*s j2; t2 -j1")),
    FEED_FORWARD(0, Sketch.blocks("R t1 j1 C j2 G t2 Y; t1 F j2; t2 H -j1")),
    SMITH_PREDICTOR(0, Sketch.blocks("R j1 C t1 G=exp(-2s)/(s+1) t2 Y; t1 M t3 L=exp(-2s) -j2; t2 j2 j3 -j1; t3 j3")),
    BRIDGE(1, Sketch.blocks("R t0 G1 j1 t1 G3 j3 Y; t0 G2 j2 t2 G4 j3; t1 G6 j2; t2 G5 j1")),
    CONTROLLABLE_FORM(
            0,
            Sketch.blocks("R j0 I1=1/s t1 I2=1/s t2 I3=1/s t3 b0 j4 Y; t3 a0 j2 j1 -j0; t2 a1 j2; t1 a2 j1;"
                    + " t1 b2 j3 j4; t2 b1 j3")),
    MANY_INPUTS(
            0, Sketch.blocks("R j I1=1/s t1 I2=1/s t2 I3=1/s t3 I4=1/s t4 Y; t1 a1 -j; t2 a2 -j; t3 a3 -j; t4 a4 -j")),
    COUPLED_CHANNELS(1, Sketch.blocks("R1 t1 G11 j1 Y1; R2 t2 G22 j2 Y2; t1 G21 j2; t2 G12 j1")),
    LADDER(0, Sketch.blocks("R j1 G1 j2 G2 t1 j3 G3 t2 G4 t3 Y; t1 H1 -j1; t2 H2 -j2; t3 H3 -j3")),
    OBSERVER(
            0,
            Sketch.blocks(
                    "R j1 t1 B j2 I=1/s t2 C t3 Y; t2 A j2; t3 j3 L j4 Io=1/s t4 K -j1; t4 Ao j4; t4 Co -j3; t1 Bo j4")),
    FIVE_LOOPS(0, Sketch.graph("R a y2 b y3 c y4 d y5 e Y; y3 j y2; y5 h y3; y5 i y4; y3 g y5; y5 f y5")),
    PARALLEL_BRANCHES(0, Sketch.graph("R a x c Y; R b x; R k x; Y d x; Y e x; x p x")),
    CROSSED_GRAPH(0, Sketch.graph("R 1 e 1 u G1 v G2 x G3 y 1 Y; x H1 u; y -H2 v; y -1 e")),
    TWO_PATHS(0, Sketch.graph("R G1 a G2 b G3 c G4 Y; R G5 p G6 q G7 r G8 Y; b H2 a; c H3 b; q H6 p; r H7 q")),
    MOTOR_GRAPH(0, Sketch.graph("R 1 e 1/(L*s+Ra) i Kt T 1/(J*s+b) w 1/s Y; w -Kb e; D -1 T"));

    public final int crossings;
    public final Diagram diagram;

    Textbook(int crossings, Diagram diagram) {
        this.crossings = crossings;
        this.diagram = diagram;
    }
}

package org.loopwright.editor.edits;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.loopwright.model.snapshot.Block;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.Element;
import org.loopwright.model.snapshot.Input;
import org.loopwright.model.snapshot.Junction;
import org.loopwright.model.snapshot.Node;
import org.loopwright.model.snapshot.Note;
import org.loopwright.model.snapshot.Output;
import org.loopwright.model.snapshot.TakeOff;

/** The ready-made elements of the palette. Its blocks are in s, also beside a sample time; see {@link SampledPreset} for z. */
public enum Preset implements ElementTemplate {
    BLOCK("Block", "G", symbol("G1")),
    JUNCTION("Sum", "", draft -> new Junction(draft.ids().next(Junction.class))),
    TAKE_OFF("Take-off", "", draft -> new TakeOff(draft.ids().next(TakeOff.class))),
    INPUT(
            "Input",
            "R",
            draft -> new Input(draft.ids().next(Input.class), draft.names().fresh("R", "D", "N"))),
    OUTPUT(
            "Output",
            "Y",
            draft -> new Output(draft.ids().next(Output.class), draft.names().fresh("Y"))),
    GAIN("Gain", "K", symbol("K")),
    INTEGRATOR("Integrator", "1/s", block("G1", "1/s")),
    DERIVATIVE("Derivative", "s", block("G1", "s")),
    FIRST_ORDER("First order", "\\frac{1}{s+1}", block("G1", "1/(s+1)")),
    SECOND_ORDER("Second order", "\\frac{1}{s^2+\\cdots}", block("G1", "1/(s^2+s+1)")),
    PID("PID", "\\mathrm{PID}", block("C", "pid(1, 0.5, 0.1)")),
    LEAD("Lead", "\\frac{s+1}{s+10}", block("C", "(s+1)/(s+10)")),
    LAG("Lag", "\\frac{s+1}{s+0.1}", block("C", "(s+1)/(s+0.1)")),
    DELAY("Delay", "e^{-Ts}", block("G1", "exp(-0.5*s)")),
    STATE_SPACE("State space", "\\left[{A\\atop C}\\,{B\\atop D}\\right]", model("ss([0 1;-2 -3],[0;1],[1 0],0")),
    ZERO_POLE("Zero-pole", "\\circ\\,\\times", model("zpk([-1],[0 -2],5")),
    NOTE("Note", "\\mathrm{Aa}", draft -> new Note(draft.ids().next(Note.class), "Note")),
    INPUT_NODE("Input", "R", node(Node.Role.INPUT, "R")),
    NODE("Node", "x", node(Node.Role.MIXED, "x1")),
    OUTPUT_NODE("Output", "Y", node(Node.Role.OUTPUT, "Y"));

    private final String label;
    private final String symbol;
    private final Function<PageDraft, Element> factory;

    Preset(String label, String symbol, Function<PageDraft, Element> factory) {
        this.label = label;
        this.symbol = symbol;
        this.factory = factory;
    }

    /** The presets that fit a kind of diagram, then those that sample, and then the nonlinear ones. */
    public static List<ElementTemplate> of(Diagram.Kind kind) {
        if (kind == Diagram.Kind.GRAPH) {
            return List.of(
                    INPUT_NODE,
                    NODE,
                    OUTPUT_NODE,
                    NOTE,
                    SampledPreset.SAMPLER,
                    SampledPreset.ZERO_ORDER_HOLD,
                    SampledPreset.FIRST_ORDER_HOLD);
        }
        return Stream.of(EnumSet.range(BLOCK, NOTE), List.of(SampledPreset.values()), NonlinearPreset.all())
                .<ElementTemplate>flatMap(Collection::stream)
                .toList();
    }

    /** The same in the palette's order. With a sample time, what a digital loop needs most stays in sight. */
    public static List<ElementTemplate> inPalette(Diagram.Kind kind, boolean sampled) {
        List<ElementTemplate> all = new ArrayList<>(of(kind));
        if (sampled && kind == Diagram.Kind.BLOCKS) {
            List<ElementTemplate> first =
                    new ArrayList<>(EnumSet.range(SampledPreset.SAMPLER, SampledPreset.DIGITAL_BLOCK));
            first.addAll(List.of(INTEGRATOR, FIRST_ORDER));
            all.removeAll(first);
            all.addAll(all.indexOf(GAIN) + 1, first);
        }
        return all;
    }

    @Override
    public String label() {
        return label;
    }

    /** What the preset's picture shows: LaTeX; empty for a shape. */
    public String symbol() {
        return symbol;
    }

    @Override
    public boolean invitesTyping() {
        return this == BLOCK || this == GAIN || EnumSet.range(FIRST_ORDER, NOTE).contains(this);
    }

    @Override
    public Element create(PageDraft draft) {
        return factory.apply(draft);
    }

    private static Function<PageDraft, Element> symbol(String name) {
        return block(name, "");
    }

    private static Function<PageDraft, Element> block(String name, String gain) {
        return draft -> new Block(draft.ids().next(Block.class), draft.names().fresh(name), gain);
    }

    /** Beside a sample time, a call is in s only with 0 as its last argument. */
    private static Function<PageDraft, Element> model(String openCall) {
        return draft -> block("G1", openCall + draft.before().look().time().choose(")", ",0)"))
                .apply(draft);
    }

    private static Function<PageDraft, Element> node(Node.Role role, String name) {
        return draft -> new Node(draft.ids().next(Node.class), draft.names().fresh(name), role);
    }
}

package org.loopwright.editor.edits;

import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.loopwright.algebra.system.Hold;
import org.loopwright.model.snapshot.Block;
import org.loopwright.model.snapshot.Element;

/** The ready-made blocks that take samples: the switch, the holds, and gains in z. */
public enum SampledPreset implements ElementTemplate {
    SAMPLER("Sampler", Hold.IMPULSE),
    ZERO_ORDER_HOLD("Zero-order hold", Hold.ZERO_ORDER),
    DIGITAL_PI("Digital PI", "\\mathrm{PI}(z)", "C", SampledPreset::proportionalIntegral),
    DIGITAL_BLOCK("Block in z", "D(z)", "C", draft -> "(z-0.9)/(z-0.5)"),
    UNIT_DELAY("Unit delay", "z^{-1}", "G1", draft -> "1/z"),
    ACCUMULATOR("Accumulator", "\\frac{z}{z-1}", "G1", draft -> "z/(z-1)"),
    DIGITAL_PID(
            "Digital PID",
            "\\mathrm{PID}(z)",
            "C",
            draft -> proportionalIntegral(draft) + " + " + draft.names().fresh("Kd") + "*(z-1)/(" + period(draft)
                    + "*z)"),
    FIRST_ORDER_HOLD("First-order hold", Hold.FIRST_ORDER);

    private final String label;
    private final String symbol;
    private final Optional<Hold> hold;
    private final Function<PageDraft, String> name;
    private final Function<PageDraft, String> gain;

    /** Its picture says what it is, so it has no name. */
    SampledPreset(String label, Hold hold) {
        this.label = label;
        this.hold = Optional.of(hold);
        symbol = "";
        name = draft -> "";
        gain = draft -> hold.function() + "()";
    }

    SampledPreset(String label, String symbol, String name, Function<PageDraft, String> gain) {
        this.label = label;
        this.symbol = symbol;
        this.name = draft -> draft.names().fresh(name);
        this.gain = gain;
        hold = Optional.empty();
    }

    @Override
    public String label() {
        return label;
    }

    @Override
    public String shortLabel() {
        return hold.filter(each -> each != Hold.IMPULSE)
                .map(each -> each.function().toUpperCase(Locale.ROOT))
                .orElse(label);
    }

    /** What the picture of a gain in z shows, in LaTeX. */
    public String symbol() {
        return symbol;
    }

    /** Empty for a gain in z. */
    public Optional<Hold> hold() {
        return hold;
    }

    @Override
    public boolean invitesTyping() {
        return this == DIGITAL_BLOCK;
    }

    @Override
    public Element create(PageDraft draft) {
        return new Block(draft.ids().next(Block.class), name.apply(draft), gain(draft));
    }

    String gain(PageDraft draft) {
        return gain.apply(draft);
    }

    /** The integral is a backward sum, so that Ki means what it does in Kp + Ki/s. */
    private static String proportionalIntegral(PageDraft draft) {
        return draft.names().fresh("Kp") + " + " + draft.names().fresh("Ki") + "*" + period(draft) + "*z/(z-1)";
    }

    private static String period(PageDraft draft) {
        return SampleTimes.factor(draft.before().document());
    }
}

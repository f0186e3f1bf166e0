package org.loopwright.analysis.verdict;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.loopwright.algebra.RationalFunction;
import org.loopwright.algebra.polynomial.Boundary;
import org.loopwright.algebra.polynomial.Boundary.Side;
import org.loopwright.algebra.polynomial.Root;
import org.loopwright.algebra.polynomial.RootCount;
import org.loopwright.analysis.MissingValueException;
import org.loopwright.analysis.PoleCount;
import org.loopwright.analysis.Study;
import org.loopwright.analysis.result.Assurance;
import org.loopwright.analysis.result.Certainty;
import org.loopwright.analysis.result.Verdict;
import org.loopwright.analysis.result.Verdict.Tone;
import org.loopwright.analysis.wording.RootTexts;

/**
 * The verdict on a system, with its reason. It comes from the poles of the whole diagram, and never from margins.
 *
 * @param word "stable", "marginal" or "unstable"; empty if it could not be decided
 */
public record Judgement(Optional<String> word, String reason, PoleCount count, Assurance assurance) {
    /** With delays, an approximant only tells which poles are hidden, and which of those on the axis are repeated. */
    private static final int PADE_ORDER = 6;

    /**
     * Returns the verdict on a diagram, which all its analyses share.
     *
     * @throws MissingValueException if symbols with no value decide it
     */
    public static Judgement of(Study study) {
        return study.shared(Judgement.class, () -> of(CharacteristicFunction.of(study)));
    }

    /** Returns the verdict that goes with margins. It leaves out the blocks that an opening has taken off every loop. */
    public static Judgement ofClosedLoops(Study study) {
        if (study.numeric().diagram().opened().offLoop().isEmpty()) {
            return of(study);
        }
        CharacteristicFunction source = CharacteristicFunction.of(study);
        return of(source, study.numeric().closedLoopPoleCount(), List::of);
    }

    /** Judges a characteristic function at the present values. */
    public static Judgement of(CharacteristicFunction source) {
        RationalFunction function = source.keeping(Set.of());
        if (!source.symbolsOf(function).isEmpty()) {
            throw new MissingValueException(source.symbolsOf(function));
        }
        Supplier<List<Root>> hidden = () -> source.hiddenModes(PADE_ORDER);
        if (function.hasDelay()) {
            return of(source, source.system().poleCount(), hidden);
        }
        RootCount roots = RootCount.of(source.poles(PADE_ORDER));
        return of(
                source,
                new PoleCount(roots.beyond(), roots.on(), true, source.system().isWellPosed()),
                hidden);
    }

    private static Judgement of(CharacteristicFunction source, PoleCount count, Supplier<List<Root>> hiddenModes) {
        RationalFunction function = source.keeping(Set.of());
        Assurance assurance = function.hasDelay() ? Assurance.NUMERIC : CharacteristicFunction.assuranceOf(function);
        Boundary boundary = source.timeBase().boundary();
        if (!count.wellPosed()) {
            return decided(
                    "unstable",
                    "The loop is not well posed: 1 + L is 0 at infinity, so the closed loop has a pole there.",
                    count,
                    assurance);
        }
        if (count.isUndecided()) {
            return undecided(
                    "A delayed path is about as strong as the direct one up to high frequencies, so too many poles come near the axis to count.",
                    count);
        }
        if (count.isEndless()) {
            return decided(
                    "unstable",
                    "The delays put endlessly many poles " + RootTexts.place(boundary, Side.BEYOND) + ".",
                    count,
                    assurance);
        }
        if (count.isStable()) {
            return decided(
                    "stable", "Every pole lies " + RootTexts.place(boundary, Side.INSIDE) + ".", count, assurance);
        }
        RootCount hidden = RootCount.of(hiddenModes.get());
        if (count.unstable() > 0) {
            return decided(
                    "unstable",
                    lying((long) count.unstable(), hidden.beyond(), boundary, Side.BEYOND) + ".",
                    count,
                    assurance);
        }
        String onBoundary = lying(count.boundary(), hidden.on(), boundary, Side.ON);
        return switch (count.boundary() > 1 ? RepeatedModes.growth(source, PADE_ORDER) : RepeatedModes.Growth.BOUNDED) {
            case GROWS ->
                decided(
                        "unstable",
                        onBoundary + ", and a repeated one there makes the response grow.",
                        count,
                        assurance);
            case TOO_LARGE ->
                undecided(
                        onBoundary
                                + (source.system().sampledData().isPresent()
                                        ? ", and the samples do not tell"
                                        : ", and the diagram is too large to tell")
                                + " whether a repeated one there makes the response grow.",
                        count);
            case BOUNDED ->
                count.exact()
                        ? decided("marginal", onBoundary + ", and none beyond it.", count, assurance)
                        : decided(
                                "marginal",
                                onBoundary + " to within rounding, and none beyond it.",
                                count,
                                Assurance.of(
                                        Certainty.NUMERIC,
                                        "A pole is too near the imaginary axis for floating point to tell its side, and counts as on it."));
        };
    }

    private static Judgement decided(String word, String reason, PoleCount count, Assurance assurance) {
        return new Judgement(Optional.of(word), reason, count, assurance);
    }

    private static Judgement undecided(String reason, PoleCount count) {
        return new Judgement(
                Optional.empty(),
                reason,
                count,
                Assurance.of(
                        Certainty.NUMERIC, "There is no verdict on stability, as the poles could not all be judged."));
    }

    public Verdict verdict() {
        return switch (word.orElse("")) {
            case "stable" -> new Verdict(Tone.GOOD, "Stable", reason);
            case "marginal" -> new Verdict(Tone.MARGINAL, "Marginally stable", reason);
            case "unstable" -> new Verdict(Tone.BAD, "Unstable", reason);
            default -> new Verdict(Tone.UNKNOWN, "Undecided", reason);
        };
    }

    /** Returns the verdict with a label such as "Closed loop stable", for a place beside the open loop. */
    public Verdict closedLoopVerdict() {
        Verdict verdict = verdict();
        return word.isEmpty()
                ? verdict
                : new Verdict(verdict.tone(), "Closed loop " + verdict.label().toLowerCase(Locale.ROOT), reason);
    }

    private static String lying(long poles, int hidden, Boundary boundary, Side side) {
        String which = hidden >= poles ? "" : hidden + " of them ";
        return poles
                + (poles == 1 ? " pole lies " : " poles lie ")
                + RootTexts.place(boundary, side)
                + (hidden == 0 ? "" : " (" + which + "hidden from the transfer function)");
    }
}

package org.loopwright.reduction.rules;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.loopwright.model.snapshot.Block;
import org.loopwright.model.snapshot.Element;
import org.loopwright.model.snapshot.Junction;
import org.loopwright.model.snapshot.Port;
import org.loopwright.model.snapshot.TakeOff;
import org.loopwright.model.snapshot.Wire;
import org.loopwright.reduction.rules.SignalPaths.Arm;

/** Finds the rules that turn several blocks into one: series, parallel and feedback. */
final class Combinations {

    private final WorkingPage page;
    private final Set<String> selection;
    private final List<Junction> sums;
    private final Map<String, List<Arm>> arms = new HashMap<>();

    /** Where two or more blocks of a longer chain or bundle are selected, only those are combined. */
    Combinations(WorkingPage page, Set<String> selection) {
        this.page = page;
        this.selection = selection;
        sums = SignalPaths.sums(page);
    }

    Stream<Move> series() {
        return SignalPaths.plainBlocks(page).stream()
                .filter(block -> SignalPaths.soleSource(page, SignalPaths.into(page, block.id()))
                        .filter(this::isPlain)
                        .isEmpty())
                .map(first -> Stream.iterate(
                                Optional.<Element>of(first),
                                Optional::isPresent,
                                block -> SignalPaths.soleTarget(
                                                page, block.get().id())
                                        .filter(this::isPlain))
                        .map(block -> block.get().id())
                        .toList())
                .flatMap(this::selectedStretches)
                .filter(chain -> chain.size() > 1)
                .map(this::series);
    }

    private Stream<List<String>> selectedStretches(List<String> chain) {
        List<String> chosen = chain.stream().filter(selection::contains).toList();
        return chosen.size() < 2
                ? SampledRole.stretches(chain, page::gain).stream()
                : Stream.of(
                        chain.subList(chain.indexOf(chosen.get(0)), chain.indexOf(chosen.get(chosen.size() - 1)) + 1));
    }

    private Move series(List<String> chain) {
        String last = chain.get(chain.size() - 1);
        List<String> involved = new ArrayList<>(chain);
        chain.stream()
                .skip(1)
                .forEach(block -> involved.add(SignalPaths.into(page, block).id()));
        Gain product = Gain.product(chain.stream().map(page::gain).toList());
        return new Move(
                Rule.SERIES,
                involved,
                () -> "Multiply " + StepPhrases.gains(page, chain) + ", which are in series.",
                Gain.ONE,
                edited -> {
                    Rewirings edits = new Rewirings(edited);
                    edited.put(MainLines.between((Element) edited.item(last), (Element) edited.item(chain.get(0))));
                    for (String block : chain.subList(0, chain.size() - 1)) {
                        edited.forgetSignal(block);
                        edits.bypass(block);
                    }
                    edited.setGain(last, product);
                });
    }

    /** @param oneJunction whether only arms that end at the same junction count, not those at its neighbours */
    Stream<Move> parallel(boolean oneJunction) {
        return sums.stream()
                .flatMap(end -> arms(end).stream()
                        .collect(Collectors.groupingBy(
                                arm -> List.of(
                                        arm.origin(), oneJunction ? arm.term().junction() : ""),
                                LinkedHashMap::new,
                                Collectors.toList()))
                        .values()
                        .stream()
                        .map(this::selectedArms)
                        .filter(bundle -> bundle.size() > 1)
                        .map(bundle -> parallel(bundle, end.id())));
    }

    private List<Arm> selectedArms(List<Arm> bundle) {
        List<Arm> chosen = bundle.stream()
                .filter(arm -> arm.ids().stream()
                        .anyMatch(id ->
                                selection.contains(id) && !id.equals(arm.term().junction())))
                .toList();
        return chosen.size() < 2 ? bundle : chosen;
    }

    private Move parallel(List<Arm> bundle, String end) {
        // The result takes the place of the arm on the main line.
        Arm kept = Collections.min(
                bundle,
                Comparator.comparing(arm -> MainLines.sideWires(
                                page, page.targetOf(arm.term().wire()), Set.of())
                        .contains(arm.term().wire())));
        // The result is subtracted only if all its parts were; otherwise the added parts come first.
        boolean negative = bundle.stream().allMatch(arm -> arm.term().negative());
        List<Arm> ordered = bundle.stream()
                .sorted(Comparator.comparing((Arm arm) -> arm.term().negative())
                        .thenComparing(arm -> arm.block().isPresent()))
                .toList();
        Gain sum = Gain.sum(ordered.stream()
                .map(arm -> arm.gain(page).negatedIf(arm.term().negative() != negative))
                .toList());
        Supplier<String> description = () -> "Add "
                + StepPhrases.list(
                        ordered.stream().map(arm -> StepPhrases.arm(page, arm)).toList()) + ", which are in parallel"
                + (ordered.get(ordered.size() - 1).term().negative() && !negative ? ", each with its sign." : ".");
        return new Move(Rule.PARALLEL, involved(bundle), description, Gain.ONE, edited -> {
            Rewirings edits = new Rewirings(edited);
            bundle.forEach(arm -> edits.forgetPartialSums(arm.term().junction(), end));
            Wire wire = kept.term().wire();
            edited.put(wire.withNegative(wire.negative() ^ kept.term().negative() ^ negative));
            String block = kept.block()
                    .map(Block::id)
                    .orElseGet(
                            () -> edits.insertOn(wire.id(), edits.newBlock(sum)).element());
            edited.setGain(block, sum);
            edited.forgetSignal(block);
            bundle.stream().filter(arm -> arm != kept).forEach(edits::removeArm);
            bundle.forEach(arm -> edits.settle(arm.term().junction()));
        });
    }

    /** Loops whose forward path is one block, inner ones first. */
    Stream<Move> feedback() {
        return sums.stream()
                .flatMap(end -> SignalPaths.soleTarget(page, end.id()).filter(this::isPlain).stream()
                        .flatMap(block -> returningFrom(block, end)
                                .map(arm -> feedback(Optional.of(block.id()), arm, end.id()))));
    }

    /** Loops whose forward path is a bare wire. */
    Stream<Move> directFeedback() {
        return sums.stream()
                .filter(end -> SignalPaths.uses(page, end.id()).size() > 1)
                .flatMap(end -> returningFrom(end, end).map(arm -> feedback(Optional.empty(), arm, end.id())));
    }

    private Stream<Arm> returningFrom(Element origin, Junction end) {
        List<Arm> all = arms(end);
        return all.stream().filter(arm -> all.size() > 1 && arm.origin().equals(Port.of(origin.id())));
    }

    private Move feedback(Optional<String> forward, Arm back, String end) {
        boolean negative = back.term().negative();
        Gain forwardGain = forward.map(page::gain).orElse(Gain.ONE);
        Gain divisor = forwardGain.times(back.gain(page)).negatedIf(negative).complement();
        Gain closed = forwardGain.times(divisor.reciprocal());
        List<String> involved = involved(List.of(back));
        for (String id = back.term().junction();
                !id.equals(forward.orElse(end));
                id = SignalPaths.soleTarget(page, id).orElseThrow().id()) {
            involved.addAll(List.of(id, page.outgoing(id).get(0).id()));
        }
        involved.add(forward.orElse(end));
        Supplier<String> description = () -> "Close the " + (negative ? "negative" : "positive")
                + " feedback loop with "
                + forward.map(id -> StepPhrases.gain(page, id)).orElse("a direct wire") + " forward and "
                + back.block()
                        .map(block -> StepPhrases.gain(page, block.id()) + " back.")
                        .orElse("unity feedback.")
                + (back.term().junction().equals(end) ? "" : " Neighbouring summing junctions may change places.");
        return new Move(
                negative ? Rule.NEGATIVE_FEEDBACK : Rule.POSITIVE_FEEDBACK, involved, description, divisor, edited -> {
                    Rewirings edits = new Rewirings(edited);
                    edits.forgetPartialSums(back.term().junction(), end);
                    edits.removeArm(back);
                    if (forward.isPresent()) {
                        edited.setGain(forward.get(), closed);
                        edited.forgetSignal(end);
                    } else {
                        edits.insertAfter(end, edits.newBlock(closed));
                    }
                    edits.settle(back.term().junction());
                });
    }

    Stream<Move> idleJunctions() {
        return page.elements(Junction.class).stream()
                .map(Junction::id)
                .filter(id -> page.incoming(id).size() == 1
                        && !SignalPaths.origin(page, SignalPaths.into(page, id))
                                .element()
                                .equals(id))
                .map(id -> new Move(
                        Rule.REMOVE_JUNCTION,
                        List.of(id),
                        () -> "A summing junction with one input only passes on its signal and sign.",
                        Gain.ONE,
                        edited -> new Rewirings(edited).settle(id)));
    }

    /** The arms, with the take-off points and wires that lead to them. */
    private List<String> involved(List<Arm> arms) {
        List<String> ids = new ArrayList<>();
        for (Arm arm : arms) {
            ids.addAll(arm.ids());
            for (Wire wire : SignalPaths.upstream(page, arm.start())) {
                ids.add(wire.id());
                if (page.sourceOf(wire) instanceof TakeOff takeOff) {
                    ids.add(takeOff.id());
                }
            }
        }
        return ids;
    }

    private List<Arm> arms(Junction end) {
        return arms.computeIfAbsent(
                end.id(),
                id -> SignalPaths.terms(page, id).stream()
                        .map(term -> SignalPaths.arm(page, term))
                        .toList());
    }

    private boolean isPlain(Element element) {
        return SignalPaths.isPlainBlock(page, element);
    }
}

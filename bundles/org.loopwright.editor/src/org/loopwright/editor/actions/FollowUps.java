package org.loopwright.editor.actions;

import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.loopwright.editor.edits.DrawnPage;
import org.loopwright.editor.edits.Edit;
import org.loopwright.editor.edits.EquivalentMove;
import org.loopwright.editor.edits.NodeRoles;
import org.loopwright.editor.edits.SampleTimes;
import org.loopwright.editor.edits.TakeOffDrop;
import org.loopwright.editor.session.EditorSession;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.Node;
import org.loopwright.model.validation.Descriptions;
import org.loopwright.notation.typeset.MissingLetters;
import org.loopwright.reduction.rules.Step;

/** Offers, above the page, what an edit has made the likely next thing to do. */
public final class FollowUps {

    /** More nodes than this at once are a graph in the making, and Problems lists each of them. */
    private static final int MOST_ROLES = 4;

    private final Editing editing;
    private final Set<String> warned = new HashSet<>();

    private FollowUps(Editing editing) {
        this.editing = editing;
    }

    public static void install(Editing editing) {
        FollowUps offers = new FollowUps(editing);
        editing.viewer().onDropped(offers::offerEquivalentMove);
        editing.session().stack().addCommandStackEventListener(event -> {
            if (event.isPostChangeEvent()) {
                offers.afterChange();
            }
        });
        offers.afterChange();
    }

    private void afterChange() {
        if (editing.sheet().isGraph()) {
            offerRoles();
        }
        if (SampleTimes.isMissing(editing.sheet().document())) {
            editing.notices()
                    .show(
                            "Samplers and blocks in z need a sample time.",
                            Map.of("Set the sample time…", () -> DiagramActions.askForSampleTime(editing)));
        }
        MissingLetters.in(editing.sheet().document()).filter(warned::add).ifPresent(editing.notices()::show);
    }

    /** The first input and the first output are offered; a further node may only be waiting for its branches. */
    private void offerRoles() {
        Diagram graph = editing.sheet().diagram();
        Map<String, Node.Role> roles = NodeRoles.lacking(graph);
        if (roles.isEmpty() || roles.size() > MOST_ROLES) {
            return;
        }
        String uses = roles.entrySet().stream()
                .sorted(Map.Entry.comparingByValue())
                .map(each -> Descriptions.of(graph.element(each.getKey()), graph) + " as "
                        + each.getValue().name().toLowerCase(Locale.ROOT))
                .collect(Collectors.joining(" and "));
        String lacking = Stream.of(Node.Role.INPUT, Node.Role.OUTPUT)
                .filter(roles::containsValue)
                .map(role -> "no " + role.name().toLowerCase(Locale.ROOT))
                .collect(Collectors.joining(" and "));
        editing.notices()
                .show(
                        "The graph has " + lacking + ".",
                        Map.of(
                                "Use " + uses,
                                () -> editing.session().execute(NodeRoles.assign(editing.sheet(), roles))));
    }

    private void offerEquivalentMove(TakeOffDrop drop) {
        if (!drop.changesSignal()) {
            return;
        }
        EditorSession session = editing.session();
        // A step of a reduction has refused the drop, so there is nothing to undo.
        boolean dropped = session.step() == 0;
        EquivalentMove.Stage stage = new EquivalentMove.Stage() {
            /** What prepares a rule becomes part of its step, and leaves the diagram before it as it is. */
            private Optional<DrawnPage> prepared = Optional.empty();

            @Override
            public DrawnPage sheet() {
                return prepared.orElse(session.sheet());
            }

            @Override
            public void execute(Edit edit) {
                prepared = Optional.of(sheet().with(edit.document()));
            }

            @Override
            public void take(Step step) {
                prepared = Optional.empty();
                ReduceActions.take(editing, step);
            }
        };
        Optional<Map<String, Runnable>> offer = EquivalentMove.of(drop)
                .map(move -> Map.<String, Runnable>of("Move it " + move.destination() + " by the rules", () -> {
                    if (dropped) {
                        session.stack().undo();
                    }
                    move.carryOut(stage);
                }));
        if (dropped) {
            editing.notices()
                    .show(
                            "The dot now taps another signal, which changes the results.",
                            offer.orElse(Map.of("Undo", session.stack()::undo)));
        } else {
            offer.ifPresent(
                    links -> editing.notices().show("There the take-off point would tap another signal.", links));
        }
    }
}

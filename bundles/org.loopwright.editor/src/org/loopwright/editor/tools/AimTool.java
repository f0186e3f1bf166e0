package org.loopwright.editor.tools;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.gef.tools.AbstractTool;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.KeyEvent;
import org.eclipse.swt.events.TraverseEvent;
import org.loopwright.editor.edits.Connecting;
import org.loopwright.editor.edits.DrawnPage;
import org.loopwright.editor.edits.Navigation;
import org.loopwright.editor.edits.Spot;
import org.loopwright.editor.figures.Cues;
import org.loopwright.editor.parts.DiagramViewer;
import org.loopwright.editor.session.EditCommand;
import org.loopwright.model.snapshot.Point;
import org.loopwright.notation.drawing.Box;
import org.loopwright.notation.scene.Positions;

/**
 * The keyboard's way to drag: the arrow keys and Tab go from one place where the drag could end to the next, the page
 * shows the outcome, and Enter or a click takes it.
 */
public final class AimTool extends AbstractTool {

    /**
     * What is aimed at.
     *
     * @param outcome the command for a spot; a spot that has none is passed over
     * @param then runs after the command, with the chosen spot
     */
    public record Aim(
            Point origin, List<Spot> spots, Function<Spot, Optional<EditCommand>> outcome, Consumer<Spot> then) {}

    private final DiagramViewer viewer;
    private final Aim aim;
    private final Runnable ended;
    private Optional<Spot> present = Optional.empty();

    /** @param ended runs when the tool is put away, with or without a choice */
    public AimTool(DiagramViewer viewer, Aim aim, Runnable ended) {
        this.viewer = viewer;
        this.aim = aim;
        this.ended = ended;
    }

    /** Aims at the likeliest spot, which is the nearest of the best {@link #rank}. Returns whether there is any. */
    public boolean start() {
        goToFirst(Navigation.nearest(aim.spots(), aim.origin()).sorted(Comparator.comparingInt(this::rank)));
        return present.isPresent();
    }

    /** A free port comes first, and last what would only loop the selected item back on itself. */
    private int rank(Spot spot) {
        DrawnPage sheet = viewer.session().sheet();
        Stream<String> ends = sheet.connections(List.of(spot.id())).stream()
                .flatMap(
                        wire -> Stream.of(wire.source().element(), wire.target().element()));
        if (Stream.concat(Stream.of(spot.id()), ends).anyMatch(viewer.session().selection()::contains)) {
            return 2;
        }
        return spot instanceof Spot.Pin pin
                        && Connecting.wireAt(sheet.diagram(), pin.port(), pin.output())
                                .isEmpty()
                ? 0
                : 1;
    }

    private void goToFirst(Stream<Spot> spots) {
        spots.filter(spot -> aim.outcome().apply(spot).isPresent()).findFirst().ifPresent(spot -> {
            present = Optional.of(spot);
            viewer.camera().reveal(Box.around(Positions.drawn(spot.at()), 0, 0));
            viewer.preview(aim.outcome().apply(spot), Cues.target(spot.at()));
        });
    }

    @Override
    protected String getCommandName() {
        return REQ_CONNECTION_END;
    }

    @Override
    protected void handleKeyTraversed(TraverseEvent event) {
        CanvasKeys.keepTab(event);
    }

    @Override
    protected boolean handleKeyDown(KeyEvent event) {
        Point step = CanvasKeys.direction(event);
        if (step.x() != 0 || step.y() != 0) {
            goToFirst(Navigation.towards(aim.spots(), present.map(Spot::at).orElse(aim.origin()), step.x(), step.y()));
        } else if (event.keyCode == SWT.TAB) {
            goToFirst(Navigation.following(aim.spots(), present, (event.stateMask & SWT.SHIFT) == 0));
        } else if (event.character == SWT.CR) {
            accept();
        } else {
            return super.handleKeyDown(event);
        }
        event.doit = false;
        return true;
    }

    @Override
    protected boolean handleMove() {
        goToFirst(Navigation.nearest(aim.spots(), viewer.camera().toPage(getLocation().x, getLocation().y)));
        return true;
    }

    @Override
    protected boolean handleButtonUp(int button) {
        if (button == 1) {
            accept();
        } else {
            getDomain().loadDefaultTool();
        }
        return true;
    }

    private void accept() {
        getDomain().loadDefaultTool();
        present.ifPresent(spot -> {
            aim.outcome().apply(spot).ifPresent(viewer.session().stack()::execute);
            aim.then().accept(spot);
        });
    }

    /** An undo may take the spots away. */
    @Override
    protected boolean handleCommandStackChanged() {
        getDomain().loadDefaultTool();
        return true;
    }

    @Override
    public void deactivate() {
        if (viewer.getControl() != null) {
            viewer.endPreview();
            ended.run();
        }
        super.deactivate();
    }
}

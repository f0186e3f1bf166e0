package org.loopwright.editor.parts;

import java.util.Optional;
import org.eclipse.draw2d.IFigure;
import org.eclipse.gef.LayerConstants;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.loopwright.editor.figures.DrawingFigure;
import org.loopwright.notation.drawing.Drawing;
import org.loopwright.notation.scene.Scene;
import org.loopwright.notation.scene.Transition;

/** Plays the change from one step of a reduction to another, in place of the page's own figures. Any input ends it. */
final class StepAnimation {
    private static final int FRAME_MILLIS = 15;

    /** A frame of a larger page takes too long to look like motion. */
    private static final int MOST_CONNECTIONS = 400;

    private final Control canvas;
    private final IFigure page;
    private final DrawingFigure frames = new DrawingFigure();
    private final Runnable tick = this::tick;
    private Optional<Scene> origin = Optional.empty();
    private Optional<Transition> transition = Optional.empty();
    private long started;

    StepAnimation(Control canvas, RootPart root) {
        this.canvas = canvas;
        page = root.getLayer(LayerConstants.PRINTABLE_LAYERS);
        root.getLayer(LayerConstants.SCALED_FEEDBACK_LAYER).add(frames, 0);
        canvas.addListener(SWT.MouseDown, event -> stop());
    }

    void start(Scene from, Scene to) {
        if (from.links().size() <= MOST_CONNECTIONS) {
            origin = Optional.of(from);
            started = System.nanoTime();
            page.setVisible(false);
            aimAt(to);
            tick();
        }
    }

    /** Lets an animation that is under way end in another scene, as when what is new has been lit up. */
    void aimAt(Scene to) {
        transition = origin.map(from -> new Transition(from, to));
    }

    private void tick() {
        double time = (System.nanoTime() - started) / 1e6 / Transition.MILLIS;
        if (canvas.isDisposed() || transition.isEmpty()) {
            return;
        }
        if (time >= 1) {
            stop();
        } else {
            frames.setDrawing(transition.get().at(time));
            canvas.getDisplay().timerExec(FRAME_MILLIS, tick);
        }
    }

    private void stop() {
        origin = Optional.empty();
        transition = Optional.empty();
        frames.setDrawing(Drawing.EMPTY);
        page.setVisible(true);
    }
}

package org.loopwright.views.strip;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.loopwright.editor.DiagramSession;
import org.loopwright.model.validation.ModelException;
import org.loopwright.views.base.ActiveDiagram;
import org.loopwright.views.base.Subject;
import org.loopwright.views.sheet.Prose;
import org.loopwright.views.support.Bars;
import org.loopwright.views.support.Failures;
import org.loopwright.views.support.MainWindow;
import org.loopwright.views.support.Recomputer;

/**
 * The row at the foot of the window that sums up the active diagram: the pair of signals, the transfer function, the
 * opened loops, the break, the margins and the verdict. A click on a field leads to its detail.
 */
public final class ResultStrip extends Composite {
    private static final int HEIGHT = 36;
    private static final int GAP = 4;

    /** The names of wires give way when the transfer function would get less than this. */
    private static final int ROOM_FOR_TRANSFER = 330;

    private static final int NARROWEST_NAME = 110;

    private final Composite lists = new Composite(this, SWT.NONE);
    private final StripField transfer = new StripField(this);
    private final StripField opened = new StripField(this);
    private final StripField loopBreak = new StripField(this);
    private final StripField margins = new StripField(this);
    private final StripField verdict = new StripField(this);
    private final Recomputer<TransferSummary> algebra =
            new Recomputer<>("Summing up the transfer function", this::show, this::algebraFailed, this::algebraSlow);
    private final Recomputer<LoopSummary> numbers =
            new Recomputer<>("Summing up the loop", this::show, this::numbersFailed, this::numbersSlow);
    private final Consumer<String> showAnalysis;
    private final SignalChooser signals;
    private final ActiveDiagram diagram;

    /** @param showAnalysis brings up the view of the analysis with an id */
    public ResultStrip(Composite parent, Consumer<String> showAnalysis) {
        super(parent, SWT.NONE);
        this.showAnalysis = showAnalysis;
        Bars.putOnPaper(this);
        RowLayoutFactory.fillDefaults().center(true).spacing(6).wrap(false).applyTo(lists);
        signals = new SignalChooser(lists);
        diagram = new ActiveDiagram(this, MainWindow.page(), this::switched, this::refresh);
        addListener(SWT.Resize, event -> {
            // The window's bar keeps four pixels back from a control that stretches, and a fraction needs them.
            setSize(getSize().x, Math.max(getSize().y, HEIGHT));
            arrange();
        });
        addListener(SWT.Dispose, event -> stop());
        forget();
        refresh();
    }

    /** What the fields say, one on each line. */
    public String text() {
        return Stream.of(transfer, opened, loopBreak, margins, verdict)
                .map(StripField::text)
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining("\n"));
    }

    @Override
    public Point computeSize(int widthHint, int heightHint, boolean changed) {
        return new Point(Math.max(1, widthHint), Math.max(HEIGHT, lists.computeSize(SWT.DEFAULT, SWT.DEFAULT).y));
    }

    private void stop() {
        algebra.cancel();
        numbers.cancel();
    }

    private void switched() {
        forget();
        diagram.session().ifPresent(RememberedSignals::restore);
    }

    private void forget() {
        stop();
        signals.clear();
        Stream.of(transfer, opened, loopBreak, margins, verdict).forEach(field -> field.show(StripItem.NONE));
        arrange();
    }

    private void refresh() {
        DiagramSession session = diagram.session().orElse(null);
        Subject subject = session == null ? null : Subject.of(session);
        if (session == null || subject == null || subject.isEmpty()) {
            forget();
            show(transfer, TransferSummary.note("The transfer function, the margins and the verdict appear here."));
        } else {
            RememberedSignals.store(session);
            show(opened, OpeningsSummary.of(session));
            algebra.request(() -> TransferSummary.of(subject));
            numbers.request(() -> subject.unit().during(() -> LoopSummary.of(subject, session, showAnalysis)));
        }
    }

    private void show(TransferSummary summary) {
        if (signals.show(summary.signals()) | transfer.show(summary.transfer())) {
            arrange();
        }
    }

    private void show(LoopSummary summary) {
        if (loopBreak.show(summary.loopBreak()) | margins.show(summary.margins()) | verdict.show(summary.verdict())) {
            arrange();
        }
    }

    private void show(StripField field, StripItem item) {
        if (field.show(item)) {
            arrange();
        }
    }

    private void algebraFailed(Throwable failure) {
        show(transfer, TransferSummary.explain(failure));
    }

    private void algebraSlow() {
        show(transfer, TransferSummary.note("Working…"));
    }

    /** The first field already names the problems of an unfinished diagram. */
    private void numbersFailed(Throwable failure) {
        show(LoopSummary.saying(
                failure instanceof ModelException
                        ? StripItem.NONE
                        : StripItem.of(
                                Failures.explain(failure),
                                () -> showAnalysis.accept(LoopSummary.STABILITY),
                                Prose.warning("No verdict"))));
    }

    /** The last verdict goes, as it no longer belongs to the diagram. */
    private void numbersSlow() {
        show(LoopSummary.saying(
                StripItem.of("", () -> showAnalysis.accept(LoopSummary.STABILITY), Prose.muted("Working…"))));
    }

    private void arrange() {
        Point size = getSize();
        lists.pack(true);
        lists.setLocation(2 * GAP, (size.y - lists.getSize().y) / 2);
        int left = lists.getSize().x + 4 * GAP;
        int right = size.x - GAP;
        for (StripField field : List.of(verdict, margins, loopBreak, opened)) {
            int width = field.wantedWidth();
            if (field == loopBreak || field == opened) {
                int spare = right - left - Math.min(transfer.wantedWidth(), ROOM_FOR_TRANSFER);
                int sharers = field == loopBreak && opened.wantedWidth() > 0 ? 2 : 1;
                width = Math.min(width, Math.max(NARROWEST_NAME, spare / sharers));
            }
            right -= width;
            field.setBounds(right, 0, width, size.y);
        }
        transfer.setBounds(left, 0, Math.max(0, Math.min(transfer.wantedWidth(), right - left)), size.y);
    }
}

package org.loopwright.editor.actions;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.print.LatexPrinter;
import org.loopwright.editor.paint.Appearance;
import org.loopwright.editor.paint.SwtSurface;
import org.loopwright.io.equations.EquationWriter;
import org.loopwright.model.scope.Expansion;
import org.loopwright.model.snapshot.Document;
import org.loopwright.notation.drawing.Box;
import org.loopwright.notation.drawing.Drawing;
import org.loopwright.notation.drawing.Ink;
import org.loopwright.notation.drawing.Lettering;
import org.loopwright.notation.drawing.Mark;
import org.loopwright.notation.typeset.Typesetter;
import org.loopwright.reduction.convert.Conversions;
import org.loopwright.reduction.convert.NodeEquation;
import org.loopwright.reduction.graph.FlowGraph;

/** Shows a document's node equations typeset, and copies them as signal equations or as LaTeX. */
final class EquationsDialog extends Dialog {
    private static final int COPY = IDialogConstants.CLIENT_ID;
    private static final int COPY_LATEX = COPY + 1;
    /** Typesetting takes milliseconds a line, and nobody reads more than this; the copies are complete. */
    private static final int MOST_SHOWN = 200;

    private static final int MARGIN = 16;
    private static final int LINE_GAP = 10;

    private final Document document;
    private final List<NodeEquation> equations;

    /** @throws InputException if the diagram is unfinished */
    EquationsDialog(Shell parent, Document document) {
        super(parent);
        this.document = document;
        equations = NodeEquation.of(FlowGraph.of(document, Expansion.NAMES));
        if (equations.isEmpty()) {
            throw new InputException("There are no equations yet: no signal leads to an output.");
        }
    }

    /** Copies equations that can be pasted into a page, or saved as an {@code .eqs} file. */
    static void copy(Document document) {
        DiagramClipboard.put(EquationWriter.toText(Conversions.toGraph(document)), TextTransfer.getInstance());
    }

    @Override
    protected void configureShell(Shell shell) {
        super.configureShell(shell);
        shell.setText("Node Equations");
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        Drawing drawing = typeset();
        Box box = drawing.bounds().grown(MARGIN);
        ScrolledComposite scroller = new ScrolledComposite(parent, SWT.H_SCROLL | SWT.V_SCROLL);
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .hint((int) Math.min(900, box.width()), (int) Math.min(480, box.height()))
                .applyTo(scroller);
        Canvas canvas = new Canvas(scroller, SWT.DOUBLE_BUFFERED);
        Appearance.fixBackground(canvas, Ink.PAPER);
        canvas.addPaintListener(event -> SwtSurface.paint(event.gc, drawing, -box.x(), -box.y(), 1));
        scroller.setContent(canvas);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.setMinSize((int) box.width(), (int) box.height());
        return scroller;
    }

    /** The equals signs stand in one column. */
    private Drawing typeset() {
        List<Mark> marks = new ArrayList<>();
        double top = 0;
        for (NodeEquation equation : equations.subList(0, Math.min(MOST_SHOWN, equations.size()))) {
            Lettering left = Typesetter.math(equation.left().toLatex());
            Lettering right = Typesetter.math("{}=" + equation.right().toLatex());
            var baseline =
                    new org.loopwright.notation.drawing.PagePoint(0, top + Math.max(left.ascent(), right.ascent()));
            marks.add(new Mark.Label(left, baseline.plus(-left.width(), 0), Ink.TEXT));
            marks.add(new Mark.Label(right, baseline, Ink.TEXT));
            top = baseline.y() + Math.max(left.descent(), right.descent()) + LINE_GAP;
        }
        if (equations.size() > MOST_SHOWN) {
            String more = "and " + (equations.size() - MOST_SHOWN) + " more; copy them to see all";
            marks.add(Mark.Label.at(Typesetter.text(more, Typesetter.TEXT_SIZE), 0, top, Ink.MUTED));
        }
        return new Drawing(marks);
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, COPY, "&Copy", false);
        createButton(parent, COPY_LATEX, "Copy as &LaTeX", false);
        createButton(parent, IDialogConstants.CANCEL_ID, "Close", true);
    }

    @Override
    protected void buttonPressed(int button) {
        setReturnCode(button);
        close();
    }

    /** Shows the dialog, and then makes the copy that was asked for. */
    void show() {
        int button = open();
        if (button == COPY) {
            copy(document);
        } else if (button == COPY_LATEX) {
            String lines = equations.stream()
                    .map(equation -> "  " + equation.left().toLatex() + " &= "
                            + equation.right().toLatex())
                    .collect(Collectors.joining(" \\\\\n", "\\begin{align*}\n", "\n\\end{align*}\n"));
            DiagramClipboard.put(LatexPrinter.forPdflatex(lines), TextTransfer.getInstance());
        }
    }
}

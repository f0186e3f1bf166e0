package org.loopwright.ui.tests.window;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.loopwright.app.files.Opener;
import org.loopwright.editor.DiagramSession;
import org.loopwright.io.equations.EquationReader;
import org.loopwright.model.file.LoopFiles;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.DiagramBuilder;
import org.loopwright.model.snapshot.Document;
import org.loopwright.model.snapshot.Point;
import org.loopwright.notation.layout.Tidy;
import org.loopwright.ui.tests.harness.Ui;
import org.loopwright.ui.tests.harness.Wait;
import org.loopwright.views.support.MainWindow;

/** Diagrams for the tests of the window, and ways to open them. */
final class Samples {
    /** Stable for K between 0 and 6. */
    static final String THIRD_ORDER = """
            input R
            output Y
            param K = 2
            block G = 1/(s*(s+1)*(s+2))
            E = R - Y
            Y = G*(K*E)
            """;

    /** Two loops that do not touch, and a path round the first. */
    static final String TWO_LOOPS = """
            input R
            output Y
            A = G1*(R - H1*A)
            Y = G2*(A + F*R - H2*Y)
            """;

    private Samples() {}

    /** Sections in a row, each with a loop of its own: 2^n terms in the determinant. */
    static String chainOfLoops(int sections, String gain) {
        return "input x0\noutput x" + sections + "\n"
                + IntStream.rangeClosed(1, sections)
                        .mapToObj(i -> "x" + i + " = x" + (i - 1) + " - " + gain.replace("#", "" + i) + "*x" + i)
                        .collect(Collectors.joining("\n"));
    }

    static Document document(String equations) {
        return Tidy.complete(
                EquationReader.read(equations, "sample", Diagram.Kind.BLOCKS).document());
    }

    static DiagramSession open(String equations) {
        return open(document(equations));
    }

    static DiagramSession open(Document document) {
        Ui.run(() -> MainWindow.openUntitled(document, "sample"));
        return session();
    }

    static Path save(String equations, Path file) throws IOException {
        Files.createDirectories(file.getParent());
        LoopFiles.write(document(equations), file);
        return file;
    }

    /** Writes {@link #THIRD_ORDER} to a file, and opens that. */
    static Path openSaved(Path file) throws IOException {
        save(THIRD_ORDER, file);
        Ui.run(() -> Opener.open(List.of(file)));
        awaitTitle(file.getFileName().toString());
        return file;
    }

    static Document saved(Path file) {
        return LoopFiles.read(file).document();
    }

    static String savedK(Path file) {
        return saved(file).parameter("K").orElseThrow().value();
    }

    /** Shifts the whole drawing, and returns the document. */
    static Document move(DiagramSession session) {
        return Ui.call(() -> {
            Diagram diagram = session.document().diagram();
            DiagramBuilder moved = diagram.toBuilder();
            diagram.elements()
                    .forEach(element -> moved.put(element.withPosition(
                            element.position().map(at -> new Point(at.x(), at.y() + 40)))));
            session.apply("Move", session.document().withDiagram(moved.build()));
            return session.document();
        });
    }

    static DiagramSession session() {
        return Wait.untilPresent("a diagram", MainWindow::activeSession);
    }

    static String value(DiagramSession session, String symbol) {
        return Ui.call(() -> session.document().parameter(symbol).orElseThrow().value());
    }

    static void awaitTitle(String name) {
        Wait.untilEquals(name + " – Loopwright", () -> Ui.shell().getText());
    }
}

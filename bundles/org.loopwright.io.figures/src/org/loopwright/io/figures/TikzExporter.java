package org.loopwright.io.figures;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import org.loopwright.io.FigureExporter;
import org.loopwright.model.snapshot.Document;
import org.loopwright.notation.layout.Tidy;
import org.loopwright.notation.scene.Look;

/** Writes a LaTeX file whose one page is the diagram. It needs only packages that every TeX installation has. */
public final class TikzExporter implements FigureExporter {

    @Override
    public void write(Document document, boolean names, OutputStream out) throws IOException {
        TikzDiagram picture = new TikzDiagram(
                Tidy.complete(document.diagram()),
                Look.EXPRESSIONS.withExpressions(!names).in(document));
        String text = "% Compile with pdflatex, or copy the styles and the tikzpicture into your own document.\n"
                + "\\documentclass{article}\n"
                + "\\usepackage[paperwidth=" + Math.round(picture.width() + 2) + "pt, paperheight="
                + Math.round(picture.height() + 2) + "pt, margin=0pt]{geometry}\n"
                + TikzDiagram.preamble()
                + "\\pagestyle{empty}\n\\begin{document}\n\\noindent\n"
                + picture.text()
                + "\n\\end{document}\n";
        out.write(text.getBytes(StandardCharsets.UTF_8));
    }
}

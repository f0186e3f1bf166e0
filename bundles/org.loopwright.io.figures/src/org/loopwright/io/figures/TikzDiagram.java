package org.loopwright.io.figures;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.loopwright.model.snapshot.Block;
import org.loopwright.model.snapshot.Connection;
import org.loopwright.model.snapshot.Diagram;
import org.loopwright.model.snapshot.Element;
import org.loopwright.model.snapshot.Input;
import org.loopwright.model.snapshot.Junction;
import org.loopwright.model.snapshot.Node;
import org.loopwright.model.snapshot.Note;
import org.loopwright.model.snapshot.Output;
import org.loopwright.model.snapshot.Subsystem;
import org.loopwright.model.snapshot.TakeOff;
import org.loopwright.model.snapshot.Wire;
import org.loopwright.notation.drawing.Box;
import org.loopwright.notation.drawing.Drawing;
import org.loopwright.notation.drawing.Mark;
import org.loopwright.notation.drawing.PagePoint;
import org.loopwright.notation.scene.DrawnConnection;
import org.loopwright.notation.scene.Look;
import org.loopwright.notation.scene.SamplerSymbols;
import org.loopwright.notation.scene.Scene;
import org.loopwright.notation.scene.Symbol;

/**
 * Spells a scene in TikZ as a person would: named nodes in a few styles, and wires between those names. All positions and
 * sizes are the scene's, and LaTeX sets the formulas itself.
 */
public final class TikzDiagram {

    private static final String STYLES = """
            \\tikzset{
              text label/.style={inner sep=0pt, outer sep=0pt},
              outline/.style={text label, draw=lw-line, line width=0.7pt},
              block/.style={outline, fill=lw-block},
              subsystem/.style={outline, fill=lw-subsystem},
              sum/.style={block, circle},
              dot/.style={text label, circle, fill=lw-line},
              signal/.style={outline, circle, fill=white},
              end signal/.style={signal, fill=lw-line},
              note/.style={outline, draw=lw-note-edge, fill=lw-note},
              marked/.style={densely dashed},
              sampled/.style={dash pattern=on 3pt off 1.8pt},
              sign/.style={text label, scale=0.75},
              line/.style={draw=lw-line, line width=0.7pt},
              wire/.style={line, -{Triangle[length=5.3pt, width=4.2pt]}},
              arrow/.pic={\\fill (-2.1pt,-2.1pt) -- (3.2pt,0pt) -- (-2.1pt,2.1pt);},
              branch/.style={line, sloped, allow upside down},
              lit/.style={draw=lw-highlight, line width=1.4pt},
              lit inside/.style={lit, fill=lw-highlight-fill},
            }
            """;

    private final Diagram diagram;
    private final Look look;
    private final Scene scene;
    private final Box page;
    private final TikzCanvas canvas;
    private final Map<String, String> names = new HashMap<>();
    private final Map<String, Integer> counts = new HashMap<>();

    /** Spells a diagram that has been laid out. */
    public TikzDiagram(Diagram diagram, Look look) {
        this.diagram = diagram;
        this.look = look;
        scene = Scene.of(diagram, look);
        page = Figure.page(scene);
        canvas = new TikzCanvas(page);
        canvas.line("% Elements");
        diagram.elements().forEach(this::element);
        canvas.line("% Connections");
        diagram.connections().forEach(this::connection);
    }

    /** The packages, colours and styles that the pictures use. */
    public static String preamble() {
        return "\\usepackage{fix-cm, amsmath, amssymb, tikz}\n\\usetikzlibrary{arrows.meta}\n" + TikzCanvas.colours()
                + STYLES;
    }

    /** The {@code tikzpicture} environment. */
    public String text() {
        return canvas.text();
    }

    /** In TeX points. */
    double width() {
        return canvas.points(page.width());
    }

    double height() {
        return canvas.points(page.height());
    }

    private void element(Element element) {
        Symbol symbol = scene.symbol(element.id());
        Box body = symbol.body();
        String name = nodeName(element);
        String style = style(element);
        if (look.highlighted().contains(element.id()) && !style.equals("text label")) {
            style += element instanceof TakeOff ? ", fill=lw-highlight" : ", lit inside";
        }
        style += body.width() == body.height()
                ? ", minimum size=" + canvas.length(element instanceof TakeOff ? 7 : body.width())
                : ", minimum width=" + canvas.length(body.width()) + ", minimum height=" + canvas.length(body.height());
        List<Mark.Label> labels = labels(symbol.drawing());
        String content = "";
        if (!labels.isEmpty() && labels.get(0).bounds().centre().distance(body.centre()) < 1.5) {
            style = canvas.style(style, labels.get(0));
            content = TikzCanvas.content(labels.remove(0));
        }
        canvas.line("\\node[" + style + "] (" + name + ") at " + canvas.point(body.centre()) + " {" + content + "};");
        labels.forEach(label -> label.paintOn(canvas));
        // After the fill and the edge come icons, a subsystem's inner edge and the marks of unwired ports.
        symbol.drawing().marks().stream()
                .skip(
                        SamplerSymbols.isSwitch(element)
                                ? 0
                                : element instanceof Input || element instanceof Output ? 1 : 2)
                .filter(mark -> !(mark instanceof Mark.Label))
                .forEach(mark -> mark.paintOn(canvas));
    }

    private String style(Element element) {
        if (SamplerSymbols.isSwitch(element)) {
            return "text label";
        } else if (element instanceof Block) {
            return scene.symbol(element.id()).drawing().marks().stream()
                            .anyMatch(mark -> mark instanceof Mark.Stroke stroke
                                    && !stroke.pen().dashes().isEmpty())
                    ? "block, marked"
                    : "block";
        } else if (element instanceof Node node) {
            return node.role() == Node.Role.MIXED ? "signal" : "end signal";
        } else if (element instanceof Junction) {
            return "sum";
        } else if (element instanceof TakeOff) {
            return "dot";
        } else if (element instanceof Subsystem) {
            return "subsystem";
        } else if (element instanceof Note) {
            return "note";
        } else if (element instanceof Input || element instanceof Output) {
            return "text label";
        }
        throw new IllegalArgumentException("No style for " + element);
    }

    /** The element's own name where TikZ can take it, and otherwise its kind and a number. */
    private String nodeName(Element element) {
        String name = element.name();
        if (!name.matches("[A-Za-z][A-Za-z0-9]{0,19}") || name.equals("cycle") || names.containsValue(name)) {
            String kind = style(element).split("[ ,]")[0];
            name = kind + "-" + counts.merge(kind, 1, Integer::sum);
        }
        names.put(element.id(), name);
        return name;
    }

    private void connection(Connection connection) {
        DrawnConnection link = scene.link(connection.id());
        String styles = (look.highlighted().contains(connection.id()) ? ", lit" : "")
                + (scene.sampled().contains(connection.id()) ? ", sampled" : "");
        if (connection instanceof Wire wire) {
            wire(wire, link, styles);
        } else if (SamplerSymbols.isSwitch(connection)) {
            link.drawing().marks().stream()
                    .filter(mark -> !(mark instanceof Mark.Label))
                    .forEach(mark -> mark.paintOn(canvas));
        } else {
            branch(connection, link, styles);
        }
        labels(link.drawing()).forEach(label -> label.paintOn(canvas));
    }

    private void wire(Wire wire, DrawnConnection link, String styles) {
        List<PagePoint> route = link.route();
        int last = route.size() - 1;
        StringBuilder path = new StringBuilder(end(wire.source().element(), route.get(0), route.get(1)));
        if (last == 2) {
            path.append(route.get(0).y() == route.get(1).y() ? " -| " : " |- ");
        } else {
            route.subList(1, last).forEach(corner -> path.append(" -- ").append(canvas.point(corner)));
            path.append(" -- ");
        }
        path.append(end(wire.target().element(), route.get(last), route.get(last - 1)));
        Element target = diagram.element(wire.target().element());
        boolean arrow = !(target instanceof TakeOff) && !SamplerSymbols.isSwitch(target);
        canvas.line("\\draw[" + (arrow ? "wire" : "line") + styles + "] " + path + ";");
        link.sign()
                .ifPresent(sign -> canvas.line(
                        "\\node[sign] at " + canvas.point(sign.centre()) + (wire.negative() ? " {$-$};" : " {$+$};")));
        boolean forks = link.drawing().marks().stream()
                .anyMatch(mark ->
                        mark instanceof Mark.Fill && mark.bounds().centre().distance(route.get(1)) < 0.1);
        if (forks && last > 1) {
            canvas.line("\\node[dot, minimum size=" + canvas.length(7) + "] at " + canvas.point(route.get(1)) + " {};");
        }
    }

    /** The node's name if the wire aims at its centre, so that TikZ finds the same pin; otherwise the pin itself. */
    private String end(String element, PagePoint pin, PagePoint next) {
        PagePoint centre = scene.symbol(element).body().centre();
        boolean aimed = pin.y() == next.y() ? pin.y() == centre.y() : pin.x() == centre.x();
        return aimed ? name(element) : canvas.point(pin);
    }

    private void branch(Connection branch, DrawnConnection link, String styles) {
        String path = canvas.path(((Mark.Stroke) link.drawing().marks().get(0)).outline())
                .replaceAll("\\s+", " ")
                .strip();
        String middle = path.substring(path.indexOf(')') + 1, path.lastIndexOf('('));
        // A self-loop is two curves, and its arrow stands where the second begins.
        boolean loop = link.route().get(0).equals(link.route().get(link.route().size() - 1));
        canvas.line("\\draw[branch" + styles + "] " + name(branch.source().element()) + middle + "pic"
                + (loop ? "[pos=0]" : "") + "{arrow} " + name(branch.target().element()) + ";");
    }

    private String name(String element) {
        return "(" + Objects.requireNonNull(names.get(element)) + ")";
    }

    private static List<Mark.Label> labels(Drawing drawing) {
        return new ArrayList<>(drawing.marks().stream()
                .filter(Mark.Label.class::isInstance)
                .map(Mark.Label.class::cast)
                .toList());
    }
}

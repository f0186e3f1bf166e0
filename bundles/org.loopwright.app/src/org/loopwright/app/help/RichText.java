package org.loopwright.app.help;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.loopwright.editor.paint.Appearance;
import org.loopwright.notation.drawing.Ink;

/** The text of one Markdown paragraph, heading or cell, with its code, emphasis and links. */
final class RichText {
    private final StringBuilder text = new StringBuilder();
    private final List<StyleRange> styles = new ArrayList<>();

    private RichText() {}

    static RichText of(Node block) {
        RichText rich = new RichText();
        rich.add(block, new StyleRange());
        return rich;
    }

    static RichText plain(String words) {
        return of(new Text(words));
    }

    static List<Node> children(Node parent) {
        return Stream.iterate(parent.getFirstChild(), Objects::nonNull, Node::getNext)
                .toList();
    }

    int length() {
        return text.length();
    }

    StyledText create(Composite parent, Consumer<String> onLink) {
        StyledText widget = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP);
        widget.setText(text.toString());
        widget.setStyleRanges(styles.toArray(StyleRange[]::new));
        widget.setCaret(null);
        widget.setBackground(Appearance.color(Ink.PAPER));
        widget.setForeground(Appearance.color(Ink.TEXT));
        widget.addListener(SWT.MouseUp, event -> {
            int offset = widget.getOffsetAtPoint(new Point(event.x, event.y));
            StyleRange style = offset >= 0 && offset < length() ? widget.getStyleRangeAtOffset(offset) : null;
            if (style != null && style.data instanceof String destination) {
                onLink.accept(destination);
            }
        });
        return widget;
    }

    private void add(Node node, StyleRange outer) {
        StyleRange style = (StyleRange) outer.clone();
        if (node instanceof Text words) {
            append(words.getLiteral(), style);
        } else if (node instanceof Code code) {
            style.font = JFaceResources.getTextFont();
            append(code.getLiteral(), style);
        } else if (node instanceof SoftLineBreak || node instanceof HardLineBreak) {
            append(" ", style);
        } else if (node instanceof Emphasis) {
            style.fontStyle |= SWT.ITALIC;
        } else if (node instanceof StrongEmphasis) {
            style.fontStyle |= SWT.BOLD;
        } else if (node instanceof Link link && leadsSomewhere(link.getDestination())) {
            style.underline = true;
            style.underlineStyle = SWT.UNDERLINE_LINK;
            style.foreground = Appearance.color(Ink.SELECTION);
            style.data = link.getDestination();
        }
        children(node).forEach(child -> add(child, style));
    }

    /** Links into the source tree have no target in the installed application. */
    private static boolean leadsSomewhere(String destination) {
        return destination.matches("https://.*|([\\w-]+\\.md)?(#.*)?");
    }

    private void append(String words, StyleRange style) {
        style.start = text.length();
        style.length = words.length();
        styles.add(style);
        text.append(words);
    }
}

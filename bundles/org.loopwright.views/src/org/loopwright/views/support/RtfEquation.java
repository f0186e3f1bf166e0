package org.loopwright.views.support;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/**
 * Turns the presentation MathML that Loopwright writes into rich text with Office's mathematics in it. That is the one
 * flavour that LibreOffice Writer pastes as an equation. Each row of an outermost table becomes a paragraph.
 */
final class RtfEquation {

    private static final String OPENING = "([";
    private static final String CLOSING = ")]";
    private static final char INVISIBLE_TIMES = 0x2062;
    private static final char MINUS = 0x2212;
    private static final char LAST_ASCII = '~';

    private RtfEquation() {}

    static String of(String mathMl) {
        Element math = parse(mathMl);
        List<Element> top = children(math);
        List<Element> equations =
                top.size() == 1 && top.get(0).getTagName().equals("mtable") ? children(top.get(0)) : List.of(math);
        return equations.stream()
                .map(each -> "{\\mmath{\\*\\moMath " + all(children(each)) + "}}")
                .collect(Collectors.joining("\\par\n", "{\\rtf1\\ansi\\uc1{\\fonttbl{\\f0 Cambria Math;}}\n", "}"));
    }

    private static String write(Element element) {
        List<Element> parts = children(element);
        return switch (element.getTagName()) {
            case "mfrac" -> group("f", arguments(parts, "num", "den"));
            case "msup" -> group("sSup", arguments(parts, "e", "sup"));
            case "msub" -> group("sSub", arguments(parts, "e", "sub"));
            case "msubsup" -> group("sSubSup", arguments(parts, "e", "sub", "sup"));
            case "msqrt" ->
                group("rad", group("radPr", group("degHide", "1")) + group("deg", "") + group("e", all(parts)));
            case "mtable" ->
                group("m", parts.stream().map(RtfEquation::matrixRow).collect(Collectors.joining()));
            case "mi", "mn", "mo", "mtext" -> run(element.getTextContent());
            default -> isBracketed(parts) ? bracketed(parts) : all(parts);
        };
    }

    private static String matrixRow(Element row) {
        return group(
                "mr",
                children(row).stream().map(cell -> group("e", write(cell))).collect(Collectors.joining()));
    }

    private static boolean isBracketed(List<Element> parts) {
        return parts.size() > 1 && isOneOf(parts.get(0), OPENING) && isOneOf(parts.get(parts.size() - 1), CLOSING);
    }

    private static boolean isOneOf(Element element, String signs) {
        return element.getTagName().equals("mo") && signs.contains(element.getTextContent());
    }

    private static String bracketed(List<Element> parts) {
        int last = parts.size() - 1;
        String signs = group("begChr", parts.get(0).getTextContent())
                + group("endChr", parts.get(last).getTextContent());
        return group("d", group("dPr", signs) + group("e", all(parts.subList(1, last))));
    }

    private static String arguments(List<Element> parts, String... roles) {
        return IntStream.range(0, roles.length)
                .mapToObj(i -> group(roles[i], write(parts.get(i))))
                .collect(Collectors.joining());
    }

    private static String all(List<Element> parts) {
        return parts.stream().map(RtfEquation::write).collect(Collectors.joining());
    }

    private static String group(String word, String content) {
        return "{\\m" + word + " " + content + "}";
    }

    private static String run(String text) {
        StringBuilder escaped = new StringBuilder();
        for (char letter : text.replace(MINUS, '-').toCharArray()) {
            if (letter != INVISIBLE_TIMES) {
                boolean plain = letter >= ' ' && letter <= LAST_ASCII && "\\{}".indexOf(letter) < 0;
                escaped.append(plain ? String.valueOf(letter) : "\\u" + (short) letter + "?");
            }
        }
        return escaped.isEmpty() ? "" : group("r", escaped.toString());
    }

    private static List<Element> children(Element parent) {
        List<Element> elements = new ArrayList<>();
        for (Node node = parent.getFirstChild(); node != null; node = node.getNextSibling()) {
            if (node instanceof Element element) {
                elements.add(element);
            }
        }
        return elements;
    }

    private static Element parse(String mathMl) {
        try {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newInstance();
            factory.setAttribute(XMLConstants.ACCESS_EXTERNAL_DTD, "");
            return factory.newDocumentBuilder()
                    .parse(new InputSource(new StringReader(mathMl)))
                    .getDocumentElement();
        } catch (ParserConfigurationException | SAXException | IOException e) {
            throw new IllegalArgumentException("Not MathML", e);
        }
    }
}

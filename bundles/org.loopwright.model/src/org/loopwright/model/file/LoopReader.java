package org.loopwright.model.file;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.loopwright.algebra.InputException;
import org.loopwright.algebra.Limits;
import org.loopwright.model.scope.UnitReader;
import org.loopwright.model.validation.Problem;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;

/** Takes the bytes of a {@code .loop} file through decoding, parsing and linking. */
final class LoopReader {

    private static final Pattern DECLARATION = Pattern.compile("\\s*+<\\?xml\\s[^<>]*\\?>");

    private LoopReader() {}

    static Loaded read(byte[] content, String name) {
        DecodedText decoded = DecodedText.ofXml(content);
        String text = decoded.text();
        if (text.isBlank()) {
            throw new InputException(name + " is empty.");
        }
        if (!text.stripLeading().startsWith("<")) {
            throw new InputException(name + ":1:1: This is not a Loopwright file: it does not start as XML does.");
        }
        // Counting tags is much quicker than finding out by reading them.
        if (countStartTags(text) > FileLimits.ITEMS) {
            throw Limits.exceeded(name + " has too many elements and connections", FileLimits.ITEMS, "");
        }
        Linker linker = new Linker(name);
        LoopHandler handler = new LoopHandler(new XMIResourceImpl(), name, linker);
        try {
            parser().parse(new InputSource(new StringReader(withoutDeclaration(text))), handler);
        } catch (SAXParseException e) {
            String cause = String.valueOf(e.getMessage()).contains("disallow-doctype-decl")
                    ? "A DOCTYPE is not allowed in a Loopwright file."
                    : "The file is damaged or cut short. " + e.getMessage();
            throw new InputException(name + ":" + e.getLineNumber() + ":" + e.getColumnNumber() + ": " + cause, e);
        } catch (SAXException | IOException e) {
            throw handler.damaged("The XML cannot be read.");
        }
        Loaded loaded = linker.link(handler.document());

        List<Problem> problems = new ArrayList<>(loaded.problems());
        decoded.warning(name).map(Problem::warning).ifPresent(problems::add);
        return new Loaded(
                UnitReader.resolved(loaded.document(), doubt -> problems.add(Problem.warning(doubt))), problems);
    }

    private static int countStartTags(String text) {
        int count = 0;
        for (int next = text.indexOf('<') + 1; next > 0 && next < text.length(); next = text.indexOf('<', next) + 1) {
            count += Character.isLetter(text.charAt(next)) ? 1 : 0;
        }
        return count;
    }

    /** XML allows no blank line before the declaration. Blanking it out forgives that and keeps all positions. */
    private static String withoutDeclaration(String text) {
        Matcher declaration = DECLARATION.matcher(text);
        if (!declaration.lookingAt()) {
            return text;
        }
        return declaration.group().replaceAll("[^\\r\\n]", " ") + text.substring(declaration.end());
    }

    private static SAXParser parser() {
        try {
            SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            SAXParser parser = factory.newSAXParser();
            parser.setProperty("http://apache.org/xml/properties/locale", Locale.ROOT);
            return parser;
        } catch (ParserConfigurationException | SAXException e) {
            throw new IllegalStateException("The JDK's XML parser lacks a standard feature", e);
        }
    }
}

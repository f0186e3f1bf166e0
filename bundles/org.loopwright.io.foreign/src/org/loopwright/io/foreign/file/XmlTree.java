package org.loopwright.io.foreign.file;

import java.io.StringReader;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.loopwright.algebra.InputException;
import org.loopwright.model.file.DecodedText;

/**
 * Reads the XML parts of one file as {@link FileNode}s. Attributes become values. So does the text of a child, under the
 * child's tag or, for Simulink's {@code <P Name="Gain">2</P>}, under that name. No DOCTYPE is accepted.
 */
public final class XmlTree {

    private final XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    private final FileNodeStack stack = new FileNodeStack();

    public XmlTree() {
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    }

    /** The text of a part, in the encoding that it marks or declares. */
    public static String decode(byte[] bytes) {
        return DecodedText.ofXml(bytes).text();
    }

    /**
     * Returns the root element.
     *
     * @param part the name of the part for messages, or empty if the text is the whole file
     */
    public FileNode read(String text, String part) {
        count(text);
        String content = text.stripLeading();
        try {
            return read(factory.createXMLStreamReader(new StringReader(content)));
        } catch (XMLStreamException e) {
            long skipped = text.substring(0, text.length() - content.length())
                    .chars()
                    .filter(c -> c == '\n')
                    .count();
            String place = e.getLocation() == null || e.getLocation().getLineNumber() < 1
                    ? "its end"
                    : "line " + (skipped + e.getLocation().getLineNumber()) + ", column "
                            + e.getLocation().getColumnNumber();
            String reason = String.valueOf(e.getMessage()).replaceFirst("(?s).*?Message: ", "");
            throw new InputException(
                    (part.isEmpty() ? "The file" : "The part " + part) + " is damaged at " + place + ": " + reason, e);
        }
    }

    private void count(String text) {
        int elements = 0;
        int blocks = 0;
        for (int at = text.indexOf('<'); at >= 0; at = text.indexOf('<', at + 1)) {
            if (!text.startsWith("/", at + 1)) {
                elements++;
                blocks += text.startsWith("Block", at + 1) || text.startsWith("BasicBlock", at + 1) ? 1 : 0;
            }
        }
        stack.expect(elements, blocks);
    }

    private FileNode read(XMLStreamReader reader) throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        while (true) {
            int event = reader.next();
            if (event == XMLStreamConstants.DTD) {
                throw new InputException(
                        "The file has a DOCTYPE, which no model needs and Loopwright does not follow.");
            } else if (event == XMLStreamConstants.START_ELEMENT) {
                text.setLength(0);
                start(reader);
            } else if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                text.append(reader.getTextCharacters(), reader.getTextStart(), reader.getTextLength());
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                FileNode closed = stack.close();
                if (stack.isEmpty()) {
                    return closed;
                }
                keepText(closed, text.toString());
                text.setLength(0);
            }
        }
    }

    private void start(XMLStreamReader reader) {
        FileNode section = stack.open(reader.getLocalName());
        for (int i = 0; i < reader.getAttributeCount(); i++) {
            section.put(reader.getAttributeLocalName(i), reader.getAttributeValue(i));
        }
    }

    private void keepText(FileNode closed, String text) {
        FileNode parent = stack.current();
        if (closed.kind().equals("P")) {
            parent.children().remove(parent.children().size() - 1);
            parent.put(closed.get("Name"), text);
        } else if (!text.isBlank()) {
            parent.put(closed.kind(), text);
        }
    }
}

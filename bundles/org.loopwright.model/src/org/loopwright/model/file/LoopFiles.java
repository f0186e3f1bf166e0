package org.loopwright.model.file;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.loopwright.algebra.InputException;
import org.loopwright.model.live.LiveModel;
import org.loopwright.model.loop.MLoopPackage;
import org.loopwright.model.snapshot.Document;

/** Reads and writes {@code .loop} files. Every failure is an {@link InputException} that names the file and the place. */
public final class LoopFiles {

    /** The file ending, without its dot. */
    public static final String EXTENSION = "loop";

    /** Format 2 only adds to format 1, which every release reads, so a file has it only if it needs it. */
    static final String SECOND_NAMESPACE = "urn:loopwright:model:2";

    private static final Pattern NOT_XML =
            Pattern.compile("[^\\t\\n\\r\\x20-\\x{D7FF}\\x{E000}-\\x{FFFD}\\x{10000}-\\x{10FFFF}]");

    private LoopFiles() {}

    public static Loaded read(Path file) {
        return read(TextFiles.readBytes(file), file.toString());
    }

    /** @param name what messages call the source */
    public static Loaded read(byte[] content, String name) {
        return LoopReader.read(content, name);
    }

    /** Saves atomically: after a failure the old file is whole. */
    public static void write(Document document, Path file) {
        AtomicFiles.write(file, toBytes(document));
    }

    /** UTF-8 with one line for each item. Equal documents give equal bytes on every system. */
    public static byte[] toBytes(Document document) {
        XMLResource resource = new XMIResourceImpl();
        resource.getContents().add(LiveModel.create(document));
        resource.getAllContents().forEachRemaining(LoopFiles::replaceControlCharacters);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            resource.save(out, Map.of(XMLResource.OPTION_ENCODING, "UTF-8", XMLResource.OPTION_LINE_DELIMITER, "\n"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        if (document.reduction().isEmpty()
                && document.parameters().stream()
                        .allMatch(each ->
                                each.unit().isEmpty() && each.description().isEmpty())) {
            return out.toByteArray();
        }
        return out.toString(StandardCharsets.UTF_8)
                .replaceFirst(Pattern.quote(MLoopPackage.eNS_URI), SECOND_NAMESPACE)
                .getBytes(StandardCharsets.UTF_8);
    }

    /** Pasted text can hold characters that XML 1.0 cannot; they must not stop a save. */
    private static void replaceControlCharacters(EObject object) {
        for (EAttribute attribute : object.eClass().getEAllAttributes()) {
            if (object.eGet(attribute) instanceof String text) {
                object.eSet(attribute, NOT_XML.matcher(text).replaceAll(" "));
            }
        }
    }
}

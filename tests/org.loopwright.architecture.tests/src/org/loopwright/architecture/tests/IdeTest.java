package org.loopwright.architecture.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.xml.sax.InputSource;

/** Holds the IDE's projects and launch configurations to the product and the feature that the build uses. */
class IdeTest {
    private static final Path PRODUCT = ProductBundle.ROOT.resolve("releng/org.loopwright.product");
    private static final String LAUNCH = "/launchConfiguration/*[@key='%s']/@value";

    @ParameterizedTest
    @ValueSource(strings = {"loopwright-window.launch", "loopwright-command.launch"})
    void aLaunchHasTheFeaturesOfTheProduct(String name) throws XPathExpressionException {
        Path launch = PRODUCT.resolve(name);
        Path product = PRODUCT.resolve("loopwright.product");
        assertEquals("true", attribute(launch, "useCustomFeatures"));
        assertEquals(value(product, "count(//feature)"), value(launch, "count(//setEntry)"));
        assertEquals(value(product, "//feature/@id") + ":default", value(launch, "//setEntry/@value"));
        assertEquals(
                value(product, "/product/@autoIncludeRequirements"), attribute(launch, "automaticIncludeRequirements"));
        assertEquals("/" + projectName(PRODUCT) + "/" + product.getFileName(), attribute(launch, "productFile"));
        String arguments = attribute(launch, "org.eclipse.jdt.launching.PROGRAM_ARGUMENTS");
        assertTrue(
                Files.isRegularFile(ProductBundle.ROOT.resolve(arguments.substring(arguments.lastIndexOf(' ') + 1))));
    }

    @Test
    void theLaunchesStartWhatIsDeclared() throws XPathExpressionException {
        assertEquals(
                value(PRODUCT.resolve("loopwright.product"), "/product/@id"),
                attribute(PRODUCT.resolve("loopwright-window.launch"), "product"));
        ProductBundle app = new ProductBundle("app");
        String id = attribute(PRODUCT.resolve("loopwright-command.launch"), "application")
                .replace(ProductBundle.PREFIX + "app.", "");
        String type = value(app.folder().resolve("plugin.xml"), "//extension[@id='" + id + "']/application/run/@class");
        assertTrue(app.sources().contains(app.folder().resolve("src/" + type.replace('.', '/') + ".java")), type);
    }

    @Test
    void everyBundleAndFeatureIsAProjectOfItsName() throws XPathExpressionException {
        for (String kind : List.of("bundles", "features", "tests")) {
            for (Path file : ProductBundle.filesBelow(ProductBundle.ROOT.resolve(kind), 2)) {
                if (file.endsWith("build.properties")) {
                    assertEquals(file.getParent().getFileName().toString(), projectName(file.getParent()));
                }
            }
        }
    }

    private static String projectName(Path folder) throws XPathExpressionException {
        return value(folder.resolve(".project"), "/projectDescription/name");
    }

    private static String attribute(Path launch, String key) throws XPathExpressionException {
        return value(launch, LAUNCH.replace("%s", key));
    }

    private static String value(Path file, String path) throws XPathExpressionException {
        return XPathFactory.newInstance()
                .newXPath()
                .evaluate(path, new InputSource(file.toUri().toString()));
    }
}

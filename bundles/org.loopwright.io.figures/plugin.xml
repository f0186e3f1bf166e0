<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.loopwright.io.exporters">
    <figure id="svg" name="SVG" endings="svg" order="10" class="org.loopwright.io.figures.SvgExporter"/>
    <figure id="png" name="PNG" endings="png" order="20" class="org.loopwright.io.figures.PngExporter"/>
    <figure id="pdf" name="PDF" endings="pdf" order="30" class="org.loopwright.io.figures.PdfExporter"/>
    <figure id="tikz" name="TikZ" endings="tex" order="40" class="org.loopwright.io.figures.TikzExporter"/>
    <figure id="dot" name="Graphviz DOT" endings="dot, gv" order="50" class="org.loopwright.io.figures.DotExporter"/>
    <plot id="svg" name="SVG" endings="svg" order="10" class="org.loopwright.io.figures.SvgExporter"/>
    <plot id="png" name="PNG" endings="png" order="20" class="org.loopwright.io.figures.PngExporter"/>
    <plot id="pdf" name="PDF" endings="pdf" order="30" class="org.loopwright.io.figures.PdfExporter"/>
  </extension>
</plugin>

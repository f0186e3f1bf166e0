<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.loopwright.io.exporters">
    <report id="html" name="HTML page" endings="html, htm" order="10" class="org.loopwright.io.report.HtmlReport"/>
    <report id="latex" name="LaTeX" endings="tex" order="20" class="org.loopwright.io.report.LatexReport"/>
    <steps id="html" name="HTML page" endings="html, htm" order="10" class="org.loopwright.io.report.StepsReport$Html"/>
    <steps id="latex" name="LaTeX" endings="tex" order="20" class="org.loopwright.io.report.StepsReport$Latex"/>
  </extension>
</plugin>

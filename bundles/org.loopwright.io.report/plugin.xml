<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.loopwright.io.exporters">
    <report id="html" name="HTML page" endings="html, htm" order="10" class="org.loopwright.io.report.ReportFormat$Html"/>
    <report id="pdf" name="PDF" endings="pdf" order="15" class="org.loopwright.io.report.ReportFormat$Pdf"/>
    <report id="latex" name="LaTeX" endings="tex" order="20" class="org.loopwright.io.report.ReportFormat$Latex"/>
    <steps id="html" name="HTML page" endings="html, htm" order="10" class="org.loopwright.io.report.StepsReport$Html"/>
    <steps id="pdf" name="PDF" endings="pdf" order="15" class="org.loopwright.io.report.StepsReport$Pdf"/>
    <steps id="latex" name="LaTeX" endings="tex" order="20" class="org.loopwright.io.report.StepsReport$Latex"/>
  </extension>
</plugin>

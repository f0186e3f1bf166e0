<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="importers" name="Importers" schema="schema/importers.exsd"/>
  <extension-point id="exporters" name="Exporters" schema="schema/exporters.exsd"/>

  <extension point="org.loopwright.io.importers">
    <importer id="loop" name="Loopwright diagram" endings="loop" order="10"
        class="org.loopwright.io.builtin.LoopFormat"/>
    <importer id="eqs" name="Signal equations" endings="eqs" order="20"
        class="org.loopwright.io.builtin.EquationsFormat"/>
  </extension>

  <extension point="org.loopwright.io.exporters">
    <model id="loop" name="Loopwright diagram" endings="loop" order="10"
        class="org.loopwright.io.builtin.LoopFormat"/>
    <model id="eqs" name="Signal equations" endings="eqs" order="20"
        class="org.loopwright.io.builtin.EquationsFormat"/>
    <plot id="csv" name="CSV data" endings="csv" order="90"
        class="org.loopwright.io.csv.CsvExporter"/>
    <steps id="text" name="Text" endings="txt" order="30"
        class="org.loopwright.io.working.StepsAsText"/>
    <steps id="json" name="JSON" endings="json" order="40"
        class="org.loopwright.io.working.StepsAsJson"/>
    <script id="matlab" name="MATLAB/Octave" endings="m" order="10"
        class="org.loopwright.io.transfer.MatlabDiagramExporter"/>
    <script id="python" name="python-control" endings="py" order="20"
        class="org.loopwright.io.transfer.PythonDiagramExporter"/>
    <script id="julia" name="Julia" endings="jl" order="30"
        class="org.loopwright.io.transfer.JuliaDiagramExporter"/>
    <script id="scilab" name="Scilab" endings="sce" order="40"
        class="org.loopwright.io.transfer.ScilabDiagramExporter"/>
    <transfer id="text" name="Text" endings="txt" order="10"
        class="org.loopwright.io.transfer.TextExporter"/>
    <transfer id="latex" name="LaTeX" endings="tex" order="20"
        class="org.loopwright.io.transfer.LatexExporter"/>
    <transfer id="mathml" name="MathML" endings="mml" order="30"
        class="org.loopwright.io.transfer.MathMlExporter"/>
    <transfer id="matlab" name="MATLAB/Octave" endings="m" order="40"
        class="org.loopwright.io.transfer.MatlabExporter"/>
    <transfer id="python" name="python-control" endings="py" order="50"
        class="org.loopwright.io.transfer.PythonExporter"/>
    <transfer id="sympy" name="SymPy" endings="py" order="60"
        class="org.loopwright.io.transfer.SympyExporter"/>
    <transfer id="julia" name="Julia" endings="jl" order="70"
        class="org.loopwright.io.transfer.JuliaExporter"/>
    <transfer id="scilab" name="Scilab" endings="sce" order="80"
        class="org.loopwright.io.transfer.ScilabExporter"/>
  </extension>
</plugin>

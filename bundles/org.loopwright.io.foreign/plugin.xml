<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.loopwright.io.importers">
    <importer id="simulink" name="Simulink model" endings="slx,mdl" order="30"
        class="org.loopwright.io.foreign.simulink.SimulinkImporter"/>
    <importer id="xcos" name="Xcos diagram" endings="zcos,xcos" order="40"
        class="org.loopwright.io.foreign.xcos.XcosImporter"/>
    <importer id="signalflowgrapher" name="signalflowgrapher graph" endings="sfg,json" order="50"
        class="org.loopwright.io.foreign.sfg.GraphImporter"/>
  </extension>
</plugin>

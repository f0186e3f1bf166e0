<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.loopwright.feature" label="Loopwright" version="1.0.0.qualifier" provider-name="Loopwright">
  <description>Draws block diagrams and signal-flow graphs, reduces them exactly and analyses the result.</description>

  <plugin id="org.loopwright.algebra" version="0.0.0"/>
  <plugin id="org.loopwright.analysis" version="0.0.0"/>
  <plugin id="org.loopwright.app" version="0.0.0"/>
  <plugin id="org.loopwright.cli" version="0.0.0"/>
  <plugin id="org.loopwright.editor" version="0.0.0"/>
  <plugin id="org.loopwright.gef.compat" version="0.0.0"/>
  <plugin id="org.loopwright.io.figures" version="0.0.0"/>
  <plugin id="org.loopwright.io" version="0.0.0"/>
  <plugin id="org.loopwright.model" version="0.0.0"/>
  <plugin id="org.loopwright.notation" version="0.0.0"/>
  <plugin id="org.loopwright.reduction" version="0.0.0"/>
  <plugin id="org.loopwright.views" version="0.0.0"/>
  <plugin id="org.loopwright.analysis.frequency" version="0.0.0"/>
  <plugin id="org.loopwright.io.report" version="0.0.0"/>
  <plugin id="org.loopwright.analysis.stability" version="0.0.0"/>
  <plugin id="org.loopwright.analysis.time" version="0.0.0"/>
  <plugin id="org.loopwright.analysis.statespace" version="0.0.0"/>
  <plugin id="org.loopwright.io.foreign" version="0.0.0"/>
  <plugin id="org.loopwright.analysis.design" version="0.0.0"/>
  <plugin id="org.loopwright.analysis.nonlinear" version="0.0.0"/>

  <!-- Needed at run time, but reached only through optional imports or services. -->
  <plugin id="cc.redberry.combinatorics" version="0.0.0"/>
  <plugin id="cc.redberry.libdivide4j" version="0.0.0"/>
  <plugin id="net.sf.trove4j.trove4j" version="0.0.0"/>
  <plugin id="org.apache.commons.math3" version="0.0.0"/>
  <plugin id="org.apache.batik.constants" version="0.0.0"/>
  <plugin id="org.apache.batik.i18n" version="0.0.0"/>
  <plugin id="org.apache.batik.util" version="0.0.0"/>
  <plugin id="org.apache.felix.scr" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.event" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.launcher" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.simpleconfigurator" version="0.0.0"/>
  <plugin id="org.eclipse.ui.themes" version="0.0.0"/>
  <plugin id="org.eclipse.swt.svg" version="0.0.0"/>
  <plugin id="org.eclipse.swt.gtk.linux.x86_64" version="0.0.0" ws="gtk" os="linux" arch="x86_64"/>
  <plugin id="org.eclipse.swt.win32.win32.x86_64" version="0.0.0" ws="win32" os="win32" arch="x86_64"/>
  <plugin id="org.eclipse.swt.cocoa.macosx.x86_64" version="0.0.0" ws="cocoa" os="macosx" arch="x86_64"/>
  <plugin id="org.eclipse.swt.cocoa.macosx.aarch64" version="0.0.0" ws="cocoa" os="macosx" arch="aarch64"/>
</feature>

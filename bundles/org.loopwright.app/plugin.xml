<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application>
      <run class="org.loopwright.app.Application"/>
    </application>
  </extension>

  <extension id="command" point="org.eclipse.core.runtime.applications">
    <application>
      <run class="org.loopwright.app.CommandApplication"/>
    </application>
  </extension>

  <extension id="product" point="org.eclipse.core.runtime.products">
    <product application="org.loopwright.app.application" name="Loopwright">
      <property name="appName" value="Loopwright"/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
      <property name="windowImages"
          value="icons/loopwright16.png,icons/loopwright32.png,icons/loopwright48.png,icons/loopwright128.png"/>
    </product>
  </extension>

  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.loopwright.app.perspective" name="Draw" icon="icons/draw.svg"
        class="org.loopwright.app.layout.LayoutFactory">
      <description>Most room for the diagram (F6)</description>
    </perspective>
    <perspective id="org.loopwright.app.perspective.reduce" name="Reduce" icon="icons/reduce.svg"
        class="org.loopwright.app.layout.LayoutFactory">
      <description>The steps and Mason's working beside the diagram (F7)</description>
    </perspective>
    <perspective id="org.loopwright.app.perspective.analyse" name="Analyse" icon="icons/analyse.svg"
        class="org.loopwright.app.layout.LayoutFactory">
      <description>Large plots, with their options and details (F8)</description>
    </perspective>
  </extension>

  <extension point="org.eclipse.ui.editors">
    <editor id="org.loopwright.app.welcome" name="Welcome" icon="icons/welcome.svg"
        class="org.loopwright.app.help.WelcomePage"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.loopwright.app.new" name="New" defaultHandler="org.loopwright.app.files.NewHandler">
      <commandParameter id="template" name="Template" optional="false"/>
    </command>
    <command id="org.loopwright.app.open" name="Open" defaultHandler="org.loopwright.app.files.OpenHandler"/>
    <command id="org.loopwright.app.layout" name="Layout" defaultHandler="org.loopwright.app.layout.LayoutHandler">
      <commandParameter id="task" name="Task" optional="false"/>
    </command>
    <command id="org.loopwright.app.search" name="Find a Command"
        defaultHandler="org.loopwright.app.search.CommandSearch$Handler"/>
    <command id="org.loopwright.app.close" name="Close"/>
    <command id="org.loopwright.app.copyFigure" name="Copy Figure"/>
    <command id="org.loopwright.app.help" name="Help" defaultHandler="org.loopwright.app.help.HelpHandler">
      <commandParameter id="topic" name="Topic" optional="false"/>
    </command>
  </extension>

  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.loopwright.app.close" class="org.loopwright.app.files.CloseHandler">
      <enabledWhen>
        <with variable="activeEditor">
          <instanceof value="org.eclipse.ui.IEditorPart"/>
        </with>
      </enabledWhen>
    </handler>
    <handler commandId="org.loopwright.app.copyFigure" class="org.loopwright.app.export.Figures$CopyHandler">
      <enabledWhen>
        <with variable="activeEditorId">
          <equals value="org.loopwright.editor.diagram"/>
        </with>
      </enabledWhen>
    </handler>
  </extension>

  <extension point="org.eclipse.ui.bindings">
    <!-- With no parent scheme, none of the Eclipse IDE's keys are active. -->
    <scheme id="org.loopwright.keys" name="Loopwright"/>
    <key schemeId="org.loopwright.keys" sequence="M1+N" commandId="org.loopwright.app.new">
      <parameter id="template" value="BLOCK_DIAGRAM"/>
    </key>
    <key schemeId="org.loopwright.keys" sequence="M1+M2+N" commandId="org.loopwright.app.new">
      <parameter id="template" value="SIGNAL_FLOW_GRAPH"/>
    </key>
    <key schemeId="org.loopwright.keys" sequence="M1+O" commandId="org.loopwright.app.open"/>
    <key schemeId="org.loopwright.keys" sequence="M1+S" commandId="org.eclipse.ui.file.save"/>
    <key schemeId="org.loopwright.keys" sequence="M1+M2+S" commandId="org.eclipse.ui.file.saveAs"/>
    <key schemeId="org.loopwright.keys" sequence="M1+W" commandId="org.loopwright.app.close"/>
    <key schemeId="org.loopwright.keys" sequence="M1+Q" commandId="org.eclipse.ui.file.exit"/>
    <key schemeId="org.loopwright.keys" sequence="M1+M2+C" commandId="org.loopwright.app.copyFigure"/>
    <key schemeId="org.loopwright.keys" sequence="M1+3" commandId="org.loopwright.app.search"/>
    <key schemeId="org.loopwright.keys" sequence="F6" commandId="org.loopwright.app.layout">
      <parameter id="task" value="DRAW"/>
    </key>
    <key schemeId="org.loopwright.keys" sequence="F7" commandId="org.loopwright.app.layout">
      <parameter id="task" value="REDUCE"/>
    </key>
    <key schemeId="org.loopwright.keys" sequence="F8" commandId="org.loopwright.app.layout">
      <parameter id="task" value="ANALYSE"/>
    </key>
    <key schemeId="org.loopwright.keys" sequence="F11" commandId="org.eclipse.ui.window.maximizePart"/>
    <key schemeId="org.loopwright.keys" sequence="F1" commandId="org.loopwright.app.help">
      <parameter id="topic" value="manual"/>
    </key>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu">
      <menu id="file" label="File" mnemonic="F">
        <menu id="file.new" label="New" mnemonic="N">
          <command commandId="org.loopwright.app.new" label="Block Diagram" mnemonic="B">
            <parameter name="template" value="BLOCK_DIAGRAM"/>
          </command>
          <command commandId="org.loopwright.app.new" label="Signal-Flow Graph" mnemonic="S">
            <parameter name="template" value="SIGNAL_FLOW_GRAPH"/>
          </command>
          <command commandId="org.loopwright.app.new" label="Feedback Loop" mnemonic="F">
            <parameter name="template" value="FEEDBACK_LOOP"/>
          </command>
        </menu>
        <command commandId="org.loopwright.app.open" label="Open…" mnemonic="O" icon="icons/open.svg"/>
        <menu id="file.recent" label="Open Recent" mnemonic="R">
          <dynamic id="file.recent.items" class="org.loopwright.app.files.RecentFiles"/>
        </menu>
        <menu id="file.examples" label="Examples" mnemonic="E">
          <dynamic id="file.examples.items" class="org.loopwright.app.files.ExamplesMenu"/>
        </menu>
        <separator name="save" visible="true"/>
        <command commandId="org.eclipse.ui.file.save" label="Save" mnemonic="S" icon="icons/save.svg"/>
        <command commandId="org.eclipse.ui.file.saveAs" label="Save As…" mnemonic="A" icon="icons/save-as.svg"/>
        <command commandId="org.eclipse.ui.file.saveAll" label="Save All" mnemonic="l"/>
        <separator name="export" visible="true"/>
        <menu id="file.figure" label="Export Figure" mnemonic="F">
          <dynamic id="file.figure.items" class="org.loopwright.app.export.Figures$SaveMenu"/>
        </menu>
        <menu id="file.transfer" label="Export Transfer Function" mnemonic="T">
          <dynamic id="file.transfer.items" class="org.loopwright.views.transfer.TransferExport$SaveMenu"/>
        </menu>
        <menu id="file.script" label="Export Diagram as Script" mnemonic="i">
          <dynamic id="file.script.items" class="org.loopwright.views.transfer.ScriptExport$SaveMenu"/>
        </menu>
        <menu id="file.report" label="Export Report" mnemonic="p">
          <dynamic id="file.report.items" class="org.loopwright.app.export.ReportMenu"/>
        </menu>
        <dynamic id="file.code" class="org.loopwright.app.export.CodeMenu"/>
        <separator name="additions"/>
        <separator name="end" visible="true"/>
        <command commandId="org.loopwright.app.close" label="Close" mnemonic="C"/>
        <command commandId="org.eclipse.ui.file.exit" label="Quit" mnemonic="Q"/>
      </menu>
      <menu id="edit" label="Edit" mnemonic="E">
        <separator name="additions"/>
        <separator name="export" visible="true"/>
        <command commandId="org.loopwright.app.copyFigure" label="Copy Figure" mnemonic="g"/>
        <menu id="edit.figure" label="Copy Figure As" mnemonic="i">
          <dynamic id="edit.figure.items" class="org.loopwright.app.export.Figures$CopyMenu"/>
        </menu>
        <menu id="edit.transfer" label="Copy Transfer Function As" mnemonic="n">
          <dynamic id="edit.transfer.items" class="org.loopwright.views.transfer.TransferExport$CopyMenu"/>
        </menu>
        <menu id="edit.script" label="Copy Diagram as Script" mnemonic="m">
          <dynamic id="edit.script.items" class="org.loopwright.views.transfer.ScriptExport$CopyMenu"/>
        </menu>
      </menu>
      <menu id="diagram" label="Diagram" mnemonic="D">
        <separator name="additions"/>
      </menu>
      <menu id="reduce" label="Reduce" mnemonic="R">
        <separator name="working"/>
        <separator name="additions" visible="true"/>
      </menu>
      <menu id="analyse" label="Analyse" mnemonic="A">
        <dynamic id="analyse.items" class="org.loopwright.app.layout.AnalyseMenu"/>
        <separator name="additions"/>
      </menu>
      <menu id="view" label="View" mnemonic="V">
        <separator name="additions"/>
        <separator name="layouts" visible="true"/>
        <command commandId="org.loopwright.app.layout" label="Draw Layout">
          <parameter name="task" value="DRAW"/>
        </command>
        <command commandId="org.loopwright.app.layout" label="Reduce Layout">
          <parameter name="task" value="REDUCE"/>
        </command>
        <command commandId="org.loopwright.app.layout" label="Analyse Layout">
          <parameter name="task" value="ANALYSE"/>
        </command>
        <separator name="views" visible="true"/>
        <dynamic id="view.items" class="org.loopwright.app.WindowMenu"/>
      </menu>
      <menu id="help" label="Help" mnemonic="H">
        <command commandId="org.loopwright.app.search" label="Find a Command…" mnemonic="F" icon="icons/search.svg"/>
        <command commandId="org.loopwright.app.help" label="Manual" mnemonic="M" icon="icons/help.svg">
          <parameter name="topic" value="manual"/>
        </command>
        <command commandId="org.loopwright.app.help" label="Tutorial" mnemonic="T">
          <parameter name="topic" value="tutorial"/>
        </command>
        <command commandId="org.loopwright.app.help" label="Welcome" mnemonic="W" icon="icons/welcome.svg">
          <parameter name="topic" value="welcome"/>
        </command>
        <separator name="additions"/>
        <separator name="about" visible="true"/>
        <command commandId="org.loopwright.app.help" label="About Loopwright" mnemonic="A">
          <parameter name="topic" value="about"/>
        </command>
      </menu>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar">
      <toolbar id="org.loopwright.toolbar.file">
        <command commandId="org.loopwright.app.new" icon="icons/new.svg" tooltip="New Block Diagram">
          <parameter name="template" value="BLOCK_DIAGRAM"/>
        </command>
        <command commandId="org.loopwright.app.open" icon="icons/open.svg"/>
        <command commandId="org.eclipse.ui.file.save" icon="icons/save.svg"/>
      </toolbar>
      <toolbar id="org.loopwright.toolbar.edit">
        <separator name="additions"/>
      </toolbar>
    </menuContribution>
  </extension>
</plugin>

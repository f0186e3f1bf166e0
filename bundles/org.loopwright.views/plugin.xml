<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="org.loopwright.views.transfer" name="Transfer Function" icon="icons/transfer.svg"
        class="org.loopwright.views.transfer.TransferView"/>
    <view id="org.loopwright.views.mason" name="Mason" icon="icons/mason.svg"
        class="org.loopwright.views.mason.MasonView"/>
    <view id="org.loopwright.views.reduction" name="Reduction" icon="icons/steps.svg"
        class="org.loopwright.views.reduction.ReductionView"/>
    <view id="org.loopwright.views.problems" name="Problems" icon="icons/problems.svg"
        class="org.loopwright.views.problems.ProblemsView"/>
    <view id="org.loopwright.views.parameters" name="Parameters" icon="icons/parameters.svg"
        class="org.loopwright.views.parameters.ParametersView"/>
    <view id="org.loopwright.views.properties" name="Properties" icon="icons/properties.svg"
        class="org.loopwright.views.properties.PropertiesView"/>
    <view id="org.loopwright.views.analysis" name="Analysis" icon="icons/analysis.svg" allowMultiple="true"
        class="org.loopwright.views.analysis.AnalysisView"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.loopwright.views.steps" name="Reduce Step by Step"/>
    <command id="org.loopwright.views.finish" name="Finish Automatically"/>
    <command id="org.loopwright.views.copyMason" name="Copy Mason's Working as LaTeX"/>
  </extension>

  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.loopwright.views.steps" class="org.loopwright.views.reduction.StepsHandler">
      <enabledWhen>
        <with variable="activeEditorId">
          <equals value="org.loopwright.editor.diagram"/>
        </with>
      </enabledWhen>
    </handler>
    <handler commandId="org.loopwright.views.finish" class="org.loopwright.views.reduction.FinishHandler">
      <enabledWhen>
        <with variable="activeEditorId">
          <equals value="org.loopwright.editor.diagram"/>
        </with>
      </enabledWhen>
    </handler>
    <handler commandId="org.loopwright.views.copyMason" class="org.loopwright.views.mason.MasonCopy">
      <enabledWhen>
        <with variable="activeEditorId">
          <equals value="org.loopwright.editor.diagram"/>
        </with>
      </enabledWhen>
    </handler>
  </extension>

  <extension point="org.eclipse.ui.bindings">
    <key schemeId="org.loopwright.keys" sequence="M1+R" commandId="org.loopwright.views.steps"/>
    <key schemeId="org.loopwright.keys" sequence="M1+M2+R" commandId="org.loopwright.views.finish"/>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:reduce?after=working">
      <command commandId="org.loopwright.views.steps" label="Reduce Step by Step…" mnemonic="S" icon="icons/steps.svg"/>
      <command commandId="org.loopwright.views.finish" mnemonic="F"/>
      <separator name="views.steps.export" visible="true"/>
      <menu label="Copy Steps As">
        <dynamic id="org.loopwright.views.copySteps" class="org.loopwright.views.reduction.StepsExport$CopyMenu"/>
      </menu>
      <menu label="Export Steps">
        <dynamic id="org.loopwright.views.exportSteps" class="org.loopwright.views.reduction.StepsExport$SaveMenu"/>
      </menu>
      <command commandId="org.loopwright.views.copyMason"/>
    </menuContribution>
  </extension>
</plugin>

<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.loopwright.editor.diagram" name="Diagram" icon="icons/diagram.svg"
        class="org.loopwright.editor.workbench.DiagramEditor"
        contributorClass="org.loopwright.editor.actions.ActionContributor"/>
  </extension>

  <extension point="org.eclipse.ui.contexts">
    <context id="org.loopwright.editor.canvas" name="Drawing" parentId="org.eclipse.ui.contexts.window"/>
  </extension>

  <!-- ActionContributor gives these their handlers. -->
  <extension point="org.eclipse.ui.commands">
    <command id="org.loopwright.editor.duplicate" name="Duplicate"/>
    <command id="org.loopwright.editor.copyPicture" name="Copy Selection as Picture"/>
    <command id="org.loopwright.editor.editText" name="Edit Text"/>
    <command id="org.loopwright.editor.insert" name="Insert Element…"/>
    <command id="org.loopwright.editor.connectTo" name="Connect To…"/>
    <command id="org.loopwright.editor.connectFrom" name="Connect From…"/>
    <command id="org.loopwright.editor.addAfter" name="Add After…"/>
    <command id="org.loopwright.editor.addBefore" name="Add Before…"/>
    <command id="org.loopwright.editor.reconnectEnd" name="Reconnect End…"/>
    <command id="org.loopwright.editor.reconnectStart" name="Reconnect Start…"/>
    <command id="org.loopwright.editor.moveToWire" name="Move to Wire…"/>
    <command id="org.loopwright.editor.takeOffer" name="Take the Offer or Fix"/>
    <command id="org.loopwright.editor.tidy" name="Tidy"/>
    <command id="org.loopwright.editor.flip" name="Flip"/>
    <command id="org.loopwright.editor.reroute" name="Route Automatically"/>
    <command id="org.loopwright.editor.align.left" name="Align Left"/>
    <command id="org.loopwright.editor.align.centre" name="Align Centre"/>
    <command id="org.loopwright.editor.align.right" name="Align Right"/>
    <command id="org.loopwright.editor.align.top" name="Align Top"/>
    <command id="org.loopwright.editor.align.middle" name="Align Middle"/>
    <command id="org.loopwright.editor.align.bottom" name="Align Bottom"/>
    <command id="org.loopwright.editor.distribute.horizontally" name="Distribute Horizontally"/>
    <command id="org.loopwright.editor.distribute.vertically" name="Distribute Vertically"/>
    <command id="org.loopwright.editor.group" name="Group into Subsystem"/>
    <command id="org.loopwright.editor.ungroup" name="Ungroup"/>
    <command id="org.loopwright.editor.enter" name="Enter Subsystem"/>
    <command id="org.loopwright.editor.leave" name="Leave Subsystem"/>
    <command id="org.loopwright.editor.sampleTime" name="Sample Time…"/>
    <command id="org.loopwright.editor.toGraph" name="Convert to Signal-Flow Graph"/>
    <command id="org.loopwright.editor.toFullGraph" name="Convert to Graph with Every Node"/>
    <command id="org.loopwright.editor.toBlocks" name="Convert to Block Diagram"/>
    <command id="org.loopwright.editor.useAsInput" name="Use as Input"/>
    <command id="org.loopwright.editor.useAsOutput" name="Use as Output"/>
    <command id="org.loopwright.editor.useAsInner" name="Use as Inner Node"/>
    <command id="org.loopwright.editor.measureFrom" name="Measure From Here"/>
    <command id="org.loopwright.editor.measureTo" name="Measure To Here"/>
    <command id="org.loopwright.editor.openLoop" name="Open Loop Here"/>
    <command id="org.loopwright.editor.resetPoints" name="Reset Measuring and Close Loops"/>
    <command id="org.loopwright.editor.pickSignals" name="Pick Input and Output"/>
    <command id="org.loopwright.editor.breakLoop" name="Break Loop Here"/>
    <command id="org.loopwright.editor.defaultBreak" name="Break Loop at Default Wire"/>
    <command id="org.loopwright.editor.zoomIn" name="Zoom In"/>
    <command id="org.loopwright.editor.zoomOut" name="Zoom Out"/>
    <command id="org.loopwright.editor.actualSize" name="Actual Size"/>
    <command id="org.loopwright.editor.fit" name="Fit to Window"/>
    <command id="org.loopwright.editor.names" name="Show Block Names"/>
    <command id="org.loopwright.editor.expanded" name="Show Gains Expanded"/>
    <command id="org.loopwright.editor.values" name="Show Gains with Values"/>
    <command id="org.loopwright.editor.grid" name="Grid"/>
    <command id="org.loopwright.editor.showEquations" name="Node Equations…"/>
    <command id="org.loopwright.editor.copyEquations" name="Copy Node Equations"/>
    <command id="org.loopwright.editor.hint" name="Hint"/>
    <command id="org.loopwright.editor.nextStep" name="Take the Next Step"/>
    <command id="org.loopwright.editor.original" name="Show the Original"/>
    <command id="org.loopwright.editor.stepBack" name="Step Back"/>
    <command id="org.loopwright.editor.stepForward" name="Step Forward"/>
    <command id="org.loopwright.editor.lastStep" name="Show the Last Step"/>
    <command id="org.loopwright.editor.discardSteps" name="Discard Later Steps…"/>
    <command id="org.loopwright.editor.retakeSteps" name="Take the Steps Again"/>
    <command id="org.loopwright.editor.openStep" name="Open This Step as a New Diagram"/>
  </extension>

  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.loopwright.editor.tidy" icon="icons/tidy.svg"/>
    <image commandId="org.loopwright.editor.flip" icon="icons/flip.svg"/>
    <image commandId="org.loopwright.editor.toGraph" icon="icons/graph.svg"/>
    <image commandId="org.loopwright.editor.pickSignals" icon="icons/pick.svg"/>
    <image commandId="org.loopwright.editor.zoomIn" icon="icons/zoom-in.svg"/>
    <image commandId="org.loopwright.editor.zoomOut" icon="icons/zoom-out.svg"/>
    <image commandId="org.loopwright.editor.fit" icon="icons/fit.svg"/>
    <image commandId="org.loopwright.editor.names" icon="icons/names.svg"/>
    <image commandId="org.loopwright.editor.hint" icon="icons/hint.svg"/>
  </extension>

  <extension point="org.eclipse.ui.bindings">
    <key schemeId="org.loopwright.keys" sequence="M1+Z" commandId="org.eclipse.ui.edit.undo"/>
    <key schemeId="org.loopwright.keys" sequence="M1+Y" commandId="org.eclipse.ui.edit.redo"/>
    <key schemeId="org.loopwright.keys" sequence="M1+M2+Z" commandId="org.eclipse.ui.edit.redo"/>
    <key schemeId="org.loopwright.keys" sequence="M1+X" commandId="org.eclipse.ui.edit.cut"
        contextId="org.loopwright.editor.canvas"/>
    <key schemeId="org.loopwright.keys" sequence="M1+C" commandId="org.eclipse.ui.edit.copy"
        contextId="org.loopwright.editor.canvas"/>
    <key schemeId="org.loopwright.keys" sequence="M1+V" commandId="org.eclipse.ui.edit.paste"
        contextId="org.loopwright.editor.canvas"/>
    <key schemeId="org.loopwright.keys" sequence="DEL" commandId="org.eclipse.ui.edit.delete"
        contextId="org.loopwright.editor.canvas"/>
    <key schemeId="org.loopwright.keys" sequence="BS" commandId="org.eclipse.ui.edit.delete"
        contextId="org.loopwright.editor.canvas"/>
    <key schemeId="org.loopwright.keys" sequence="M1+A" commandId="org.eclipse.ui.edit.selectAll"
        contextId="org.loopwright.editor.canvas"/>
    <key schemeId="org.loopwright.keys" sequence="M1+D" commandId="org.loopwright.editor.duplicate"/>
    <key schemeId="org.loopwright.keys" sequence="M1+M3+C" commandId="org.loopwright.editor.copyPicture"/>
    <key schemeId="org.loopwright.keys" sequence="F2" commandId="org.loopwright.editor.editText"
        contextId="org.loopwright.editor.canvas"/>
    <key schemeId="org.loopwright.keys" sequence="INSERT" commandId="org.loopwright.editor.insert"
        contextId="org.loopwright.editor.canvas"/>
    <key schemeId="org.loopwright.keys" sequence="M1+J" commandId="org.loopwright.editor.connectTo"
        contextId="org.loopwright.editor.canvas"/>
    <key schemeId="org.loopwright.keys" sequence="M1+M2+J" commandId="org.loopwright.editor.connectFrom"
        contextId="org.loopwright.editor.canvas"/>
    <key schemeId="org.loopwright.keys" sequence="M1+CR" commandId="org.loopwright.editor.addAfter"
        contextId="org.loopwright.editor.canvas"/>
    <key schemeId="org.loopwright.keys" sequence="M1+M2+CR" commandId="org.loopwright.editor.addBefore"
        contextId="org.loopwright.editor.canvas"/>
    <key schemeId="org.loopwright.keys" sequence="M1+END" commandId="org.loopwright.editor.reconnectEnd"
        contextId="org.loopwright.editor.canvas"/>
    <key schemeId="org.loopwright.keys" sequence="M1+HOME" commandId="org.loopwright.editor.reconnectStart"
        contextId="org.loopwright.editor.canvas"/>
    <key schemeId="org.loopwright.keys" sequence="M1+M2+M" commandId="org.loopwright.editor.moveToWire"
        contextId="org.loopwright.editor.canvas"/>
    <key schemeId="org.loopwright.keys" sequence="M1+." commandId="org.loopwright.editor.takeOffer"
        contextId="org.loopwright.editor.canvas"/>
    <key schemeId="org.loopwright.keys" sequence="M1+[" commandId="org.loopwright.editor.measureFrom"
        contextId="org.loopwright.editor.canvas"/>
    <key schemeId="org.loopwright.keys" sequence="M1+]" commandId="org.loopwright.editor.measureTo"
        contextId="org.loopwright.editor.canvas"/>
    <key schemeId="org.loopwright.keys" sequence="M1+M2+O" commandId="org.loopwright.editor.openLoop"
        contextId="org.loopwright.editor.canvas"/>
    <key schemeId="org.loopwright.keys" sequence="M1+M2+B" commandId="org.loopwright.editor.breakLoop"
        contextId="org.loopwright.editor.canvas"/>
    <key schemeId="org.loopwright.keys" sequence="M1+T" commandId="org.loopwright.editor.tidy"/>
    <key schemeId="org.loopwright.keys" sequence="M1+I" commandId="org.loopwright.editor.flip"/>
    <key schemeId="org.loopwright.keys" sequence="M1+M2+T" commandId="org.loopwright.editor.reroute"/>
    <key schemeId="org.loopwright.keys" sequence="M1+M2+L" commandId="org.loopwright.editor.align.centre"/>
    <key schemeId="org.loopwright.keys" sequence="M1+L" commandId="org.loopwright.editor.align.middle"/>
    <key schemeId="org.loopwright.keys" sequence="M1+K" commandId="org.loopwright.editor.distribute.horizontally"/>
    <key schemeId="org.loopwright.keys" sequence="M1+M2+K" commandId="org.loopwright.editor.distribute.vertically"/>
    <key schemeId="org.loopwright.keys" sequence="M1+G" commandId="org.loopwright.editor.group"/>
    <key schemeId="org.loopwright.keys" sequence="M1+M2+G" commandId="org.loopwright.editor.ungroup"/>
    <key schemeId="org.loopwright.keys" sequence="M3+ARROW_DOWN" commandId="org.loopwright.editor.enter"
        contextId="org.loopwright.editor.canvas"/>
    <key schemeId="org.loopwright.keys" sequence="M3+ARROW_UP" commandId="org.loopwright.editor.leave"
        contextId="org.loopwright.editor.canvas"/>
    <key schemeId="org.loopwright.keys" sequence="M1+M" commandId="org.loopwright.editor.toGraph"/>
    <key schemeId="org.loopwright.keys" sequence="M1+B" commandId="org.loopwright.editor.toBlocks"/>
    <key schemeId="org.loopwright.keys" sequence="M1+P" commandId="org.loopwright.editor.pickSignals"/>
    <key schemeId="org.loopwright.keys" sequence="M1+=" commandId="org.loopwright.editor.zoomIn"/>
    <key schemeId="org.loopwright.keys" sequence="M1++" commandId="org.loopwright.editor.zoomIn"/>
    <key schemeId="org.loopwright.keys" sequence="M1+NUMPAD_ADD" commandId="org.loopwright.editor.zoomIn"/>
    <key schemeId="org.loopwright.keys" sequence="M1+-" commandId="org.loopwright.editor.zoomOut"/>
    <key schemeId="org.loopwright.keys" sequence="M1+NUMPAD_SUBTRACT" commandId="org.loopwright.editor.zoomOut"/>
    <key schemeId="org.loopwright.keys" sequence="M1+1" commandId="org.loopwright.editor.actualSize"/>
    <key schemeId="org.loopwright.keys" sequence="M1+0" commandId="org.loopwright.editor.fit"/>
    <key schemeId="org.loopwright.keys" sequence="M1+E" commandId="org.loopwright.editor.names"/>
    <key schemeId="org.loopwright.keys" sequence="M1+'" commandId="org.loopwright.editor.grid"/>
    <key schemeId="org.loopwright.keys" sequence="M1+H" commandId="org.loopwright.editor.hint"/>
    <key schemeId="org.loopwright.keys" sequence="M1+M2+H" commandId="org.loopwright.editor.nextStep"/>
    <key schemeId="org.loopwright.keys" sequence="M3+ARROW_LEFT" commandId="org.loopwright.editor.stepBack"/>
    <key schemeId="org.loopwright.keys" sequence="M3+ARROW_RIGHT" commandId="org.loopwright.editor.stepForward"/>
    <key schemeId="org.loopwright.keys" sequence="M3+HOME" commandId="org.loopwright.editor.original"/>
    <key schemeId="org.loopwright.keys" sequence="M3+END" commandId="org.loopwright.editor.lastStep"/>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:edit?after=additions">
      <command commandId="org.eclipse.ui.edit.undo" icon="icons/undo.svg"/>
      <command commandId="org.eclipse.ui.edit.redo" icon="icons/redo.svg"/>
      <separator name="editor1" visible="true"/>
      <command commandId="org.eclipse.ui.edit.cut" icon="icons/cut.svg"/>
      <command commandId="org.eclipse.ui.edit.copy" icon="icons/copy.svg"/>
      <command commandId="org.loopwright.editor.copyPicture"/>
      <command commandId="org.eclipse.ui.edit.paste" icon="icons/paste.svg"/>
      <command commandId="org.loopwright.editor.duplicate"/>
      <command commandId="org.eclipse.ui.edit.delete" icon="icons/delete.svg"/>
      <separator name="editor2" visible="true"/>
      <command commandId="org.eclipse.ui.edit.selectAll"/>
      <command commandId="org.loopwright.editor.editText"/>
      <command commandId="org.loopwright.editor.takeOffer"/>
    </menuContribution>
    <menuContribution locationURI="menu:diagram?after=additions">
      <command commandId="org.loopwright.editor.insert"/>
      <command commandId="org.loopwright.editor.tidy"/>
      <separator name="editor3" visible="true"/>
      <command commandId="org.loopwright.editor.flip"/>
      <command commandId="org.loopwright.editor.reroute"/>
      <menu label="Connect">
        <command commandId="org.loopwright.editor.connectTo"/>
        <command commandId="org.loopwright.editor.connectFrom"/>
        <command commandId="org.loopwright.editor.addAfter"/>
        <command commandId="org.loopwright.editor.addBefore"/>
        <command commandId="org.loopwright.editor.reconnectEnd"/>
        <command commandId="org.loopwright.editor.reconnectStart"/>
        <command commandId="org.loopwright.editor.moveToWire"/>
      </menu>
      <menu label="Arrange">
        <command commandId="org.loopwright.editor.align.left"/>
        <command commandId="org.loopwright.editor.align.centre"/>
        <command commandId="org.loopwright.editor.align.right"/>
        <separator name="editor4" visible="true"/>
        <command commandId="org.loopwright.editor.align.top"/>
        <command commandId="org.loopwright.editor.align.middle"/>
        <command commandId="org.loopwright.editor.align.bottom"/>
        <separator name="editor5" visible="true"/>
        <command commandId="org.loopwright.editor.distribute.horizontally"/>
        <command commandId="org.loopwright.editor.distribute.vertically"/>
      </menu>
      <menu label="Node">
        <command commandId="org.loopwright.editor.useAsInput"/>
        <command commandId="org.loopwright.editor.useAsOutput"/>
        <command commandId="org.loopwright.editor.useAsInner"/>
      </menu>
      <separator name="editor6" visible="true"/>
      <command commandId="org.loopwright.editor.group"/>
      <command commandId="org.loopwright.editor.ungroup"/>
      <command commandId="org.loopwright.editor.enter"/>
      <command commandId="org.loopwright.editor.leave"/>
      <separator name="editor7" visible="true"/>
      <command commandId="org.loopwright.editor.toGraph"/>
      <command commandId="org.loopwright.editor.toFullGraph"/>
      <command commandId="org.loopwright.editor.toBlocks"/>
      <command commandId="org.loopwright.editor.showEquations"/>
      <command commandId="org.loopwright.editor.copyEquations"/>
      <separator name="editor8" visible="true"/>
      <command commandId="org.loopwright.editor.sampleTime"/>
    </menuContribution>
    <menuContribution locationURI="menu:analyse?after=additions">
      <command commandId="org.loopwright.editor.pickSignals"/>
      <command commandId="org.loopwright.editor.measureFrom" style="toggle"/>
      <command commandId="org.loopwright.editor.measureTo" style="toggle"/>
      <command commandId="org.loopwright.editor.openLoop" style="toggle"/>
      <command commandId="org.loopwright.editor.resetPoints"/>
      <separator name="editor9" visible="true"/>
      <command commandId="org.loopwright.editor.breakLoop" style="toggle"/>
      <command commandId="org.loopwright.editor.defaultBreak"/>
      <separator name="editor10" visible="true"/>
    </menuContribution>
    <menuContribution locationURI="menu:view?after=additions">
      <command commandId="org.loopwright.editor.zoomIn"/>
      <command commandId="org.loopwright.editor.zoomOut"/>
      <command commandId="org.loopwright.editor.actualSize"/>
      <command commandId="org.loopwright.editor.fit"/>
      <separator name="editor11" visible="true"/>
      <command commandId="org.loopwright.editor.names" style="toggle"/>
      <command commandId="org.loopwright.editor.expanded" style="toggle"/>
      <command commandId="org.loopwright.editor.values" style="toggle"/>
      <separator name="editor.gains.end" visible="true"/>
      <command commandId="org.loopwright.editor.grid" style="toggle"/>
      <separator name="editor12" visible="true"/>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.loopwright.toolbar.edit?after=additions">
      <command commandId="org.eclipse.ui.edit.undo" icon="icons/undo.svg"/>
      <command commandId="org.eclipse.ui.edit.redo" icon="icons/redo.svg"/>
      <separator name="editor13" visible="true"/>
      <command commandId="org.loopwright.editor.zoomOut"/>
      <command commandId="org.loopwright.editor.zoomIn"/>
      <command commandId="org.loopwright.editor.fit"/>
      <separator name="editor14" visible="true"/>
      <command commandId="org.loopwright.editor.tidy"/>
      <command commandId="org.loopwright.editor.flip"/>
      <command commandId="org.loopwright.editor.names" style="toggle"/>
      <command commandId="org.loopwright.editor.pickSignals"/>
      <command commandId="org.loopwright.editor.hint"/>
    </menuContribution>
    <menuContribution locationURI="menu:reduce?after=additions">
      <command commandId="org.loopwright.editor.hint"/>
      <command commandId="org.loopwright.editor.nextStep"/>
      <separator name="editor15" visible="true"/>
      <dynamic id="org.loopwright.editor.ruleitems" class="org.loopwright.editor.actions.RuleItems"/>
      <separator name="editor.rules.end" visible="true"/>
      <command commandId="org.loopwright.editor.original"/>
      <command commandId="org.loopwright.editor.stepBack"/>
      <command commandId="org.loopwright.editor.stepForward"/>
      <command commandId="org.loopwright.editor.lastStep"/>
      <separator name="editor.walk.end" visible="true"/>
      <command commandId="org.loopwright.editor.retakeSteps"/>
      <command commandId="org.loopwright.editor.discardSteps"/>
      <command commandId="org.loopwright.editor.openStep"/>
      <separator name="editor.steps.end" visible="true"/>
    </menuContribution>
  </extension>
</plugin>

<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application>
      <run class="org.loopwright.app.Application"/>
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
    <perspective id="org.loopwright.app.perspective" name="Loopwright" class="org.loopwright.app.Perspective"/>
  </extension>

  <extension point="org.eclipse.ui.bindings">
    <!-- With no parent scheme, none of the Eclipse IDE's keys are active. -->
    <scheme id="org.loopwright.keys" name="Loopwright"/>
    <key schemeId="org.loopwright.keys" sequence="M1+S" commandId="org.eclipse.ui.file.save"/>
    <key schemeId="org.loopwright.keys" sequence="M1+M2+S" commandId="org.eclipse.ui.file.saveAs"/>
    <key schemeId="org.loopwright.keys" sequence="M1+W" commandId="org.eclipse.ui.file.close"/>
    <key schemeId="org.loopwright.keys" sequence="M1+Q" commandId="org.eclipse.ui.file.exit"/>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu">
      <menu id="file" label="File" mnemonic="F">
        <command commandId="org.eclipse.ui.file.save" label="Save" mnemonic="S" icon="icons/save.svg"/>
        <command commandId="org.eclipse.ui.file.saveAs" label="Save As…" mnemonic="A"/>
        <command commandId="org.eclipse.ui.file.close" label="Close" mnemonic="C"/>
        <command commandId="org.eclipse.ui.file.exit" label="Quit" mnemonic="Q"/>
      </menu>
      <menu id="edit" label="Edit" mnemonic="E">
        <separator name="additions"/>
      </menu>
      <menu id="diagram" label="Diagram" mnemonic="D">
        <separator name="additions"/>
      </menu>
      <menu id="reduce" label="Reduce" mnemonic="R">
        <separator name="additions"/>
      </menu>
      <menu id="analyse" label="Analyse" mnemonic="A">
        <separator name="additions"/>
      </menu>
      <menu id="view" label="View" mnemonic="V">
        <separator name="additions"/>
      </menu>
      <menu id="help" label="Help" mnemonic="H">
        <separator name="additions"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar">
      <toolbar id="org.loopwright.toolbar.file">
        <command commandId="org.eclipse.ui.file.save" icon="icons/save.svg"/>
      </toolbar>
      <toolbar id="org.loopwright.toolbar.edit">
        <separator name="additions"/>
      </toolbar>
    </menuContribution>
  </extension>
</plugin>

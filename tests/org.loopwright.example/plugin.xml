<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.loopwright.analysis.analyses">
    <analysis id="group-delay" name="Group Delay" plots="true"
        description="How long the system delays the envelope of a sine."
        class="org.loopwright.example.GroupDelay">
      <example arguments='--system "1/(s+2)" --at 2'/>
    </analysis>
  </extension>
</plugin>

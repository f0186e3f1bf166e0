<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.loopwright.analysis.analyses">
    <analysis id="stability" name="Stability" group="Stability" order="10" plots="true"
        description="The verdict, poles and zeros, the Routh array or Jury's table, and stable ranges."
        class="org.loopwright.analysis.stability.StabilityAnalysis">
      <example arguments='examples/dc-motor.loop'/>
      <example arguments='--polynomial "s^4+2s^3+s^2+2s+1"'/>
      <example arguments='--loop "K/(s(s+1)(s+2))" --range K'/>
      <example arguments='--loop "K/(s(s+1)(s+a))" --range K --against a --plot region.svg'/>
    </analysis>
    <analysis id="locus" name="Root Locus" group="Stability" order="20" plots="true"
        description="The paths of the closed-loop poles as the loop gain or a parameter changes."
        class="org.loopwright.analysis.stability.locus.LocusAnalysis">
      <example arguments='--loop "1/(s(s+2)(s+4))" --plot locus.svg'/>
      <example arguments='--loop "10/(s(s+1)(s+a))" --vary a'/>
      <example arguments='--loop "1/(z(z-0.5))" --sample 0.1 --negative'/>
    </analysis>
  </extension>
</plugin>

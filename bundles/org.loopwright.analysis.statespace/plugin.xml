<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.loopwright.analysis.analyses">
    <analysis id="state-space" name="State Space" group="Models" order="50" plots="true" models="true"
        description="A, B, C and D, eigenvalues, controllability, observability and the transition matrix."
        class="org.loopwright.analysis.statespace.StateSpaceAnalysis">
      <example arguments='examples/dc-motor.loop --symbols'/>
      <example arguments='--system "(s+3)/((s+1)(s+2))" --form modal --format matlab'/>
      <example arguments='--system "ss([0 1;-6 -5],[0;1],[1 0],0)" --initial 1,0 --plot free.svg'/>
    </analysis>
    <analysis id="discretize" name="Discretisation" group="Models" order="52" plots="true"
        description="A system, a block or the continuous part of a diagram, converted to z."
        class="org.loopwright.analysis.statespace.sampling.DiscretizeAnalysis">
      <example arguments='--system "1/(s(s+1))" --period 0.1'/>
      <example arguments='--system "(s+2)/(s+20)" --period 0.01 --method tustin --prewarp 6'/>
      <example arguments='--system "a/(s+a)" --period T'/>
    </analysis>
    <analysis id="continuous" name="Continuous Equivalent" group="Models" order="53" plots="true"
        description="A system or a block in z, converted back to s."
        class="org.loopwright.analysis.statespace.sampling.ContinuousAnalysis">
      <example arguments='--system "0.5/(z-0.5)" --sample 0.1'/>
      <example arguments='--system "(2.025z-1.975)/(z-1)" --sample 0.01 --method tustin'/>
    </analysis>
    <analysis id="difference-equation" name="Difference Equations" group="Models" order="53"
        description="The difference equation of each block in z."
        class="org.loopwright.analysis.statespace.sampling.DifferenceEquationAnalysis">
      <example arguments='--system "(2z-1.9)/(z-1)" --sample 0.1'/>
    </analysis>
    <analysis id="pade" name="Padé Approximation" group="Models" order="54" plots="true"
        description="The diagram with each delay replaced by a Padé approximant."
        class="org.loopwright.analysis.statespace.sampling.PadeAnalysis">
      <example arguments='--loop "0.5 exp(-s)/s" --order 3 --plot pade.svg'/>
    </analysis>
  </extension>
</plugin>

<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.loopwright.analysis.analyses">
    <analysis id="limit-cycles" name="Limit Cycles" group="Nonlinear" order="70" plots="true" nonlinear="true"
        description="The describing function of a nonlinear element, and the limit cycles that it predicts."
        class="org.loopwright.analysis.nonlinear.LimitCycleAnalysis">
      <example arguments='--loop "relay(1)/(s(s+1)(s+2))" --plot cycles.svg'/>
      <example arguments='--loop "saturation(1)*K/(s(s+1)(s+2))" --set K=12 --json'/>
    </analysis>
    <analysis id="simulate" name="Nonlinear Simulation" group="Nonlinear" order="72" plots="true" nonlinear="true"
        description="The time response of a diagram with nonlinear elements, with its switching instants."
        class="org.loopwright.analysis.nonlinear.SimulationAnalysis">
      <example arguments='--loop "relay(1)/(s(s+1)(s+2))" --until 40 --plot relay.svg'/>
      <example arguments='--loop "saturation(0.5)*4/(s(s+1))" --input 3 --at 1,2,5'/>
    </analysis>
    <analysis id="phase-plane" name="Phase Plane" group="Nonlinear" order="74" plots="true" nonlinear="true"
        description="Trajectories and equilibria of a second-order system."
        class="org.loopwright.analysis.nonlinear.PhasePlaneAnalysis">
      <example arguments='--loop "saturation(1)*4/(s(s+1))" --plot plane.svg'/>
      <example arguments='--loop "relay(1,0,0.2)/(s(s+1))" --start 1,0'/>
    </analysis>
  </extension>
</plugin>

<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.loopwright.analysis.analyses">
    <analysis id="design" name="Design" order="70" plots="true"
        description="A controller for a specification, with its steps and a comparison of before and after."
        class="org.loopwright.analysis.design.DesignAnalysis">
      <example arguments='gain --loop "1/(s(s+2)(s+5))" --phase-margin 45'/>
      <example arguments='lead --loop "4/(s(s+2))" --phase-margin 50 --kv 20 --plot lead.svg'/>
      <example arguments='pid --loop "1/(s(s+1)(s+2))" --rule ziegler-nichols'/>
      <example arguments='place --system "ss([0 1;-2 -3],[0;1],[1 0],0)" --poles=-4+2j,-4-2j'/>
      <example arguments='lqr --system "1/s^2" --q "[1 0;0 1]" --r 1'/>
      <example arguments='smith --loop "exp(-2s)/(s+1)" --controller "2+2/s"'/>
      <example arguments='deadbeat --loop "1/(s(s+1))*zoh()" --sample 1 --ripple-free'/>
    </analysis>
  </extension>
</plugin>

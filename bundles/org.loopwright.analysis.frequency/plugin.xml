<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.loopwright.analysis.analyses">
    <analysis id="bode" name="Bode Plot" group="Frequency Domain" order="30" plots="true"
        description="Magnitude and phase over frequency, with bandwidth and resonant peak."
        class="org.loopwright.analysis.frequency.internal.BodeAnalysis">
      <example arguments='--system "1/(s+10)" --at 1,10,100'/>
      <example arguments='--loop "100/(s(s+8))" --open-loop --asymptotes --plot bode.svg'/>
    </analysis>
    <analysis id="margins" name="Margins" group="Frequency Domain" order="32" plots="true"
        description="All gain and phase margins of the loop, and its delay margin."
        class="org.loopwright.analysis.frequency.internal.MarginsAnalysis">
      <example arguments='examples/dc-motor.loop'/>
      <example arguments='--loop "K exp(-0.25s)/s" --set K=3 --plot margins.pdf'/>
      <example arguments='--loop "0.4/(z(z-0.5))" --sample 0.1 --json'/>
    </analysis>
    <analysis id="nyquist" name="Nyquist Plot" group="Frequency Domain" order="34" plots="true"
        description="The Nyquist criterion Z = N + P, with the Nyquist and polar plots."
        class="org.loopwright.analysis.frequency.internal.NyquistAnalysis">
      <example arguments='--loop "3/(s-1)"'/>
      <example arguments='--loop "5/(s(s+1)(s+2))" --plot polar.png --picture polar'/>
    </analysis>
    <analysis id="nichols" name="Nichols Chart" group="Frequency Domain" order="36" plots="true"
        description="The gain of the loop over its phase, with M and N contours."
        class="org.loopwright.analysis.frequency.internal.NicholsAnalysis">
      <example arguments='--loop "2/(s(s+1)(s+2))" --plot nichols.svg'/>
    </analysis>
    <analysis id="sensitivity" name="Sensitivity" group="Frequency Domain" order="38" plots="true"
        description="S and T with their peaks, or the sensitivity to one block or parameter."
        class="org.loopwright.analysis.frequency.internal.SensitivityAnalysis">
      <example arguments='--loop "2/(s(s+1)(s+2))" --plot sensitivity.svg'/>
      <example arguments='--loop "K/(s+a)" --of a'/>
    </analysis>
  </extension>
</plugin>

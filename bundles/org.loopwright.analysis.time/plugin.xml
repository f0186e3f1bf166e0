<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.loopwright.analysis.analyses">
    <analysis id="response" name="Time Response" group="Time Domain" order="40" plots="true"
        description="The response to a step or another input, with its closed form and its figures."
        class="org.loopwright.analysis.time.ResponseAnalysis">
      <example arguments='--system "25/(s^2+6s+25)" --plot step.svg'/>
      <example arguments='--loop "0.5 exp(-s)/s" --input "1-exp(-t)" --at 1,2,5'/>
      <example arguments='--loop "0.4/(z(z-0.5))" --sample 0.1 --input ramp'/>
    </analysis>
    <analysis id="error" name="Steady-State Error" group="Time Domain" order="42"
        description="System type, Kp, Kv, Ka, and the error to references and disturbances."
        class="org.loopwright.analysis.time.ErrorAnalysis">
      <example arguments='--loop "10/(s(s+2)(s+5))" --input "2+3t"'/>
      <example arguments='--loop "K/(s(s+a))" --input ramp'/>
    </analysis>
  </extension>
</plugin>

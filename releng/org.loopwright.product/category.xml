<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.loopwright.feature">
    <category name="loopwright"/>
  </feature>
  <category-def name="loopwright" label="Loopwright"/>
</site>

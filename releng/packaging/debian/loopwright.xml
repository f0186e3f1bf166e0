<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-loopwright">
    <comment>Loopwright diagram</comment>
    <sub-class-of type="application/xml"/>
    <icon name="loopwright"/>
    <glob pattern="*.loop"/>
  </mime-type>
</mime-info>

<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-highground">
    <comment>Highground workshop file</comment>
    <sub-class-of type="application/zip"/>
    <icon name="highground"/>
    <glob pattern="*.highground"/>
  </mime-type>
</mime-info>

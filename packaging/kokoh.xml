<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-kokoh">
    <comment>Kokoh building model</comment>
    <comment xml:lang="id">Model gedung Kokoh</comment>
    <sub-class-of type="application/json"/>
    <icon name="kokoh"/>
    <glob pattern="*.kokoh"/>
  </mime-type>
</mime-info>

<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="id">
<context>
    <name>Text</name>
    <message>
        <source>Kokoh manual</source>
        <translation>Manual Kokoh</translation>
    </message>
    <message>
        <source>Search the manual</source>
        <translation>Cari di manual</translation>
    </message>
    <message>
        <source>Go back</source>
        <translation>Kembali</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Daftar isi</translation>
    </message>
</context>
</TS>

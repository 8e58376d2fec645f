<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="id">
<context>
    <name>Text</name>
    <message>
        <source>Columns</source>
        <translation>Kolom</translation>
    </message>
    <message>
        <source>Beams</source>
        <translation>Balok</translation>
    </message>
    <message>
        <source>Walls</source>
        <translation>Dinding</translation>
    </message>
    <message>
        <source>Infill</source>
        <translation>Dinding pengisi</translation>
    </message>
    <message>
        <source>Slabs</source>
        <translation>Pelat</translation>
    </message>
    <message>
        <source>Slab openings</source>
        <translation>Bukaan pelat</translation>
    </message>
    <message>
        <source>Point loads</source>
        <translation>Beban titik</translation>
    </message>
    <message>
        <source>Section</source>
        <translation>Penampang</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>Masalah</translation>
    </message>
    <message>
        <source>Problems: %1</source>
        <translation>Masalah: %1</translation>
    </message>
    <message>
        <source>Click to zoom to it</source>
        <translation>Klik untuk menuju ke sana</translation>
    </message>
    <message>
        <source>Mend these to see the other %1.</source>
        <translation>Perbaiki yang ini untuk melihat %1 lainnya.</translation>
    </message>
    <message>
        <source>The model is sound. Code checks are on the Seismic and Members pages.</source>
        <translation>Model tidak bermasalah. Pemeriksaan standar ada di halaman Gempa dan Elemen.</translation>
    </message>
</context>
</TS>

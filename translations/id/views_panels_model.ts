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
    <message>
        <source>Supports</source>
        <translation>Tumpuan</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Level</translation>
    </message>
    <message>
        <source>Drop</source>
        <translation>Penurunan</translation>
    </message>
    <message>
        <source>Support</source>
        <translation>Perletakan</translation>
    </message>
    <message>
        <source>A foot at the base with no row is fixed. Of springs, blank is held and 0 is free; kθ is for each radian.</source>
        <translation>Kaki di dasar yang tidak memiliki baris dianggap jepit. Pada pegas, kosong berarti ditahan dan 0 berarti bebas; kθ berlaku per radian.</translation>
    </message>
</context>
</TS>

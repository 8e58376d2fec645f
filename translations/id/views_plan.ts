<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="id">
<context>
    <name>Text</name>
    <message>
        <source>CR</source>
        <translation>PK</translation>
    </message>
    <message>
        <source>CM</source>
        <translation>PM</translation>
    </message>
    <message>
        <source>Plan</source>
        <translation>Denah</translation>
    </message>
    <message>
        <source>Drag to move the line. Double-click for its elevation.</source>
        <translation>Seret untuk menggeser garis. Klik ganda untuk potongannya.</translation>
    </message>
    <message>
        <source>Double-click for its elevation.</source>
        <translation>Klik ganda untuk potongannya.</translation>
    </message>
    <message>
        <source>Centre of rigidity (CR) from centre of mass (CM): X %1 m, Y %2 m</source>
        <translation>Pusat kekakuan (PK) dari pusat massa (PM): X %1 m, Y %2 m</translation>
    </message>
    <message>
        <source>Elevation %1</source>
        <translation>Potongan as %1</translation>
    </message>
    <message>
        <source>Plan of %1</source>
        <translation>Denah %1</translation>
    </message>
    <message>
        <source>The plan, or the elevation along a grid line</source>
        <translation>Denah, atau potongan sepanjang garis as</translation>
    </message>
    <message>
        <source>What to show</source>
        <translation>Yang ditampilkan</translation>
    </message>
    <message>
        <source>Member ids</source>
        <translation>ID elemen</translation>
    </message>
    <message>
        <source>Section names</source>
        <translation>Nama penampang</translation>
    </message>
    <message>
        <source>Loads</source>
        <translation>Beban</translation>
    </message>
    <message>
        <source>Supports</source>
        <translation>Tumpuan</translation>
    </message>
    <message>
        <source>Grid</source>
        <translation>Garis as</translation>
    </message>
    <message>
        <source>Dimensions</source>
        <translation>Ukuran</translation>
    </message>
    <message>
        <source>What lies below or beyond</source>
        <translation>Yang ada di bawah atau di belakang</translation>
    </message>
    <message>
        <source>Centres of mass and rigidity</source>
        <translation>Pusat massa dan pusat kekakuan</translation>
    </message>
    <message>
        <source>Zoom to fit (Home)</source>
        <translation>Tampilkan seluruhnya (Home)</translation>
    </message>
    <message>
        <source>Save as image</source>
        <translation>Simpan sebagai gambar</translation>
    </message>
    <message>
        <source>Sloping beam or brace</source>
        <translation>Balok miring atau bresing</translation>
    </message>
    <message>
        <source>part loads: %1</source>
        <translation>beban sebagian: %1</translation>
    </message>
</context>
</TS>

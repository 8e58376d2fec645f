<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="id">
<context>
    <name>Text</name>
    <message>
        <source>The design storey drift by the equivalent lateral force procedure, in the storey and direction that use most of the allowable drift (SNI 1726 7.12.1).</source>
        <translation>Simpangan antar tingkat desain menurut prosedur gaya lateral ekivalen, pada tingkat dan arah dengan rasio terbesar terhadap simpangan izin (SNI 1726 7.12.1).</translation>
    </message>
    <message>
        <source>Torsion ratio</source>
        <translation>Rasio torsi</translation>
    </message>
    <message>
        <source>The largest edge drift over the mean of both edges, with accidental eccentricity. Above 1.2 the building is torsionally irregular, and above 1.4 extremely so.</source>
        <translation>Simpangan tepi terbesar dibagi rata-rata kedua tepi, dengan eksentrisitas tak terduga. Di atas 1,2 gedung memiliki ketidakberaturan torsi, dan di atas 1,4 ketidakberaturan torsi berlebihan.</translation>
    </message>
    <message>
        <source>Period T%1</source>
        <translation>Periode T%1</translation>
    </message>
    <message>
        <source>The calculated period of mode %1, before the code&apos;s upper limit.</source>
        <translation>Periode hasil hitungan ragam %1, sebelum dibatasi oleh standar.</translation>
    </message>
    <message>
        <source>Base shear %1</source>
        <translation>Geser dasar %1</translation>
    </message>
    <message>
        <source>V = Cs·W by the equivalent lateral force procedure (SNI 1726 7.8.1).</source>
        <translation>V = Cs·W menurut prosedur gaya lateral ekivalen (SNI 1726 7.8.1).</translation>
    </message>
    <message>
        <source>Walls&apos; share %1</source>
        <translation>Porsi dinding %1</translation>
    </message>
    <message>
        <source>The part of the base shear taken by the walls and the columns on them.</source>
        <translation>Bagian geser dasar yang dipikul dinding geser beserta kolom yang menyatu dengannya.</translation>
    </message>
    <message>
        <source>Seismic weight</source>
        <translation>Berat seismik</translation>
    </message>
    <message>
        <source>Dead load with the share of live load that counts.</source>
        <translation>Beban mati beserta porsi beban hidup yang diperhitungkan.</translation>
    </message>
    <message>
        <source>Calculating…</source>
        <translation>Menghitung…</translation>
    </message>
    <message>
        <source>Give the site on the Seismic page to see base shear, drift and torsion.</source>
        <translation>Isi data situs di halaman Gempa untuk melihat geser dasar, simpangan, dan torsi.</translation>
    </message>
    <message>
        <source>Storeys</source>
        <translation>Tingkat</translation>
    </message>
    <message>
        <source>Insert a copy of this storey above it</source>
        <translation>Sisipkan salinan tingkat ini di atasnya</translation>
    </message>
    <message>
        <source>Delete this storey</source>
        <translation>Hapus tingkat ini</translation>
    </message>
    <message>
        <source>Static drift, %1 in %2</source>
        <translation>Simpangan statik, %1 arah %2</translation>
    </message>
    <message>
        <source>This is a quick guide. The verdict is on the Seismic page, which checks the drift by response spectrum: that one is usually smaller.</source>
        <translation>Ini hanya panduan cepat. Keputusannya ada di halaman Gempa, yang memeriksa simpangan dengan spektrum respons: nilainya biasanya lebih kecil.</translation>
    </message>
</context>
</TS>

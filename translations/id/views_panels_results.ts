<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="id">
<context>
    <name>Text</name>
    <message>
        <source>Show</source>
        <translation>Tampilkan</translation>
    </message>
    <message>
        <source>Modes of vibration</source>
        <translation>Ragam getar</translation>
    </message>
    <message>
        <source>Displacements and forces</source>
        <translation>Perpindahan dan gaya dalam</translation>
    </message>
    <message>
        <source>Number of modes</source>
        <translation>Jumlah ragam</translation>
    </message>
    <message>
        <source>Load case or combination</source>
        <translation>Kasus atau kombinasi beban</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>Besaran</translation>
    </message>
    <message>
        <source>Magnification</source>
        <translation>Pembesaran</translation>
    </message>
    <message>
        <source>automatic</source>
        <translation>otomatis</translation>
    </message>
    <message>
        <source>This building has no walls.</source>
        <translation>Gedung ini tidak mempunyai dinding geser.</translation>
    </message>
    <message>
        <source>Moments are drawn on the side in tension.</source>
        <translation>Momen digambar pada sisi tarik.</translation>
    </message>
    <message>
        <source>Tension is positive.</source>
        <translation>Tarik bernilai positif.</translation>
    </message>
    <message>
        <source>Displacements are elastic, with no Cd and no creep. Colours give each member&apos;s largest.</source>
        <translation>Perpindahan bersifat elastis, tanpa Cd dan tanpa rangkak. Warna menunjukkan nilai terbesar tiap elemen.</translation>
    </message>
    <message>
        <source>The shape leaves out accidental torsion; the tables include it.</source>
        <translation>Bentuk ini tidak memuat torsi tak terduga; tabel memuatnya.</translation>
    </message>
    <message>
        <source>These are peaks that do not happen together, so there is no one shape to draw.</source>
        <translation>Nilai-nilai puncak ini tidak terjadi bersamaan, sehingga tidak ada satu bentuk yang dapat digambar.</translation>
    </message>
    <message>
        <source>The two curves are the least and the greatest values.</source>
        <translation>Kedua kurva adalah nilai terkecil dan terbesar.</translation>
    </message>
    <message>
        <source>Each value is the one furthest from zero; they need not happen together.</source>
        <translation>Tiap nilai adalah yang terjauh dari nol; nilai-nilai itu belum tentu terjadi bersamaan.</translation>
    </message>
    <message>
        <source>Click a row of the table to see that mode. A mode has a shape but no size.</source>
        <translation>Klik baris tabel untuk melihat ragamnya. Ragam mempunyai bentuk, tetapi tidak mempunyai ukuran.</translation>
    </message>
    <message>
        <source>An earthquake acts both ways, so its part of each value has either sign.</source>
        <translation>Gempa bekerja bolak-balik, sehingga sumbangannya pada tiap nilai dapat bertanda positif atau negatif.</translation>
    </message>
</context>
</TS>

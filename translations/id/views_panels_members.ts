<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="id">
<context>
    <name>Text</name>
    <message>
        <source>Members by SNI 2847:2019</source>
        <translation>Elemen menurut SNI 2847:2019</translation>
    </message>
    <message>
        <source>Every beam, column and wall under every load combination. Click one for its full working.</source>
        <translation>Setiap balok, kolom, dan dinding geser pada setiap kombinasi beban. Klik salah satu untuk melihat hitungan lengkapnya.</translation>
    </message>
    <message>
        <source>Check members</source>
        <translation>Periksa elemen</translation>
    </message>
    <message>
        <source>Colour by</source>
        <translation>Warnai menurut</translation>
    </message>
    <message>
        <source>Reinforcement</source>
        <translation>Tulangan</translation>
    </message>
    <message>
        <source>Replaces all bars with the lightest that pass, and keeps every size. A section may be split into a few, such as K1 and K1-2. One undo brings the old bars back.</source>
        <translation>Mengganti semua tulangan dengan yang teringan yang memenuhi, tanpa mengubah ukuran. Penampang dapat dipecah menjadi beberapa, misalnya K1 dan K1-2. Sekali urungkan mengembalikan tulangan lama.</translation>
    </message>
    <message>
        <source>Propose reinforcement</source>
        <translation>Usulkan tulangan</translation>
    </message>
    <message>
        <source>The proposed bars pass.</source>
        <translation>Tulangan usulan memenuhi.</translation>
    </message>
    <message>
        <source>Bars alone cannot make these sections pass: %1. See Checks for what to change, then propose again.</source>
        <translation>Tulangan saja tidak cukup untuk penampang ini: %1. Lihat Pemeriksaan untuk hal yang perlu diubah, lalu usulkan lagi.</translation>
    </message>
</context>
</TS>
